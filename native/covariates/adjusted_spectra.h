#pragma once

#include <optional>

#include "covariates/coefficients.h"
#include "spectral/eigensolver.h"

namespace blockfit {

// Scwa: Algorithm 2 of Huang, Sun and Feng (2024), the leading eigenvectors of A / W with large degrees
// shrunk. Residual: the top K − 1 eigenvectors of A − W, with W scaled to A's total and both sides by
// (d + mean d)^(-1/2); it never divides by a tiny weight. Spherical: the same with rows of unit length.
// Magnitude: Residual with eigenvalues ordered by magnitude, which also sees blocks that avoid themselves.
// Multilevel is no spectral start; see pieces.h.
enum class AdjustedStart : uint8_t { Residual, Spherical, Magnitude, Scwa, Random, Given, Multilevel };
inline constexpr std::array kAdjustedStartNames{"residual", "spherical", "magnitude", "scwa",
                                                "random",   "labels",    "multilevel"};

// Eigenvectors of a graph, or of a part of its edges, with the covariates' effect taken out. The graph must
// be undirected, but W may have directions, which are then added up.
class AdjustedSpectra {
 public:
  AdjustedSpectra(const Graph& graph, const Coefficients& coefficients, uint64_t seed)
      : graph_(graph), coefficients_(coefficients), seed_(seed) {}

  // Enough vectors for up to `k` blocks. `rows` holds the edges of a random `share` of the pairs.
  Matrix vectors(Context& context, AdjustedStart start, const Csr& rows, double share, size_t k);
  Labels cluster(Context& context, AdjustedStart start, const Matrix& vectors, size_t k) const;

 private:
  Matrix scwaVectors(Context& context, const Csr& rows, size_t k) const;
  Matrix residualVectors(Context& context, const Csr& rows, double share, size_t k, Order order);
  // One pair with a huge count would have an eigenvector to itself. This bounds the entries of A − W, and
  // sets the regularised degrees to match.
  Csr clipResiduals(Context& context, const Csr& rows, double share, Array<double>& mass) const;
  // y += scale · (the expected adjacency matrix without blocks) x
  void addExpected(Context& context, const Matrix& x, Matrix& y, double scale);

  const Graph& graph_;
  const Coefficients& coefficients_;
  uint64_t seed_;
  // Where a product with W is a pass over all pairs, the sum of many graphs drawn from W stands in for it.
  std::optional<Graph> drawn_;
  std::optional<Design> roughDesign_;
};

}  // namespace blockfit
