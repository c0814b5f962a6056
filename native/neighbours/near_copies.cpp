#include "neighbours/near_copies.h"

#include <cmath>

#include "graph/forest.h"
#include "neighbours/tuning.h"

namespace blockfit {

Labels nearCopiesOf(Context& context, const Cloud& cloud) {
  const size_t n = cloud.size();
  Labels groups = singletons(n);
  if (cloud.neighbourCount() < 2) return groups;
  std::vector<double> farthest(n);
  for (size_t point = 0; point < n; ++point)
    farthest[point] = cloud.neighboursOf(point).back().squaredDistance;
  const double squaredRadius = medianOf(std::move(farthest)) / kClouds.copyRatio / kClouds.copyRatio;
  const Forest forest(groups);
  context.forRanges(n, grainFor(4.0 * cloud.neighbourCount()), [&](size_t begin, size_t end) {
    for (size_t point = begin; point < end; ++point) {
      const std::span<const Neighbour> list = cloud.neighboursOf(point);
      for (size_t rank = 1; rank < list.size() && list[rank - 1].squaredDistance < squaredRadius; ++rank) {
        const double least =
            std::max(rank * std::log(kClouds.copyRatio), kClouds.leastGap * cloud.usualStep());
        if (!(stepAfter(list, rank) > least)) continue;
        for (const Neighbour& copy : list.first(rank))
          forest.join(static_cast<Label>(point), static_cast<Label>(copy.point));
      }
    }
  });
  for (Label& group : groups) group = forest.rootOf(group);
  const std::vector<double> sizes = blockSizes(groups, compact(groups));
  double balance = 0;
  for (size_t point = 0; point < n; ++point) {
    const double size = sizes[groups[point]];
    // A point of a tight group that is too large to show its gap has no say.
    if (size > 1 || cloud.neighboursOf(point)[0].squaredDistance >= squaredRadius)
      balance += (size > kClouds.fewestBeforeGap ? 1 : -1) / size;
  }
  return balance < 0 ? groups : singletons(n);
}

}  // namespace blockfit
