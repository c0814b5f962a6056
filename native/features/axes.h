#pragma once

#include "core/matrix.h"
#include "model/feature.h"

// The principal axes of a feature. The edges "follow" an axis if linked nodes lie closer together on it, or
// further apart, than chance would put them, or if nodes with a common neighbour lie closer.
namespace blockfit {

struct FeatureAxes {
  // Each node's coordinates: on the axes that the edges follow, or else on the first few.
  MatrixOf<float> points;
  bool isFollowed = false;
  // The highest correlation between such nodes on these axes, from 0 to 1.
  double correlation = 0;
  // The factor on the feature's evidence: the share of its variation, beyond noise, that lies on axes which
  // the edges follow.
  double evidenceScale = 1;
};

struct AxisOptions {
  size_t count;
  // The standard errors at which the edges follow an axis.
  double z;
  // The axes that are kept if they follow none.
  size_t fallbackCount;
  // For each axis, the values of the sample of nodes, and the pairs with a common neighbour.
  double sampleWork;
  uint64_t seed;
};

// Finds up to `count` principal axes, and tests on each whether the edges follow it. A feature that has
// nothing to do with the edges passes about once in a thousand times. O(count · (values + edges)).
FeatureAxes axesOf(Context& context, const Feature& feature, const PartGraph& links,
                   const AxisOptions& options);

// For each feature, the number of features that carry the same information, itself included. It is the sum of
// its RV coefficients with all of them (Robert and Escoufier 1976).
std::vector<double> repeatsAmong(Context& context, std::span<const FeatureAxes* const> features);

// Each node's coordinates on the axes of all features, averaged over the nodes within two steps of it, with
// `ownWeight` more on its own.
MatrixOf<float> smoothedPoints(Context& context, const PartGraph& links,
                               std::span<const FeatureAxes> features, double ownWeight);

// k-means on a sample of the points, whose centres then take all of them. Clusters may come back empty.
Labels clustered(Context& context, const MatrixOf<float>& points, size_t k, uint64_t seed);

}  // namespace blockfit
