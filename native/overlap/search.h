#pragma once

#include "overlap/link_model.h"

namespace blockfit {

// Moves nodes to their best sets of communities. Unless model.keepsAll(), it also splits communities and adds
// missed ones where the payoff is high enough. Returns whether it converged.
bool searchCover(Context& context, CoverModel& model, uint64_t seed);

// Removes the weakest communities, or makes the best splits however low their payoff, until there are k. k
// must not exceed the number of nodes.
bool resizeCover(Context& context, CoverModel& model, size_t k, uint64_t seed);

}  // namespace blockfit
