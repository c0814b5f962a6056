#pragma once

#include <set>

#include "core/tally.h"
#include "multilevel/bounds.h"

namespace blockfit {

// Moves nodes between blocks to bring the blocks within size limits. The graph's nodes must be single nodes,
// not parts. Pinned nodes keep their block, and only pour() and merge() can leave a connected block in
// pieces.
class Transfers {
 public:
  // Whether a block is to lose nodes or gain them.
  enum class Flow : uint8_t { Out, In };

  // Numbers the labels from 0. Blocks that are emptied leave gaps in them.
  Transfers(const Context& context, const PartGraph& links, Labels& labels, SizeLimits limits);

  size_t size(Label block) const { return members_[block].size(); }
  const std::vector<Node>& members(Label block) const { return members_[block]; }
  bool isPinned(Label block) const { return pins_[block] > 0; }
  // The blocks in use, smallest first.
  const std::set<std::pair<size_t, Label>>& bySize() const { return bySize_; }
  // The blocks that this one links to, sorted by how far the links exceed what chance gives, most first.
  std::vector<Label> neighbours(Label block);
  // Searches for paths are given up once they have cost many passes over the graph.
  bool isExhausted() const { return work_ > budget_; }

  // Runs `step`, and takes back its moves unless it returns true.
  template <class Step>
  bool attempt(const Step& step) {
    const size_t mark = log_.size();
    ++depth_;
    const bool isDone = step();
    --depth_;
    for (; !isDone && log_.size() > mark; log_.pop_back()) place(log_.back().first, log_.back().second);
    if (depth_ == 0) log_.clear();
    return isDone;
  }

  // It checks nothing.
  void move(Node node, Label to);
  // Merges two blocks, of which at most one may have pinned nodes. Returns the label that remains.
  Label merge(Label block, Label host);
  // Empties the block by moving each node to the block with room that it has most links to. If some node
  // cannot move, it changes nothing and returns false.
  bool scatter(Label block);
  // Brings the block within its limit by passing nodes along a chain of linked blocks, which ends at one with
  // nodes or room to spare. Returns whether the limit is then met.
  bool shift(Label block, Flow flow);
  // Like shift(), but trades nodes directly with any block, whether the two are linked or not.
  bool pour(Label block, Flow flow);
  // Grows a new block from the edge of this one. Returns it, or −1 if no node can be taken.
  Label carve(Label block, size_t amount);

 private:
  using Hops = std::set<std::pair<Label, Label>>;

  // need() is the number of nodes that a block must still lose or gain to meet its limit. slack() is the
  // number that it could take or give to help another block.
  double need(Label block, Flow flow) const;
  double slack(Label block, Flow flow) const;
  void place(Node node, Label to);

  double pull(Node node, Label to);
  size_t transfer(Label from, Label to, size_t amount);
  std::vector<Label> pathFrom(Label block, Flow flow, const Hops& barred);
  std::vector<Node> outwards(Label block);

  const Context& context_;
  const PartGraph& links_;
  Labels& labels_;
  SizeLimits limits_;
  double volume_ = links_.volume();
  std::vector<std::vector<Node>> members_;
  // Each node's index among its block's members.
  Array<uint32_t> places_;
  std::vector<double> masses_;
  std::vector<size_t> pins_;
  std::set<std::pair<size_t, Label>> bySize_;
  Connectivity connectivity_;
  Tally tally_;
  // Each move of the open attempts, with the block that it left.
  std::vector<std::pair<Node, Label>> log_;
  int depth_ = 0;
  uint64_t work_ = 0;
  uint64_t budget_;
};

}  // namespace blockfit
