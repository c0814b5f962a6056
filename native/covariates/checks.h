#pragma once

#include "covariates/given_blocks.h"
#include "covariates/sandwich.h"

// Checks of a fit with covariates. They take the labels as true, and `given` must have been fitted.
namespace blockfit {

// K² rows of a rate at covariates of 0, its standard error, and the ends of its interval at the normal
// quantile z. They allow for the error of γ, and are to be multiplied by exp(−logOffset).
Matrix rateIntervals(Context& context, const Graph& graph, const GivenBlocks& given,
                     const CoefficientErrors& errors, LabelView labels, double z);

// Normal scores of how far the graph exceeds `draws` graphs that are drawn from the estimate.
struct SimulatedScores {
  // In the score of testHomogeneity(), which sees hidden blocks and covariates.
  double homogeneity;
  // In the spread of the degrees about their expectations; nothing if degree parameters fit those.
  std::optional<double> degrees;
  // Of the larger.
  double pValue;
};

SimulatedScores testBySimulation(Context& context, const Graph& graph, const GivenBlocks& given,
                                 LabelView labels, size_t draws, uint64_t seed);

}  // namespace blockfit
