#pragma once

#include "covariates/pair_weights.h"

namespace blockfit {

// G times `sources`, without the diagonal. They and the result have `width` values a cell.
std::vector<double> multiplyByTree(Context& context, const PairWeights& weights, const PairTree& tree,
                                   const std::vector<double>& sources, size_t width);

}  // namespace blockfit
