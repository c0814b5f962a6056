#pragma once

#include "core/labels.h"
#include "graph/build.h"

namespace blockfit {

// The sides of a two-mode graph, within which no link is predicted. Any other graph has none.
class LinkSides {
 public:
  // `given` has 0 or 1 for each node. If it is empty, or an edge contradicts it, the edges decide: there are
  // two sides if no node has both in-edges and out-edges, or if there are cycles and all are even.
  LinkSides(Context& context, const Graph& graph, LabelView given);

  bool areOnOneSide(Node a, Node b) const { return !classes_.empty() && classes_[a] == classes_[b]; }
  // Edges do not tell how the sides of two components match, so a pair from two is not proposed.
  bool mayPropose(Node a, Node b) const {
    return classes_.empty() ? a != b : (classes_[a] ^ classes_[b]) == 1;
  }

  // The pairs from this node that have no edge and may be proposed.
  EdgeList openPairsOf(const Graph& graph, Node source) const;
  // The same labels, parted by side, so that their rates are 0 for all pairs that may not be proposed.
  Labels parted(LabelView labels) const;

 private:
  // The side, plus twice the number of the set of nodes among which sides compare.
  Labels classes_;
};

}  // namespace blockfit
