#include "fit/leiden.h"

#include "model/objectives.h"
#include "model/signed_modularity.h"
#include "multilevel/climb.h"

namespace blockfit {

// Compiled in model/objectives.cpp.
extern template double climb(Context&, const PartGraph&, Labels&, Modularity&, Random&, const ClimbOptions&);

namespace {

// Ten times this costs a sparse graph 2% of its modularity, and the last pass does not make up for a rough
// first.
constexpr double kTolerance = 1e-3;

// A pass of `climb` that aggregates the edges of both signs. Parts are connected by the positive ones.
void climbSigned(Context& context, const ModularityGraph& graph, Labels& labels, Random& random) {
  PartGraph positive = graph.links();
  PartGraph negative = graph.negative()->links();
  Labels places = singletons(positive.size());
  while (true) {
    SignedModularity objective(graph.penalty(), negative, graph.negative()->penalty());
    moveNodes(context, positive, labels, objective, random, {.tolerance = kTolerance});
    const size_t count = compact(labels);
    Labels parts = partsOfBlocks(context, positive, labels, count, graph.penalty(), random.bits());
    if (hasStalled(positive, labelCount(parts)) || isTooCostlyToAggregate(positive, labelCount(parts)))
      parts = connectedPieces(context, positive, labels);
    const size_t partCount = labelCount(parts);
    if (partCount == positive.size()) break;
    labels = parentsOf(parts, labels);
    places = blocksOfParts(places, parts);
    positive = aggregate(context, positive, parts, partCount);
    negative = aggregate(context, negative, parts, partCount);
  }
  labels = std::move(places);
}

Labels withLoners(LabelView start) {
  Labels labels(start.begin(), start.end());
  auto next = static_cast<Label>(labelCount(start));
  for (Label& label : labels) label = label < 0 ? next++ : label;
  compact(labels);
  return labels;
}

}  // namespace

Labels leiden(Context& context, const ModularityGraph& graph, const LeidenOptions& options) {
  const bool hasStart = !options.start.empty();
  Labels labels = hasStart ? withLoners(options.start) : singletons(graph.masses().size());
  // A pass can end lower than it began, as it cuts blocks into their connected pieces.
  const bool keepsBest = hasStart || graph.negative();
  Labels best;
  double bestValue = -kInfinity;
  const auto offer = [&](const Labels& candidate) {
    const double value = graph.modularity(context, candidate);
    if (value > bestValue) std::tie(best, bestValue) = std::tie(candidate, value);
  };
  if (hasStart) offer(connectedPieces(context, graph.links(), labels));
  Random random(options.seed);
  Modularity modularity(graph.penalty());
  for (size_t iteration = 0; iteration < options.iterations; ++iteration) {
    context.report("leiden", iteration, options.iterations);
    if (graph.negative()) {
      climbSigned(context, graph, labels, random);
    } else {
      climb(context, graph.links(), labels, modularity, random,
            {.moves = {.tolerance = kTolerance}, .keepsConnected = true});
    }
    if (keepsBest) offer(labels);
  }
  // Last, so that it loses a tie to connected communities.
  if (hasStart) offer(withLoners(options.start));
  if (keepsBest) labels = std::move(best);
  numberBySize(labels, labelCount(labels));
  return labels;
}

}  // namespace blockfit
