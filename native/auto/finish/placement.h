#pragma once

#include "auto/finish/result.h"

namespace blockfit {

// Extends a fit of the mainland (the graph without its islands) to all nodes. An island joins the block that
// its features point to, if placementsByFeatures() finds one. Otherwise, one that counts as a community gets
// a block of its own on every level. The nodes of the remaining islands, called "scraps", stay with their
// start label if they have one, and otherwise get the likeliest block.
void placeIslands(Context& context, const DefaultRequest& request, const Islands& islands,
                  const Problem& problem, DefaultFit& fit);

}  // namespace blockfit
