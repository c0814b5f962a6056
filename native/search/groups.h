#pragma once

#include "core/random.h"
#include "multilevel/part_graph.h"

namespace blockfit {

// Links between three blocks follow from their totals, and can show nothing.
constexpr size_t kFewestToGroup = 4;

// Gathers the blocks into the finest groups that link more within than between, and returns each block's
// group. The result is empty if the links between the blocks give no evidence for any groups.
Labels groupsOf(Context& context, const PartGraph& blocks, Random& random);

}  // namespace blockfit
