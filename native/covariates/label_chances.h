#pragma once

#include "core/matrix.h"
#include "covariates/design.h"

namespace blockfit {

// The probability of each label given a node's own values. With one prior for all nodes, the doubtful ones
// would seem unrelated to a covariate that goes with the blocks, and it would be credited with their edges.
//
// It is log-linear, with a term for the classes of each covariate of nodes that clearly goes with the labels.
class LabelChances {
 public:
  LabelChances(const Design& design, LabelView labels, size_t k);

  // One round of iterative proportional fitting, in O(nK) a term.
  void learn(const Matrix& marginals);
  const double* of(size_t node) const { return priors_.row(node); }

 private:
  struct Term {
    Labels classOf;
    // By class and label.
    Matrix factors;
  };

  std::vector<Term> terms_;
  Matrix priors_;
};

}  // namespace blockfit
