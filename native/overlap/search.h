#pragma once

#include "overlap/link_model.h"

namespace blockfit {

// Moves all nodes to their best sets of communities. Returns whether it converged.
bool settleAll(Context& context, CoverModel& model);

// Merges communities that are the same, and removes those that are not needed.
void removeSpares(Context& context, CoverModel& model);

// Fits the background to the edges that no community makes, and returns those.
Csr learnBackground(Context& context, CoverModel& model);

// Goes on from a settled model. Unless model.keepsAll(), it splits communities and adds missed ones where the
// payoff is high enough. Returns whether it converged.
bool searchCover(Context& context, CoverModel& model, uint64_t seed);

// Removes the weakest communities, or makes the best splits however low their payoff, until there are k. k
// must not exceed the number of nodes.
bool resizeCover(Context& context, CoverModel& model, size_t k, uint64_t seed);

}  // namespace blockfit
