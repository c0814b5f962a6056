#include "neighbours/search.h"

#include <cmath>
#include <numeric>

#include "core/random.h"

namespace blockfit {
namespace {

// Up to this many pairs times their dimension, an exact search takes a few tenths of a second. A pair costs
// about as much as this many dimensions more.
constexpr double kExactWork = 3e10;
constexpr double kCostOfPair = 32;
// Cutting the points into cells costs as much as so many exact queries for each cell.
constexpr double kQueriesPerCell = 4;
// A cell has about half the root of the points, so that finding a query's cells costs no more than searching
// them. Smaller ones than this would leave the kernel idle.
constexpr double kSmallestCell = 128;
// Cells need only be compact, so a few rounds of k-means on a few points for each will do.
constexpr size_t kSamplePerCell = 24;
constexpr size_t kLloydRounds = 3;
// The recall that is aimed for. It is 0.9 with room for the error of a sample of this many queries.
constexpr double kWantedRecall = 0.93;
constexpr size_t kRecallSample = 256;
// Without clusters, many dimensions would need most cells, and quadratic time.
constexpr size_t kMostProbes = 96;
constexpr std::string_view kNeighboursStage = "neighbours";

Array<Node> sampleOf(std::span<const Node> rows, size_t count, Random& random) {
  Array<Node> sample(rows.begin(), rows.end());
  count = std::min(count, rows.size());
  for (size_t i = 0; i < count; ++i) std::swap(sample[i], sample[i + random.below(sample.size() - i)]);
  sample.resize(count);
  return sample;
}

Labels nearestOf(const NeighbourLists& lists) {
  Labels nearest(lists.rows);
  for (size_t i = 0; i < lists.rows; ++i) nearest[i] = static_cast<Label>(lists(i, 0).point);
  return nearest;
}

class CellIndex {
 public:
  CellIndex(Context& context, Points points, size_t cellCount, Random& random)
      : context_(context),
        points_(points),
        centres_(cellCount, points.dimension()),
        cells_(firstRows(cellCount)) {
    const Array<Node> rows = sampleOf(points.rows, kSamplePerCell * cellCount, random);
    const Points sample{points.vectors, rows};
    for (size_t cell = 0; cell < cellCount; ++cell)
      std::copy_n(sample[cell], centres_.columns, centres_.row(cell));
    for (size_t round = 0; round < kLloydRounds; ++round) moveCentres(sample);
  }

  Neighbours search(Points queries, size_t count, Random& random) const {
    const auto [probeCount, recall] = probesNeeded(queries, count, random);
    if (2 * probeCount > cells_.size()) return {exactNeighbours(context_, queries, points_, count)};
    const NeighbourLists probes = cellsNear(queries, probeCount);
    const bool areSame = queries.vectors == points_.vectors && queries.rows.data() == points_.rows.data();
    const Members members(nearestOf(areSame ? probes : cellsNear(points_, 1)), cells_.size());
    // Queries of one cell share most of their probes, so they are searched together.
    const Members order(nearestOf(probes), cells_.size());
    Neighbours found{NeighbourLists(queries.size(), count), recall};
    const size_t grain = std::max<size_t>(1024, 8 * points_.size() / cells_.size());
    std::atomic<size_t> done = 0;
    context_.forRanges(queries.size(), grain, [&](size_t begin, size_t end) {
      const std::span own = std::span(order.items).subspan(begin, end - begin);
      const NeighbourLists lists = searchCells(queries, own, probes, members, count);
      for (size_t i = 0; i < own.size(); ++i) std::copy_n(lists.row(i), count, found.lists.row(own[i]));
      context_.report(kNeighboursStage, done += own.size(), queries.size());
    });
    return found;
  }

 private:
  NeighbourLists cellsNear(Points some, size_t count) const {
    return exactNeighbours(context_, some, {&centres_, cells_}, count);
  }

  void moveCentres(Points sample) {
    const Members members(nearestOf(cellsNear(sample, 1)), cells_.size());
    context_.forRanges(cells_.size(), grainFor(1.0 * kSamplePerCell * centres_.columns),
                       [&](size_t begin, size_t end) {
                         for (size_t cell = begin; cell < end; ++cell) {
                           float seen = 0;
                           for (const uint32_t point : members.of(cell)) {
                             const float share = 1 / ++seen;
                             for (size_t axis = 0; axis < centres_.columns; ++axis)
                               centres_(cell, axis) += share * (sample[point][axis] - centres_(cell, axis));
                           }
                         }
                       });
  }

  // The fewest cells that hold enough of the true nearest of a sample, and the share that they hold.
  std::pair<size_t, double> probesNeeded(Points queries, size_t count, Random& random) const {
    const Array<Node> rows = sampleOf(queries.rows, kRecallSample, random);
    const Points sample{queries.vectors, rows};
    const NeighbourLists truth = exactNeighbours(context_, sample, points_, count);
    Array<Node> wanted;
    for (const Neighbour& neighbour : truth.values) wanted.push_back(points_.rows[neighbour.point]);
    const Labels homes = nearestOf(cellsNear({points_.vectors, wanted}, 1));
    const NeighbourLists probes = cellsNear(sample, std::min(kMostProbes, cells_.size()));
    // A query that is one of the points finds itself, which is no feat.
    double found = 0;
    double total = 0;
    for (const Neighbour& neighbour : truth.values) total += neighbour.squaredDistance > 0;
    size_t probeCount = 0;
    for (; probeCount < probes.columns && (probeCount == 0 || found < kWantedRecall * total); ++probeCount) {
      for (size_t i = 0; i < homes.size(); ++i)
        found += truth.values[i].squaredDistance > 0 &&
                 static_cast<Node>(homes[i]) == probes(i / count, probeCount).point;
    }
    return {probeCount, total > 0 ? found / total : 1};
  }

  NeighbourLists searchCells(Points all, std::span<const Node> own, const NeighbourLists& probes,
                             const Members& members, size_t count) const {
    Array<Node> rows;
    for (const Node query : own) rows.push_back(all.rows[query]);
    NeighbourLists lists(own.size(), count);
    Scanner scanner({all.vectors, rows}, 0, own.size(), lists);
    // Each query's own cell goes first, which makes its bound tight for the others.
    for (const auto& [from, to] :
         {std::pair<size_t, size_t>(0, 1), std::pair<size_t, size_t>(1, probes.columns)}) {
      Labels cells;
      for (const Node query : own) {
        for (size_t probe = from; probe < to; ++probe)
          cells.push_back(static_cast<Label>(probes(query, probe).point));
      }
      Members askers(cells, cells_.size());
      for (uint32_t& asker : askers.items) asker /= to - from;
      for (size_t cell = 0; cell < cells_.size(); ++cell) {
        if (!askers.of(cell).empty()) scanner.compare(context_, askers.of(cell), points_, members.of(cell));
      }
    }
    // The cells around an outlier may hold too few points.
    Array<Node> lacking;
    for (Node query = 0; query < own.size(); ++query) {
      if (scanner.countOf(query) < count) lacking.push_back(query);
    }
    scanner.finish();
    for (size_t i = 0; i < lacking.size(); ++i) rows[i] = rows[lacking[i]];
    const NeighbourLists exact =
        exactNeighbours(context_, {all.vectors, std::span(rows).first(lacking.size())}, points_, count);
    for (size_t i = 0; i < lacking.size(); ++i) std::copy_n(exact.row(i), count, lists.row(lacking[i]));
    return lists;
  }

  Context& context_;
  Points points_;
  Vectors centres_;
  Array<Node> cells_;
};

}  // namespace

NeighbourLists exactNeighbours(Context& context, Points queries, Points points, size_t count) {
  NeighbourLists lists(queries.size(), count);
  if (queries.size() == 0) return lists;
  // Where points come in order, as along a line, each would displace the last. A shuffle prevents that.
  Array<Node> candidates = firstRows(points.size());
  Random(1).shuffle(candidates);
  // Enough queries to make each pass over the points worth its reading.
  constexpr size_t kQueriesPerTask = 128;
  context.forRanges(queries.size(), kQueriesPerTask, [&](size_t begin, size_t end) {
    std::vector<Node> own(end - begin);
    std::iota(own.begin(), own.end(), begin);
    Scanner scanner(queries, begin, end, lists);
    scanner.compare(context, own, points, candidates);
    scanner.finish();
  });
  return lists;
}

Neighbours nearestNeighbours(Context& context, Points queries, Points points, size_t count, uint64_t seed) {
  context.report(kNeighboursStage, 0, queries.size());
  const double n = points.size();
  const double cells = n / std::max({kSmallestCell, std::sqrt(n) / 2, 2.0 * count});
  const bool isQuick = n * queries.size() * (points.dimension() + kCostOfPair) <= kExactWork;
  if (isQuick || cells < 2 || queries.size() <= kRecallSample + kQueriesPerCell * cells)
    return {exactNeighbours(context, queries, points, count)};
  Random random(seed);
  return CellIndex(context, points, static_cast<size_t>(cells), random).search(queries, count, random);
}

}  // namespace blockfit
