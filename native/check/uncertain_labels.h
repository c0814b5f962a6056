#pragma once

#include "check/intervals.h"

namespace blockfit {

// How many nodes even the best labels would misplace, by the Chernoff bound against each block's closest
// rival. Blocks of one node are left out. O(n + K³).
double expectedMisplaced(const Graph& graph, LabelView labels, const BlockCounts& counts);

// Estimates that sum over the labels, by EM from these: with belief propagation on a sparse graph, and with
// mean field otherwise. The same EM then runs on `draws` graphs drawn from the estimates. How far it lands
// from the estimates with the drawn graph's true labels gives its bias, which is taken off, and its extra
// variance.
BlockEstimates estimatesOverLabels(Context& context, const Graph& graph, LabelView labels, size_t k,
                                   Model model, size_t draws, uint64_t seed);

}  // namespace blockfit
