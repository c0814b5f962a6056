#pragma once

#include "fit/block_counts.h"

namespace blockfit {

// Merges blocks two at a time, always the pair that costs the degree-corrected likelihood least. All the way
// from C blocks to one takes O(C³).
class BlockMerger {
 public:
  BlockMerger(Context& context, const Graph& graph, LabelView labels, size_t k);

  // Merges until at most k blocks are left, and returns the labels.
  Labels mergeDownTo(size_t k);

 private:
  double sharedGain(size_t a, size_t b, size_t other) const;
  double gainOf(size_t a, size_t b) const;
  void merge(size_t kept, size_t gone);

  Context& context_;
  LabelView labels_;
  BlockCounts counts_;
  std::vector<size_t> alive_;
  std::vector<size_t> mergedInto_;
  // For a < b, the sum of sharedGain over all other living blocks.
  Matrix shared_;
};

}  // namespace blockfit
