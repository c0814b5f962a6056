#pragma once

#include "core/labels.h"
#include "core/matrix.h"
#include "covariates/covariate.h"
#include "covariates/tile.h"
#include "graph/build.h"

namespace blockfit {

// Sets each edge beside random pairs of nodes from the same two blocks, its rivals. Under the model, the
// chance that this pair of them is the edge is in proportion to exp(zᵀγ). That is a conditional logit without
// rates, whose size is linear in the edges for any covariates. It is for comparing many of them, and a little
// noisier than the sums over all pairs.
class Rivals {
 public:
  // With `followsDegrees`, rivals are drawn in proportion to the degrees.
  Rivals(Context& context, const Graph& graph, const std::vector<Covariate>& covariates, LabelView labels,
         bool followsDegrees, uint64_t seed);

  struct Fit {
    // Indices of covariates, and their coefficients in the units of the features.
    std::vector<size_t> model{};
    std::vector<double> gamma{};
    // Minus the log-likelihood, and its derivatives.
    double loss = 0;
    std::vector<double> gradient{};
    Matrix information{};
  };

  // Minimises the loss plus Σ penalty · |γ|, from the γ of `start`. Without penalties there are none.
  Fit minimize(Context& context, Fit start, const std::vector<double>& penalties = {}) const;
  // The variance of this combination of the gradient, if pairs that share a node need not be independent. It
  // is no less than the model gives.
  double varianceOf(Context& context, const Fit& fit, std::span<const double> combination) const;

 private:
  void evaluate(Context& context, Fit& fit) const;
  // Leaves the rivals' chances, and returns minus the log of the edge's.
  double chancesOf(const Fit& fit, size_t edge, Tile& chances) const;
  const double* leadsOf(size_t covariate, size_t edge) const { return leads_.row(covariate) + edge * width_; }

  size_t nodeCount_;
  EdgeList edges_;
  size_t width_;
  // Of each rival.
  std::vector<std::array<Node, 2>> ends_;
  // A row a covariate: each rival's feature less that of its edge.
  Matrix leads_;
};

}  // namespace blockfit
