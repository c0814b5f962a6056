#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// The refinement of Traag, Waltman and van Eck (2019), made greedy: within each block, a node that is still
// alone joins a neighbouring part, if both are well connected to the rest of the block under `penalty`. Parts
// are connected, and numbered block by block, which keeps the next graph's neighbours close in memory. O(m),
// with blocks in parallel.
Labels partsOfBlocks(Context& context, const PartGraph& graph, LabelView blocks, size_t count, double penalty,
                     uint64_t seed);

}  // namespace blockfit
