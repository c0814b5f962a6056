#pragma once

#include "auto/default_fit.h"
#include "timeline/settling.h"

namespace blockfit {

// One start, and what came of it.
struct TimelineAttempt {
  // The most slices in one of its windows.
  size_t width;
  size_t k;
  double evidence;
};

struct TimelineSearch {
  Settled best;
  std::vector<TimelineAttempt> attempts;
  // The place of the best among the attempts.
  size_t chosen = 0;
};

// Starts from windows of several widths, from all slices to one, settles each, and lets the evidence choose.
// `wanted` has all of a window's request but its graph. It reads the series' edges as evidence on its way.
TimelineSearch searchTimeline(Context& context, Series& series, const DefaultRequest& wanted);

}  // namespace blockfit
