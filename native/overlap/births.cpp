#include "overlap/births.h"

#include "core/numeric.h"
#include "graph/build.h"
#include "overlap/tuning.h"
#include "search/engine.h"

namespace blockfit {
namespace {

struct Newcomer {
  double size = 0;
  // The edge ends that the background is expected to give its members.
  double mass = 0;
  // Edges within, and the sum over them of the log of the background's rate.
  double edges = 0;
  double logRates = 0;

  // The log-likelihood gained by giving its edges a rate of their own instead of the background's, divided by
  // the cost in nats of listing its members.
  double payoff(double volume, double n) const {
    const double mean = mass * mass / (2 * volume);
    if (edges <= mean) return 0;
    const double gain = edges * std::log(edges / mean) - logRates - (edges - mean);
    return gain / (std::log(n) - xLogY(size, size / n) - xLogY(n - size, 1 - size / n));
  }
};

// Only so many of a node's neighbours are tried, which keeps the time linear.
constexpr size_t kTriedNeighbours = 64;

bool haveCommon(std::span<const Node> shorter, std::span<const Node> longer) {
  const auto* at = longer.data();
  const auto* end = at + longer.size();
  for (const Node node : shorter.first(std::min(shorter.size(), kTriedNeighbours))) {
    at = std::lower_bound(at, end, node);
    if (at == end) return false;
    if (*at == node) return true;
  }
  return false;
}

// Random edges close hardly any triangles, so those that do are where a community may lie.
Graph edgesInTriangles(Context& context, const Csr& rows) {
  const size_t grain = rows.grain(20);
  std::vector<std::vector<std::pair<Node, Node>>> pieces((rows.rowCount() + grain - 1) / grain);
  context.forRanges(rows.rowCount(), grain, [&](size_t begin, size_t end) {
    for (Node node = begin; node < end; ++node) {
      for (const Node other : rows.row(node)) prefetchRow(rows, other);
      for (const Node other : rows.row(node)) {
        const bool isShorter =
            std::pair(rows.rowLength(other), other) < std::pair(rows.rowLength(node), node);
        if (isShorter && haveCommon(rows.row(other), rows.row(node)))
          pieces[begin / grain].emplace_back(node, other);
      }
    }
  });
  EdgeList edges;
  for (const auto& piece : pieces) {
    for (const auto& [first, second] : piece) edges.add(first, second);
  }
  return buildGraph(context, rows.rowCount(), edges.view(), {}).graph;
}

}  // namespace

std::vector<Birth> addMissedCommunities(Context& context, CoverModel& model, const Csr& unshared, Due& due,
                                        uint64_t seed) {
  if (unshared.entryCount() == 0) return {};
  const size_t n = unshared.rowCount();
  Random random(seed);
  const Graph triangles = edgesInTriangles(context, unshared);
  // Uses the whole graph's degrees. With those of `triangles` alone, modularity would cut up a community that
  // is the only one there.
  const PartGraph seeds{{model.links.links, &triangles.out()}, model.links.masses};
  const Labels blocks = modularityBlocks(context, seeds, random, 1);
  std::vector<Newcomer> newcomers(labelCount(blocks));
  Array<double> within(n, 0.0);
  double volume = 0;
  for (Node node = 0; node < n; ++node) {
    context.poll();
    const double mass = (1 - model.communities[model.mains[node]].inner) * model.links.masses[node];
    volume += mass;
    Newcomer& own = newcomers[blocks[node]];
    unshared.forRow(node, [&](Node other, double weight) {
      if (blocks[other] != blocks[node]) return;
      within[node] += weight;
      own.logRates +=
          weight / 2 * std::log(std::max(1.0, model.background.rate(model.mains[node], model.mains[other])));
    });
    if (within[node] == 0) continue;
    ++own.size;
    own.mass += mass;
    own.edges += within[node] / 2;
  }
  std::vector<Birth> births;
  Labels numbers(newcomers.size(), -1);
  for (size_t block = 0; block < newcomers.size(); ++block) {
    const Newcomer& own = newcomers[block];
    const double payoff = own.payoff(volume, n);
    if (payoff < kOverlapTuning.priceOfCommunity) continue;
    numbers[block] = model.cover.addCommunity();
    births.push_back({numbers[block], payoff});
    model.communities.push_back({own.size, 2 * own.edges});
  }
  std::vector<Membership> set;
  for (Node node = 0; node < n; ++node) {
    const auto own = model.cover.of(node);
    if (numbers[blocks[node]] < 0 || within[node] == 0 || own.size() == kMostMemberships) continue;
    set.assign(own.begin(), own.end());
    set.push_back({numbers[blocks[node]], 0, static_cast<float>(within[node] / model.links.masses[node])});
    model.cover.assign(node, set);
    due[node] = 1;
  }
  return births;
}

}  // namespace blockfit
