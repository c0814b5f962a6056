#pragma once

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// Density ∝ x^(−exponent) from `least` to `most`; draws are rounded.
struct PowerLaw {
  size_t least;
  size_t most;
  double exponent;
};

struct LfrSpec {
  size_t nodeCount;
  PowerLaw degrees;
  PowerLaw sizes;
  // The share of stubs (edge ends) that are paired at random over the whole graph.
  double mixing;
  // The share of nodes that are in two communities.
  double overlap;
  uint64_t seed;
};

struct LfrSample {
  Graph graph;
  Labels labels;
  // For each node, its one or two communities by rising number, with its share in each.
  Csr shares;
};

// A benchmark in the manner of Lancichinetti, Fortunato and Radicchi (2008), in O(n + m). Nodes fall into
// communities at random, whatever their degrees or indices. Stubs are paired as in the configuration model,
// and loops and repeats are dropped, so a hub in a small community keeps fewer edges than it drew. A node in
// two communities gives half of its stubs to each (Lancichinetti and Fortunato 2009).
LfrSample sampleLfr(Context& context, const LfrSpec& spec);

}  // namespace blockfit
