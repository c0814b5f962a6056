#pragma once

#include "overlap/link_model.h"

namespace blockfit {

// 1 for each node that is to be tested.
using Due = Array<uint8_t>;

// Gives each node marked in `due` its best set of communities, and then those whose neighbours have changed,
// until few change. Returns whether it converged. Each batch of nodes is tested against the state before the
// batch, so the outcome does not depend on the threads.
bool settle(Context& context, CoverModel& model, Due due);

// Tests the nodes marked in `due` once, and no others.
void testOnce(Context& context, CoverModel& model, const Due& due);

// Estimates the shares anew, while every node keeps its communities.
void estimateShares(Context& context, CoverModel& model);

// Each node's chance of being in its main community, given the sets of all others.
Array<double> confidenceInMains(Context& context, const CoverModel& model);

}  // namespace blockfit
