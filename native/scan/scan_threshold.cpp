#include "scan/scan_threshold.h"

#include <cmath>

namespace blockfit {
namespace {

struct Pair {
  uint64_t nodes;
  double weight;
};

double quantile(const Array<Pair>& pairs, double level) {
  if (pairs.empty()) return 0;
  Array<double> weights(pairs.size());
  std::transform(pairs.begin(), pairs.end(), weights.begin(), [](const Pair& pair) { return pair.weight; });
  const double position = level * static_cast<double>(weights.size() - 1);
  // Rounding in the product must not move the cut past the weight that it falls on.
  const double rank = std::floor(position * (1 + 1e-15));
  const auto below = weights.begin() + static_cast<ptrdiff_t>(rank);
  std::nth_element(weights.begin(), below, weights.end());
  if (position - rank <= 1e-15 * position) return *below;
  return std::lerp(*below, *std::min_element(below + 1, weights.end()), position - rank);
}

}  // namespace

ThresholdedEdges applyThreshold(Context& context, const EdgeView& edges, Threshold threshold, bool directed,
                                bool adjacency) {
  ThresholdedEdges result;
  Array<Pair> pairs;
  pairs.reserve(edges.sources.size());
  for (size_t i = 0; i < edges.sources.size(); ++i) {
    uint64_t from = edges.sources[i];
    uint64_t to = edges.targets[i];
    if (!directed && from > to) std::swap(from, to);
    result.loops += from == to;
    if (from != to) pairs.push_back({from << 32 | to, edges.weights.empty() ? 1 : edges.weights[i]});
  }
  size_t comparisons = 0;
  std::sort(pairs.begin(), pairs.end(), [&](const Pair& a, const Pair& b) {
    if (++comparisons % 65536 == 0) context.poll();
    return a.nodes != b.nodes ? a.nodes < b.nodes : a.weight < b.weight;
  });
  size_t kept = 0;
  for (const Pair pair : pairs) {
    if (kept == 0 || pairs[kept - 1].nodes != pair.nodes) {
      pairs[kept++] = pair;
    } else {
      pairs[kept - 1].weight = pair.weight + (adjacency && !directed ? 0 : pairs[kept - 1].weight);
    }
  }
  pairs.resize(kept);
  std::erase_if(pairs, [](const Pair& pair) { return pair.weight == 0; });
  result.pairs = pairs.size();
  result.cutoff = threshold.isQuantile ? quantile(pairs, threshold.value) : threshold.value;
  for (const Pair& pair : pairs) {
    if (pair.weight >= result.cutoff) {
      result.edges.add(static_cast<Node>(pair.nodes >> 32), static_cast<Node>(pair.nodes));
    }
  }
  return result;
}

}  // namespace blockfit
