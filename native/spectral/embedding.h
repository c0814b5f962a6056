#pragma once

#include <array>
#include <optional>

#include "core/labels.h"
#include "spectral/eigensolver.h"

namespace blockfit {

// Scp: Amini, Chen, Bickel and Levina (2013). Laplacian: the same without its perturbation.
// Spherical: Qin and Rohe (2013). Score: Jin (2015).
enum class SpectralMethod : uint8_t { Scp, Laplacian, Spherical, Score };
inline constexpr std::array kSpectralMethodNames{"scp", "laplacian", "spherical", "score"};

struct SpectralOptions {
  SpectralMethod method = SpectralMethod::Scp;
  // In units of the mean degree; by default 0.25 for Scp and 1 for Spherical. The others have none.
  std::optional<double> regularization{};
  Order order = Order::Magnitude;
  double tolerance = kStartTolerance;
  size_t restarts = 10;
  uint64_t seed = 1;
  // See EigenRequest.
  double threshold = 0;
  // For Scp and Laplacian: the eigenvectors of D⁻¹A in place of those of D^(-1/2) A D^(-1/2).
  bool isRandomWalk = false;
};

// The leading eigenvectors of a method's matrix, from which any smaller number of clusters can be had.
// A directed graph has singular vectors instead, and a node's left and right coordinates side by side.
class Spectrum {
 public:
  Spectrum(Context& context, const Graph& graph, size_t count, const SpectralOptions& options);

  const std::vector<double>& values() const { return values_; }
  bool converged() const { return converged_; }
  // The points that k-means sees, for k ≤ count.
  Matrix embedding(Context& context, size_t k) const;
  Labels cluster(Context& context, size_t k) const;
  Labels cluster(Context& context, const Matrix& points, size_t k) const;

 private:
  void solve(Context& context, const Csr& rows, double volume, size_t count);

  SpectralOptions options_;
  size_t nodeCount_;
  std::vector<double> values_;
  // Without the first, for the methods that know it in closed form.
  Matrix vectors_;
  bool converged_ = true;
};

// Scales each row to unit length; zero rows stay.
void normalizeRows(Context& context, Matrix& points);

}  // namespace blockfit
