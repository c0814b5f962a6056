#pragma once

#include "covariates/whitening.h"

namespace blockfit {

// Two blocks that have edges between them, with a ≤ b unless those have directions.
struct BlockPair {
  size_t a;
  size_t b;
  // The weight of those edges, each once.
  double count;
  // See forBlockPairs().
  double repeats;
};

// The quadratic approximation in γ of log Σ W over the node pairs of each pair of blocks. Its derivatives are
// the mean and covariance of the whitened features under W.
struct BlockExposures {
  // By pair of blocks.
  std::vector<double> logTotals;
  Matrix means;
  // Each row is p × p.
  Matrix covariances;

  // By finite differences, in (p + 1)(p + 2) / 2 products with W.
  BlockExposures(Context& context, const Whitening& whitening, const std::vector<double>& gamma,
                 const Matrix& memberships, const std::vector<BlockPair>& pairs);

  // Follows γ by a whitened step, without a product.
  void advance(std::span<const double> step);
};

}  // namespace blockfit
