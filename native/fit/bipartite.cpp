#include "fit/bipartite.h"

#include "fit/fit.h"
#include "fit/ppl.h"
#include "graph/build.h"
#include "graph/subgraph.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// The rows of one side, with targets numbered within the other.
Csr sideRows(const Graph& graph, std::span<const Node> nodes, const Array<Node>& position) {
  Csr rows;
  for (const Node node : nodes) {
    graph.out().forRow(node, [&](Node target, double weight) {
      rows.targets.push_back(position[target]);
      if (graph.isWeighted()) rows.weights.push_back(weight);
    });
    rows.offsets.push_back(rows.targets.size());
  }
  return rows;
}

// The positive eigenpairs of a bipartite graph hold the singular vectors of both sides.
std::array<Labels, 2> singularStart(Context& context, const Graph& graph, const BipartiteFit& fit,
                                    std::array<size_t, 2> k, Model model, uint64_t seed) {
  const Operator op = normalizedAdjacency(context, graph.out(), graph.volume() / graph.nodeCount());
  const EigenPairs pairs =
      leadingEigenpairs(context, op, {std::min(k[0], k[1]), Order::Value, kStartTolerance / 10, seed});
  std::array<Labels, 2> starts;
  for (size_t side = 0; side < 2; ++side) {
    Matrix points(fit.nodes[side].size(), pairs.vectors.columns);
    for (size_t i = 0; i < points.rows; ++i)
      std::copy_n(pairs.vectors.row(fit.nodes[side][i]), points.columns, points.row(i));
    if (model == Model::Dcsbm) normalizeRows(context, points);
    starts[side] = kMeans(context, points, k[side], {.seed = seed});
  }
  return starts;
}

void summarize(Context& context, const Graph& graph, const Csr& rows, std::array<size_t, 2> k, Model model,
               BipartiteFit& fit) {
  const Matrix edges = countEdges(context, rows, fit.sides[0].labels, k[0], fit.sides[1].labels, k[1]);
  const std::array sizes{blockSizes(fit.sides[0].labels, k[0]), blockSizes(fit.sides[1].labels, k[1])};
  std::vector<double> volumes(k[0] + k[1], 0.0);
  fit.connectivity = edges;
  for (size_t a = 0; a < k[0]; ++a) {
    for (size_t b = 0; b < k[1]; ++b) {
      const double pairs = sizes[0][a] * sizes[1][b];
      fit.connectivity(a, b) = ratioOrZero(edges(a, b), pairs);
      fit.logLikelihood +=
          model == Model::Sbm ? bernoulliLogLikelihood(edges(a, b), pairs) : xLogY(edges(a, b), edges(a, b));
      volumes[a] += edges(a, b);
      volumes[k[0] + b] += edges(a, b);
    }
  }
  if (model == Model::Sbm) return;
  for (const double volume : volumes) fit.logLikelihood -= xLogY(volume, volume);
  fit.logLikelihood += degreeLogLikelihood(context, graph);
}

// Breadth first, which meets an odd cycle early.
Labels colourSides(const Graph& graph, bool stopsAtConflict) {
  Labels sides(graph.nodeCount(), -1);
  Array<Node> queue;
  for (Node root = 0; root < sides.size(); ++root) {
    if (sides[root] >= 0) continue;
    sides[root] = graph.isDirected() && graph.in().rowLength(root) > 0 ? 1 : 0;
    queue.assign(graph.isDirected() ? 0 : 1, root);
    for (size_t head = 0; head < queue.size(); ++head) {
      const Node node = queue[head];
      for (const Node neighbour : graph.out().row(node)) {
        if (stopsAtConflict && sides[neighbour] == sides[node]) return {};
        if (sides[neighbour] >= 0) continue;
        sides[neighbour] = 1 - sides[node];
        queue.push_back(neighbour);
      }
    }
  }
  return sides;
}

}  // namespace

Labels inferSides(const Graph& graph) { return colourSides(graph, false); }

Labels twoColouring(const Graph& graph) {
  Labels sides = colourSides(graph, true);
  return edgeWithinSide(graph, sides) ? Labels() : sides;
}

std::optional<std::pair<Node, Node>> edgeWithinSide(const Graph& graph, LabelView sides) {
  for (Node node = 0; node < sides.size(); ++node) {
    for (const Node neighbour : graph.out().row(node)) {
      if (sides[neighbour] == sides[node]) return std::pair(node, neighbour);
    }
  }
  return std::nullopt;
}

BipartiteFit fitBipartite(Context& context, const Graph& graph, LabelView sides, std::array<size_t, 2> k,
                          const RefineOptions& options, uint64_t seed) {
  if (graph.isDirected()) {
    const Graph plain =
        buildGraph(context, graph.nodeCount(), listEdges(graph).view(), {.weighted = graph.isWeighted()})
            .graph;
    return fitBipartite(context, plain, sides, k, options, seed);
  }
  requireMemory(24.0 * graph.nodeCount() * std::max(k[0], k[1]), "This bipartite fit");
  BipartiteFit fit;
  Array<Node> position(graph.nodeCount());
  for (Node node = 0; node < sides.size(); ++node) {
    position[node] = fit.nodes[sides[node]].size();
    fit.nodes[sides[node]].push_back(node);
  }
  const std::array rows{sideRows(graph, fit.nodes[0], position), sideRows(graph, fit.nodes[1], position)};
  const std::array<Labels, 2> starts = singularStart(context, graph, fit, k, options.model, seed);
  context.forEach(2, [&](size_t side) {
    const size_t other = 1 - side;
    RefineOptions own = options;
    own.k = k[side];
    fit.sides[side] =
        refineColumnsByPpl(context, {rows[other], rows[side], starts[other], k[other], starts[side]}, own);
    fit.sides[side].proportions.clear();  // they describe the other side's latent classes
    orderBlocks(context, fit.sides[side]);
  });
  summarize(context, graph, rows[0], k, options.model, fit);
  return fit;
}

}  // namespace blockfit
