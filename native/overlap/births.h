#pragma once

#include "overlap/settling.h"

namespace blockfit {

struct Birth {
  Label community;
  // What its edges gain, over what it takes to name its members.
  double payoff;
};

// A partition misses a community whose members all have another main one. Its edges then lie in the
// background, so this looks for blocks among the `unshared` edges, and adds those that pay. Their members
// become due, and the model must be refreshed.
std::vector<Birth> addMissedCommunities(Context& context, CoverModel& model, const Csr& unshared, Due& due,
                                        uint64_t seed);

}  // namespace blockfit
