#pragma once

#include <cmath>
#include <optional>

#include "covariates/block_exposures.h"

namespace blockfit {

// What an edge says of its pair's Poisson count: the count itself, or only that it is positive.
enum class EdgeLaw : uint8_t { Count, Presence };

// The expected count of an edge, given its weight and its pair's mean.
inline double expectedCount(EdgeLaw law, double weight, double mean) {
  return law == EdgeLaw::Count ? weight : mean < 1e-12 ? 1 : -mean / std::expm1(-mean);
}

// The maximum-likelihood estimate given the labels.
struct ConditionalFit {
  EdgeLaw law = EdgeLaw::Count;
  std::vector<double> gamma{};
  // The rates that W scales.
  Matrix rates{};
  // Without the factorials of the counts.
  double logLikelihood = 0;
  // The inverse of the information, in whitened coordinates, with the rates profiled out.
  Matrix covariance{};
  // Row a·K + b: how fast the logarithm of that rate falls as γ moves along each whitened axis.
  Matrix rateSlopes{};
  // Whether in some direction the graph says next to nothing of γ, or the estimate is infinite.
  bool isDegenerate = false;
  // Of the log-likelihood, since the start.
  double gain = 0;

  // As they follow a whitened step of γ.
  Matrix ratesAfter(const std::vector<double>& step) const;
};

// Maximises equation 2 of Huang, Sun and Feng (2024), or its version for Presence, by Newton's method with
// step halving. BlockExposures are the only sums over all pairs, and are taken anew only when γ has left
// their reach.
class ConditionalEstimator {
 public:
  // `edges` are those between blocks. Without `labels` it is the M-step for soft memberships, for Count only.
  // It keeps references.
  ConditionalEstimator(Context& context, const Graph& graph, const Whitening& whitening, LabelView labels,
                       const Matrix& memberships, const Matrix& edges, std::vector<double> gamma);

  // Goes on from where the last call ended.
  ConditionalFit fit(Context& context, EdgeLaw law);

 private:
  struct Derivatives;
  struct Step;

  void setAsideFullPairs();
  Derivatives derivatives(Context& context, EdgeLaw law) const;
  Step newtonStep(const Derivatives& at) const;
  void move(Context& context, const Step& step, double length);
  ConditionalFit resultOf(EdgeLaw law, const Derivatives& at, const Step& step) const;

  const Graph& graph_;
  const Whitening& whitening_;
  LabelView labels_;
  const Matrix& memberships_;
  size_t k_;
  std::vector<double> gamma_;
  std::vector<BlockPair> pairs_;
  // Under Presence: whether every pair of nodes between the two blocks is linked.
  std::vector<bool> isFull_;
  // The position in pairs_ of two blocks.
  MatrixOf<uint32_t> placeOf_;
  // The other parameters: the logarithm of each pair of blocks' expected count.
  std::vector<double> logCounts_;
  std::optional<BlockExposures> exposures_;
  // The whitened step since the exposures were last summed.
  std::vector<double> drift_;
};

}  // namespace blockfit
