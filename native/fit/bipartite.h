#pragma once

#include "fit/refinement.h"

namespace blockfit {

// 0 for rows and 1 for columns. In a directed graph the columns are the nodes with in-edges; otherwise the
// first node of each component is a row. The result is not checked: fitBipartite does that.
Labels inferSides(const Graph& graph);

// The same, checked: empty as soon as an edge is found within one side.
Labels twoColouring(const Graph& graph);

// An edge that joins two nodes of one side, if there is one.
std::optional<std::pair<Node, Node>> edgeWithinSide(const Graph& graph, LabelView sides);

struct BipartiteFit {
  // For rows and for columns: their nodes in rising order, and their fit, with blocks by falling size.
  std::array<Array<Node>, 2> nodes;
  std::array<Refinement, 2> sides;
  // Row blocks by column blocks, given the labels.
  Matrix connectivity;
  double logLikelihood = 0;
};

// Bipartite PPL (Wang et al. 2023, supplement): started from the singular vectors of the regularised matrix,
// PPL on the matrix gives the column labels and on its transpose the row labels. options.k is not used.
BipartiteFit fitBipartite(Context& context, const Graph& graph, LabelView sides, std::array<size_t, 2> k,
                          const RefineOptions& options, uint64_t seed);

}  // namespace blockfit
