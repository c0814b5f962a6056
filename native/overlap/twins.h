#pragma once

#include "overlap/settling.h"

namespace blockfit {

// One community can settle as two that share many members, each of which needs the other. This merges such
// twins if they would not pay as a split. Returns whether any did; their members become due, and the model
// must be refreshed.
bool mergeTwins(Context& context, CoverModel& model, Due& due);

}  // namespace blockfit
