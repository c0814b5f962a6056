#include "neighbours/cloud.h"

#include <cmath>
#include <numbers>

#include "core/numeric.h"
#include "graph/build.h"
#include "neighbours/near_copies.h"
#include "neighbours/tuning.h"

namespace blockfit {

size_t neighbourCountFor(size_t points) {
  const double count =
      std::clamp(std::round(kClouds.neighboursPerRoot * std::sqrt(points)), 2.0, kClouds.mostNeighbours);
  return std::min(static_cast<size_t>(count), points - 1);
}

double medianOf(std::vector<double> values) {
  const auto middle = values.begin() + static_cast<ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

double stepAfter(std::span<const Neighbour> neighbours, size_t rank) {
  return rank * (safeLog(neighbours[rank].squaredDistance) - safeLog(neighbours[rank - 1].squaredDistance)) /
         2;
}

double reachOf(std::span<const Neighbour> neighbours) {
  double sum = std::numeric_limits<float>::min();
  for (const Neighbour& neighbour : neighbours)
    sum += std::sqrt(neighbour.squaredDistance) / neighbours.size();
  return sum;
}

Cloud::Cloud(Context& context, std::shared_ptr<const Vectors> vectors, std::optional<size_t> count,
             uint64_t seed)
    : vectors_(std::move(vectors)), count_(count), distinct_(context, *vectors_, vectors_->rows) {
  const size_t width = widthOfLists();
  // The lists, and the graph while it is built.
  requireMemory(40.0 * width * vectors_->rows, "Keeping so many neighbours");
  found_ = nearestNeighbours(context, points(), points(), width, seed);
  finishLists();
}

size_t Cloud::widthOfLists() const {
  return 1 + std::min(count_.value_or(neighbourCountFor(size())), size() - 1);
}

void Cloud::mergeNearCopies(Context& context, size_t fewest, uint64_t seed) {
  const Labels groups = nearCopiesOf(context, *this);
  const size_t count = labelCount(groups);
  if (count == size() || count < fewest) return;
  const Members members(groups, count);
  for (size_t group = 0; group < count; ++group)
    distinct_.firsts[group] = distinct_.firsts[members.of(group)[0]];
  distinct_.firsts.resize(count);
  distinct_.ofRows = blocksOfParts(distinct_.ofRows, groups);

  // A list that keeps two thirds of its length repeats its last entry, so a few copies cost no second search.
  const size_t width = widthOfLists();
  NeighbourLists lists(count, width);
  Labels seenBy(count, -1);
  Array<Node> lacking;
  Array<Node> rows;
  for (Label group = 0; std::cmp_less(group, count); ++group) {
    context.poll();
    size_t length = 0;
    for (const auto& [squaredDistance, other] :
         std::span(found_.lists.row(members.of(group)[0]), found_.lists.columns)) {
      if (length < width && std::exchange(seenBy[groups[other]], group) != group)
        lists(group, length++) = {squaredDistance, static_cast<Node>(groups[other])};
    }
    std::fill(lists.row(group) + length, lists.row(group) + width, lists(group, length - 1));
    if (3 * length > 2 * width) continue;
    lacking.push_back(group);
    rows.push_back(distinct_.firsts[group]);
  }
  const NeighbourLists fresh =
      nearestNeighbours(context, {vectors_.get(), rows}, points(), width, seed).lists;
  for (size_t i = 0; i < lacking.size(); ++i) std::copy_n(fresh.row(i), width, lists.row(lacking[i]));
  found_.lists = std::move(lists);
  finishLists();
}

void Cloud::finishLists() {
  const size_t width = found_.lists.columns;
  // A distance may round to 0, so a point need not come first in its own list.
  for (Node point = 0; point < size(); ++point) {
    Neighbour* list = found_.lists.row(point);
    Neighbour* own =
        std::find_if(list, list + width - 1, [&](const Neighbour& other) { return other.point == point; });
    std::rotate(list, own, own + 1);
  }
  // A mean would count gaps and near copies too. Ties, as on a grid, are left out.
  constexpr size_t kSample = 1024;
  constexpr double kTie = 1e-5;
  std::vector<double> steps;
  for (size_t point = 0; point < size(); point += size() / kSample + 1) {
    for (size_t rank = 1; rank < neighbourCount(); ++rank) {
      if (const double step = stepAfter(neighboursOf(point), rank); step > kTie) steps.push_back(step);
    }
  }
  usualStep_ = steps.empty() ? kInfinity : medianOf(std::move(steps));
}

double Cloud::localDimension() const {
  return std::clamp<double>(std::numbers::ln2 / usualStep_, 1, vectors_->columns);
}

Graph Cloud::graph(Context& context) const {
  const size_t n = distinct_.ofRows.size();
  const size_t grain = grainFor(neighbourCount());
  std::vector<EdgeList> parts((n + grain - 1) / grain);
  context.forRanges(n, grain, [&](size_t begin, size_t end) {
    for (Node row = begin; row < end; ++row) {
      const Label point = distinct_.ofRows[row];
      if (distinct_.firsts[point] != row) parts[begin / grain].add(row, distinct_.firsts[point]);
      for (const Neighbour& other : neighboursOf(point))
        parts[begin / grain].add(row, distinct_.firsts[other.point]);
    }
  });
  return buildGraph(context, n, viewsOf(parts), {}).graph;
}

}  // namespace blockfit
