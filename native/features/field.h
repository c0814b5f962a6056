#pragma once

#include "fit/refinement.h"
#include "model/feature.h"

namespace blockfit {

// Turns the features into a Field, which adds their log-likelihood ratios to each node's prior in belief
// propagation. It is empty if there are no features. How much the blocks differ in each feature is learned
// from sweep to sweep. A sweep costs O(K) for each value. The features must outlive the field.
Field featureField(Context& context, std::span<const UsedFeature> features, size_t nodeCount);

}  // namespace blockfit
