#include "groups/links.h"

#include <queue>

#include "core/numeric.h"
#include "core/random.h"
#include "groups/cut.h"

namespace blockfit {
namespace {

enum Stream : uint8_t { kMaskStream = 21, kNonEdgeStream };
constexpr size_t kPairSample = size_t{1} << 18;

Members byFallingTheta(LabelView labels, size_t k, std::span<const double> thetas) {
  Members members(labels, k);
  for (size_t block = 0; block < k && !thetas.empty(); ++block) {
    std::stable_sort(members.items.data() + members.starts[block],
                     members.items.data() + members.starts[block + 1],
                     [&](Node a, Node b) { return thetas[a] > thetas[b]; });
  }
  return members;
}

// The pair of the i-th node of block a and the j-th of block b.
struct Cursor {
  double expected;
  double rate;
  uint32_t a;
  uint32_t b;
  uint32_t i;
  uint32_t j;

  bool operator<(const Cursor& other) const {
    return std::tie(expected, other.a, other.b, other.i, other.j) < std::tie(other.expected, a, b, i, j);
  }
};

}  // namespace

double LinkModel::expected(Node source, Node target) const {
  if (!directed && labels[source] > labels[target]) std::swap(source, target);
  const std::span<const Node> row = rates.row(labels[source]);
  const auto found = std::lower_bound(row.begin(), row.end(), static_cast<Node>(labels[target]));
  if (found == row.end() || *found != static_cast<Node>(labels[target])) return 0;
  return outTheta(source) * inTheta(target) *
         rates.weights[rates.offsets[labels[source]] + (found - row.begin())];
}

EdgeList LinkModel::likeliest(Context& context, const Graph& graph, size_t count) const {
  const size_t k = rates.rowCount();
  const double pairs = 1.0 * graph.nodeCount() * graph.nodeCount();
  requireMemory(16 * std::min<double>(count, pairs) + 1.0 * sizeof(Cursor) * rates.entryCount(),
                "Ranking this many missing links");
  const Members sources = byFallingTheta(labels, k, outThetas);
  const Members targets = byFallingTheta(labels, k, inThetas);
  std::priority_queue<Cursor> queue;
  auto enter = [&](double rate, uint32_t a, uint32_t b, uint32_t i, uint32_t j) {
    if (i >= sources.of(a).size() || j >= targets.of(b).size()) return;
    const double expected = outTheta(sources.of(a)[i]) * inTheta(targets.of(b)[j]) * rate;
    if (expected > 0) queue.push({expected, rate, a, b, i, j});
  };
  auto firstTarget = [&](uint32_t a, uint32_t b, uint32_t i) { return a == b && !directed ? i + 1 : 0; };
  for (uint32_t a = 0; a < k; ++a) {
    context.poll();
    rates.forRow(a, [&](Node b, double rate) { enter(rate, a, b, 0, firstTarget(a, b, 0)); });
  }
  EdgeList links;
  while (links.sources.size() < count && !queue.empty()) {
    context.poll();
    const auto [expected, rate, a, b, i, j] = queue.top();
    queue.pop();
    enter(rate, a, b, i, j + 1);
    if (j == firstTarget(a, b, i)) enter(rate, a, b, i + 1, firstTarget(a, b, i + 1));
    Node source = sources.of(a)[i];
    Node target = targets.of(b)[j];
    if (!directed && source > target) std::swap(source, target);
    if (source != target && !hasEdge(graph, source, target)) links.add(source, target, expected);
  }
  return links;
}

void scoreByModel(Context& context, const PairModel& model, EdgeList& pairs) {
  pairs.weights.resize(pairs.sources.size());
  context.forRanges(pairs.sources.size(), grainFor(16), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i)
      pairs.weights[i] =
          pairs.sources[i] == pairs.targets[i] ? 0 : model.expected(pairs.sources[i], pairs.targets[i]);
  });
}

EdgeList bestPairs(const Context& context, const EdgeList& pairs, size_t count, double floor) {
  // The worst that is kept is on top.
  std::priority_queue<std::pair<double, size_t>> kept;
  for (size_t i = 0; i < pairs.weights.size(); ++i) {
    if (i % 4096 == 0) context.poll();
    if (pairs.weights[i] > floor) kept.emplace(-pairs.weights[i], i);
    if (kept.size() > count) kept.pop();
  }
  EdgeList best{Array<Node>(kept.size()), Array<Node>(kept.size()), Array<double>(kept.size())};
  for (; !kept.empty(); kept.pop()) {
    const size_t place = kept.size() - 1;
    if (place % 4096 == 0) context.poll();
    best.sources[place] = pairs.sources[kept.top().second];
    best.targets[place] = pairs.targets[kept.top().second];
    best.weights[place] = -kept.top().first;
  }
  return best;
}

Graph maskPairs(Context& context, const Graph& graph, double share, uint64_t seed, size_t fold) {
  const uint64_t key = keyedHash(seed, kMaskStream);
  auto isKept = [&](uint64_t source, uint64_t target) {
    if (!graph.isDirected() && source > target) std::swap(source, target);
    const double draw = unitInterval(keyedHash(key, source << 32U | target));
    return draw < fold * share || draw >= (fold + 1) * share;
  };
  Csr out = filterRows(context, graph.out(), isKept);
  if (!graph.isDirected()) return Graph::undirected(std::move(out), graph.isWeighted());
  Csr in = filterRows(context, graph.in(), [&](Node target, Node source) { return isKept(source, target); });
  return Graph::directed(std::move(out), std::move(in), graph.isWeighted());
}

EdgeList maskedEdges(const Context& context, const Graph& graph, const Graph& training) {
  EdgeList masked;
  for (Node source = 0; source < graph.nodeCount(); ++source) {
    context.poll();
    for (const Node target : graph.out().row(source)) {
      if ((graph.isDirected() || source < target) && !hasEdge(training, source, target))
        masked.add(source, target);
    }
  }
  return masked;
}

EdgeList sampleNonEdges(const Context& context, const Graph& graph, size_t draws, uint64_t seed) {
  constexpr size_t kDrawsOfStream = 4096;
  const size_t n = graph.nodeCount();
  const bool takesAll = uint64_t{n} * n <= draws;
  if (takesAll) draws = n * n;
  EdgeList pairs;
  for (size_t begin = 0; begin < draws; begin += kDrawsOfStream) {
    context.poll();
    Random random(keyedHash(seed, kNonEdgeStream), begin);
    for (size_t draw = begin; draw < std::min(draws, begin + kDrawsOfStream); ++draw) {
      const Node source = takesAll ? draw / n : random.below(n);
      const Node target = takesAll ? draw % n : random.below(n);
      if (source == target || (takesAll && !graph.isDirected() && source > target)) continue;
      if (!hasEdge(graph, source, target)) pairs.add(source, target);
    }
  }
  return pairs;
}

Auc maskedAuc(Context& context, const Graph& graph, const Graph& training, const PairScorer& score,
              uint64_t seed) {
  EdgeList hidden = maskedEdges(context, graph, training);
  EdgeList absent = sampleNonEdges(context, graph, kPairSample, seed);
  score(hidden);
  score(absent);
  Array<double>& masked = hidden.weights;
  std::sort(masked.begin(), masked.end());
  const size_t count = absent.weights.size();
  const auto wins = context.sum(count, 4096, 1, [&](size_t begin, size_t end, double* total) {
    for (size_t i = begin; i < end; ++i) {
      const auto [low, high] = std::equal_range(masked.begin(), masked.end(), absent.weights[i]);
      *total += static_cast<double>(masked.end() - high) + static_cast<double>(high - low) / 2;
    }
  });
  return {ratioOrZero(wins[0], 1.0 * count * masked.size()), count};
}

}  // namespace blockfit
