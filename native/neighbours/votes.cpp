#include "neighbours/votes.h"

#include <array>
#include <tuple>

#include "core/tally.h"

namespace blockfit {
namespace {

// The usual reach is judged by this many points where only new points need it, which is good to a few
// percent.
constexpr size_t kUsualSample = 128;

Array<double> againstUsual(Array<double> own, std::vector<double> reaches) {
  const double usual = medianOf(std::move(reaches));
  for (double& reach : own) reach /= reach + usual;
  return own;
}

std::vector<double> sampledReaches(Context& context, Points points, size_t count) {
  Array<Node> rows(std::min(points.size(), kUsualSample));
  for (size_t i = 0; i < rows.size(); ++i) rows[i] = points.rows[i * points.size() / rows.size()];
  const NeighbourLists lists =
      exactNeighbours(context, {points.vectors, rows}, points, std::min(count + 1, points.size()));
  std::vector<double> reaches(rows.size());
  for (size_t i = 0; i < rows.size(); ++i) reaches[i] = reachOf({lists.row(i) + 1, lists.columns - 1});
  return reaches;
}

}  // namespace

Array<double> outlierScoresOf(Context& context, const Cloud& cloud) {
  std::vector<double> reaches(cloud.size());
  context.forRanges(cloud.size(), grainFor(4.0 * cloud.neighbourCount()), [&](size_t begin, size_t end) {
    for (size_t point = begin; point < end; ++point) reaches[point] = reachOf(cloud.neighboursOf(point));
  });
  Array<double> ofRows;
  ofRows.reserve(cloud.pointsOfRows().size());
  for (const Label point : cloud.pointsOfRows()) ofRows.push_back(reaches[point]);
  return againstUsual(std::move(ofRows), std::move(reaches));
}

PlacedVectors placeVectors(Context& context, const Vectors& vectors, LabelView labels, size_t neighbourCount,
                           uint64_t seed) {
  const DistinctRows distinct(context, vectors, labels.size());
  const Points points{&vectors, distinct.firsts};
  Labels ofPoints;
  for (const Node row : distinct.firsts) ofPoints.push_back(labels[row]);
  const Array<Node> all = firstRows(vectors.rows);
  const Points queries{&vectors, std::span(all).subspan(labels.size())};
  const size_t n = queries.size();
  const size_t count = std::clamp<size_t>(neighbourCount, 1, points.size());
  const NeighbourLists lists = nearestNeighbours(context, queries, points, count, seed).lists;
  PlacedVectors placed;
  placed.labels.resize(n);
  placed.confidence = {Array<double>(n, 0.0), Labels(n, -1), Array<double>(n, 0.0)};
  Confidence& confidence = placed.confidence;
  const size_t k = labelCount(labels);
  Tally tally(k);
  Array<double> reaches(n);
  for (size_t query = 0; query < n; ++query) {
    if (query % 1024 == 0) context.poll();
    double total = 0;
    for (const auto& [squaredDistance, point] : std::span(lists.row(query), count)) {
      const double vote = 1 / (1.0 * squaredDistance + std::numeric_limits<float>::min());
      tally.add(ofPoints[point], vote);
      total += vote;
    }
    std::array<std::pair<double, Label>, 2> best{std::pair(0.0, -1), std::pair(0.0, -1)};
    tally.drain([&](Label cluster, double votes) {
      best[1] = std::max(best[1], {votes / total, cluster});
      if (best[1] > best[0]) std::swap(best[0], best[1]);
    });
    std::tie(confidence.own[query], placed.labels[query]) = best[0];
    std::tie(confidence.ofRunnersUp[query], confidence.runnersUp[query]) = best[1];
    reaches[query] = reachOf({lists.row(query), count});
  }
  placed.outlierScores = againstUsual(std::move(reaches), sampledReaches(context, points, count));
  return placed;
}

}  // namespace blockfit
