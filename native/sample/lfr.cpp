#include "sample/lfr.h"

#include <cmath>

#include "core/error.h"
#include "core/random.h"
#include "graph/build.h"
#include "graph/transpose.h"

namespace blockfit {
namespace {

// By inverting the law's integral, which is a logarithm at an exponent of 1.
size_t draw(const PowerLaw& law, double uniform) {
  const double logSpan = std::log(static_cast<double>(law.most) / law.least);
  const double power = 1 - law.exponent;
  const double logRatio =
      power == 0 ? uniform * logSpan : std::log1p(uniform * std::expm1(power * logSpan)) / power;
  return std::clamp<size_t>(std::llround(law.least * std::exp(logRatio)), law.least, law.most);
}

double roughMean(const PowerLaw& law) {
  constexpr size_t kSteps = 1000;
  double total = 0;
  for (size_t step = 0; step < kSteps; ++step) total += draw(law, (step + 0.5) / kSteps);
  return total / kSteps;
}

// Sizes within the law's bounds that add up to the number of memberships.
std::vector<size_t> lfrSizes(const PowerLaw& law, size_t wanted, Random& random) {
  std::vector<size_t> sizes;
  size_t total = 0;
  while (total < wanted && (sizes.size() + 1) * law.least <= wanted)
    total += sizes.emplace_back(draw(law, random.uniform()));
  for (size_t block = sizes.size(); block-- > 0;) {
    const size_t others = total - sizes[block];
    sizes[block] = std::clamp(wanted - std::min(others, wanted), law.least, law.most);
    total = others + sizes[block];
  }
  if (total != wanted) {
    fail(ErrorCode::InvalidArgument, "No communities of ", law.least, " to ", law.most, " nodes add up to ",
         wanted, "; widen minSize and maxSize");
  }
  return sizes;
}

// Each node's second community, or −1. They are the labels beyond the first n, which are cut off.
Labels dealSecondLabels(const Context& context, Labels& labels, size_t n, Random& random) {
  Labels seconds(n, -1);
  if (labels.size() == n) return seconds;
  std::copy(labels.begin() + static_cast<ptrdiff_t>(n), labels.end(), seconds.begin());
  labels.resize(n);
  random.shuffle(seconds);
  for (size_t node = 0; node < n; ++node) {
    // No community has more than n places, so some node lacks this one and can trade for it.
    while (seconds[node] == labels[node]) {
      context.poll();
      const size_t other = random.below(n);
      if (seconds[other] != labels[node]) std::swap(seconds[node], labels[other]);
    }
  }
  return seconds;
}

Csr sharesOf(LabelView labels, LabelView seconds) {
  Csr shares;
  for (size_t node = 0; node < labels.size(); ++node) {
    const auto [low, high] = std::minmax(labels[node], seconds[node]);
    if (low >= 0) shares.targets.push_back(low);
    shares.targets.push_back(high);
    shares.weights.resize(shares.entryCount(), low < 0 ? 1 : 0.5);
    shares.offsets.push_back(shares.entryCount());
  }
  return shares;
}

void pairStubs(const Context& context, Array<Node>& stubs, Random& random, EdgeList& edges) {
  for (size_t left = stubs.size(); left >= 2; left -= 2) {
    context.poll();
    std::swap(stubs[left - 2], stubs[random.below(left - 1)]);
    edges.add(stubs[left - 1], stubs[left - 2]);
  }
  stubs.clear();
}

}  // namespace

LfrSample sampleLfr(Context& context, const LfrSpec& spec) {
  requireMemory(spec.nodeCount * (80 + 20 * roughMean(spec.degrees)),
                describe("Sampling ", spec.nodeCount, " nodes"));
  Random random(spec.seed);
  const std::vector<size_t> sizes =
      lfrSizes(spec.sizes, spec.nodeCount + std::llround(spec.overlap * spec.nodeCount), random);
  Labels labels;
  for (size_t block = 0; block < sizes.size(); ++block)
    labels.insert(labels.end(), sizes[block], static_cast<Label>(block));
  random.shuffle(labels);
  const Labels seconds = dealSecondLabels(context, labels, spec.nodeCount, random);
  Csr shares = sharesOf(labels, seconds);
  const Csr members = transposed(shares, sizes.size());
  // A node draws its stubs in its first community, and keeps those for its second here.
  Array<uint32_t> kept(spec.nodeCount);
  EdgeList edges;
  Array<Node> inner;
  Array<Node> outer;
  for (size_t block = 0; block < sizes.size(); ++block) {
    context.report("sampling", block, sizes.size());
    for (const Node node : members.row(block)) {
      size_t stubs = shares.row(node)[0] == block ? draw(spec.degrees, random.uniform()) : kept[node];
      kept[node] = seconds[node] < 0 ? 0 : stubs / 2;
      if (shares.row(node)[0] == block) stubs -= kept[node];
      for (; stubs > 0; --stubs) (random.uniform() < spec.mixing ? outer : inner).push_back(node);
    }
    pairStubs(context, inner, random, edges);
  }
  pairStubs(context, outer, random, edges);
  return {buildGraph(context, spec.nodeCount, edges.view(), {}).graph, std::move(labels), std::move(shares)};
}

}  // namespace blockfit
