#include "neighbours/gaps.h"

#include <tuple>

#include "core/numeric.h"
#include "graph/weights.h"
#include "neighbours/tuning.h"

namespace blockfit {
namespace {

// The step in log distance after the first `rank` neighbours, times their number. Where the density is even,
// it is exponential, with the same mean at every rank.
double stepAfter(std::span<const Neighbour> neighbours, size_t rank) {
  return rank * (safeLog(neighbours[rank].squaredDistance) - safeLog(neighbours[rank - 1].squaredDistance));
}

// By a sample. A mean of the steps would count the gaps too, and a median is 0 on a grid.
double usualStep(const Cloud& cloud) {
  constexpr size_t kSample = 1024;
  std::vector<double> steps;
  for (size_t point = 0; point < cloud.size(); point += cloud.size() / kSample + 1) {
    for (size_t rank = 1; rank < cloud.neighbourCount(); ++rank) {
      if (const double step = stepAfter(cloud.neighboursOf(point), rank); step > 1e-4) steps.push_back(step);
    }
  }
  return steps.empty() ? kInfinity : medianOf(std::move(steps));
}

}  // namespace

SharedGraph withinGaps(Context& context, const Cloud& cloud, const SharedGraph& links) {
  const double least = kClouds.leastGap * usualStep(cloud);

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
