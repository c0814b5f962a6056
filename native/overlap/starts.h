#pragma once

#include "overlap/link_model.h"

namespace blockfit {

struct FoundCover {
  CoverModel model;
  bool converged = true;
  // Whether most overlaps were given up, because they looked like the borders of patches.
  bool isPatchy = false;
};

// Searches from a partition and from personas, and lets the evidence choose among those two and the partition
// itself. `links` must outlive the result.
FoundCover findCover(Context& context, const PartGraph& links, LabelView partition, uint64_t seed);

// Searches from the partition alone, and keeps its number of communities.
FoundCover findCoverOfCount(Context& context, const PartGraph& links, LabelView partition, uint64_t seed);

// The evidence at a dispersion of 1, so that different covers can be compared.
double evidenceOf(Context& context, const CoverModel& model);

}  // namespace blockfit
