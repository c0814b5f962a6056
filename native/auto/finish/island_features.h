#pragma once

#include "auto/pose/islands.h"
#include "auto/pose/problem.h"

namespace blockfit {

// The block that an island (a small component) joins because its features point there, with
// the probabilities of that block and of the next best. The block is one of the mainland, the rest of the
// graph, or −1 for none.
struct Placement {
  Label block = -1;
  double chance = 0;
  Label runnerUp = -1;
  double ofRunnerUp = 0;
};

// Returns a Placement for each island. Only single nodes, and islands that are no community of their own, can
// get a block. They get one only if some feature of theirs is known and the request allows it. `labels` are
// those of the mainland.
std::vector<Placement> placementsByFeatures(Context& context, const DefaultRequest& request,
                                            const Islands& islands, const Problem& problem,
                                            const Labels& labels);

}  // namespace blockfit
