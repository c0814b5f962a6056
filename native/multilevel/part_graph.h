#pragma once

#include <memory>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// An undirected graph whose nodes are sets of the original ones. Rows need not be sorted, and leave out the
// edges within a set.
struct PartGraph {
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

// Symmetric rows, with degrees for masses.
PartGraph partGraphOf(Context& context, std::shared_ptr<const Csr> rows);
// Borrows the rows of an undirected graph. In a directed one, opposite arcs add up.
PartGraph partGraphOf(Context& context, const Graph& graph);

// The graph whose nodes are the parts. O(m).
PartGraph aggregate(Context& context, const PartGraph& graph, LabelView parts, size_t count);

// That graph without its links. It reads the edges in the order in which they lie, which is several times as
// fast.
PartGraph totalsOf(Context& context, const PartGraph& graph, LabelView parts, size_t count);

// Those of its links that have an end in an open part. Only the edges of open parts are read.
Csr linksAround(Context& context, const PartGraph& graph, LabelView parts, const std::vector<bool>& isOpen);

// The same nodes and masses without the links between parts, so that no block can grow across their borders.
PartGraph fenced(Context& context, const PartGraph& graph, LabelView parts);

// The links of `nodes` within their blocks, with those as degrees. `places` has each one's index in `nodes`.
PartGraph induced(const Context& context, const PartGraph& graph, std::span<const Node> nodes,
                  LabelView blocks, LabelView places);

// The weight of each node's links within its own block.
Array<double> linksWithin(Context& context, const PartGraph& graph, LabelView labels);

// Gives each node without a label (−1) the commonest among its labelled neighbours, wave after wave. With
// `fences`, only neighbours behind the same fence count. Nodes out of reach stay as they are.
void spreadLabels(const Context& context, const PartGraph& links, Labels& labels, LabelView fences = {});

// The connected pieces of each block, numbered in order of first appearance.
Labels connectedPieces(const Context& context, const PartGraph& graph, LabelView blocks);

}  // namespace blockfit
