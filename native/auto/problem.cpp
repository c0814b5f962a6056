#include "auto/problem.h"

#include <cmath>

#include "auto/counts.h"
#include "fit/bipartite.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

// Each cycle of a graph is even by chance half the time; twenty make it one in a million.
constexpr size_t kEvenCycles = 20;

// Chance seldom leaves an island in which one node has this many neighbours.
constexpr size_t kLeastStar = 6;

struct Components {
  Labels labels;
  std::vector<double> sizes;
  std::vector<size_t> entries;
  std::vector<size_t> widest;

  Components(const Context& context, const Csr& rows)
      : labels(components(rows, true, &context)),
        sizes(blockSizes(labels, labelCount(labels))),
        entries(sizes.size(), 0),
        widest(entries) {
    for (size_t node = 0; node < labels.size(); ++node) {
      if (node % 4096 == 0) context.poll();
      entries[labels[node]] += rows.rowLength(node);
      widest[labels[node]] = std::max(widest[labels[node]], rows.rowLength(node));
    }
  }

  bool isScrap(size_t component) const {
    return widest[component] < kLeastStar && entries[component] < 2 * sizes[component] &&
           sizes[component] <= std::max(3.0, std::sqrt(sizes[0]));
  }
};

Array<Node> placeableNodes(const Components& found, LabelView fixed) {
  std::vector<bool> isKept(found.sizes.size());
  for (size_t c = 0; c < isKept.size(); ++c) isKept[c] = !found.isScrap(c);
  for (size_t node = 0; node < fixed.size(); ++node) {
    if (fixed[node] >= 0) isKept[found.labels[node]] = true;
  }
  Array<Node> nodes;
  nodes.reserve(found.labels.size());
  for (Node node = 0; node < found.labels.size(); ++node) {
    if (isKept[found.labels[node]]) nodes.push_back(node);
  }
  return nodes;
}

// The graph among rising nodes that make up whole components, so that rows only need new numbers.
SharedGraph amongComponents(Context& context, const Graph& graph, const Array<Node>& nodes) {
  Array<Node> place(graph.nodeCount());
  for (Node i = 0; i < nodes.size(); ++i) place[nodes[i]] = i;
  const auto cut = [&](const Csr& rows) {
    Csr kept{Array<Offset>(nodes.size() + 1, 0), {}, {}};
    for (size_t i = 0; i < nodes.size(); ++i)
      kept.offsets[i + 1] = kept.offsets[i] + rows.rowLength(nodes[i]);
    kept.targets.resize(kept.offsets.back());
    kept.weights.resize(rows.weights.empty() ? 0 : kept.offsets.back());
    context.forRanges(nodes.size(), rows.grain(), [&](size_t begin, size_t end) {
      Offset entry = kept.offsets[begin];
      for (size_t i = begin; i < end; ++i) {
        rows.forRow(nodes[i], [&](Node other, double weight) {
          if (!kept.weights.empty()) kept.weights[entry] = weight;
          kept.targets[entry++] = place[other];
        });
      }
    });
    return kept;
  };
  return std::make_shared<Graph>(graph.isDirected()
                                     ? Graph::directed(cut(graph.out()), cut(graph.in()), graph.isWeighted())
                                     : Graph::undirected(cut(graph.out()), graph.isWeighted()));
}

SharedGraph fromRowsToColumns(Context& context, const Graph& graph, LabelView sides) {
  const Level both = levelOf(context, graph);
  const auto ofSide = [&](Label side) {
    return filterRows(context, both.rows(), [&](Node node, Node /*other*/) { return sides[node] == side; });
  };
  return std::make_shared<Graph>(Graph::directed(ofSide(0), ofSide(1), !both.rows().weights.empty()));
}

// Layers that share their edges, such as one network in many years, are worth less than their sum.
double independenceOf(Context& context, const std::vector<Problem::Layer>& layers) {
  if (layers.size() == 1) return 1;
  const auto varianceOf = [&](const std::vector<Problem::Layer>& some) {
    const Level links = linksOf(context, some, std::vector(some.size(), 1.0));
    const Graph sum = Graph::undirected(links.rows(), !links.rows().weights.empty());
    return dispersionOf(context, sum) * sum.volume();
  };
  double apart = 0;
  for (const Problem::Layer& layer : layers) apart += varianceOf({layer});
  const double together = varianceOf(layers);
  return apart > 0 && together > apart ? apart / together : 1;
}

}  // namespace

double Problem::work() const {
  double total = size();
  for (const Layer& layer : layers) total += 2.0 * layer.graph->edgeCount();
  return total;
}

Level linksOf(Context& context, const std::vector<Problem::Layer>& layers, std::span<const double> factors) {
  std::vector<ScaledRows> terms;
  for (size_t i = 0; i < layers.size(); ++i) {
    if (factors[i] <= 0) continue;
    const Graph& graph = *layers[i].graph;
    if (layers.size() == 1 && !graph.isDirected() && factors[i] == 1)
      return levelOf(context, {layers[i].graph, &graph.out()});
    terms.push_back({&graph.out(), factors[i]});
    if (graph.isDirected()) terms.push_back({&graph.in(), factors[i]});
  }
  return levelOf(context, std::make_shared<Csr>(addRows(context, terms)));
}

Labels restricted(const Problem& problem, LabelView labels) {
  if (problem.nodes.empty() || labels.empty()) return {labels.begin(), labels.end()};
  Labels kept(problem.nodes.size());
  for (size_t i = 0; i < kept.size(); ++i) kept[i] = labels[problem.nodes[i]];
  return kept;
}

Problem poseProblem(Context& context, const ProblemSpec& spec) {
  Problem problem{spec.layers, {}, spec.nullModel};
  const size_t n = spec.layers[0].graph->nodeCount();
  const Components found(context, linksOf(context, spec.layers, std::vector(spec.layers.size(), 1.0)).rows());
  problem.nodes = placeableNodes(found, spec.fixed);
  if (problem.nodes.size() == n || problem.nodes.size() < spec.leastNodes) problem.nodes = Array<Node>();
  for (Problem::Layer& layer : problem.layers) {
    if (!problem.nodes.empty()) layer.graph = amongComponents(context, *layer.graph, problem.nodes);
  }
  problem.sides = restricted(problem, spec.sides);
  const bool hasCycles = spec.layers[0].graph->edgeCount() + found.sizes.size() >= n + kEvenCycles;
  if (spec.findsSides && problem.sides.empty() && hasCycles)
    problem.sides = twoColouring(*problem.layers[0].graph);
  std::vector<double> factors;
  const double independence = independenceOf(context, problem.layers);
  for (Problem::Layer& layer : problem.layers) {
    if (!problem.sides.empty()) layer.graph = fromRowsToColumns(context, *layer.graph, problem.sides);
    layer.worth = independence / (1 + reciprocityOf(context, *layer.graph));
    factors.push_back(layer.binds ? layer.worth : 0);
  }
  problem.links = linksOf(context, problem.layers, factors);
  return problem;
}

}  // namespace blockfit
