#pragma once

#include "multilevel/moves.h"

namespace blockfit {

// Divides the blocks that are too large along their seams, and merges those that are too small into their
// closest neighbours. Only a component that cannot be divided within the limits is left with a block that is
// too small.
void limitSizes(Context& context, const PartGraph& links, Labels& labels, SizeLimits limits, uint64_t seed);

}  // namespace blockfit
