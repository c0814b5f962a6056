#pragma once

#include <memory>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// An undirected graph whose nodes are sets of the original ones. Rows need not be sorted, and leave out the
// edges within a set.
struct Level {
  std::shared_ptr<const Csr> links;
  // Usually the sum of the members' degrees, edges within included.
  Array<double> masses;
  // The weight of the edges within; empty if there are none.
  Array<double> inners{};
  // The number of members; empty if all have one.
  Array<double> sizes{};
  // Nodes that must stay in their block; empty if none must.
  Array<uint8_t> pinned{};

  size_t size() const { return masses.size(); }
  const Csr& rows() const { return *links; }
  double innerOf(size_t node) const { return inners.empty() ? 0 : inners[node]; }
  double sizeOf(size_t node) const { return sizes.empty() ? 1 : sizes[node]; }
  bool isPinned(size_t node) const { return !pinned.empty() && pinned[node] != 0; }
  double volume() const;
};

// Symmetric rows as a level, with degrees for masses.
Level levelOf(Context& context, std::shared_ptr<const Csr> rows);
// Borrows the rows of an undirected graph. In a directed one, opposite arcs add up.
Level levelOf(Context& context, const Graph& graph);

// The sum of the matrices, each times its positive factor. Their rows must be sorted.
struct ScaledRows {
  const Csr* rows;
  double factor;
};
Csr addRows(Context& context, std::span<const ScaledRows> terms);

// The level whose nodes are the parts. O(m).
Level aggregate(Context& context, const Level& level, LabelView parts, size_t count);

// The same nodes and masses without the links between parts, so that no block can grow across their borders.
Level fenced(Context& context, const Level& level, LabelView parts);

// The connected pieces of each block, numbered in order of first appearance.
Labels connectedPieces(const Context& context, const Level& level, LabelView blocks);

}  // namespace blockfit
