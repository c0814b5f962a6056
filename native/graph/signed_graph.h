#pragma once

#include "graph/adjacency.h"

// A network with negative edges is two graphs on the same nodes, with no edge in common: its positive edges,
// and the magnitudes of its negative ones.
namespace blockfit {

struct SignedGraph {
  // Its report covers the edges of both signs.
  BuiltGraph positive;
  Graph negative;
  bool directionsIgnored = false;
};

// Adds up repeated edges before it takes their sign, and drops those that cancel. With `adjacency` the edges
// are matrix entries, as for buildFromAdjacency. O(m log(max degree)).
SignedGraph buildSigned(Context& context, size_t nodeCount, const EdgeView& edges, bool directed,
                        bool adjacency);

// The edges of both signs with their signed weights, in the order of listEdges.
EdgeList listSignedEdges(const Graph& positive, const Graph& negative);

// The graph with an edge wherever there is one of either sign, weighted by its magnitude.
Graph withoutSigns(Context& context, const Graph& positive, const Graph& negative);

}  // namespace blockfit
