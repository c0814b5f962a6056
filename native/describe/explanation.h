#pragma once

#include <cstddef>
#include <span>

#include "core/context.h"
#include "core/labels.h"

namespace blockfit {

// More values than this no longer read as one trait.
constexpr size_t kValuesInMark = 3;

// How a node attribute bears on a partition.
struct Explanation {
  // The adjusted mutual information (Vinh, Epps and Bailey 2010) among the nodes that have a value, times
  // their share of all nodes; at least 0.
  double score = 0;
  // Whether the values explain more as ranges of numbers than as categories.
  bool isRanges = false;
  // kValuesInMark codes a block, padded with -1: the values that mark it, or the two ends of their range.
  Labels marks;
  // How many nodes have those values, in the block and in the whole graph.
  Array<double> markedInside;
  Array<double> markedInAll;
};

// `codes` holds each node's value as a number below `valueCount`, or -1. If the values are quantities,
// `numbers` has the one behind each code. A block's mark is the set of values that correlates best with being
// a member, if chance would not give as good a one in any block. Takes O(n + v log v) time for v values.
Explanation explainBlocks(Context& context, LabelView labels, size_t k, LabelView codes, size_t valueCount,
                          std::span<const double> numbers);

}  // namespace blockfit
