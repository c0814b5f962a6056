#pragma once

#include "model/layered_graph.h"

namespace blockfit {

// Whether the members of each block link to the blocks alike: their variance may exceed that of chance by the
// share `slack`, plus two standard errors. Triangles, geometry and finer blocks all make members differ. It
// looks at a sample of small sets of neighbours. `blocks` is the graph aggregated by `labels`.
bool membersAreAlike(const Context& context, const LayeredGraph& graph, LabelView labels,
                     const LayeredGraph& blocks, double slack);

// The blocks as single nodes, with masses θ such that θ_a θ_b links between each two distinct ones would give
// every block its total.
PartGraph betweenBlocks(const PartGraph& blocks);

// Whether the links between these blocks vary no more than chance allows, given how many each has, or their
// rates' variance is below `slack`. O(cells).
bool linkAtRandom(Context& context, const PartGraph& blocks, double slack);

}  // namespace blockfit
