#pragma once

#include "covariates/adjusted_spectra.h"
#include "covariates/pieces.h"
#include "covariates/regions.h"
#include "fit/refinement.h"

// The pairwise covariates-adjusted block model of Huang, Sun and Feng (2024):
// A_ij ~ Poisson(B(label_i, label_j) · exp(z_ijᵀγ)).
// Throughout this folder, A_ij is the count of edges between two nodes, B holds the rates between blocks,
// z_ij the pair's covariates and γ their p coefficients. W_ij is the factor exp(z_ijᵀγ), up to a constant
// (see PairWeights), and in the degree-corrected model times θ_i θ_j. "The paper" is that of Huang, Sun and
// Feng.
namespace blockfit {

struct PcabmRequest {
  RefineOptions limits;
  // If unset, several are tried.
  std::optional<AdjustedStart> start{};
  LabelView givenLabels{};
  // Whether the start is refined by pseudo-likelihood EM (see plem.h).
  bool refine = true;
  uint64_t seed = 1;
  // For Multilevel, and if `start` is unset.
  Pieces* pieces = nullptr;
  // If `start` is unset.
  const Regions* regions = nullptr;
};

struct PcabmAttempt {
  AdjustedStart start = AdjustedStart::Residual;
  // Of the graph given the labels.
  double logLikelihood = 0;
};

// Blocks are numbered by falling size. `proportions` and `connectivity` follow from the labels; the rates are
// those that W scales.
struct PcabmFit : Refinement {
  PcabmAttempt chosen;
  std::vector<PcabmAttempt> attempts;
};

// Refines each start and keeps the most likely. Where a start is costly, it stops at the first spectral one
// whose blocks gain more likelihood than their labels cost. Without a named start, it then matches the labels
// of regions.
PcabmFit fitPcabm(Context& context, const Graph& graph, const Coefficients& coefficients,
                  const PcabmRequest& request);

}  // namespace blockfit
