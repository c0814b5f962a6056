#include "covariates/whitening.h"

#include <cmath>

#include "spectral/dense.h"

namespace blockfit {

Whitening::Whitening(const Graph& graph, const Coefficients& pooled)
    : design_(pooled.weights.design()), centre_(pooled.weights.centre()), axes_(pooled.covariance) {
  const size_t p = size();
  if (p == 0) return;
  // Through the correlations, as the features' variances may differ by more than the digits of a double.
  std::vector<double> scales(p);
  for (size_t a = 0; a < p; ++a) scales[a] = std::sqrt(axes_(a, a));
  for (size_t cell = 0; cell < p * p; ++cell) axes_.values[cell] /= scales[cell / p] * scales[cell % p];
  const DenseEigen eigen = symmetricEigen(axes_);
  for (size_t a = 0; a < p; ++a) {
    for (size_t axis = 0; axis < p; ++axis) {
      axes_(a, axis) = scales[a] * eigen.vectors(a, axis) *
                       std::sqrt(std::max(0.0, eigen.values[axis]) * totalCount(graph));
    }
  }
}

std::vector<double> Whitening::moved(std::vector<double> gamma, std::span<const double> step) const {
  for (size_t a = 0; a < size(); ++a) gamma[a] += dot(axes_.row(a), step.data(), size());
  return gamma;
}

PairWeights Whitening::weightsAt(Context& context, std::vector<double> gamma) const {
  Array<double> logs = thetas.logs;
  for (size_t i = 0; i < logs.size(); ++i) logs[i] -= dot(thetas.slopes.row(i), gamma.data(), size());
  return {context, design_, std::move(gamma), centre_, std::move(logs)};
}

double Whitening::features(const std::vector<double>& gamma, size_t i, size_t j, double* out) const {
  std::fill_n(out, size(), 0.0);
  const bool hasThetas = !thetas.logs.empty();
  const size_t target = (design_.isDirected ? design_.nodeCount : 0) + j;
  double logWeight = hasThetas ? thetas.logs[i] + thetas.logs[target] : 0;
  for (size_t a = 0; a < size(); ++a) {
    double feature = design_.covariates[a].feature(i, j) - centre_[a];
    if (hasThetas) feature -= thetas.slopes(i, a) + thetas.slopes(target, a);
    logWeight += gamma[a] * feature;
    addMultiple(out, feature, axes_.row(a), size());
  }
  return std::clamp(logWeight, -kLargestExponent, kLargestExponent);
}

}  // namespace blockfit
