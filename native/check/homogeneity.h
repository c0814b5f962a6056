#pragma once

#include <bit>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// An octave is the degrees between two successive powers of two. Nodes are compared only within one. Hubs
// cannot link to each other as often as Poisson counts would, so a comparison across degrees would reject any
// simple graph with a heavy tail.
inline uint8_t octaveOf(size_t degree) { return std::bit_width(degree); }
constexpr size_t kOctaves = 64;

// A sum that has mean 0 under the model. Divided by `scale`, it estimates a correlation.
struct Excess {
  double sum = 0;
  double variance = 0;
  double scale = 0;

  Excess& operator+=(const Excess& other) {
    sum += other.sum;
    variance += other.variance;
    scale += other.scale;
    return *this;
  }
};

struct Homogeneity {
  // The largest of the normal scores.
  double statistic = 0;
  double pValue = 1;
  // How many scores the graph allowed. With none, nothing was tested.
  size_t scoreCount = 0;
  // By block, from 0 to 1: the larger of its two correlations, less two standard errors.
  Array<double> misfits;
  // Their mean, weighted by volume.
  double misfit = 0;
};

// Tests the degree-corrected model, which says that the nodes of a block differ in their degrees alone. It
// looks for the two ways in which they can differ otherwise: in the blocks that their edges go to
// (profileExcess), and in the part of their own block that they go to (splitExcess). O(n + m) for any K, on
// any kind of graph.
Homogeneity testHomogeneity(Context& context, const Graph& graph, LabelView labels, size_t k, uint64_t seed);

}  // namespace blockfit
