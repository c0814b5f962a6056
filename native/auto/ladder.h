#pragma once

#include "auto/fitting.h"

namespace blockfit {

// Offers `top`, and a candidate for each step from it down to `least` blocks, one of them with the k that is
// asked for. A step merges some blocks and then moves parts, so steps are not nested. `graph` is that of the
// top's parts, and its structure says which merges and moves are made.
void descend(Fitting& fitting, const LayeredGraph& graph, Candidate top, size_t least);

}  // namespace blockfit
