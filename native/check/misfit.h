#pragma once

#include "model/layered_graph.h"

namespace blockfit {

// Whether the members of each block differ in their links to the blocks no more than chance would have it, or
// by `slack` of that variance more. Triangles, geometry and finer blocks all make them differ. It looks at a
// sample of small pools of neighbours, and chance gets two standard errors. `blocks` is the aggregate by
// `labels`.
bool membersAreAlike(const Context& context, const LayeredGraph& graph, LabelView labels,
                     const LayeredGraph& blocks, double slack);

// The blocks as single nodes, with masses θ such that θ_a θ_b links between each two distinct ones would give
// every block its total.
PartGraph betweenBlocks(const PartGraph& blocks);

// Whether the links between these blocks vary no more than chance allows, given how many each has, or their
// rates' variance is below `slack`. O(cells).
bool linkAtRandom(Context& context, const PartGraph& blocks, double slack);

}  // namespace blockfit
