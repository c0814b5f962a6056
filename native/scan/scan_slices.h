#pragma once

#include "graph/build.h"

namespace blockfit {

// Some of a list's edges, on only the nodes that they touch.
struct EdgeSlice {
  // The nodes' numbers in the whole list, rising.
  Array<Node> nodes;
  // Between positions in `nodes`.
  EdgeList edges;
};

// Deals each edge to its slice. O(n + m), and a sort of each slice's nodes.
std::vector<EdgeSlice> cutIntoSlices(Context& context, size_t nodeCount, const EdgeView& edges,
                                     std::span<const uint32_t> sliceOfEdge, size_t sliceCount);

}  // namespace blockfit
