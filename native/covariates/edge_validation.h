#pragma once

#include "covariates/adjusted_spectra.h"

namespace blockfit {

// Over held-out pairs, with A′ = A / W. Snll: Σ B − A′ log B. L2: Σ (B − A′)². Nll: Σ BW − A log B.
enum class HeldOutLoss : uint8_t { Snll, L2, Nll };
inline constexpr std::array kHeldOutLossNames{"snll", "l2", "nll"};

struct ValidationOptions {
  HeldOutLoss loss = HeldOutLoss::Snll;
  // The starts to try. The losses of the first are returned, unless a later one reaches a clearly lower loss.
  std::vector<AdjustedStart> starts{};
  double trainingShare = 0.9;
  size_t repeats = 5;
  uint64_t seed = 1;
  // A factor on A′ and B.
  double scale = 1;
  // As in the authors' code, a K has an infinite loss if some pair of its blocks has no training edge.
  bool discardsEmptyPairs = false;
};

// Edge cross-validation, Algorithm 4 of Huang, Sun and Feng (2024): the mean loss of each number of blocks in
// `ks`, which rise. A keyed hash says which edges are held out. Sums over the pairs without an edge are taken
// at their expectation, so a repeat costs an eigenproblem a start, O(m) a candidate and few products with W.
// The rank-K completion is never formed, as its eigenvectors are those of the training matrix.
std::vector<double> heldOutLosses(Context& context, const Graph& graph, const Coefficients& coefficients,
                                  std::span<const size_t> ks, const ValidationOptions& options);

}  // namespace blockfit
