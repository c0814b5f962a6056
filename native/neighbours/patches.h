#pragma once

#include "multilevel/part_graph.h"
#include "neighbours/cloud.h"

namespace blockfit {

// The default fit prefers a coarse scale, and so puts small clusters together. This divides each patch
// between those of its `parts` that stand clearly apart.
Labels withClearParts(Context& context, Points points, const PartGraph& links, LabelView patches,
                      LabelView parts);

// A fit of a graph of neighbours cuts even a single cloud into patches. This joins those between which
// neither the density falls nor the points part. Returns each patch's cluster. `links` are those of the
// cloud's points. O(links + points × dimension × the patches that each borders on).
Labels cloudsOfPatches(Context& context, const Cloud& cloud, const Csr& links, LabelView patches);

// Joins the groups whose means are nearest, for their sizes, until there are k. Returns each group's cluster.
Labels joinedByMeans(Context& context, Points points, LabelView groups, size_t k);

}  // namespace blockfit
