#pragma once

#include "timeline/transitions.h"

namespace blockfit {

// Joins pairs of communities in those slices in which telling them apart does not pay for its labels and its
// events. That also sets the time of each split and merger. A community is joined for all its life only if
// `mayVanish`. Returns whether any label has changed; there may then be gaps.
bool joinCommunities(Context& context, const Visits& visits, const Cells& cells, const SliceBlocks& blocks,
                     const Transitions& transitions, bool mayVanish, Labels& labels);

}  // namespace blockfit
