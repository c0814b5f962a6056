#pragma once

#include "auto/fitting.h"

namespace blockfit {

// The candidate's number of blocks, counting those that soft labels have left empty.
size_t countOf(const Candidate& candidate);

// Whether it has the structure that is asked for.
bool isAllowed(const Fitting& fitting, const Candidate& candidate);

// The evidence over a power of the labels' length, which lets fine and coarse candidates be compared. If k is
// given, it is the evidence alone.
double evidencePerLength(const Fitting& fitting, const Score& score);

// How far `first` is ahead of `second`, as a share of the first's merit. "Merit" is the score by which the
// choice ranks candidates: evidencePerLength() times the candidate's centrality, which is its weighted mean
// squared agreement with all candidates. Where the model fits, the evidence is compared instead.
double leadOf(const Fitting& fitting, const Score& first, const Score& second);

}  // namespace blockfit
