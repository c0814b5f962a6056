#pragma once

#include "auto/choose/judge.h"
#include "multilevel/merges.h"

namespace blockfit {

// Each block's best partner. Communities join their neighbours, and roles any block on their own side.
std::vector<Merge> mergesOf(Context& context, const LayeredGraph& blocks, Structure structure);

// Gives `top`, judged, and a candidate for each step from it down to `least` blocks, one of them with the k
// that is asked for. A step merges some blocks and then moves parts, so steps are not nested. `graph` is that
// of the top's parts, and its structure says which merges and moves are made.
Candidates descend(const Problem& problem, const LayeredGraph& graph, Candidate top, size_t least);

}  // namespace blockfit
