#pragma once

#include <optional>

#include "graph/model.h"
#include "multilevel/part_graph.h"

namespace blockfit {

// One kind of edge between the nodes.
struct GraphLayer {
  SharedGraph graph;
  // What one unit of weight is worth as evidence: less than 1 where edges repeat each other.
  double evidenceScale = 1;
  // Whether its edges draw nodes together, as opposed to marking antagonism.
  bool isPositive = true;
  // How much the user would have it count, up to 1. Posing a problem multiplies it into evidenceScale.
  double weight = 1;
};

// All that a block model needs of a graph. Its nodes may be parts or blocks of the original ones.
struct LayeredGraph {
  struct Edges {
    // The rows by source and, if directed, by target. Masses are what a single block expects of a node: its
    // degree, or under Sbm its size. Twice `inners` is the diagonal of the adjacency matrix.
    std::vector<PartGraph> directions;
    double evidenceScale = 1;
    // For each node, the sum over its members of their out-mass times their in-mass; empty for single nodes.
    Array<double> selfPairs{};

    bool isDirected() const { return directions.size() == 2; }
    const PartGraph& out() const { return directions.front(); }
    const PartGraph& in() const { return directions.back(); }
    // An undirected edge stands in the matrix twice.
    double scaleOfEntry() const { return isDirected() ? evidenceScale : evidenceScale / 2; }
    double selfPairsOf(size_t node) const {
      return selfPairs.empty() ? out().masses[node] * in().masses[node] : selfPairs[node];
    }
  };

  std::vector<Edges> layers;
  // What links() gives, unless that is the only layer as it stands.
  std::optional<PartGraph> summed{};
  // In a two-mode graph, how many of each node's members are columns; otherwise empty.
  Array<double> columns{};

  // The positive layers, added up and without directions: what communities are found in.
  const PartGraph& links() const { return summed ? *summed : layers[0].out(); }
  PartGraph& links() { return summed ? *summed : layers[0].directions[0]; }
  size_t size() const { return links().size(); }
  // Entries and nodes: the unit of every budget.
  double work() const;
};

// With `sides`, the layers' arcs must run from the rows (0) to the columns (1).
LayeredGraph layeredGraphOf(Context& context, std::span<const GraphLayer> layers, Model nullModel,
                            LabelView sides = {});

// The sum of the positive layers, each times its evidenceScale.
PartGraph linksOf(Context& context, std::span<const GraphLayer> layers);

// The plain sum of all layers, whatever their scale or sign.
PartGraph unionOf(Context& context, std::vector<GraphLayer> layers);

// The graph whose nodes are the parts. O(m).
LayeredGraph aggregate(Context& context, const LayeredGraph& graph, LabelView parts, size_t count);

}  // namespace blockfit
