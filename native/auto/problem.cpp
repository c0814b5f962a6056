#include "auto/problem.h"

#include "auto/counts.h"
#include "fit/bipartite.h"
#include "fit/degree_law.h"
#include "model/evidence.h"
#include "spectral/bethe_hessian.h"

namespace blockfit {
namespace {

SharedGraph fromRowsToColumns(Context& context, const Graph& graph, LabelView sides) {
  const PartGraph both = partGraphOf(context, graph);
  const auto ofSide = [&](Label side) {
    return filterRows(context, both.rows(), [&](Node node, Node /*other*/) { return sides[node] == side; });
  };
  return std::make_shared<Graph>(Graph::directed(ofSide(0), ofSide(1), !both.rows().weights.empty()));
}

// Layers that share their edges, such as one network in many years, are worth less than their sum. So are
// those that exclude each other.
double independenceOf(Context& context, const std::vector<GraphLayer>& layers) {
  if (layers.size() == 1) return 1;
  const auto varianceOf = [&](const std::vector<GraphLayer>& some) {
    const PartGraph links = unionOf(context, some);
    const Graph sum = Graph::undirected(links.rows(), !links.rows().weights.empty());
    return dispersionOf(context, sum) * sum.volume();
  };
  double apart = 0;
  for (const GraphLayer& layer : layers) apart += varianceOf({layer});
  const double correlation = apart > 0 ? varianceOf(layers) / apart - 1 : 0;
  return 1 / (1 + std::abs(correlation));
}

}  // namespace

bool hasEvenDegrees(const Graph& graph) {
  return branchingOf(graph) <= kUneven * graph.volume() / graph.nodeCount();
}

SharedGraph withUnseenNodes(Context& context, const SharedGraph& graph) {
  std::array<size_t, 4> counts{};
  for (size_t node = 0; node < graph->nodeCount(); ++node)
    ++counts[std::min<size_t>(3, graph->out().rowLength(node))];
  const size_t unseen = std::min(counts[1], counts[1] * counts[1] / (2 * counts[2] + 2));
  if (unseen == 0 || counts[0] > 0) return graph;
  const Csr& seen = graph->out();
  Csr rows{Array<Offset>(seen.offsets.size() + unseen), Array<Node>(seen.entryCount()), {}};
  context.forRanges(seen.rowCount(), seen.grain(), [&](size_t begin, size_t end) {
    std::copy(&seen.offsets[begin], &seen.offsets[end], &rows.offsets[begin]);
    const Node* targets = seen.targets.data();
    std::copy(targets + seen.offsets[begin], targets + seen.offsets[end],
              rows.targets.data() + seen.offsets[begin]);
  });
  std::fill_n(&rows.offsets[seen.rowCount()], unseen + 1, seen.entryCount());
  return std::make_shared<Graph>(Graph::undirected(std::move(rows), false));
}

Problem poseProblem(Context& context, std::vector<GraphLayer> layers, Model nullModel, Labels sides) {
  const double independence = independenceOf(context, layers);
  for (GraphLayer& layer : layers) {
    if (!sides.empty()) layer.graph = fromRowsToColumns(context, *layer.graph, sides);
    layer.worth =
        layer.weight * std::min(layer.worth, independence) / (1 + reciprocityOf(context, *layer.graph));
  }
  LayeredGraph graph = layeredGraphOf(context, layers, nullModel, sides);
  SharedGraph whole = layers.size() == 1 && sides.empty() ? layers[0].graph : nullptr;
  return {std::move(layers), std::move(graph), nullModel, std::move(sides), std::move(whole)};
}

Labels evidentSides(Context& context, const GraphLayer& layer) {
  const Labels sides = twoColouring(*layer.graph);
  // Any forest has two sides; it takes cycles, all even, to show them.
  if (labelCount(sides) < 2 || layer.graph->edgeCount() < sides.size()) return {};
  const LayeredGraph graph = layeredGraphOf(context, {&layer, 1}, Model::Dcsbm);
  return scoreOf(context, aggregate(context, graph, sides, 2)).evidence > 0 ? sides : Labels();
}

}  // namespace blockfit
