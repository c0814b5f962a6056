#pragma once

#include "covariates/pair_weights.h"

namespace blockfit {

// Σ W_ij v vᵀ over the pairs, with v = (1, features of i and j): the total weight and its first two
// derivatives in γ. One pass over half the cell pairs, at O(p²) each.
Matrix weightMoments(Context& context, const PairWeights& weights);

}  // namespace blockfit
