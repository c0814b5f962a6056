#pragma once

#include "multilevel/moves.h"

namespace blockfit {

struct ClimbOptions {
  MoveOptions moves{};
  // Ends with connected blocks, as Leiden does. Otherwise whole blocks get a last chance to merge.
  bool keepsConnected = false;
};

// One pass of the scheme of Traag, Waltman and van Eck (2019), under any objective: move nodes, cut each
// block into parts, and go on with the parts as nodes. Moving a part to a new block is a split, and moving a
// whole block a merge. About O(m) time and memory. Labels end up numbered from 0; returns the gain.
//
// To bound memory, a level of over 2²⁵ edges and mean degree over 256 is aggregated by whole blocks where it
// has over 8,192 parts.
template <class Objective>
double climb(Context& context, const Level& level, Labels& labels, Objective& objective, Random& random,
             const ClimbOptions& options = {});

// Shortens the description, and returns its length. From single nodes no first move does that, so the labels
// should be those of firstBlocks() or better. Passes with splits go on while they gain and
// their entries stay within the budget. A level beyond it gets one, or only merges if its blocks are clear.
double shorten(Context& context, const Level& level, Labels& labels, Random& random, double entryBudget,
               double labelPrice = 1);

// What moves of single nodes under modularity make of single nodes.
Labels firstBlocks(Context& context, const Level& level, Random& random, double resolution = 1);

}  // namespace blockfit
