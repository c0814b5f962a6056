#pragma once

#include "covariates/coefficients.h"

namespace blockfit {

// The step of finite differences in whitened coordinates. It balances their error, of order h, against
// rounding errors of order 1e-13 / h².
constexpr double kDifferenceStep = 1e-4;

// Degree parameters that follow γ, so that each node keeps its expected degree. In effect each feature is
// taken less what single nodes explain of it. Both members have mean 0 over the ends of the edges.
struct Thetas {
  // log θ at γ = 0, for each side of each node.
  Array<double> logs;
  // A row for each of those: how fast it falls with each coefficient.
  Matrix slopes;
};

// Coordinates for γ in which the features have unit covariance under the estimate for one block. Steps in
// them are on the right scale whatever the covariates' units and correlations.
class Whitening {
 public:
  Whitening(const Graph& graph, const Coefficients& pooled);

  // Empty unless the model is degree-corrected.
  Thetas thetas;

  size_t size() const { return axes_.rows; }
  // γ = axes · coordinates.
  const Matrix& axes() const { return axes_; }
  std::vector<double> moved(std::vector<double> gamma, std::span<const double> step) const;
  PairWeights weightsAt(Context& context, std::vector<double> gamma) const;
  // Writes a pair's centred features in these coordinates, and returns its log W.
  double features(const std::vector<double>& gamma, size_t i, size_t j, double* out) const;

 private:
  const Design& design_;
  std::vector<double> centre_;
  Matrix axes_;
};

}  // namespace blockfit
