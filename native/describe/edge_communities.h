#pragma once

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// For each edge, in the order of listEdges(), the community that most likely made it, or −1 if its ends have
// none in common. `shares` has a sorted row a node, over k communities. Among those that both ends are in,
// the rate of each is the product of their shares over its volume (Ball, Karrer and Newman 2011).
Labels edgeCommunities(Context& context, const Graph& graph, const Csr& shares, size_t k);

}  // namespace blockfit
