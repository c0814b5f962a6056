#pragma once

#include "core/random.h"
#include "multilevel/part_graph.h"

namespace blockfit {

// Groups of blocks for which the links between the blocks are evidence; empty if there are none.
Labels groupsOf(Context& context, const PartGraph& blocks, Random& random);

}  // namespace blockfit
