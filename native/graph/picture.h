#pragma once

#include <cstddef>
#include <span>

#include "core/context.h"
#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"

// Summaries of a labelled graph that are small enough to draw, whatever its size. Both take O(n log n + m)
// time, and memory for O(n) values and their result.
namespace blockfit {

// The adjacency matrix, with nodes ordered by their block's place in `blockOrder` and then by falling degree,
// cut into bins × bins cells. Bin b starts at position floor(b n / bins). A cell holds the weight of its
// edges over its number of pairs of distinct nodes, or 0 if it has none.
Matrix binnedAdjacency(Context& context, const Graph& graph, LabelView labels, LabelView blockOrder,
                       size_t bins);

// Sums of the adjacency matrix, in which an undirected edge stands twice, between the first `chosen` blocks.
Matrix blockWeights(Context& context, const Graph& graph, LabelView labels, size_t k, size_t chosen);

}  // namespace blockfit
