#pragma once

#include "core/matrix.h"
#include "model/feature.h"

namespace blockfit {

struct FeatureMergeOptions {
  size_t k;
  // A step makes one in so many of the merges that are left.
  size_t mergesPerStep;
  // Whether blocks may join that have no link.
  bool joinsUnlinked;
  uint64_t seed;
};

// Merges whole blocks until k are left, or none can join. A merge gains what the features lose least by, plus
// the evidence of more links than chance gives. `between` has only the edges between blocks. `points` has a
// row for each node, and serves to find blocks with similar features. There are O(log blocks) steps, each
// linear in the blocks' links and values.
Labels mergedByFeatures(Context& context, const PartGraph& between, std::vector<UsedFeature> features,
                        MatrixOf<float> points, Labels labels, const FeatureMergeOptions& options);

}  // namespace blockfit
