#pragma once

#include "binding/value.h"
#include "graph/build.h"
#include "graph/signed_graph.h"

namespace blockfit::binding {

inline BuildOptions buildOptionsOf(const Value& args) {
  return {args["directed"].flag(), args["weighted"].flag()};
}

inline Value builtValue(BuiltGraph&& built) {
  return Value::record({{"graph", std::move(built.graph)},
                        {"loops", built.report.loops},
                        {"zeroWeights", built.report.zeroWeights},
                        {"repeats", built.report.repeats},
                        {"weightsIgnored", built.report.weightsIgnored}});
}

// Builds as the flags `directed`, `weighted` and `signed` say. With `adjacency` the edges are matrix entries.
inline Value graphValue(Context& context, size_t nodeCount, const EdgeView& edges, const Value& args,
                        bool adjacency) {
  const BuildOptions options = buildOptionsOf(args);
  if (args["signed"].flag()) {
    SignedGraph result = buildSigned(context, nodeCount, edges, options.directed, adjacency);
    return builtValue(std::move(result.positive))
        .set("negative", std::move(result.negative))
        .set("directionsIgnored", result.directionsIgnored);
  }
  if (!adjacency) return builtValue(buildGraph(context, nodeCount, edges, options));
  AdjacencyGraph result = buildFromAdjacency(context, nodeCount, edges, options);
  return builtValue(std::move(result.built)).set("directionsIgnored", result.directionsIgnored);
}

}  // namespace blockfit::binding
