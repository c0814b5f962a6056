#pragma once

#include "fit/block_counts.h"

namespace blockfit {

// Each row holds an estimate, its standard error, and the two ends of its interval.
struct Intervals {
  Matrix proportions;   // K rows
  Matrix connectivity;  // K² rows, block by block
};

// Score intervals given the labels, in O(K²): binomial (Wilson 1927), or Poisson for the rates of Dcsbm.
// Unlike estimate ± z · error, they stay in range and keep a width at a count of 0.
Intervals confidenceIntervals(const BlockCounts& counts, Model model, double level);

}  // namespace blockfit
