#pragma once

#include "auto/default_fit.h"
#include "timeline/sweeps.h"

namespace blockfit {

// The default fit of one window's graph. `wanted` has all of the request but its graph.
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

// So many periods of about equal width.
std::vector<Period> evenPeriods(size_t slices, size_t count);

// The periods between the slices in which a large part of the nodes change their community at once.
std::vector<Period> calmPeriods(const Visits& visits, LabelView labels);

// Labels from a fit of each period's window, whose blocks are matched by their members. That is the default
// fit, or the search for the finest communities.
Labelling startFromWindows(Context& context, const Series& series, const DefaultRequest& wanted,
                           std::span<const Period> periods, bool usesFinest);

}  // namespace blockfit
