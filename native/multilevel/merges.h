#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// A block's best partner, or −1, and how good that is.
struct Merge {
  double score;
  Label block;
  Label partner;
};

// Makes the best of the merges, one a block, until `count` groups are left. A group may take in more blocks
// but joins no other, so this may stop short. Returns each block's group.
Labels mergeBest(std::vector<Merge> merges, size_t count);

// Each block's neighbour with the most link for their masses. Without any links, the lightest blocks pair up.
std::vector<Merge> closestNeighbours(const Context& context, const PartGraph& blocks);

// Joins each open block to the neighbour that it has most link to, round after round, until those that are
// still open have none. Returns each block's group, and leaves `blocks` as the graph of the groups.
Labels gatherWhileOpen(Context& context, PartGraph& blocks,
                       const std::function<bool(const PartGraph&, size_t)>& isOpen);

}  // namespace blockfit
