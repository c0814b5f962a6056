#pragma once

#include "covariates/pcabm.h"
#include "covariates/sandwich.h"

// Fits with covariates from start to end: the labels, γ, its errors and the number of blocks.
namespace blockfit {

// Pooled: γ for one block, as in Huang, Sun and Feng (2024). Joint: γ given the labels, and the labels given
// γ.
enum class Estimator : uint8_t { Pooled, Joint };
inline constexpr std::array kEstimatorNames{"pooled", "joint"};

struct CovariateRequest {
  // Its k is not used.
  PcabmRequest labels;
  // The numbers of blocks to try, in rising order. They are compared by their Evidence, so `wantsEvidence`
  // may be false only if there is just one.
  std::vector<size_t> candidates{};
  bool wantsEvidence = false;
  // Whether to leave the candidates once a few in a row have failed to beat the best.
  bool stopsEarly = false;
  Estimator estimator = Estimator::Joint;
  std::optional<ErrorKind> errors{};
};

struct CovariateFit {
  PcabmFit blocks;
  // In the units of the features.
  std::vector<double> gamma;
  CoefficientErrors errors;
  // See PairWeights.
  double logOffset = 0;
  // Of the candidates that were tried.
  std::vector<double> evidence{};
};

CovariateFit fitWithCovariates(Context& context, const Graph& graph, const Coefficients& pooled,
                               const CovariateRequest& request);

}  // namespace blockfit
