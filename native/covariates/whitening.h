#pragma once

#include "covariates/coefficients.h"

namespace blockfit {

// The step of finite differences in whitened coordinates. It balances their error, of order h, against
// rounding errors of order 1e-13 / h².
constexpr double kDifferenceStep = 1e-4;

// Coordinates for γ in which the features have unit covariance under the estimate for one block. Steps in
// them are on the right scale whatever the covariates' units and correlations.
class Whitening {
 public:
  Whitening(const Graph& graph, const Coefficients& pooled);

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
