#include "check/homogeneity.h"

#include <numbers>

#include "check/hidden_split.h"
#include "core/numeric.h"
#include "core/tally.h"

namespace blockfit {
namespace {

// Each task holds two arrays of K, so their number is bounded.
constexpr size_t kMostBlockTasks = 64;
// A variance below this share of the squared scale is rounding error.
constexpr double kNoSpread = 1e-20;

// One direction of the edges, with weights in units of their mean.
struct Direction {
  const Csr& rows;
  double unit;
  // Of the edges' far ends, by node and by block.
  Array<double> farDegrees;
  std::vector<double> farVolumes;

  Direction(const Csr& rows, const Csr& reverse, double unit, LabelView labels, size_t k)
      : rows(rows), unit(unit), farDegrees(labels.size()), farVolumes(k, 0.0) {
    for (size_t i = 0; i < labels.size(); ++i) {
      farDegrees[i] = reverse.rowSum(i) / unit;
      farVolumes[labels[i]] += farDegrees[i];
    }
  }
};

// Given its degree d, a node's counts X of edges to each block have the mean d p, with the same p for all of
// `nodes`. This adds up (|X − d p|² − its expectation) / d, as the adjusted chi-square statistic of Zhang
// and Amini (2023) does, but without dividing each cell by its p: with many blocks, the nearly empty cells
// would drown the others. The terms are sums over pairs of a node's edges, and so uncorrelated between nodes.
// The correlation is that between the blocks which two edges of one node lead to.
Excess profileExcess(const Direction& direction, LabelView labels, std::span<const Node> nodes, bool isBinary,
                     Tally& totals, Tally& own) {
  const Csr& rows = direction.rows;
  double volume = 0;
  double entries = 0;
  for (const Node i : nodes) {
    rows.forRow(i, [&](Node j, double weight) { totals.add(labels[j], weight / direction.unit); });
    volume += rows.rowSum(i) / direction.unit;
    entries += rows.rowLength(i);
  }
  double squares = 0;
  double cubes = 0;
  for (const uint32_t block : totals.keys()) {
    const double share = totals[block] / volume;
    squares += share * share;
    cubes += share * share * share;
  }
  const double pairVariance = squares - 2 * cubes + squares * squares;
  Excess excess;
  for (const Node i : nodes) {
    const double edges = rows.rowLength(i);
    if (edges < 2 || totals.keys().size() < 2) continue;
    const double degree = rows.rowSum(i) / direction.unit;
    double noise = 0;
    double expected = 0;
    rows.forRow(i, [&](Node j, double raw) {
      const double weight = raw / direction.unit;
      const double share = totals[labels[j]] / volume;
      const double mean =
          (degree - weight) * share * (direction.farDegrees[j] - weight) / direction.farVolumes[labels[j]];
      // A (A − E A) estimates the variance of A, whether that is binary, a count or an amount.
      const double variance = weight * (weight - (isBinary ? std::min(mean, 1.0) : mean));
      noise += variance;
      expected += variance * (1 - 2 * share + squares);
      own.add(labels[j], weight);
    });
    double distance = degree * degree * squares;
    own.drain([&](uint32_t block, double count) {
      distance += count * (count - 2 * degree * totals[block] / volume);
    });
    // Corrects for p having been estimated partly from this node's own edges.
    const double others = (1 - degree / volume) / (1 - 1 / entries);
    const double spread = noise / degree;
    excess += {(distance - others * expected) / degree,
               2 * others * spread * spread * pairVariance * (1 - 1 / edges),
               others * degree * (1 - 1 / edges) * (1 - squares)};
  }
  totals.clear();
  return excess;
}

Excess profileExcessByOctave(const Direction& direction, LabelView labels, std::span<const Node> block,
                             bool isBinary, Tally& totals, Tally& own) {
  const auto octave = [&](Node i) { return octaveOf(direction.rows.rowLength(i)); };
  std::vector<Node> nodes(block.begin(), block.end());
  std::ranges::stable_sort(nodes, {}, octave);
  Excess excess;
  for (auto first = nodes.begin(); first != nodes.end();) {
    const auto last = std::ranges::upper_bound(nodes, octave(*first), {}, octave);
    if (last - first > 1) excess += profileExcess(direction, labels, {first, last}, isBinary, totals, own);
    first = last;
  }
  return excess;
}

bool isInformative(const Excess& excess) {
  return excess.scale > 0 && excess.variance > kNoSpread * excess.scale * excess.scale;
}

double establishedCorrelation(const Excess& excess) {
  if (!isInformative(excess)) return 0;
  return std::clamp((excess.sum - 2 * std::sqrt(excess.variance)) / excess.scale, 0.0, 1.0);
}

// The scores are those of all profiles, of all splits and of each block's split. The p-value is Šidák's.
void combineScores(const std::vector<Excess>& profiles, const std::vector<Excess>& splits,
                   Homogeneity& result) {
  std::vector<Excess> parts(2);
  for (const Excess& profile : profiles) parts[0] += profile;
  for (const Excess& split : splits) parts[1] += split;
  if (std::ranges::count_if(splits, isInformative) > 1)
    parts.insert(parts.end(), splits.begin(), splits.end());
  double largest = -kInfinity;
  for (const Excess& part : parts) {
    if (!isInformative(part)) continue;
    ++result.scoreCount;
    largest = std::max(largest, part.sum / std::sqrt(part.variance));
  }
  if (result.scoreCount == 0) return;
  result.statistic = largest;
  result.pValue = -std::expm1(result.scoreCount * std::log1p(-std::erfc(largest / std::numbers::sqrt2) / 2));
}

}  // namespace

Homogeneity testHomogeneity(Context& context, const Graph& graph, LabelView labels, size_t k, uint64_t seed) {
  const double unit = graph.edgeCount() > 0 ? graph.volume() / graph.out().entryCount() : 1;
  std::vector<Direction> directions;
  directions.emplace_back(graph.out(), graph.in(), unit, labels, k);
  if (graph.isDirected()) directions.emplace_back(graph.in(), graph.out(), unit, labels, k);
  const Members members(labels, k);
  const HiddenSplits hidden(graph, labels, members, unit, seed);
  std::vector<Excess> profiles(k);
  std::vector<Excess> splits(k);
  const size_t tasks = std::min(k, kMostBlockTasks);
  std::atomic<size_t> done = 0;
  context.forEach(tasks, [&](size_t task) {
    Tally totals(k);
    Tally own(k);
    for (size_t block = task; block < k; block += tasks) {
      for (const Direction& direction : directions) {
        profiles[block] +=
            profileExcessByOctave(direction, labels, members.of(block), !graph.isWeighted(), totals, own);
      }
      splits[block] = hidden.splitExcess(context, block);
    }
    context.report("homogeneity", ++done, tasks);
  });
  Homogeneity result;
  combineScores(profiles, splits, result);
  result.misfits.resize(k);
  for (size_t block = 0; block < k; ++block) {
    result.misfits[block] =
        std::max(establishedCorrelation(profiles[block]), establishedCorrelation(splits[block]));
    for (const Direction& direction : directions) {
      result.misfit += result.misfits[block] *
                       ratioOrZero(direction.farVolumes[block], directions.size() * graph.volume() / unit);
    }
  }
  return result;
}

}  // namespace blockfit
