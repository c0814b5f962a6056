#pragma once

#include "multilevel/moves.h"

// Repairs of a partition that make it keep a promise.
namespace blockfit {

// Makes every block connected, and denser inside than its degrees explain. A stray piece or a block that is
// not joins the block that it is closest to; an island becomes a block of its own. Pinned nodes keep their
// block.
void makeCommunities(Context& context, const Level& links, Labels& labels);

// Splits or merges connected blocks until there are k, all still connected. Throws InvalidArgument if the
// graph has more components than that.
void matchCount(Context& context, const Level& links, Labels& labels, size_t k, uint64_t seed);

// Divides the blocks that are too large along their seams, and merges those that are too small into their
// closest neighbours. Only a component that cannot be divided within the limits is left with
// a block that is too small.
void limitSizes(Context& context, const Level& links, Labels& labels, SizeLimits limits, uint64_t seed);

}  // namespace blockfit
