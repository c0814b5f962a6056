#pragma once

#include "multilevel/mover.h"
#include "multilevel/parts.h"

// The definition of climb, for the one file that compiles it for each objective.
namespace blockfit {

// An entry of an aggregate takes 24 bytes while it is built, six times one of an unweighted graph.
inline bool isTooCostlyToAggregate(const PartGraph& graph, size_t partCount) {
  const size_t entries = graph.rows().entryCount();
  return entries > uint64_t{256} * graph.size() && partCount > size_t{1} << 13 && entries > size_t{1} << 26;
}

// A graph that shrinks by less than a tenth costs as much as the last, and adds little.
inline bool hasStalled(const PartGraph& graph, size_t partCount) { return 10 * partCount > 9 * graph.size(); }

template <class Objective>
double climb(Context& context, const PartGraph& first, Labels& labels, Objective& objective, Random& random,
             const ClimbOptions& options) {
  const PartGraph* graph = &first;
  PartGraph coarse;
  Labels blocks = std::move(labels);
  // The parts of each level, from the first up.
  std::vector<Labels> levels;
  double gain = 0;
  for (size_t depth = 0;; ++depth) {
    context.report("levels", depth, 0);
    if (depth > 0 || options.movesNodesFirst)
      gain += moveNodes(context, *graph, blocks, objective, random, options.moves).gain;
    const size_t count = compact(blocks);
    if (count == graph->size()) break;
    Labels parts = partsOfBlocks(context, *graph, blocks, count, objective.penalty(), random.bits());
    if (hasStalled(*graph, labelCount(parts)) || isTooCostlyToAggregate(*graph, labelCount(parts)))
      parts = options.keepsConnected ? connectedPieces(context, *graph, blocks) : blocks;
    const size_t partCount = labelCount(parts);
    blocks = parentsOf(parts, blocks);
    levels.push_back(std::move(parts));
    if (partCount == graph->size()) {
      blocks = singletons(partCount);  // only pieces that no link joins are left
      break;
    }
    coarse = aggregate(context, *graph, levels.back(), partCount);
    graph = &coarse;
  }
  for (; !levels.empty(); levels.pop_back()) blocks = blocksOfParts(levels.back(), blocks);
  labels = std::move(blocks);
  return gain;
}

}  // namespace blockfit
