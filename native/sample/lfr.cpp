#include "sample/lfr.h"

#include <cmath>

#include "core/error.h"
#include "core/random.h"
#include "graph/build.h"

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

// Sizes within the law's bounds that add up to n, for which there must be a solution.
std::vector<size_t> lfrSizes(const LfrSpec& spec, Random& random) {
  std::vector<size_t> sizes;
  size_t total = 0;
  while (total < spec.nodeCount && (sizes.size() + 1) * spec.sizes.least <= spec.nodeCount)
    total += sizes.emplace_back(draw(spec.sizes, random.uniform()));
  for (size_t block = sizes.size(); block-- > 0;) {
    const size_t others = total - sizes[block];
    sizes[block] =
        std::clamp(spec.nodeCount - std::min(others, spec.nodeCount), spec.sizes.least, spec.sizes.most);
    total = others + sizes[block];
  }
  if (total != spec.nodeCount) {
    fail(ErrorCode::InvalidArgument, "No communities of ", spec.sizes.least, " to ", spec.sizes.most,
         " nodes add up to ", spec.nodeCount, "; widen minSize and maxSize");
  }
  return sizes;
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
  requireMemory(spec.nodeCount * (40 + 20 * roughMean(spec.degrees)),
                describe("Sampling ", spec.nodeCount, " nodes"));
  Random random(spec.seed);
  const std::vector<size_t> sizes = lfrSizes(spec, random);
  Labels labels;
  for (size_t block = 0; block < sizes.size(); ++block)
    labels.insert(labels.end(), sizes[block], static_cast<Label>(block));
  random.shuffle(labels);
  const Members members(labels, sizes.size());
  EdgeList edges;
  Array<Node> inner;
  Array<Node> outer;
  for (size_t block = 0; block < sizes.size(); ++block) {
    context.report("sampling", block, sizes.size());
    for (const Node node : members.of(block)) {
      for (size_t stubs = draw(spec.degrees, random.uniform()); stubs > 0; --stubs)
        (random.uniform() < spec.mixing ? outer : inner).push_back(node);
    }
    pairStubs(context, inner, random, edges);
  }
  pairStubs(context, outer, random, edges);
  return {buildGraph(context, spec.nodeCount, edges.view(), {}).graph, std::move(labels)};
}

}  // namespace blockfit
