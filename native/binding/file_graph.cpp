#include "binding/file_graph.h"

#include "binding/graph_values.h"
#include "scan/scan_threshold.h"

namespace blockfit::binding {

void addReverses(EdgeList& edges) {
  for (size_t i = 0, count = edges.sources.size(); i < count; ++i) {
    if (edges.sources[i] == edges.targets[i]) continue;
    edges.add(edges.targets[i], edges.sources[i]);
    if (!edges.weights.empty()) edges.weights.push_back(edges.weights[i]);
  }
}

Value fileGraphValue(Context& context, size_t nodeCount, const EdgeView& edges, const Value& args) {
  const BuildOptions options = buildOptionsOf(args);
  const bool adjacency = args["adjacency"].flag();
  if (args["threshold"].isSet()) {
    const Threshold threshold{args["threshold"].number(), args["isQuantile"].flag()};
    const ThresholdedEdges kept = applyThreshold(context, edges, threshold, options.directed, adjacency);
    BuiltGraph built = buildGraph(context, nodeCount, kept.edges.view(), options);
    built.report.loops = kept.loops;
    return builtValue(std::move(built)).set("cutoff", kept.cutoff).set("pairs", kept.pairs);
  }
  if (options.weighted) return graphValue(context, nodeCount, edges, args, adjacency);
  // Weights that are not wanted have no effect, whatever they are.
  bool weightsIgnored = false;
  size_t notPositive = 0;
  for (size_t i = 0; i < edges.weights.size(); ++i) {
    if (edges.sources[i] == edges.targets[i]) continue;
    weightsIgnored |= edges.weights[i] != 1;
    notPositive += edges.weights[i] <= 0;
  }
  return graphValue(context, nodeCount, {edges.sources, edges.targets, {}}, args, adjacency)
      .set("hadWeights", weightsIgnored)
      .set("notPositive", notPositive);
}

}  // namespace blockfit::binding
