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
  // Near copies are this many times closer than the next point, and than neighbours usually are. The members
  // of a cluster of embeddings are seldom twice as close as others.
  double copyRatio = 3;
  // A saddle is the density that this many points reach, as a share of a point's neighbours. One
  // point alone would be an accident.
  double witnessShare = 0.75;
  // A small patch has one such witness for this many points, and so has the peak of any patch.
  double pointsPerWitness = 8;
  // Two patches are one cloud unless the log density between them falls below the lower peak by this many
  // times its error, which is 1 over the root of the neighbours. Cuts seek out the low places, so chance
  // gives up to five. The log of the number of patches is added, as the deepest of many is deeper.
  double valleyErrors = 5;
  // They are apart too if their means lie this many times the sum of their standard deviations apart. The
  // halves of a Gaussian have 1.3, those of a uniform cloud 1.7, and patches that meet at a corner a little
  // more.
  double leastSeparation = 1.9;
  // Up to so many local dimensions, that takes a dip of so many standard errors as well, or a separation at
  // which one point in 700 lies across.
  double fewDimensions = 4;
  double leastDip = 2.5;
  double clearSeparation = 3;
  // Chance leaves small, tight knots in a cloud, whose links mostly lead out of them. Above this share, a
  // patch needs as much more separation.
  double mostLeak = 0.6;
  // The finest blocks of a patch need more, as the fit itself did not part them: one point in 70 lies across.
  double partSeparation = 2.2;
  // A block may link to hundreds, but is least separated from one of the few that it links to most.
  size_t mostPartners = 3;
};
inline constexpr CloudTuning kClouds{};

}  // namespace blockfit
