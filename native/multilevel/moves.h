#pragma once

#include "core/random.h"
#include "multilevel/bounds.h"
#include "multilevel/term.h"

namespace blockfit {

struct MoveOptions {
  // Stops once a round adds less than this share to the gain so far.
  double tolerance = 0.01;
  // A backstop; the tolerance ends nearly every call sooner.
  size_t mostRounds = 50;
  // No block is emptied or founded.
  bool keepsCount = false;
  // A climb takes no held nodes.
  Rules rules{};
};

struct Moved {
  double gain;
  bool converged;
};

// Moves single nodes to the block that gains most, in rounds of O(m) at most. Pinned nodes stay. Leaves the
// objective at the new labels.
//
// On a big graph, threads propose moves for a fixed batch from the state before it. One thread then checks
// each against the current sums, so that blocks do not overshoot, and the result does not depend on the
// threads.
template <class Objective>
Moved moveNodes(Context& context, const PartGraph& graph, Labels& labels, Objective& objective,
                Random& random, const MoveOptions& options = {});

struct ClimbOptions {
  MoveOptions moves{};
  // Ends with connected blocks, as Leiden does. Otherwise whole blocks get a last chance to merge.
  bool keepsConnected = false;
  // Otherwise it begins by cutting the blocks into parts, which suits nodes that have only just been moved.
  bool movesNodesFirst = true;
};

// One pass of the scheme of Traag, Waltman and van Eck (2019), under any objective that follows links: move
// nodes, cut each block into parts, and go on with the parts as nodes. Moving a part to a new block is a
// split, and moving a whole block a merge. About O(m) time and memory. Labels end up numbered from 0; returns
// the gain.
//
// To bound memory, a graph of over 2²⁵ edges and mean degree over 256 is aggregated by whole blocks where it
// has over 8,192 parts.
template <class Objective>
double climb(Context& context, const PartGraph& graph, Labels& labels, Objective& objective, Random& random,
             const ClimbOptions& options = {});

}  // namespace blockfit
