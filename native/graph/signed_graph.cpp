#include "graph/signed_graph.h"

#include <array>
#include <cmath>

#include "core/error.h"

namespace blockfit {
namespace {

// Sums such as 0.1 + 0.2 - 0.3 leave only rounding error, which has no sign to speak of.
constexpr double kCancelled = 1e-12;

// The edges of at least 0, and the magnitudes of the others.
std::array<EdgeList, 2> splitBySign(size_t nodeCount, const EdgeView& edges) {
  std::array<EdgeList, 2> sides;
  for (size_t i = 0; i < edges.sources.size(); ++i) {
    const double weight = edges.weights.empty() ? 1 : edges.weights[i];
    // Checked here, as the split loses the positions.
    checkEdge(nodeCount, i, std::max(edges.sources[i], edges.targets[i]), weight, true);
    sides[weight < 0 ? 1 : 0].add(edges.sources[i], edges.targets[i], std::abs(weight));
  }
  return sides;
}

// visit(source, target, positive weight, negative magnitude) for each pair that has an edge in either graph.
template <class Visit>
void forSignedPairs(const Graph& positive, const Graph& negative, const Visit& visit) {
  constexpr Node kEnd = ~Node{0};
  const Csr& plus = positive.out();
  const Csr& minus = negative.out();
  for (Node source = 0; source < positive.nodeCount(); ++source) {
    Offset p = plus.offsets[source];
    Offset m = minus.offsets[source];
    while (true) {
      const Node nextPlus = p < plus.offsets[source + 1] ? plus.targets[p] : kEnd;
      const Node nextMinus = m < minus.offsets[source + 1] ? minus.targets[m] : kEnd;
      const Node target = std::min(nextPlus, nextMinus);
      if (target == kEnd) break;
      const double gain = nextPlus == target ? plus.weight(p++) : 0;
      const double loss = nextMinus == target ? minus.weight(m++) : 0;
      if (positive.isDirected() || source < target) visit(source, target, gain, loss);
    }
  }
}

}  // namespace

SignedGraph buildSigned(Context& context, size_t nodeCount, const EdgeView& edges, bool directed,
                        bool adjacency) {
  std::array<EdgeList, 2> sides = splitBySign(nodeCount, edges);
  const BuildOptions asGiven{.directed = directed || adjacency, .weighted = true};
  const BuiltGraph gains = buildGraph(context, nodeCount, sides[0].view(), asGiven);
  const BuiltGraph losses = buildGraph(context, nodeCount, sides[1].view(), asGiven);
  BuildReport report = gains.report;
  report.loops += losses.report.loops;
  report.repeats += losses.report.repeats;
  sides = {};
  forSignedPairs(gains.graph, losses.graph, [&](Node source, Node target, double gain, double loss) {
    report.repeats += gain > 0 && loss > 0;
    if (std::abs(gain - loss) <= kCancelled * gain) {
      ++report.zeroWeights;
    } else {
      sides[gain < loss ? 1 : 0].add(source, target, std::abs(gain - loss));
    }
  });
  const BuildOptions options{.directed = directed, .weighted = true};
  const auto build = [&](const EdgeList& side) {
    return adjacency ? buildFromAdjacency(context, nodeCount, side.view(), options)
                     : AdjacencyGraph{buildGraph(context, nodeCount, side.view(), options)};
  };
  AdjacencyGraph positive = build(sides[0]);
  AdjacencyGraph negative = build(sides[1]);
  forSignedPairs(positive.built.graph, negative.built.graph, [](Node i, Node j, double gain, double loss) {
    if (gain == 0 || loss == 0) return;
    fail(ErrorCode::InvalidGraph, "Expected a symmetric matrix, but the entries (", i, ", ", j, ") and (", j,
         ", ", i, ") differ in sign; set `directed` to keep both");
  });
  return {BuiltGraph{std::move(positive.built.graph), report}, std::move(negative.built.graph),
          positive.directionsIgnored || negative.directionsIgnored};
}

EdgeList listSignedEdges(const Graph& positive, const Graph& negative) {
  EdgeList edges;
  forSignedPairs(positive, negative, [&](Node source, Node target, double gain, double loss) {
    edges.add(source, target, gain - loss);
  });
  return edges;
}

Graph withoutSigns(Context& context, const Graph& positive, const Graph& negative) {
  const std::vector<EdgeList> sides{listEdges(positive), listEdges(negative)};
  return buildGraph(context, positive.nodeCount(), viewsOf(sides), {positive.isDirected(), true}).graph;
}

}  // namespace blockfit
