#include "search/engine.h"

#include <numeric>

#include "model/objectives.h"
#include "multilevel/merges.h"

namespace blockfit {
namespace {

// Blocks of this modularity hold most of their edges.
constexpr double kClearModularity = 0.5;
// What is left to merge after a step that keeps this share of the blocks is rarely worth another.
constexpr uint64_t kStalledPercent = 99;
// A step of mergeDownTo() merges one block in this many, so that later merges see the earlier ones.
constexpr size_t kBlocksPerMerge = 10;

// The scheme of Blondel, Guillaume, Lambiotte and Lefebvre (2008): merges without splits.
Labels mergeWhole(Context& context, const PartGraph& blocks, CommunityObjective& objective, Random& random,
                  const SearchEffort& effort) {
  context.report("levels", 0, 0);
  Labels groups = singletons(blocks.size());
  moveNodes(context, blocks, groups, objective, random, {.tolerance = effort.roughTolerance / 2});
  const size_t count = compact(groups);
  if (uint64_t{100} * count > kStalledPercent * blocks.size()) return groups;
  return blocksOfParts(
      groups, mergeWhole(context, aggregate(context, blocks, groups, count), objective, random, effort));
}

// Cutting a big graph into parts takes most of a pass. Blocks that already hold most of their edges need no
// splits, and are merged whole; returns whether these are such blocks.
bool shortenByMerges(Context& context, const PartGraph& graph, Labels& labels, CommunityObjective& objective,
                     Random& random, const SearchEffort& effort) {
  const PartGraph blocks = aggregate(context, graph, labels, compact(labels));
  const double volume = graph.volume();
  double modularity = 0;
  for (size_t a = 0; a < blocks.size(); ++a)
    modularity += 2 * blocks.inners[a] / volume - std::pow(blocks.masses[a] / volume, 2);
  if (modularity < kClearModularity) return false;
  labels = blocksOfParts(labels, mergeWhole(context, blocks, objective, random, effort));
  return true;
}

Label commonest(LabelView labels) {
  std::vector<double> counts(std::max<size_t>(1, labelCount(labels)), 0.0);
  for (const Label label : labels) counts[std::max(label, 0)] += label >= 0;
  return static_cast<Label>(argMax(counts.data(), counts.size()));
}

}  // namespace

void completeLabels(const Context& context, const PartGraph& links, Labels& labels) {
  spreadLabels(context, links, labels);
  std::replace(labels.begin(), labels.end(), -1, commonest(labels));
}

Labels firstBlocks(Context& context, const PartGraph& graph, Random& random, const SearchEffort& effort,
                   double resolution) {
  Labels labels = singletons(graph.size());
  Modularity modularity(ratioOrZero(resolution, graph.volume()));
  moveNodes(context, graph, labels, modularity, random, {.tolerance = effort.fineTolerance});
  compact(labels);
  return labels;
}

void shorten(Context& context, const PartGraph& graph, Labels& labels, Random& random,
             const SearchEffort& effort, ShortenOptions options) {
  CommunityObjective objective = communityObjective(options.labelPrice);
  const double work = graph.rows().entryCount() + graph.size();
  if (work <= effort.largeWork || !shortenByMerges(context, graph, labels, objective, random, effort))
    climb(context, graph, labels, objective, random,
          {.moves = {.tolerance = effort.fineTolerance}, .movesNodesFirst = options.movesNodesFirst});
  moveNodes(context, graph, labels, objective, random, {.tolerance = effort.roughTolerance});
  compact(labels);
}

Labels modularityBlocks(Context& context, const PartGraph& graph, Random& random, double resolution) {
  Labels labels = singletons(graph.size());
  Modularity modularity(ratioOrZero(resolution, graph.volume()));
  climb(context, graph, labels, modularity, random);
  compact(labels);
  return labels;
}

Labels splitUpTo(Context& context, const PartGraph& graph, Labels labels, size_t k, uint64_t seed) {
  const size_t count = compact(labels);
  if (count >= k) return labels;
  const PartGraph inside = fenced(context, graph, labels);
  Random random(seed);
  // A block's own modularity has about the resolution `count`. Beyond n, few nodes stay together.
  for (size_t resolution = count; resolution < 2 * graph.size(); resolution *= 2) {
    Labels parts = modularityBlocks(context, inside, random, resolution);
    if (labelCount(parts) >= k) return parts;
  }
  return singletons(graph.size());
}

double contrastOf(Context& context, const PartGraph& links, LabelView labels) {
  std::vector<double> masses(labelCount(labels), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) masses[labels[node]] += links.masses[node];
  if (std::ranges::count_if(masses, [](double mass) { return mass > 0; }) < 2) return 0;
  const Array<double> within = linksWithin(context, links, labels);
  const double volume = links.volume();
  const double inside = std::accumulate(within.begin(), within.end(), 0.0);
  const double expected = std::inner_product(masses.begin(), masses.end(), masses.begin(), 0.0) / volume;
  // As if one more edge had fallen on either side.
  return std::log((inside + 1) / (expected + 1) * (volume - expected + 1) / (volume - inside + 1));
}

Labels mergeDownTo(Context& context, const PartGraph& graph, Labels labels, size_t k) {
  for (size_t count = compact(labels); count > k; count = labelCount(labels)) {
    const std::vector<Merge> merges = closestNeighbours(context, aggregate(context, graph, labels, count));
    labels = blocksOfParts(labels, mergeBest(merges, std::max(k, count - count / kBlocksPerMerge - 1)));
  }
  return labels;
}

}  // namespace blockfit
