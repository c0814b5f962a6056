#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/memory.h"

namespace blockfit {

using Label = int32_t;
using Labels = Array<Label>;
using LabelView = std::span<const Label>;

// One more than the largest label.
size_t labelCount(LabelView labels);

// With `itemSizes`, here and below, each item stands for so many nodes.
std::vector<double> blockSizes(LabelView labels, size_t k, std::span<const double> itemSizes = {});

// Renumbers blocks from 0 by falling size, ties by first member. Returns each new number's old one.
std::vector<Label> numberBySize(Labels& labels, size_t k, std::span<const double> itemSizes = {});

// Renumbers labels from 0 in order of first appearance, and returns their number.
size_t compact(Labels& labels);

// Every item in a block of its own.
Labels singletons(size_t count);

// The block of each item's part.
Labels blocksOfParts(LabelView partOfItem, LabelView blockOfPart);

// The same where an item may have no place (−1), and then gets −1.
Labels labelsAt(LabelView places, LabelView labels);

// The block of each part, when every part lies within one block.
Labels parentsOf(LabelView parts, LabelView blocks);

// The non-empty intersections of two partitions, in order of first appearance. The second may have −1.
Labels intersect(LabelView first, LabelView second);

// The largest of each block's parts, when every part lies within one block.
Labels largestParts(LabelView parts, LabelView blocks);

// For each item, whether its block has the same members in both partitions.
Array<uint8_t> inUnchangedBlocks(LabelView before, LabelView after);

// The items of each label, in rising order: those of label l are items[starts[l] .. starts[l + 1]).
struct Members {
  Array<size_t> starts;
  Array<uint32_t> items;

  Members(LabelView labels, size_t k);
  std::span<const uint32_t> of(size_t label) const {
    return {items.data() + starts[label], starts[label + 1] - starts[label]};
  }
};

}  // namespace blockfit
