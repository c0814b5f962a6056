#pragma once

#include "core/random.h"
#include "multilevel/part_graph.h"

namespace blockfit {

// How often a border recurs: the share of its links that independent searches cut too, beyond chance, from 0
// to 1 (Cohen's kappa over its maximum).
struct Recurrence {
  size_t searchCount;
  // A division stands as it is if its borders together recur this often.
  double ofDivision;
  // Otherwise a block stays apart only if its own border recurs this often.
  double ofBlock;
};

// Merges the blocks whose borders are accidents of the search, as those through a cloud of points or a
// lattice are. Returns each block's group.
Labels recurringGroups(Context& context, const PartGraph& graph, LabelView blocks, const Recurrence& least,
                       uint64_t seed);

}  // namespace blockfit
