#include "groups/link_sides.h"

#include "fit/bipartite.h"
#include "graph/subgraph.h"
#include "groups/links.h"

namespace blockfit {

LinkSides::LinkSides(Context& context, const Graph& graph, LabelView given) {
  if (labelCount(given) == 2 && !edgeWithinSide(graph, given)) {
    classes_.assign(given.begin(), given.end());
    return;
  }
  const size_t n = graph.nodeCount();
  if (graph.isDirected()) {
    classes_ = twoColouring(graph);
    for (Node node = 0; node < classes_.size(); ++node) {
      if (graph.degree(node) == 0) classes_[node] = 2;
    }
    if (classes_.empty()) {
      const Graph plain = buildGraph(context, n, listEdges(graph).view(), {}).graph;
      classes_ = LinkSides(context, plain, {}).classes_;
    }
    return;
  }
  classes_ = twoColouring(graph);
  if (classes_.empty()) return;
  const Labels component = components(context, graph);
  for (Node node = 0; node < n; ++node) classes_[node] += 2 * component[node];
  // Any forest has two sides; it takes a cycle to show them.
  if (graph.edgeCount() + labelCount(component) == n) classes_.clear();
}

EdgeList LinkSides::openPairsOf(const Graph& graph, Node source) const {
  EdgeList pairs;
  for (Node target = 0; target < graph.nodeCount(); ++target) {
    if (mayPropose(source, target) && !hasEdge(graph, source, target)) pairs.add(source, target);
  }
  return pairs;
}

Labels LinkSides::parted(LabelView labels) const {
  return classes_.empty() ? Labels(labels.begin(), labels.end()) : intersect(labels, classes_);
}

}  // namespace blockfit
