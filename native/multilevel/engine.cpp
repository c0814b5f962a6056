#include "multilevel/engine.h"

#include "multilevel/parts.h"

namespace blockfit {
namespace {

// An entry of an aggregate takes 24 bytes while it is built, six times one of an unweighted graph.
bool isTooCostlyToAggregate(const Level& level, size_t partCount) {
  const size_t entries = level.rows().entryCount();
  return entries > 256 * level.size() && partCount * partCount > size_t{1} << 26 && entries > size_t{1} << 26;
}

// A level that shrinks by less than a tenth costs as much as the last, and adds little.
bool hasStalled(const Level& level, size_t partCount) { return 10 * partCount > 9 * level.size(); }

}  // namespace

template <class Objective>
double climb(Context& context, const Level& first, Labels& labels, Objective& objective, Random& random,
             const ClimbOptions& options) {
  const Level* level = &first;
  Level coarse;
  Labels blocks = std::move(labels);
  Labels places = singletons(first.size());
  MoveOptions moves = options.moves;
  double gain = 0;
  for (size_t depth = 0;; ++depth) {
    context.report("levels", depth, 0);
    if (depth > 0 || !options.isSettled) gain += moveNodes(context, *level, blocks, objective, random, moves);
    moves.unsettled = {};
    const size_t count = compact(blocks);
    if (count == level->size()) break;
    Labels parts = partsOfBlocks(context, *level, blocks, count, objective.penalty(), random.bits());
    if (hasStalled(*level, labelCount(parts)) || isTooCostlyToAggregate(*level, labelCount(parts)))
      parts = options.keepsConnected ? connectedPieces(context, *level, blocks) : blocks;
    const size_t partCount = labelCount(parts);
    blocks = parentsOf(parts, blocks);
    places = blocksOfParts(places, parts);
    if (partCount == level->size()) {
      blocks = singletons(partCount);  // only pieces that no link joins are left
      break;
    }
    coarse = aggregate(context, *level, parts, partCount);
    level = &coarse;
  }
  labels = blocksOfParts(places, blocks);
  return gain;
}

template double climb(Context&, const Level&, Labels&, Modularity&, Random&, const ClimbOptions&);
template double climb(Context&, const Level&, Labels&, DescriptionLength&, Random&, const ClimbOptions&);

Labels firstBlocks(Context& context, const Level& level, Random& random, double resolution) {
  Labels labels = singletons(level.size());
  Modularity modularity(ratioOrZero(resolution, level.volume()));
  moveNodes(context, level, labels, modularity, random, {.tolerance = 0.01});
  compact(labels);
  return labels;
}

double shorten(Context& context, const Level& level, Labels& labels, Random& random, double entryBudget,
               double labelPrice) {
  DescriptionLength length(labelPrice);
  const double work = level.rows().entryCount() + level.size();
  for (double spent = work;; spent += work) {
    const double gain = climb(context, level, labels, length, random, {.moves = {.tolerance = 0.01}});
    // A nat in a thousand edges changes no answer.
    if (spent + work > entryBudget || gain < 1e-3 * work) break;
  }
  moveNodes(context, level, labels, length, random);
  compact(labels);
  return length.length();
}

}  // namespace blockfit
