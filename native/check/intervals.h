#pragma once

#include "fit/block_counts.h"

namespace blockfit {

// Each row holds an estimate, its standard error, and the two ends of its interval.
struct Intervals {
  Matrix proportions;   // K rows
  Matrix connectivity;  // K² rows, block by block
};

// Estimates of the K proportions and then the K² rates.
struct BlockEstimates {
  std::vector<double> values;
  // What uncertain labels add to their variances.
  std::vector<double> extraVariances;
};

// The z with P(|N(0, 1)| < z) = level.
double criticalValue(double level);

// Taking the labels as true.
BlockEstimates estimatesOf(const BlockCounts& counts, Model model);

// Score intervals, in O(K²): binomial (Wilson 1927), or Poisson for the rates of Dcsbm. Unlike estimate ± z ·
// error, they stay in range and keep a width at a count of 0. An extra variance counts as fewer trials.
Intervals confidenceIntervals(const BlockCounts& counts, const BlockEstimates& estimates, Model model,
                              double level);

}  // namespace blockfit
