#include "graph/subgraph.h"

#include <array>
#include <numeric>

#include "core/error.h"
#include "graph/build.h"

namespace blockfit {

namespace {

// Judged from a sample.
Label commonestOf(LabelView labels) {
  std::array<Label, 63> sample{};
  for (size_t i = 0; i < sample.size(); ++i) sample[i] = labels[i * labels.size() / sample.size()];
  return std::ranges::max(sample, {}, [&](Label label) { return std::ranges::count(sample, label); });
}

}  // namespace

Labels components(const Csr& rows, bool symmetric, const Context* context) {
  const size_t n = rows.rowCount();
  // Union-find in which a parent is never above its child, so one rising pass can then name the sets.
  Labels parent(n);
  std::iota(parent.begin(), parent.end(), 0);
  auto root = [&](Label node) {
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const auto join = [&](Node node, std::span<const Node> neighbours) {
    if (context != nullptr && node % 4096 == 0) context->poll();
    for (const Node neighbour : neighbours) {
      const Label a = root(static_cast<Label>(node));
      const Label b = root(static_cast<Label>(neighbour));
      parent[std::max(a, b)] = std::min(a, b);
    }
  };
  // Two edges a node put most nodes in one component, whose other edges need then only be seen from outside
  // (Sutton, Ben-Nun and Barak 2018).
  for (Node node = 0; node < n; ++node)
    join(node, rows.row(node).first(std::min<size_t>(2, rows.rowLength(node))));
  for (size_t node = 0; node < n; ++node) parent[node] = parent[parent[node]];
  const Label giant = symmetric && n > 0 ? commonestOf(parent) : -1;
  const Labels early = parent;
  for (Node node = 0; node < n; ++node) {
    if (early[node] != giant) join(node, rows.row(node));
  }
  Label count = 0;
  for (size_t node = 0; node < n; ++node) {
    parent[node] = parent[node] == static_cast<Label>(node) ? count++ : parent[parent[node]];
  }
  numberBySize(parent, count);
  return parent;
}

Array<Node> nodesLabelled(LabelView labels, Label label) {
  Array<Node> nodes;
  for (Node node = 0; node < labels.size(); ++node) {
    if (labels[node] == label) nodes.push_back(node);
  }
  return nodes;
}

Graph subgraph(Context& context, const Graph& graph, std::span<const Node> nodes) {
  constexpr Node kAbsent = ~Node{0};
  Array<Node> position(graph.nodeCount(), kAbsent);
  for (Node i = 0; i < nodes.size(); ++i) {
    if (nodes[i] >= graph.nodeCount()) {
      fail(ErrorCode::InvalidArgument, "Expected node indices below ", graph.nodeCount(), ", but nodes[", i,
           "] is ", nodes[i]);
    }
    if (position[nodes[i]] != kAbsent) {
      fail(ErrorCode::InvalidArgument, "Expected distinct nodes, but nodes[", i, "] repeats ", nodes[i]);
    }
    position[nodes[i]] = i;
  }
  const size_t grain = graph.out().grain();
  std::vector<EdgeList> parts((nodes.size() + grain - 1) / grain);
  context.forRanges(nodes.size(), grain, [&](size_t begin, size_t end) {
    EdgeList& edges = parts[begin / grain];
    for (Node source = begin; source < end; ++source) {
      graph.out().forRow(nodes[source], [&](Node neighbour, double weight) {
        const Node target = position[neighbour];
        if (target == kAbsent || (!graph.isDirected() && target < source)) return;
        edges.add(source, target);
        if (graph.isWeighted()) edges.weights.push_back(weight);
      });
    }
  });
  return buildGraph(context, nodes.size(), viewsOf(parts), {graph.isDirected(), graph.isWeighted()}).graph;
}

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

}  // namespace blockfit
