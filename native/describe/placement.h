#pragma once

#include "core/context.h"
#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"

namespace blockfit {

// A point for each node, as n rows of x and y. `discs` has a row of x, y and radius for each block. A block's
// members fill its disc evenly, each near its neighbours, and on the side that faces those in other blocks.
// Takes a bounded number of rounds of O(m + n log n) time.
Matrix placeMembers(Context& context, const Graph& graph, LabelView labels, const Matrix& discs);

}  // namespace blockfit
