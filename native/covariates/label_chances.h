#pragma once

#include "core/matrix.h"
#include "covariates/design.h"

namespace blockfit {

// The prior probability of each label, given a node's own covariate values. Suppose that a covariate goes
// with the blocks. Under one prior for all nodes, the nodes with uncertain labels would seem unrelated to it,
// and their edges would be put down to the covariate and not to the blocks.
//
// The prior is log-linear, with a term for the classes of each node covariate that clearly goes with the
// labels.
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
