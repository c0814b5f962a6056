#pragma once

#include "neighbours/cloud.h"

namespace blockfit {

// A cluster with fewer members than a point has neighbours would be tied to others. Its points' lists then
// show a gap, far wider than the density leaves by chance. This drops the links that lie beyond it. `links`
// are those of the cloud's points.
SharedGraph withinGaps(Context& context, const Cloud& cloud, const SharedGraph& links);

}  // namespace blockfit
