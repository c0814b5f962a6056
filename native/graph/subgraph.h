#pragma once

#include <span>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// The (weakly) connected component of each node, numbered from 0 by falling size. O(n + m).
// Polls the context, if there is one.
Labels components(const Csr& rows, bool symmetric, const Context* context = nullptr);
inline Labels components(const Graph& graph) { return components(graph.out(), !graph.isDirected()); }

// The nodes that have the given label, in rising order.
Array<Node> nodesLabelled(LabelView labels, Label label);

// The graph among `nodes`, numbered in their order. Throws InvalidArgument for a repeated or unknown node.
Graph subgraph(Context& context, const Graph& graph, std::span<const Node> nodes);

}  // namespace blockfit
