#pragma once

#include "covariates/pair_weights.h"
#include "fit/refinement.h"

namespace blockfit {

// For a labelling, b_ik = Σ_j A_ij [j in k] and Ξ_ik = Σ_j W_ij [j in k], and on side 1 the same for Aᵀ and
// Wᵀ.
class AdjustedCounts {
 public:
  AdjustedCounts(Context& context, const Graph& graph, const PairWeights& weights, Labels labels, size_t k);

  // Costs what the nodes that changed contribute.
  void relabel(Context& context, const Labels& next);

  const Labels& labels() const { return labels_; }
  size_t sides() const { return edges_.size(); }
  const Matrix& edges(size_t side) const { return edges_[side]; }
  const Matrix& exposures(size_t side) const { return exposures_[side]; }

  struct Estimate {
    Matrix rates;  // O_kl / E_kl
    // Σ O log(O / E) over the pairs of blocks: what labels change of the profile log-likelihood.
    double score = 0;
  };
  Estimate estimate(Context& context) const;

 private:
  const Graph& graph_;
  const PairWeights& weights_;
  Labels labels_;
  std::vector<Matrix> edges_;
  std::vector<Matrix> exposures_;
};

// Pseudo-likelihood EM: Algorithm 1 of Huang, Sun and Feng (2024). The b_ik are a mixture of Poissons with
// means Ξ_ik B_lk. After EM, O(nK²) a step, nodes take their likeliest class and all is repeated: by default
// until the trace, the log pseudo-likelihood without factorials, changes by a relative 1e-5, or 20 times. The
// trace may fall. Leaves `counts` at the final labels, and the connectivity to its estimate().
Refinement refineByPlem(Context& context, AdjustedCounts& counts, const RefineOptions& options);

}  // namespace blockfit
