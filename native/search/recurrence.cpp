#include "search/recurrence.h"

#include "multilevel/merges.h"
#include "search/engine.h"

namespace blockfit {
namespace {

// The graph with each link weighted by the share of the searches that keep its ends together.
PartGraph uncutLinks(Context& context, const PartGraph& graph, size_t searchCount, uint64_t seed) {
  std::vector<Labels> found(searchCount);
  context.forEach(searchCount, [&](size_t i) {
    Random random(seed, i);
    found[i] = modularityBlocks(context, graph, random, 1);
  });
  Csr rows;
  for (Node node = 0; node < graph.size(); ++node) {
    context.poll();
    graph.rows().forRow(node, [&](Node other, double weight) {
      const auto together =
          std::ranges::count_if(found, [&](const Labels& own) { return own[node] == own[other]; });
      if (together == 0) return;
      rows.targets.push_back(other);
      rows.weights.push_back(weight * together / searchCount);
    });
    rows.offsets.push_back(rows.entryCount());
  }
  return partGraphOf(context, std::make_shared<Csr>(std::move(rows)));
}

double totalLink(const PartGraph& graph) {
  double sum = 0;
  for (size_t node = 0; node < graph.size(); ++node) sum += graph.rows().rowSum(node);
  return sum;
}

}  // namespace

Labels recurringGroups(Context& context, const PartGraph& graph, LabelView blocks, const Recurrence& least,
                       uint64_t seed) {
  Labels groups = singletons(labelCount(blocks));
  PartGraph borders = aggregate(context, graph, blocks, groups.size());
  if (borders.rows().entryCount() == 0) return groups;
  PartGraph uncut = uncutLinks(context, graph, least.searchCount, seed);
  const double all = totalLink(graph);
  const double keptByChance = totalLink(uncut) / all;
  uncut = aggregate(context, uncut, blocks, groups.size());
  const double cut = totalLink(borders) / all;
  const double cutAgain = cut - totalLink(uncut) / all;
  // Partitions that nest agree in full, whichever is the finer.
  const double byChance = cut * (1 - keptByChance);
  if (cutAgain - byChance >= least.ofDivision * (std::min(cut, 1 - keptByChance) - byChance)) return groups;
  while (true) {
    std::vector<bool> isOpen(borders.size());
    for (size_t a = 0; a < borders.size(); ++a)
      isOpen[a] = uncut.rows().rowSum(a) > (1 - least.ofBlock) * keptByChance * borders.rows().rowSum(a);
    const Labels joined = joinToNeighbours(context, uncut, isOpen);
    const size_t count = labelCount(joined);
    if (count == borders.size()) return groups;
    groups = blocksOfParts(groups, joined);
    borders = aggregate(context, borders, joined, count);
    uncut = aggregate(context, uncut, joined, count);
  }
}

}  // namespace blockfit
