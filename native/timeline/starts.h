#pragma once

#include "auto/default_fit.h"
#include "timeline/sweeps.h"

namespace blockfit {

// The default fit of one window's graph, without levels. `wanted` has all of the request but its graph.
DefaultFit fitWindow(Context& context, DefaultRequest wanted, const SharedGraph& graph);

// Whether a window's blocks need a rate for each pair.
bool hasRoles(const DefaultFit& fit);

// Labels from fits of `count` windows of about equal width, whose blocks are matched by their members.
Labelling startFromWindows(Context& context, const Series& series, const DefaultRequest& wanted,
                           size_t count);

}  // namespace blockfit
