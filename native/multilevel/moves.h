#pragma once

#include "core/random.h"
#include "multilevel/objectives.h"

namespace blockfit {

// In original nodes.
struct SizeLimits {
  double least = 1;
  double most = kInfinity;

  bool areSet() const { return least > 1 || most < kInfinity; }
};

struct MoveOptions {
  // Stops once a round adds less than this share to the gain so far.
  double tolerance = 0.01;
  // No block is emptied or founded.
  bool keepsCount = false;
  // No move takes a block outside of them, though it may empty one.
  SizeLimits limits{};
};

// Moves single nodes to the neighbouring or new block that gains most, in rounds of O(m) at most. Returns the
// gain, and leaves the objective at the new labels.
//
// On a big level, threads propose moves for a fixed batch from the state before it. One thread then checks
// each against the current sums, so that blocks do not overshoot, and the result does not depend on the
// threads.
template <class Objective>
double moveNodes(Context& context, const Level& level, Labels& labels, Objective& objective, Random& random,
                 const MoveOptions& options = {});

}  // namespace blockfit
