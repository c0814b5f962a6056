#pragma once

#include <span>

#include "graph/graph.h"

namespace blockfit {

// The graph among `nodes`, which must be rising. Unlike subgraph() it costs only the nodes' own edges,
// whatever the size of the whole graph.
Graph cutGroup(const Context& context, const Graph& graph, std::span<const Node> nodes);

}  // namespace blockfit
