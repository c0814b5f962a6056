#pragma once

#include "neighbours/cloud.h"

namespace blockfit {

// Numbers the groups of points that lie far closer to each other than neighbours usually do, by their first
// members. Where most such groups are large enough, they are the clusters, and every point stays alone.
Labels nearCopiesOf(Context& context, const Cloud& cloud);

}  // namespace blockfit
