#pragma once

#include <functional>

#include "core/labels.h"
#include "graph/build.h"

namespace blockfit {

// All that link prediction asks of a fit. Threads share one.
class PairModel {
 public:
  virtual ~PairModel() = default;
  // The count of edges that the fit expects from one node to another.
  virtual double expected(Node source, Node target) const = 0;
  // The `count` pairs without an edge that have the most expected, best first, with that as their weight, and
  // source < target unless the graph is directed. Pairs that expect none are left out.
  virtual EdgeList likeliest(Context& context, const Graph& graph, size_t count) const = 0;
};

// A block model expects θ_i θ'_j · rate(e_i, e_j) edges.
struct LinkModel final : PairModel {
  LabelView labels;
  // As in Combination: sorted rows of the cells that are not zero, from the diagonal on unless directed.
  Csr rates;
  bool directed = false;
  // Empty for all ones.
  std::span<const double> outThetas;
  std::span<const double> inThetas;

  double outTheta(Node node) const { return outThetas.empty() ? 1 : outThetas[node]; }
  double inTheta(Node node) const { return inThetas.empty() ? 1 : inThetas[node]; }
  double expected(Node source, Node target) const override;
  // Walks each cell by falling θ, in O((cells + count + edges passed) log).
  EdgeList likeliest(Context& context, const Graph& graph, size_t count) const override;
};

inline bool hasEdge(const Graph& graph, Node source, Node target) {
  const std::span<const Node> row = graph.out().row(source);
  return std::binary_search(row.begin(), row.end(), target);
}

// Gives each pair a score as its weight. Likelier pairs score higher.
using PairScorer = std::function<void(EdgeList& pairs)>;

// Scores by the expected count, which is 0 for a node with itself.
void scoreByModel(Context& context, const PairModel& model, EdgeList& pairs);

// The `count` pairs of highest weight above `floor`, best first. Ties keep their order.
EdgeList bestPairs(const Context& context, const EdgeList& pairs, size_t count, double floor);

// The graph without the edges of a random `share` of its pairs, chosen by a keyed hash. The folds of one seed
// mask different pairs.
Graph maskPairs(Context& context, const Graph& graph, double share, uint64_t seed, size_t fold = 0);

// The edges of `graph` that `training` lacks.
EdgeList maskedEdges(const Context& context, const Graph& graph, const Graph& training);

// A uniform sample of the pairs without an edge: all if the graph has at most `draws` ordered pairs, or else
// those among so many random pairs.
EdgeList sampleNonEdges(const Context& context, const Graph& graph, size_t draws, uint64_t seed);

struct Auc {
  double value = 0;
  size_t nonEdges = 0;
};

// The chance that an edge missing from `training` outscores a non-edge of `graph`, ties counting half.
// Masking a non-edge changes nothing, so a sample of them, from 2¹⁸ draws, stands for the masked ones.
Auc maskedAuc(Context& context, const Graph& graph, const Graph& training, const PairScorer& score,
              uint64_t seed);

}  // namespace blockfit
