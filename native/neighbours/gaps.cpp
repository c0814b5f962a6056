#include "neighbours/gaps.h"

#include <tuple>

#include "graph/weights.h"
#include "neighbours/tuning.h"

namespace blockfit {
SharedGraph withinGaps(Context& context, const Cloud& cloud, const SharedGraph& links) {
  const double least = kClouds.leastGap * cloud.usualStep();

  // For each point, how many of its neighbours come before its widest gap.
  Array<uint32_t> counts(cloud.size(), cloud.neighbourCount());
  context.forRanges(cloud.size(), grainFor(40.0 * cloud.neighbourCount()), [&](size_t begin, size_t end) {
    for (size_t point = begin; point < end; ++point) {
      double widest = least;
      for (size_t rank = kClouds.fewestBeforeGap; rank < cloud.neighbourCount(); ++rank) {
        const double step = stepAfter(cloud.neighboursOf(point), rank);
        if (step > widest) std::tie(widest, counts[point]) = std::pair(step, rank);
      }
    }
  });
  if (std::cmp_equal(std::ranges::count(counts, cloud.neighbourCount()), cloud.size())) return links;
  const auto isNear = [&](Node point, Node other) {
    return std::ranges::count(cloud.neighboursOf(point).first(counts[point]), other, &Neighbour::point) > 0;
  };
  const auto hasGap = [&](Node point) { return counts[point] < cloud.neighbourCount(); };
  return withRows(*links, [&](const Csr& rows) {
    return filterRows(context, rows, [&](Node a, Node b) {
      return !(hasGap(a) || hasGap(b)) || isNear(a, b) || isNear(b, a);
    });
  });
}

}  // namespace blockfit
