#pragma once

#include "auto/choose/choice.h"
#include "features/axes.h"

namespace blockfit {

// Whether k is given, and is too small for blocks that have evidence.
inline bool needsMerges(const Problem& problem, const Score& score) {
  return problem.k && *problem.k < score.k && score.evidence > 0;
}

// Merges the strongest candidate's blocks down to k with the problem's features, whose axes these are. The
// result replaces the chosen blocks if it explains the features and the edges between those blocks better.
void guideMerges(Decision& decision, std::span<const FeatureAxes> axes);

}  // namespace blockfit
