#include "multilevel/merges.h"

#include "core/numeric.h"
#include "graph/subgraph.h"

namespace blockfit {

Labels mergeBest(std::vector<Merge> merges, size_t count) {
  std::ranges::stable_sort(merges, std::greater(), &Merge::score);
  Labels groups = singletons(merges.size());
  std::vector<bool> isMerged(merges.size());
  size_t left = merges.size();
  for (const auto& [score, block, partner] : merges) {
    if (left <= count) break;
    if (partner < 0 || isMerged[block]) continue;
    groups[block] = groups[partner];
    isMerged[block] = isMerged[partner] = true;
    --left;
  }
  compact(groups);
  return groups;
}

std::vector<Merge> closestNeighbours(const Context& context, const PartGraph& blocks) {
  std::vector<Merge> merges;
  for (Label block = 0; block < static_cast<Label>(blocks.size()); ++block) {
    context.poll();
    Merge best{-blocks.masses[block], block, -1};
    blocks.rows().forRow(block, [&](Node other, double weight) {
      const double closeness = weight / blocks.masses[block] / blocks.masses[other];
      if (closeness > best.score) best = {closeness, block, static_cast<Label>(other)};
    });
    merges.push_back(best);
  }
  if (blocks.rows().entryCount() > 0) return merges;
  std::ranges::stable_sort(merges, std::greater(), &Merge::score);
  for (size_t i = 1; i < merges.size(); i += 2) merges[i].partner = merges[i - 1].block;
  return merges;
}

Labels gatherWhileOpen(Context& context, PartGraph& blocks,
                       const std::function<bool(const PartGraph&, size_t)>& isOpen) {
  Labels groups = singletons(blocks.size());
  while (true) {
    Csr partners;
    for (Node block = 0; block < blocks.size(); ++block) {
      std::pair<double, Node> best{0, block};
      if (isOpen(blocks, block))
        blocks.rows().forRow(block, [&](Node other, double weight) {
          best = std::max(best, {weight, other});
        });
      partners.targets.push_back(best.second);
      partners.offsets.push_back(block + 1);
    }
    const Labels joined = components(context, partners, false);
    if (labelCount(joined) == blocks.size()) return groups;
    groups = blocksOfParts(groups, joined);
    blocks = aggregate(context, blocks, joined, labelCount(joined));
  }
}

}  // namespace blockfit
