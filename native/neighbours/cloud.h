#pragma once

#include <optional>

#include "neighbours/search.h"

namespace blockfit {

// Vectors with the nearest neighbours of each. Copies of a vector are one point.
class Cloud {
 public:
  // Without `count`, the number of neighbours grows with that of the points.
  Cloud(Context& context, std::shared_ptr<const Vectors> vectors, std::optional<size_t> count, uint64_t seed);

  // Makes near copies one point too, unless that leaves fewer than `fewest`.
  void mergeNearCopies(Context& context, size_t fewest, uint64_t seed);

  Points points() const { return {vectors_.get(), distinct_.firsts}; }
  size_t size() const { return distinct_.firsts.size(); }
  // The point of each row.
  const Labels& pointsOfRows() const { return distinct_.ofRows; }
  size_t neighbourCount() const { return found_.lists.columns - 1; }
  // Nearest first, and without the point itself.
  std::span<const Neighbour> neighboursOf(size_t point) const {
    return {found_.lists.row(point) + 1, neighbourCount()};
  }
  // The median of stepAfter(), which is infinite if all neighbours tie.
  double usualStep() const { return usualStep_; }
  // The dimensions that the points fill near each other, which may be far fewer than the vectors have
  // (compare Levina and Bickel 2004).
  double localDimension() const;
  double recall() const { return found_.recall; }

  // Links each row to the first rows of its nearest points, and a copy to its own first row too.
  Graph graph(Context& context) const;

 private:
  size_t widthOfLists() const;
  // Puts each point first in its own list, and measures the steps.
  void finishLists();

  std::shared_ptr<const Vectors> vectors_;
  std::optional<size_t> count_;
  DistinctRows distinct_;
  Neighbours found_;
  double usualStep_ = 0;
};

// The number of neighbours that suits so many distinct points. It may be 0.
size_t neighbourCountFor(size_t points);

// The step in log distance after the first `rank` neighbours, times their number. Where the density is even,
// it is exponential at every rank, and its mean is 1 over the local dimension.
double stepAfter(std::span<const Neighbour> neighbours, size_t rank);

// The upper of two middle values.
double medianOf(std::vector<double> values);

// The mean distance to these neighbours, which is above 0.
double reachOf(std::span<const Neighbour> neighbours);

}  // namespace blockfit
