#pragma once

#include "overlap/link_model.h"

namespace blockfit {

// Settles the cover, and adds the splits and births that pay unless the model keeps all its communities.
// Returns whether the nodes came to rest.
bool searchCover(Context& context, CoverModel& model, uint64_t seed);

// Ends the weakest communities, or makes the best splits whether they pay or not, until there are k. That is
// at most one a node.
bool resizeCover(Context& context, CoverModel& model, size_t k, uint64_t seed);

}  // namespace blockfit
