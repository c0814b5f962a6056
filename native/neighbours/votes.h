#pragma once

#include "assign/confidence.h"
#include "neighbours/cloud.h"

// What a point's neighbours say of it.
namespace blockfit {

// For each row: its mean distance to its neighbours, over that plus the median of all such. Scattered points
// may form a cluster of their own, so it does not go by clusters.
Array<double> outlierScoresOf(Context& context, const Cloud& cloud);

struct PlacedVectors {
  Labels labels;
  Confidence confidence;
  Array<double> outlierScores;
};

// Gives each row beyond the labelled ones the cluster that has most of its nearest points, the nearer the
// more. A copy of a labelled row gets that row's.
PlacedVectors placeVectors(Context& context, const Vectors& vectors, LabelView labels, size_t neighbourCount,
                           uint64_t seed);

}  // namespace blockfit
