#pragma once

#include "graph/build.h"

namespace blockfit {

struct Threshold {
  double value = 0;
  // The value is a quantile of the weights, interpolated as by R's and NumPy's default.
  bool isQuantile = false;
};

struct ThresholdedEdges {
  EdgeList edges;
  double cutoff = 0;
  // How many pairs had a weight.
  size_t pairs = 0;
  size_t loops = 0;
};

// The pairs whose weight is not 0 and at least the threshold, in O(m log m). Weights may be negative. Those
// of a repeated pair add up, except that the entries (i, j) and (j, i) of an undirected `adjacency` matrix
// give the larger of the two.
ThresholdedEdges applyThreshold(Context& context, const EdgeView& edges, Threshold threshold, bool directed,
                                bool adjacency);

}  // namespace blockfit
