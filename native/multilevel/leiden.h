#pragma once

#include "multilevel/modularity.h"

namespace blockfit {

struct LeidenOptions {
  // Each starts from the partition of the one before.
  size_t iterations = 2;
  uint64_t seed = 1;
};

// The Leiden algorithm (Traag, Waltman and van Eck 2019), about O(m) an iteration. Refinement, in which a
// node joins its best neighbour, and aggregation run on all threads; local moving runs on one. Every
// community is connected. Labels are numbered by falling size. To bound memory, a graph of over 2²⁵ edges and
// mean degree over 256 is aggregated by whole communities where refinement leaves over 8,192 parts.
Labels leiden(Context& context, const ModularityGraph& graph, const LeidenOptions& options);

}  // namespace blockfit
