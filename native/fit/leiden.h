#pragma once

#include "fit/modularity.h"

namespace blockfit {

struct LeidenOptions {
  // Each starts from the partition of the one before.
  size_t iterations = 2;
  uint64_t seed = 1;
};

// The Leiden algorithm (Traag, Waltman and van Eck 2019): the engine under modularity, about O(m) an
// iteration. Every community is connected. Labels are numbered by falling size.
Labels leiden(Context& context, const ModularityGraph& graph, const LeidenOptions& options);

}  // namespace blockfit
