#pragma once

#include "covariates/pair_weights.h"

namespace blockfit {

// The γ of equation 2 in Huang, Sun and Feng (2024) with all nodes in one block, in the units of the
// features.
struct Coefficients {
  // Centred on the features' means over the edges. The estimate then minimises Σ W, so no weight overflows.
  PairWeights weights;
  // Σ W_ij over the pairs.
  double totalWeight;
  // The mean of log W over all pairs.
  double meanLogWeight;
  // The inverse Hessian.
  Matrix covariance;
};

// Of each feature, weighted by the counts.
std::vector<double> edgeMeans(Context& context, const Graph& graph, const std::vector<Covariate>& covariates);

// Newton's method with step halving; a step is one weightMoments(). Throws InvalidCovariate, naming them, for
// covariates that are constant or collinear, or that separate edges from other pairs.
Coefficients estimateCoefficients(Context& context, const Graph& graph, const Design& design);

// Blocks that the estimate ignores give a count the variance μ + φμ². This is the sandwich covariance with φ
// estimated from Σ A(A − 1). Without counts above 1, φ is 0 and it is the inverse Hessian.
Matrix coefficientCovariance(Context& context, const Graph& graph, const Coefficients& coefficients);

}  // namespace blockfit
