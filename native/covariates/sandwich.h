#pragma once

#include "covariates/conditional.h"

namespace blockfit {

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

// The variances of an estimate given the labels. Each is the largest of the inverse information and the
// sandwich estimates that apply: over pairs if there are counts, and over pairs that share a node if
// clustered. Without `kind`, they are clustered if degrees vary more than the fit explains. With the labels'
// `marginals`, what their doubt does to the score is added. It takes a product with W, and p more for either.
CoefficientErrors coefficientErrors(Context& context, const Graph& graph, const Whitening& whitening,
                                    LabelView labels, const ConditionalFit& fit,
                                    std::optional<ErrorKind> kind, const Matrix* marginals = nullptr);

}  // namespace blockfit
