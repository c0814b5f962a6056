#pragma once

#include "timeline/series.h"

namespace blockfit {

// A cell is a community in a slice. Each community has one for every slice from its first to its last, and
// they are numbered community by community.
class Cells {
 public:
  // `labels` has one for each visit, and no gaps.
  Cells(const Visits& visits, LabelView labels);

  size_t size() const { return sizes.size(); }
  size_t communityCount() const { return lives_.size(); }
  Period lifeOf(Label label) const { return {lives_[label].begin, lives_[label].end}; }
  bool has(Label label, size_t slice) const {
    return lives_[label].begin <= slice && slice < lives_[label].end;
  }
  size_t at(Label label, size_t slice) const { return lives_[label].origin + slice; }
  // The nats that it takes to name a community and a time.
  double priceOfEvent() const { return priceOfEvent_; }

  // Each cell's members.
  Array<double> sizes;

 private:
  struct Life {
    uint32_t begin = 0;
    uint32_t end = 0;
    // Where its cell of slice 0 would be. It may have wrapped around.
    size_t origin = 0;
  };

  std::vector<Life> lives_;
  double priceOfEvent_;
};

// The graph of each slice's communities.
struct SliceBlocks {
  std::vector<LayeredGraph> graphs;
  // For each slice, the community of each of its blocks.
  std::vector<Labels> communities;
  // Each cell's block in its slice, or −1 if it has no members.
  Labels ofCells;

  SliceBlocks(Context& context, const Series& series, const Cells& cells, LabelView labels);

  // What the labels explain of the edges, in nats over a single block in each slice.
  double evidence(Context& context) const;
  // The same if the rates hold at all times, and so are paid for once. Roles cost O(K²) a slice.
  double evidenceAtLastingRates(const Context& context, size_t k, bool areRoles) const;
};

}  // namespace blockfit
