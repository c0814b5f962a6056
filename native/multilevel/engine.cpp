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

// The scheme of Blondel, Guillaume, Lambiotte and Lefebvre (2008): merges without splits.
void mergeWhole(Context& context, const Level& level, Labels& labels, DescriptionLength& length,
                Random& random) {
  context.report("levels", 0, 0);
  moveNodes(context, level, labels, length, random, {.tolerance = 0.05});
  const size_t count = compact(labels);
  // What is left to merge after a level that hardly shrank is rarely worth another.
  if (100 * count > 99 * level.size()) return;
  Labels groups = singletons(count);
  mergeWhole(context, aggregate(context, level, labels, count), groups, length, random);
  labels = blocksOfParts(labels, groups);
}

// Cutting a big level into parts takes most of a pass. Blocks that already hold most of their edges need no
// splits, and are merged whole; returns whether these are such blocks.
bool shortenByMerges(Context& context, const Level& level, Labels& labels, DescriptionLength& length,
                     Random& random) {
  const Level blocks = aggregate(context, level, labels, compact(labels));
  const double volume = level.volume();
  double modularity = 0;
  for (size_t a = 0; a < blocks.size(); ++a)
    modularity += 2 * blocks.inners[a] / volume - std::pow(blocks.masses[a] / volume, 2);
  if (modularity < 0.5) return false;
  Labels groups = singletons(blocks.size());
  mergeWhole(context, blocks, groups, length, random);
  labels = blocksOfParts(labels, groups);
  return true;
}

}  // namespace

template <class Objective>
double climb(Context& context, const Level& first, Labels& labels, Objective& objective, Random& random,
             const ClimbOptions& options) {
  const Level* level = &first;
  Level coarse;
  Labels blocks = std::move(labels);
  Labels places = singletons(first.size());
  double gain = 0;
  for (size_t depth = 0;; ++depth) {
    context.report("levels", depth, 0);
    gain += moveNodes(context, *level, blocks, objective, random, options.moves);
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
  // A nat in a thousand entries changes no answer.
  const double negligible = 1e-3 * work;
  if (work <= entryBudget || !shortenByMerges(context, level, labels, length, random)) {
    double spent = work;
    while (climb(context, level, labels, length, random, {.moves = {.tolerance = 0.01}}) > negligible &&
           (spent += work) <= entryBudget) {
    }
  }
  moveNodes(context, level, labels, length, random, {.tolerance = 0.05});
  compact(labels);
  return length.length();
}

}  // namespace blockfit
