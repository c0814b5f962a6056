#pragma once

#include "auto/default_fit.h"

namespace blockfit {

// Checks the request, and runs the method or the start that it names, with the default for all that it leaves
// open.
DefaultFit fitAsRequested(Context& context, DefaultRequest request);

}  // namespace blockfit
