#pragma once

#include <span>

#include "graph/build.h"

namespace blockfit {

// Builds a graph from an n × n adjacency matrix, given as its entries. Undirected, the entries (i, j) and
// (j, i) are one edge rather than a repeat; if both are present and weights are kept, they must be equal.
struct AdjacencyGraph {
  BuiltGraph built;
  bool directionsIgnored = false;
};
AdjacencyGraph buildFromAdjacency(Context& context, size_t nodeCount, const EdgeView& entries,
                                  BuildOptions options);

// The non-zero entries of a dense row-major square matrix.
EdgeList denseEntries(size_t nodeCount, std::span<const double> values, bool isSigned = false);

// The row of each entry of a CSR matrix. Throws InvalidGraph unless offsets rise from 0 to entryCount.
Array<Node> expandOffsets(std::span<const double> offsets, size_t entryCount);

}  // namespace blockfit
