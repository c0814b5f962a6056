#pragma once

#include "auto/choose/choice.h"

namespace blockfit {

// For a search that ended in regions: fits each of them alone, and makes the choice by joining those fits.
Decision decideByRegions(Decision decision);

}  // namespace blockfit
