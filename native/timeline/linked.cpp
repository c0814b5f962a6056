#include "timeline/linked.h"

#include <cmath>

#include "graph/forest.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

size_t edgesAt(const Graph& graph, Node node) {
  return graph.out().rowLength(node) + (graph.isDirected() ? graph.in().rowLength(node) : 0);
}

// The components of all slices together, each under its lowest node.
Labels rootsOf(Context& context, std::span<const Slice> slices, size_t nodeCount) {
  Labels roots = singletons(nodeCount);
  const Forest forest(roots);
  context.forEach(slices.size(), [&](size_t i) {
    const Array<Node>& nodes = slices[i].nodes;
    for (Node node = 0; node < nodes.size(); ++node) {
      for (const Node other : slices[i].graph->out().row(node)) {
        if (other < node || slices[i].graph->isDirected())
          forest.join(static_cast<Label>(nodes[node]), static_cast<Label>(nodes[other]));
      }
    }
  });
  for (Label& root : roots) root = forest.rootOf(root);
  return roots;
}

// The nodes of trees as small as chance leaves beside a sparse graph, unless those hold most nodes.
std::vector<bool> strayNodes(Context& context, std::span<const Slice> slices, size_t nodeCount) {
  const Labels roots = rootsOf(context, slices, nodeCount);
  const std::vector<double> sizes = blockSizes(roots, nodeCount);
  double edges = 0;
  for (const Slice& slice : slices) edges += slice.graph->edgeCount();
  const double mostSize = std::log(edges);
  std::vector<std::pair<Node, Node>> pairs;
  for (const Slice& slice : slices) {
    context.poll();
    for (Node node = 0; node < slice.nodes.size(); ++node) {
      if (sizes[roots[slice.nodes[node]]] > mostSize) continue;
      for (const Node other : slice.graph->out().row(node))
        pairs.emplace_back(std::minmax(slice.nodes[node], slice.nodes[other]));
    }
  }
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  std::vector<double> ties(nodeCount, 0.0);
  for (const auto& pair : pairs) ++ties[roots[pair.first]];
  std::vector<bool> isStray(nodeCount);
  double lead = 0;
  for (size_t node = 0; node < nodeCount; ++node) {
    isStray[node] = ties[roots[node]] == sizes[roots[node]] - 1;
    if (sizes[roots[node]] > 1) lead += isStray[node] ? 1 : -1;
  }
  return lead < 0 ? isStray : std::vector<bool>(nodeCount);
}

}  // namespace

Series linkedSeries(Context& context, std::span<const Slice> slices, size_t nodeCount) {
  const std::vector<bool> isStray = strayNodes(context, slices, nodeCount);
  std::vector<Slice> kept(slices.size());
  context.forEach(slices.size(), [&](size_t i) {
    const Slice& slice = slices[i];
    Array<Node> linked;
    for (Node node = 0; node < slice.nodes.size(); ++node) {
      if (edgesAt(*slice.graph, node) > 0 && !isStray[slice.nodes[node]]) linked.push_back(node);
    }
    const SharedGraph graph =
        linked.size() == slice.nodes.size() ? slice.graph : amongComponents(context, *slice.graph, linked);
    for (Node& node : linked) node = slice.nodes[node];
    kept[i] = Slice{graph, std::move(linked)};
  });
  Visits visits(kept, nodeCount);
  return {std::move(kept), std::move(visits)};
}

}  // namespace blockfit
