#pragma once

#include <span>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// The (weakly) connected component of each node, numbered from 0 by falling size. O(n + m).
Labels components(Context& context, const Csr& rows, bool symmetric);
inline Labels components(Context& context, const Graph& graph) {
  return components(context, graph.out(), !graph.isDirected());
}

// The nodes that have the given label, in rising order.
Array<Node> nodesLabelled(LabelView labels, Label label);

// The graph among `nodes`, numbered in their order. Throws InvalidArgument for a repeated or unknown node.
Graph subgraph(Context& context, const Graph& graph, std::span<const Node> nodes);

// The same, faster, for nodes that make up whole components and rise within each: rows only need new numbers.
SharedGraph amongComponents(Context& context, const Graph& graph, const Array<Node>& nodes);

// The same for each of many sets, at the cost of its own edges. `places` is an order of all nodes, in which
// `nodes` are a rising run.
SharedGraph amongRun(Context& context, const Graph& graph, std::span<const Node> nodes,
                     std::span<const Node> places);

}  // namespace blockfit
