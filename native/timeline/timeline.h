#pragma once

#include "timeline/events.h"
#include "timeline/search.h"

// Communities over time. Each node's label is a Markov chain, and each slice a degree-corrected block model
// (compare Matias and Miele 2017). Time and memory are linear in the edges and the visits, for each of the
// O(log T) starts.
namespace blockfit {

struct TimelineFit {
  // A label means the same community in all. They are numbered by their first slice, and then by size.
  std::vector<DefaultFit> slices;
  size_t k = 0;
  Structure structure = Structure::Communities;
  std::vector<Event> events{};
  Flows flows{};
  double persistence = 1;
  std::vector<TimelineAttempt> attempts{};
  size_t chosen = 0;
  bool converged = true;
};

// Every slice's result has a value for each community, so their product is limited.
constexpr size_t kMostSlicesTimesCommunities = size_t{1} << 25;

// `wanted` may have k, the structure, the seed and `hasCounts`. Some slice must have an edge.
TimelineFit fitTimeline(Context& context, std::span<const Slice> slices, size_t nodeCount,
                        const DefaultRequest& wanted);

}  // namespace blockfit
