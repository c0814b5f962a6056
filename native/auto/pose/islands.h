#pragma once

#include "auto/pose/request.h"

namespace blockfit {

// Islands are a graph's small components, and the mainland is the rest. Islands are set aside so that they
// have no say in the choice, and are placed afterwards.
struct Islands {
  // Each node's island, or −1 on the mainland; empty if there are none.
  Labels labels{};
  Array<Node> mainland{};
  // The nodes of the small trees that chance leaves beside a sparse graph.
  Array<Node> trees{};
  size_t count = 0;
  // This many, the first, are communities of their own. The labels of the others are guessed.
  size_t standing = 0;
  size_t mainlandComponents = 0;
  // Whether small components hold most nodes that have an edge.
  bool areMost = false;

  // The mainland's share of the layers, or of one value a node.
  std::vector<GraphLayer> restricted(Context& context, std::vector<GraphLayer> layers) const;
  template <class Values>
  auto restricted(const Values& values) const {
    Array<typename Values::value_type> kept(count == 0 || values.empty() ? values.size() : mainland.size());
    for (size_t i = 0; i < kept.size(); ++i) kept[i] = values[count == 0 ? i : mainland[i]];
    return kept;
  }

  // The graph among the mainland's nodes, and after them the trees'.
  SharedGraph withTrees(Context& context, const Graph& graph) const;

  // Values for all nodes from those of the mainland, with `fill` for the islands.
  template <class T>
  Array<T> extended(Array<T> values, T fill) const {
    if (count == 0) return values;
    Array<T> all(labels.size(), fill);
    for (size_t i = 0; i < values.size(); ++i) all[mainland[i]] = values[i];
    return all;
  }
};

// Throws InvalidArgument if connected communities cannot be as few as k. Nodes without edges change nothing
// of what is found for the others.
Islands findIslands(Context& context, const DefaultRequest& request);

}  // namespace blockfit
