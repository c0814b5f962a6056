#pragma once

#include "overlap/link_model.h"

namespace blockfit {

// 1 for each node that is to be tested.
using Due = Array<uint8_t>;

// Tests the nodes that are due, and then those whose surroundings have changed, until few change. Returns
// whether they came to rest. Each batch of nodes is tested against the state before the batch, so the outcome
// does not depend on the threads.
bool settle(Context& context, CoverModel& model, Due due);

// Each node's chance of being in its main community, given the sets of all others.
Array<double> confidenceInMains(Context& context, const CoverModel& model);

}  // namespace blockfit
