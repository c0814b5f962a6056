#pragma once

#include "timeline/cells.h"

namespace blockfit {

// The slices in which each community exists. A life starts after the first slice, or ends before the last,
// only where the evidence pays for that, so that a quiet community is not taken for one that is gone. One
// without any inner edge, such as a lone hub, has none.
std::vector<Period> evidentLives(Context& context, const Cells& cells, const SliceBlocks& blocks,
                                 bool areRoles);

// A node can stay in a community that has dissolved, as nothing there contradicts it. Such a visit gets the
// label of its heaviest neighbour. Returns whether any label has changed.
bool keepWithinLives(Context& context, const Series& series, std::span<const Period> lives, Labels& labels);

}  // namespace blockfit
