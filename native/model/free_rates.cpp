#include "model/free_rates.h"

#include <numeric>

#include "core/numeric.h"
#include "core/simd.h"

namespace blockfit {
namespace {

const WholeTable kXLogX([](double x) { return xLogY(x, x); });
// Jeffreys's prior adds half an edge to each count, so that no rate is zero.
const WholeTable kLogCount([](double count) { return std::log(count + 0.5); });

double growth(double count, double change) {
  return change == 0 ? 0 : kXLogX(count + change) - kXLogX(count);
}

// Both may be a rounding error away from zero.
double timesLog(double volume, double mass) { return mass > 0 ? xLogY(volume, mass) : 0; }

}  // namespace

void FreeRates::Direction::count(size_t neighbours, size_t own, double change) {
  if (change != 0) logCounts[neighbours][own] = kLogCount(counts[neighbours][own] += change);
}

void FreeRates::Direction::weigh(size_t block, double volume, double mass) {
  volumes[block] += volume;
  masses[block] += mass;
  logMasses[block] = kLogCount(masses[block]);
  // The prior's half edges are expected too, or a block without edges here would suit any node.
  expected[block] = (volumes[block] + 0.5 * counts.size()) / (std::max(masses[block], 0.0) + 0.5);
}

void FreeRates::reset(Context& context, const PartGraph& links, LabelView labels, size_t capacity) {
  labels_ = labels;
  k_ = capacity;
  sizes_ = {};
  for (size_t node = 0; node < labels.size(); ++node) sizes_[labels[node]] += links.sizeOf(node);
  std::transform(sizes_.begin(), sizes_.begin() + k_, logSizes_.begin(), safeLog);
  directions_.clear();
  ByBlock empty;
  empty.fill(kLogCount(0));
  for (const LayeredGraph::Edges& layer : graph_.layers) {
    const size_t first = directions_.size();
    for (size_t side = 0; side < layer.directions.size(); ++side) {
      const PartGraph blocks = aggregate(context, layer.directions[side], labels, k_);
      Direction direction{&layer.directions[side], first + layer.directions.size() - 1 - side,
                          layer.evidenceScale, std::vector(k_, ByBlock{}), std::vector(k_, empty)};
      for (size_t a = 0; a < k_; ++a) {
        direction.count(a, a, 2 * blocks.inners[a]);
        blocks.rows().forRow(a, [&](Node b, double weight) { direction.count(b, a, weight); });
        direction.weigh(a, blocks.rows().rowSum(a) + 2 * blocks.inners[a], blocks.masses[a]);
      }
      directions_.push_back(std::move(direction));
    }
  }
}

FreeRates::ByBlock FreeRates::linksOf(const Direction& direction, Node node) const {
  const Csr& rows = direction.rows->rows();
  // Each sum waits for the last. Counts wait least in whole numbers, and weights take turns between two
  // tallies.
  if (rows.weights.empty()) {
    std::array<int32_t, std::tuple_size_v<ByBlock>> counts{};
    for (const Node other : rows.row(node)) ++counts[labels_[other]];
    ByBlock links;
    for (size_t b = 0; b < k_; b += 4)
      packAt<4>(&links[b]) = __builtin_convertvector(packAt<4>(&counts[b]), Pack<double, 4>);
    return links;
  }
  std::array<ByBlock, 2> tallies;
  for (size_t b = 0; b < k_; b += 4)
    packAt<4>(&tallies[0][b]) = packAt<4>(&tallies[1][b]) = Pack<double, 4>{};
  size_t turn = 0;
  rows.forRow(node, [&](Node other, double weight) { tallies[turn ^= 1U][labels_[other]] += weight; });
  for (size_t b = 0; b < k_; b += 4) packAt<4>(&tallies[0][b]) += packAt<4>(&tallies[1][b]);
  return tallies[0];
}

// A move changes two rows and two columns of each layer's K × K counts. Each direction adds up the change in
// its rows, and half of that in the four cells where they cross the columns. The opposite direction covers
// the rest.
double FreeRates::gain(const Move& move) const {
  const size_t from = move.from;
  const size_t to = move.to;
  // The margin keeps rounding from moving a node back and forth.
  double total = -1e-6;
  for (const Direction& direction : directions_) {
    const Direction& opposite = directions_[direction.opposite];
    const ByBlock links = linksOf(direction, move.node);
    const ByBlock back = &opposite == &direction ? links : linksOf(opposite, move.node);
    const double inner = 2 * direction.rows->innerOf(move.node);
    const auto& counts = direction.counts;
    double sum = (growth(counts[from][from], -links[from] - back[from] - inner) +
                  growth(counts[to][to], links[to] + back[to] + inner) +
                  growth(counts[to][from], back[from] - links[to]) +
                  growth(counts[from][to], links[from] - back[to])) /
                 2;
    double volume = inner;
    for (size_t b = 0; b < k_; ++b) {
      volume += links[b];
      if (links[b] > 0 && b != from && b != to)
        sum += growth(counts[b][from], -links[b]) + growth(counts[b][to], links[b]);
    }
    const double mass = direction.rows->masses[move.node];
    for (const auto& [block, sign] : {std::pair(from, -1), std::pair(to, 1)}) {
      sum -= timesLog(direction.volumes[block] + sign * volume, direction.masses[block] + sign * mass) -
             timesLog(direction.volumes[block], direction.masses[block]);
    }
    total += direction.evidenceScale * sum;
  }
  return total;
}

void FreeRates::apply(const Move& move) {
  for (Direction& direction : directions_) {
    const ByBlock links = linksOf(direction, move.node);
    const double inner = 2 * direction.rows->innerOf(move.node);
    const double volume = std::accumulate(links.begin(), links.begin() + k_, inner);
    for (const auto& [block, sign] : {std::pair(move.to, 1), std::pair(move.from, -1)}) {
      for (size_t b = 0; b < k_; ++b) {
        direction.count(b, block, sign * links[b]);
        directions_[direction.opposite].count(block, b, sign * links[b]);
      }
      direction.count(block, block, sign * inner);
      direction.weigh(block, sign * volume, sign * direction.rows->masses[move.node]);
    }
  }
  logSizes_[move.from] = safeLog(sizes_[move.from] -= graph_.links().sizeOf(move.node));
  logSizes_[move.to] = safeLog(sizes_[move.to] += graph_.links().sizeOf(move.node));
}

double FreeRates::value() const {
  double total = 0;
  for (const Direction& direction : directions_) {
    for (size_t a = 0; a < k_; ++a) {
      total -= direction.evidenceScale * timesLog(direction.volumes[a], direction.masses[a]);
      for (size_t b = 0; b < k_; ++b) total += direction.evidenceScale * kXLogX(direction.counts[a][b]) / 2;
    }
  }
  return total;
}

FreeRates::ByBlock FreeRates::logChances(Node node) const {
  const size_t home = labels_[node];
  ByBlock scores = logSizes_;
  vectorized([&] {
    for (const Direction& direction : directions_) {
      const double mass = direction.rows->masses[node];
      if (mass == 0) continue;
      const ByBlock links = linksOf(direction, node);
      // Listed first, as a test in the loop below would be an unpredictable branch.
      std::array<uint8_t, kCapacity + 1> linked;
      size_t count = 0;
      for (size_t b = 0; b < k_; ++b) {
        linked[count] = b;
        count += links[b] != 0;
      }
      double volume = 0;
      const double ownPart = direction.logMasses[home] - kLogCount(direction.masses[home] - mass);
      double ownLinks = 0;
      for (const size_t b : std::span(linked).first(count)) {
        volume += links[b];
        ownLinks +=
            links[b] * (direction.logCounts[b][home] - kLogCount(direction.counts[b][home] - links[b]));
      }
      for (size_t a = 0; a < k_; a += 4) {
        Pack<double, 4> sum =
            -volume * packAt<4>(&direction.logMasses[a]) - mass * packAt<4>(&direction.expected[a]);
        for (const size_t b : std::span(linked).first(count))
          sum += links[b] * packAt<4>(&direction.logCounts[b][a]);
        packAt<4>(&scores[a]) += direction.evidenceScale * sum;
      }
      scores[home] += direction.evidenceScale * (volume * ownPart - ownLinks);
      for (size_t a = 0; a < k_; ++a) {
        if (direction.masses[a] < mass * 1e-9 && (!graph_.columns.empty() || sizes_[a] == 0))
          scores[a] = -kInfinity;
      }
    }
  });
  return scores;
}

Label FreeRates::favourite(Node node) const {
  return static_cast<Label>(argMax(logChances(node).data(), k_ - 1));
}

}  // namespace blockfit
