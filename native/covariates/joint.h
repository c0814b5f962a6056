#pragma once

#include "covariates/given_blocks.h"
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
  // Whether to search for the best up to the last candidate, in place of trying each.
  bool stopsEarly = false;
  Estimator estimator = Estimator::Joint;
  std::optional<ErrorKind> errors{};
  // For Joint only.
  bool isDegreeCorrected = false;
};

struct CovariateFit {
  PcabmFit blocks;
  // In the units of the features.
  std::vector<double> gamma;
  CoefficientErrors errors;
  // See PairWeights.
  double logOffset = 0;
  // See Regions::doubtfulNodes().
  size_t unmatched = 0;
  // See BlockParameters.
  Array<double> thetas{};
  // Of the candidates that were tried.
  std::map<size_t, double> evidence{};
};

CovariateFit fitWithCovariates(Context& context, const Graph& graph, const Coefficients& pooled,
                               const CovariateRequest& request);

}  // namespace blockfit
