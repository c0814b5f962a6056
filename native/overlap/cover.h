#pragma once

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// A node's list is read once for each of its edges, so only a limit on its length keeps the time linear.
constexpr size_t kMostMemberships = 32;

struct Membership {
  Label community;
  // The share of the node's edges that the model expects this community to make.
  float expected = 0;
  // The share that it was found to make, when the node was last tested.
  float found = 0;
};

// The communities of each node: at least one, by rising number. A number below `count` may have no members.
class Cover {
 public:
  explicit Cover(LabelView labels);

  size_t nodeCount() const { return rows_.size(); }
  size_t count() const { return count_; }
  std::span<const Membership> of(size_t node) const {
    return {&pool_[rows_[node].start], rows_[node].length};
  }
  std::span<Membership> of(size_t node) { return {&pool_[rows_[node].start], rows_[node].length}; }
  bool has(size_t node, Label community) const {
    // Most lists have one or two entries, and testing both ends spares an unpredictable branch.
    const auto own = of(node);
    if (own.size() <= 2)
      return (own.front().community == community) + (own.back().community == community) > 0;
    return std::ranges::find(own, community, &Membership::community) != own.end();
  }
  bool shareAny(size_t first, size_t second) const {
    return std::ranges::count_if(of(first),
                                 [&](const Membership& own) { return has(second, own.community); }) > 0;
  }
  // Prefetching takes two steps: first the position of a node's list, and later the list itself.
  void prefetchPlace(size_t node) const { prefetch(&rows_[node]); }
  void prefetchList(size_t node) const { prefetch(&pool_[rows_[node].start]); }
  bool hasOverlaps() const {
    return std::ranges::any_of(rows_, [](const Row& row) { return row.length > 1; });
  }
  // The nodes of each community, rising.
  Csr members() const;

  Label addCommunity() { return static_cast<Label>(count_++); }
  // The list may be in any order, and must not be one of this cover's.
  void assign(size_t node, std::span<const Membership> memberships);
  // Frees the room of lists that were replaced.
  void pack();

 private:
  struct Row {
    uint32_t start;
    uint32_t length;
  };

  Array<Row> rows_;
  Array<Membership> pool_;
  size_t count_;
};

// Asks for the lists of the neighbours of the two nodes that a loop will visit next.
inline void prefetchNeighbours(const Csr& rows, const Cover& cover, size_t next, size_t afterNext) {
  if (cover.nodeCount() <= kCachedNodes || afterNext >= cover.nodeCount()) return;
  for (const Node other : rows.row(afterNext)) cover.prefetchPlace(other);
  for (const Node other : rows.row(next)) cover.prefetchList(other);
}

}  // namespace blockfit
