#pragma once

#include "graph/graph.h"

namespace blockfit {

// A simple graph has at most one edge between two hubs, where the Poisson model may expect more. This returns
// the graph's "saturation": the most evidence that blocks of hubs can gain from that shortfall alone. O(n).
double saturationOf(const Graph& graph);

}  // namespace blockfit
