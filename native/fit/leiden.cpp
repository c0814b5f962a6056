#include "fit/leiden.h"

#include "model/objectives.h"

namespace blockfit {
namespace {

// Ten times this costs a sparse graph 2% of its modularity.
constexpr double kTolerance = 1e-3;

}  // namespace

Labels leiden(Context& context, const ModularityGraph& graph, const LeidenOptions& options) {
  Labels labels = singletons(graph.masses().size());
  Random random(options.seed);
  Modularity modularity(graph.penalty());
  for (size_t iteration = 0; iteration < options.iterations; ++iteration) {
    context.report("leiden", iteration, options.iterations);
    climb(context, graph.links(), labels, modularity, random,
          {.moves = {.tolerance = kTolerance}, .keepsConnected = true});
  }
  numberBySize(labels, labelCount(labels));
  return labels;
}

}  // namespace blockfit
