#pragma once

#include "auto/default_fit.h"
#include "timeline/sweeps.h"

namespace blockfit {

// The default fit of one window's graph, without levels. `wanted` has all of the request but its graph.
DefaultFit fitWindow(Context& context, DefaultRequest wanted, const SharedGraph& graph);

// Whether a window's blocks need a rate for each pair.
bool hasRoles(const DefaultFit& fit);

// A number of slices in each direction of time.
struct Reach {
  size_t back;
  size_t onward;
};

// Carries each community's first members back in time, and its last ones onward. Sweeps and joins can cut a
// life back to the right slice, but not lengthen it.
Labels withLongerLives(Context& context, const Visits& visits, const Labels& labels, Reach reach);

// Each node keeps its commonest label at all times.
Labels withoutChanges(Context& context, const Visits& visits, LabelView labels);

// Labels from fits of `count` windows of about equal width, whose blocks are matched by their members.
Labelling startFromWindows(Context& context, const Series& series, const DefaultRequest& wanted,
                           size_t count);

}  // namespace blockfit
