#pragma once

#include "covariates/forward_selection.h"
#include "covariates/rivals.h"

// Ways to choose among many covariates on a sample of Rivals.
namespace blockfit {

// Forward selection. A trial's loss is minus the log-likelihood plus 1 for each covariate, which estimates
// the loss on new data (Akaike 1974). Each step takes the next of `order`, if that is given. Otherwise it
// takes the lowest loss among the covariates whose z, with errors clustered by node, reaches `leastZ`.
CovariateSelection selectBySignificance(Context& context, const Rivals& rivals, size_t covariateCount,
                                        double leastZ, const std::optional<std::vector<size_t>>& order);

struct LassoPath {
  // Falling. A covariate enters about where the z of its score exceeds the penalty.
  std::vector<double> penalties;
  // A row for each, in the units of the features.
  Matrix coefficients;
  // Those that are not 0 at the penalty `leastZ`, in the order of their entry.
  std::vector<size_t> chosen;
};

// The lasso (Tibshirani 1996), from the penalty at which all coefficients are 0 down to half of `leastZ`.
LassoPath lassoPath(Context& context, const Rivals& rivals, size_t covariateCount, double leastZ);

}  // namespace blockfit
