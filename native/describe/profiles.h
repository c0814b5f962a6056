#pragma once

#include <cstddef>

#include "core/context.h"
#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// Labels with any gaps, renumbered from 0 by falling size, ties by label.
struct RankedBlocks {
  Labels blocks;
  // Each block's label and size.
  Labels labels;
  Labels sizes;
};

RankedBlocks rankBlocks(LabelView labels);

// Who is in each block, and where its edges go. Edges count in either direction. The lists hold `listed`
// entries a block, best first, and are padded with -1.
struct BlockProfiles {
  // The weight of the edge ends in the block: of its inner edges, and of all.
  Array<double> inside;
  Array<double> total;
  // All nodes by block, with the `ranked` most central of each block first and in order.
  Array<Node> members;
  // The members with the most weight to other blocks.
  Labels bridges;
  // The blocks with which it shares the most weight, and that weight.
  Labels closest;
  Array<double> closestWeights;
};

// A member is central by its inner edges, or by all its edges where the block has no more inner edges than
// chance would give it, as is usual for a role. Takes O(m + n log(ranked + listed)) time.
BlockProfiles profileBlocks(Context& context, const Graph& graph, LabelView labels, size_t k, size_t ranked,
                            size_t listed);

}  // namespace blockfit
