#pragma once

#include "auto/choose/choice.h"

// Tests the features, and searches for the blocks that they suggest.
namespace blockfit {

// The problem with the features that are related to the edges, for a fit that starts from given labels.
Problem withAdmittedFeatures(Problem problem, LabelView blocks = {});

// Admits the features that are related to the edges. If they suggest better blocks than any that the edges
// gave, the choice is made again among those.
Decision consultFeatures(Decision decision);

}  // namespace blockfit
