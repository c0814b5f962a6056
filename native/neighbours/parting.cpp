#include "neighbours/parting.h"

#include "core/numeric.h"

namespace blockfit {
namespace {

// More points of the smaller group would not change the verdict.
constexpr size_t kMostPoints = 256;

// A group's places on the line, which are positive on its own side of the middle.
struct Side {
  std::vector<double> places;
  double mean = 0;
  double deviation = 0;

  Side(Points points, std::span<const uint32_t> members, size_t step, const double* own,
       const double* other) {
    const double pull = 1.0 / std::max<size_t>(members.size() - 1, 1);
    for (size_t i = 0; i < members.size(); i += step) {
      const float* point = points[members[i]];
      double place = 0;
      for (size_t axis = 0; axis < points.dimension(); ++axis) {
        const double centre = own[axis] + pull * (own[axis] - point[axis]);
        place += (point[axis] - (centre + other[axis]) / 2) * (centre - other[axis]);
      }
      places.push_back(place);
    }
    for (const double place : places) mean += place / places.size();
    for (const double place : places) deviation += (place - mean) * (place - mean) / places.size();
    deviation = std::sqrt(deviation);
  }

  double countNear(double middle, double reach) const {
    return std::ranges::count_if(places, [&](double place) { return std::abs(place - middle) <= reach; });
  }
};

}  // namespace

Matrix meansOf(Context& context, Points points, const Members& members) {
  Matrix means(members.starts.size() - 1, points.dimension(), 0.0);
  context.forEach(means.rows, [&](size_t group) {
    const double share = 1.0 / members.of(group).size();
    for (const uint32_t point : members.of(group)) {
      for (size_t axis = 0; axis < means.columns; ++axis) means(group, axis) += share * points[point][axis];
    }
  });
  return means;
}

Parting partingOf(Points points, const Members& members, const Matrix& means, Label first, Label second) {
  const size_t step = std::min(members.of(first).size(), members.of(second).size()) / kMostPoints + 1;
  const Side one(points, members.of(first), step, means.row(first), means.row(second));
  const Side other(points, members.of(second), step, means.row(second), means.row(first));
  const double spread = one.deviation + other.deviation + kTiny;
  const double separation = (one.mean + other.mean) / spread;
  // Where both are as many of their standard deviations away.
  const double between = one.mean - separation * one.deviation;
  // Half a standard deviation.
  const double reach = spread / 4;
  const double inGap = one.countNear(between, reach) + other.countNear(-between, reach);
  const double atMean = std::min(one.countNear(one.mean, reach), other.countNear(other.mean, reach));
  return {separation, (atMean - inGap) / std::sqrt(atMean + inGap + 1)};
}

}  // namespace blockfit
