#pragma once

#include "overlap/settling.h"

namespace blockfit {

// The search can end with one true community as two "twins" that share many members, and no single node's
// move repairs that. This merges twins whose payoff as a split is below 1. Returns whether any were merged.
// Their members are marked in `due`, and the model must be refreshed.
bool mergeTwins(Context& context, CoverModel& model, Due& due);

}  // namespace blockfit
