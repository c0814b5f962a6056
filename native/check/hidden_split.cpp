#include "check/hidden_split.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"

namespace blockfit {
namespace {

constexpr double kHeldOutShare = 0.25;
// In this many steps of power iteration, an eigenvalue a fifth above the others gains a factor of 1,500 on
// them, enough for a million nodes.
constexpr size_t kPowerSteps = 40;

struct InnerEdge {
  Node from;
  Node to;
  double weight;
  // What the model expects of the pair.
  double mean = 0;
};

using Octaves = std::vector<uint8_t>;

// The edges inside one block, between its nodes' positions.
struct Interior {
  bool isDirected;
  bool isBinary;
  Octaves octaves{};
  std::vector<InnerEdge> training{};
  std::vector<InnerEdge> heldOut{};
  // Inner degrees, which are equal if undirected, and their total.
  std::vector<double> sent{};
  std::vector<double> received{};
  double volume = 0;

  double bounded(double mean) const { return isBinary ? std::min(mean, 1.0) : mean; }
};

// An edge's mean comes from the other edges, as its own weight would inflate it.
void estimateMeans(Interior& block) {
  block.sent.assign(block.octaves.size(), 0.0);
  block.received = block.sent;
  for (const auto* edges : {&block.training, &block.heldOut}) {
    for (const InnerEdge& edge : *edges) {
      block.sent[edge.from] += edge.weight;
      (block.isDirected ? block.received : block.sent)[edge.to] += edge.weight;
    }
  }
  if (!block.isDirected) block.received = block.sent;
  block.volume = std::accumulate(block.sent.begin(), block.sent.end(), 0.0);
  for (auto* edges : {&block.training, &block.heldOut}) {
    for (auto& [from, to, weight, mean] : *edges) {
      const double rest = block.volume - (block.sent[from] + block.received[to]) / (block.isDirected ? 2 : 1);
      mean = block.bounded(ratioOrZero((block.sent[from] - weight) * (block.received[to] - weight), rest));
    }
  }
}

void centreByOctave(std::vector<double>& x, const std::vector<double>& masses, const Octaves& octaves) {
  std::array<double, kOctaves> sums{};
  std::array<double, kOctaves> totals{};
  for (size_t i = 0; i < x.size(); ++i) {
    sums[octaves[i]] += masses[i] * x[i];
    totals[octaves[i]] += masses[i];
  }
  for (size_t octave = 0; octave < kOctaves; ++octave)
    sums[octave] = ratioOrZero(sums[octave], totals[octave]);
  for (size_t i = 0; i < x.size(); ++i) x[i] -= sums[octaves[i]];
}

double weightedDot(const std::vector<double>& x, const std::vector<double>& y,
                   const std::vector<double>& masses) {
  double total = 0;
  for (size_t i = 0; i < x.size(); ++i) total += masses[i] * x[i] * y[i];
  return total;
}

struct Halves {
  // −1 or 1, or 0 for a node without training edges.
  std::vector<double> sides;
  // 1 if the halves prefer themselves, −1 if they avoid themselves.
  double sign;
};

// Splits the block by the signs of the eigenvector of (D + mean degree)⁻¹ R that is largest in magnitude. R
// has each edge's weight less its mean. With raw weights, the gaps that held-out edges leave in a dense block
// would shape the halves.
Halves findHalves(Context& context, const std::vector<InnerEdge>& edges, const Octaves& octaves,
                  Random random) {
  const size_t n = octaves.size();
  std::vector<double> degrees(n, 0.0);
  for (const auto& [from, to, weight, mean] : edges) {
    degrees[from] += std::abs(weight - mean);
    degrees[to] += std::abs(weight - mean);
  }
  const double meanDegree = std::accumulate(degrees.begin(), degrees.end(), 0.0) / n;
  std::vector<double> masses = degrees;
  for (double& mass : masses) mass += meanDegree;
  std::vector<double> x(n);
  std::vector<double> before(n);
  for (double& value : x) value = random.uniform() - 0.5;
  for (size_t step = 0; step < kPowerSteps; ++step) {
    context.poll();
    std::swap(x, before);
    std::ranges::fill(x, 0.0);
    for (const auto& [from, to, weight, mean] : edges) {
      x[from] += (weight - mean) * before[to];
      x[to] += (weight - mean) * before[from];
    }
    for (size_t i = 0; i < n; ++i) x[i] = ratioOrZero(x[i], masses[i]);
    centreByOctave(x, masses, octaves);
    const double scale = ratioOrZero(1, std::sqrt(weightedDot(x, x, masses)));
    for (double& value : x) value *= scale;
  }
  // Adding two steps cancels what is left of the eigenvalues of the other sign.
  const double sign = weightedDot(x, before, masses) < 0 ? -1 : 1;
  for (size_t i = 0; i < n; ++i) x[i] = degrees[i] == 0 ? 0 : std::copysign(1.0, x[i] + sign * before[i]);
  return {std::move(x), sign};
}

// Sums (A − mean) x_i x_j over the held-out pairs, with x the centred sides. The pairs without an edge are
// not visited: their share is kHeldOutShare of all pairs' sum less the edges', which keeps the expectation at
// 0.
Excess judgeHalves(const Halves& halves, const Interior& block) {
  std::vector<double> sources = halves.sides;
  std::vector<double> targets = halves.sides;
  centreByOctave(sources, block.sent, block.octaves);
  centreByOctave(targets, block.received, block.octaves);
  const double repeats = block.isDirected ? 1 : 2;
  // Centring makes the sum over all pairs 0, but for those of a node with itself.
  double emptyPairs = 0;
  for (size_t i = 0; i < sources.size(); ++i) {
    emptyPairs -=
        block.bounded(block.sent[i] * block.received[i] / block.volume) * sources[i] * targets[i] / repeats;
  }
  for (const InnerEdge& edge : block.training)
    emptyPairs -= edge.mean * sources[edge.from] * targets[edge.to];
  double sum = 0;
  double variance = 0;
  double noise = 0;
  for (const auto& [from, to, weight, mean] : block.heldOut) {
    const double product = sources[from] * targets[to];
    const double residual = weight - mean;
    const double own = residual * (residual + kHeldOutShare * std::min(mean, weight));
    emptyPairs -= mean * product;
    sum += residual * product;
    variance += own * product * product;
    noise += std::max(own, residual * residual);
  }
  const double spread =
      std::sqrt(weightedDot(sources, sources, block.sent) * weightedDot(targets, targets, block.received)) /
      block.volume;
  // Where one half is small, the edges inside it that carry the variance may all be absent by chance.
  return {halves.sign * (sum - kHeldOutShare * emptyPairs), std::max(variance, noise * spread * spread),
          kHeldOutShare * spread * block.volume / repeats};
}

}  // namespace

HiddenSplits::HiddenSplits(const Graph& graph, LabelView labels, const Members& members, double unit,
                           uint64_t seed)
    : graph_(graph), labels_(labels), members_(members), unit_(unit), seed_(seed), places_(labels.size()) {
  for (size_t at = 0; at < labels.size(); ++at)
    places_[members.items[at]] = at - members.starts[labels[members.items[at]]];
}

Excess HiddenSplits::splitExcess(Context& context, size_t block) const {
  const std::span<const Node> nodes = members_.of(block);
  Interior inner{graph_.isDirected(), !graph_.isWeighted()};
  for (const Node i : nodes) {
    inner.octaves.push_back(octaveOf(graph_.out().rowLength(i) + graph_.in().rowLength(i)));
    graph_.out().forRow(i, [&](Node j, double weight) {
      if (labels_[j] != labels_[i] || (j > i && !graph_.isDirected())) return;
      // Both directions of a pair are held out together, or the training edges would reveal a held-out one.
      const uint64_t pair = (uint64_t{std::max(i, j)} << 32U) | std::min(i, j);
      (unitInterval(keyedHash(seed_, pair)) < kHeldOutShare ? inner.heldOut : inner.training)
          .push_back({places_[i], places_[j], weight / unit_});
    });
  }
  if (inner.training.empty() || inner.heldOut.empty()) return {};
  estimateMeans(inner);
  return judgeHalves(findHalves(context, inner.training, inner.octaves, Random(seed_, block)), inner);
}

}  // namespace blockfit
