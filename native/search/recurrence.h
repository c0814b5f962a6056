#pragma once

#include "multilevel/part_graph.h"

// Any search divides a cloud of points or a lattice, but along other lines each time.
namespace blockfit {

// How far independent searches by modularity cut the same links as these blocks do, beyond chance: 0 if no
// more than any others, and 1 if the partitions nest (Cohen's kappa over its maximum).
double recurrenceOf(Context& context, const PartGraph& graph, LabelView blocks, size_t searchCount,
                    uint64_t seed);

}  // namespace blockfit
