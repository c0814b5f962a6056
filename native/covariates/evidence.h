#pragma once

#include "covariates/pair_weights.h"
#include "fit/refinement.h"

namespace blockfit {

// A lower bound on the log evidence of K blocks at a given γ: minus a description length. The rates have
// exponential priors at the graph's own rate, and are integrated out; the blocks' sizes, and the labels given
// the sizes, have uniform priors. It is the better of two bounds: that of the labels alone, and the
// mean-field bound of the memberships, which is the tighter where many labels are in doubt. It takes three
// products with W.
class Evidence {
 public:
  Evidence(Context& context, const Graph& graph, const PairWeights& weights, const Refinement& fit);

  // The variance of the nodes' counts of edges to each block about the fit, over their mean; 1 at least.
  double dispersion() const { return dispersion_; }
  // With counts in units of `dispersion`, as in quasi-likelihood. Without the terms that no model changes.
  double bound(double dispersion) const;

 private:
  // Over ordered pairs of nodes.
  struct Summary {
    Matrix edges;
    Matrix exposures;
    double labelCost;
  };

  static Summary summarize(Context& context, const Graph& graph, const PairWeights& weights,
                           const Matrix& memberships);

  std::array<Summary, 2> summaries_;
  bool isDirected_;
  double dispersion_ = 1;
};

}  // namespace blockfit
