#pragma once

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// How the blocks of two partitions descend from each other.
struct Lineage {
  // The number of each new block: that of the old one that lives on in it, or the next above all old ones.
  Labels numbers;
  // The nodes whose number has changed.
  Array<Node> moved;
  std::vector<Label> born;
  std::vector<Label> ended;
  // Pairs of an old number and a new one: a block that was born mostly of an old one, and an ended block that
  // went mostly into another.
  std::vector<std::pair<Label, Label>> splits;
  std::vector<std::pair<Label, Label>> merges;
};

// An old block passes its number to the new block that shares most nodes with it, unless that shares more
// with another old block. `previousSizes` counts the nodes that are gone, too. Blocks keep their entry in
// `given`, unless it is −1. With `isDense`, all numbers are below the count of blocks, so those of ended
// blocks are used again. With `itemSizes`, the labels are those of pieces with so many nodes.
Lineage traceLineage(LabelView previous, std::span<const double> previousSizes, LabelView labels,
                     LabelView given = {}, bool isDense = false, std::span<const double> itemSizes = {});

// The block of `labels` in which each of the `count` previous ones lives on, or −1.
Labels heirsOf(LabelView previous, size_t count, LabelView labels);

}  // namespace blockfit
