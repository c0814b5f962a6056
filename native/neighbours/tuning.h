#pragma once

#include <cstddef>

namespace blockfit {

// The constants by which vectors are clustered. The search for neighbours has its own.
struct CloudTuning {
  // A point has this many neighbours for each root of the number of points, up to the most. Fewer make the
  // densities noisy, and more reach out of small clusters.
  double neighboursPerRoot = 0.65;
  double mostNeighbours = 30;
  // A gap in a list of neighbours is this many times the median step, which chance gives once in 16,000
  // steps. With fewer neighbours before it, they are near copies and no cluster.
  double leastGap = 14;
  size_t fewestBeforeGap = 4;
  // A peak or a saddle is the density that this many points reach, as a share of a point's neighbours. One
  // point alone would be an accident.
  double witnessShare = 0.75;
  // A small patch has one such witness for this many points.
  double pointsPerWitness = 8;
  // Two patches are one cloud unless the log density between them falls below the lower peak by this many
  // times its error, which is 1 over the root of the neighbours. Cuts seek out the low places, so chance
  // gives up to five.
  double valleyErrors = 7;
  // They are apart too if their means lie this many times the sum of their standard deviations apart. The
  // halves of a Gaussian have 1.3, those of a uniform cloud 1.7, and patches that meet at a corner a little
  // more.
  double leastSeparation = 1.9;
  // Up to so many local dimensions, that takes a dip of so many standard errors as well.
  double fewDimensions = 4;
  double leastDip = 2.5;
  // Chance leaves small, tight knots in a cloud, whose links mostly lead out of them. Above this share, a
  // patch needs as much more separation.
  double mostLeak = 0.6;
  // A patch falls into its finest blocks if all of those are separated so far that one point in 700 lies
  // across.
  double clearSeparation = 3;
};
inline constexpr CloudTuning kClouds{};

}  // namespace blockfit
