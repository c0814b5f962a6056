#pragma once

#include "auto/finish/result.h"

namespace blockfit {

// The default fit. A method or a start that the request names is not looked at; see fitAsRequested().
DefaultFit fitByDefault(Context& context, const DefaultRequest& request);

// Its labels alone, without the work on levels.
Labels labelsByDefault(Context& context, DefaultRequest request);

}  // namespace blockfit
