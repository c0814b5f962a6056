#pragma once

#include "auto/problem.h"
#include "core/matrix.h"

namespace blockfit {

// Blocks that may link in any pattern take K × K rates a layer, so there are at most this many.
constexpr size_t kMostRoles = 32;

// Moves each node to the block that suits its edges best, in every layer and direction, under a full matrix
// of rates. A node is judged by the rates that the others give. No block is emptied, and pinned nodes stay. A
// sweep costs O(m + nK²) on one thread.
void moveAmongRoles(Context& context, const Problem& problem, Labels& labels, size_t maxSweeps,
                    double leastOdds = 1);

// The chance of each block for each node, given all other labels: n × K.
Matrix roleChances(Context& context, const Problem& problem, LabelView labels);

}  // namespace blockfit
