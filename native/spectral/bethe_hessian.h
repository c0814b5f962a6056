#pragma once

#include "spectral/embedding.h"

namespace blockfit {

// r²: the mean number of further edges at the end of an edge.
double branchingOf(const Graph& graph);

// Counts the negative eigenvalues of (r² − 1) I ∓ rA + D, with r² = Σd²/Σd − 1 (Saade, Krzakala and Zdeborová
// 2014). By Sylvester's law of inertia they are as many as the eigenvalues beyond ±1/r of A scaled by (D + r²
// − 1)^(-1/2) on both sides, which the eigensolver finds far more easily. Directions and weights are ignored.
// The count is at least 1, and stops at `limit`. Eigenvalues within 3 · tolerance of the threshold may be
// missed.
size_t betheHessianCount(Context& context, const Graph& graph, double tolerance, size_t limit, uint64_t seed);

}  // namespace blockfit
