#include "auto/role_moves.h"

#include <numeric>

#include "core/tally.h"
#include "fit/block_counts.h"

namespace blockfit {
namespace {

// Each rate leans to that of a single block with the weight of this many edges (Jeffreys's prior).
constexpr double kPriorCount = 0.5;

// One direction of one layer, as its rows' nodes see it.
struct Direction {
  const Problem::Layer* layer;
  bool isInward;
  // By the node's block, and its neighbour's.
  Matrix counts;
  std::vector<double> ownMasses;
  // Scaled so that their product with an own mass is the edges that a single block expects.
  std::vector<double> otherMasses;
  // What that product counts of nodes paired with themselves, and the scale.
  std::vector<double> selfExposures;
  double scale;
  // By the neighbour's block, and the node's.
  Matrix logRates{};
  Matrix rates{};
  // The edges that a node of unit mass expects in each block.
  std::vector<double> expected{};

  const Csr& rows() const { return isInward ? layer->graph->in() : layer->graph->out(); }

  double exposure(size_t a, size_t b) const {
    return std::max(0.0, ownMasses[a] * otherMasses[b] - (a == b ? selfExposures[a] : 0));
  }

  void learn() {
    const size_t k = counts.rows;
    rates = logRates = Matrix(k, k, 0.0);
    expected.assign(k, 0.0);
    for (size_t a = 0; a < k; ++a) {
      for (size_t b = 0; b < k; ++b) {
        const double rate = (counts(a, b) + kPriorCount) / (exposure(a, b) + kPriorCount);
        logRates(b, a) = std::log(rates(b, a) = rate);
        expected[a] += rate * otherMasses[b];
      }
    }
  }
};

class RoleModel {
 public:
  RoleModel(Context& context, const Problem& problem, LabelView labels)
      : problem_(problem), k_(labelCount(labels)), logSizes_(problem.sideCount(), k_, 0.0) {
    for (size_t node = 0; node < labels.size(); ++node) ++logSizes_(problem.sideOf(node), labels[node]);
    for (double& size : logSizes_.values) size = safeLog(size);
    for (const Problem::Layer& layer : problem.layers) addLayer(context, layer, labels);
    for (Direction& direction : directions_) direction.learn();
  }

  // The log chance of each block, but for a constant.
  void score(size_t node, LabelView labels, Tally& tally, double* __restrict scores) const {
    const size_t home = labels[node];
    std::copy_n(logSizes_.row(problem_.sideOf(node)), k_, scores);
    for (const Direction& direction : directions_) {
      const auto [out, in] = problem_.massesOf(*direction.layer->graph, node);
      const double mass = direction.isInward ? in : out;
      const double worth = direction.layer->worth;
      const double ownShare = direction.scale * (direction.isInward ? out : in);
      const double atItself = ownShare * direction.rates(home, home);
      double atHome = scores[home] - worth * mass * (direction.expected[home] - atItself);
      for (size_t a = 0; a < k_; ++a) scores[a] -= worth * mass * direction.expected[a];
      direction.rows().forRow(node, [&](Node other, double weight) { tally.add(labels[other], weight); });
      tally.drain([&](uint32_t b, double link) {
        const double* logRates = direction.logRates.row(b);
        for (size_t a = 0; a < k_; ++a) scores[a] += worth * link * logRates[a];
        const double count = std::max(0.0, direction.counts(home, b) - link);
        const double others = direction.otherMasses[b] - (b == home ? ownShare : 0);
        const double exposure = std::max(0.0, direction.exposure(home, b) - mass * others);
        atHome += worth * link * std::log((count + kPriorCount) / (exposure + kPriorCount));
      });
      scores[home] = atHome;
    }
  }

  // Rates hold for a sweep, but what is expected must follow each move as the links do, or a dense graph runs
  // away.
  void noteMove(size_t node, Label from, Label to) {
    for (Direction& direction : directions_) {
      const auto [out, in] = problem_.massesOf(*direction.layer->graph, node);
      const double share = direction.scale * (direction.isInward ? out : in);
      for (size_t a = 0; a < k_; ++a)
        direction.expected[a] += share * (direction.rates(to, a) - direction.rates(from, a));
    }
  }

 private:
  void addLayer(Context& context, const Problem::Layer& layer, LabelView labels) {
    const Graph& graph = *layer.graph;
    std::vector<double> selves(k_, 0.0);
    std::array<std::vector<double>, 2> masses{std::vector(k_, 0.0), std::vector(k_, 0.0)};
    for (size_t node = 0; node < labels.size(); ++node) {
      const auto [out, in] = problem_.massesOf(graph, node);
      masses[0][labels[node]] += out;
      masses[1][labels[node]] += in;
      selves[labels[node]] += out * in;
    }
    const auto total = [&](size_t side) {
      return std::accumulate(masses[side].begin(), masses[side].end(), 0.0);
    };
    const double scale =
        ratioOrZero(graph.volume(), total(0) * total(1) - std::accumulate(selves.begin(), selves.end(), 0.0));
    for (double& self : selves) self *= scale;
    const Matrix counts = countEdges(context, graph.out(), labels, k_, labels, k_);
    for (size_t side = 0; side < (graph.isDirected() ? 2 : 1); ++side) {
      directions_.push_back({&layer, side == 1, side == 1 ? counts.transposed() : counts, masses[side],
                             masses[1 - side], selves, scale});
      for (double& mass : directions_.back().otherMasses) mass *= scale;
    }
  }

  const Problem& problem_;
  size_t k_;
  // Sides by blocks.
  Matrix logSizes_;
  std::vector<Direction> directions_;
};

}  // namespace

void moveAmongRoles(Context& context, const Problem& problem, Labels& labels, size_t maxSweeps,
                    double leastOdds) {
  const double margin = std::log(leastOdds);
  const size_t k = labelCount(labels);
  std::vector<double> sizes = blockSizes(labels, k);
  std::vector<double> scores(k);
  Tally tally(k);
  for (size_t sweep = 0; sweep < maxSweeps && k > 1; ++sweep) {
    RoleModel model(context, problem, labels);
    size_t moved = 0;
    for (size_t node = 0; node < labels.size(); ++node) {
      if (node % 256 == 0) context.poll();
      if (sizes[labels[node]] == 1 || problem.links.isPinned(node)) continue;
      model.score(node, labels, tally, scores.data());
      const auto best = static_cast<Label>(argMax(scores.data(), k));
      if (scores[best] <= scores[labels[node]] + margin) continue;
      model.noteMove(node, labels[node], best);
      --sizes[labels[node]];
      ++sizes[labels[node] = best];
      ++moved;
    }
    // A few nodes on a border may swap for ever.
    if (200 * moved < labels.size()) return;
  }
}

Matrix roleChances(Context& context, const Problem& problem, LabelView labels) {
  const RoleModel model(context, problem, labels);
  Matrix chances(labels.size(), labelCount(labels));
  context.forRanges(chances.rows, problem.links.rows().grain(chances.columns), [&](size_t begin, size_t end) {
    Tally tally(chances.columns);
    for (size_t node = begin; node < end; ++node) {
      model.score(node, labels, tally, chances.row(node));
      normalizeExp(chances.row(node), chances.columns);
    }
  });
  return chances;
}

}  // namespace blockfit
