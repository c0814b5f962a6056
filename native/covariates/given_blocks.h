#pragma once

#include "covariates/conditional.h"

namespace blockfit {

// The model's parameters as users get them. Degree parameters have mean 1 in each block.
struct BlockParameters {
  // The rates that W scales.
  Matrix rates;
  // For each side of each node, or empty.
  Array<double> thetas;
  // See PairWeights.
  double logOffset;
};

// Estimates γ, the rates and any degree parameters, given the blocks. Those are the ones of `start`.
class GivenBlocks {
 public:
  GivenBlocks(Context& context, const Graph& graph, Whitening start, const Labels& labels, size_t k,
              std::vector<double> gamma);
  // As in ConditionalEstimator.
  GivenBlocks(const Graph& graph, Whitening start, Matrix memberships, Matrix edges,
              std::vector<double> gamma);
  GivenBlocks(const GivenBlocks&) = delete;
  GivenBlocks(GivenBlocks&&) = delete;
  GivenBlocks& operator=(const GivenBlocks&) = delete;
  GivenBlocks& operator=(GivenBlocks&&) = delete;
  ~GivenBlocks() = default;

  // Goes on from where the last call ended. Count must come first.
  const ConditionalFit& fit(Context& context, EdgeLaw law);
  // After Count, reads the edges of an unweighted graph as Presence. Returns false, and leaves the estimate
  // as it was, if that makes it infinite.
  bool allowForPresence(Context& context);

  const ConditionalFit& estimate() const { return estimate_; }
  const Whitening& whitening() const { return whitening_; }
  // At the estimate, moved by a whitened step that the rates and the degree parameters follow.
  BlockParameters parameters(Context& context, const std::vector<double>& step) const;

 private:
  bool rebalance(Context& context, EdgeLaw law, bool mayKeep);

  const Graph& graph_;
  Whitening whitening_;
  // Empty with soft memberships.
  Labels labels_;
  Matrix memberships_;
  Matrix edges_;
  std::optional<ConditionalEstimator> estimator_;
  ConditionalFit estimate_;
};

}  // namespace blockfit
