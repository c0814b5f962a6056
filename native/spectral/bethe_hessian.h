#pragma once

#include "spectral/embedding.h"

namespace blockfit {

// Counts the negative eigenvalues of (r² − 1) I ∓ rA + D, with r² = Σd²/Σd − 1 (Saade, Krzakala and Zdeborová
// 2014). By Sylvester's law of inertia they are as many as the eigenvalues beyond ±1/r of A scaled by (D + r²
// − 1)^(-1/2) on both sides, which the eigensolver finds far more easily. Directions and weights are ignored.
struct BetheHessian {
  // At least 1. If r ≤ 1 the graph is too thin for the method, and it is 1.
  size_t count = 1;
  // Without those that chance puts just past the edge of the noise in one graph of a hundred.
  size_t sureCount = 1;
  // Whether one of those counted is a negative eigenvalue of less than two thirds the first one's size.
  bool hasWeakNegative = false;
  // The eigenvectors, and at least one more if the graph has that many; only for an undirected, unweighted
  // graph.
  std::optional<Spectrum> spectrum{};
};

// r²: the mean number of further edges at the end of an edge.
double branchingOf(const Graph& graph);

// The factor by which chance puts an eigenvalue past the edge of the noise in one graph of a hundred.
double noiseMargin(size_t nodeCount);

// Eigenvalues within 3 · tolerance of the threshold may be missed. Counting stops at `limit`.
BetheHessian betheHessian(Context& context, const Graph& graph, double tolerance, size_t limit,
                          uint64_t seed);

}  // namespace blockfit
