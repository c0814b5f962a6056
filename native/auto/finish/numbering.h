#pragma once

#include "auto/finish/result.h"

namespace blockfit {

// Numbers the blocks as the request has them, or else by falling size, and those of other levels by size.
void renumber(Context& context, const DefaultRequest& request, DefaultFit& result);

}  // namespace blockfit
