#pragma once

#include "overlap/settling.h"

namespace blockfit {

struct Birth {
  Label community;
  // The log-likelihood that its edges gain, divided by the cost in nats of listing its members.
  double payoff;
};

// A partition misses a community whose members all have another main one. Its edges then lie in the
// background, so this looks for blocks among the `unshared` edges, and adds those whose payoff is high
// enough. Their members are marked in `due`, and the model must be refreshed.
std::vector<Birth> addMissedCommunities(Context& context, CoverModel& model, const Csr& unshared, Due& due,
                                        uint64_t seed);

}  // namespace blockfit
