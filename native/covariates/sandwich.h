#pragma once

#include "covariates/conditional.h"

namespace blockfit {

// The degree that each node would be expected to have under each label, given the others' labels.
Matrix degreesUnderLabels(Context& context, const PairWeights& weights, LabelView labels,
                          const Matrix& rates);

// Model: pairs are independent. Clustered: pairs that share a node need not be.
enum class ErrorKind : uint8_t { Model, Clustered };
inline constexpr std::array kErrorKindNames{"model", "clustered"};

struct CoefficientErrors {
  ErrorKind kind;
  // In the units of the features.
  std::vector<double> variances;
  // The degrees' variance about the fit, over that of Poisson counts.
  double degreeDispersion = 1;
};

// The variances of an estimate of γ, given the labels. Each is the largest of the inverse information and the
// sandwich estimates that apply. One of those is over pairs, and applies if edges have counts. The other is
// over pairs that share a node, and applies if errors are clustered. Without `kind`, they are clustered if
// degrees vary more than the fit explains. With the labels' `marginals`, the variance due to uncertain labels
// is added. It takes one product with W, and p more if errors are clustered or there are marginals.
CoefficientErrors coefficientErrors(Context& context, const Graph& graph, const Whitening& whitening,
                                    LabelView labels, const ConditionalFit& fit,
                                    std::optional<ErrorKind> kind, const Matrix* marginals = nullptr);

}  // namespace blockfit
