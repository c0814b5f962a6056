#pragma once

#include "core/numeric.h"
#include "multilevel/connectivity.h"

namespace blockfit {

// Limits on the size of a block, counted in nodes of the original graph and not in parts.
struct SizeLimits {
  double least = 1;
  double most = kInfinity;

  bool areSet() const { return least > 1 || most < kInfinity; }
};

// Constraints that no move may break once they hold.
struct Rules {
  // No move takes a block outside of them, though it may empty one.
  SizeLimits limits{};
  // No move cuts a block in two, or takes a node to a block that it has no link to.
  bool staysConnected = false;
  // Flags for nodes that may not move. Unlike a pinned node, a held one may have a confidence below 1, and
  // may share a block with any other node.
  std::span<const uint8_t> held{};
};

// Holds the moves of single nodes to the rules, whatever proposes them.
class Bounds {
 public:
  // The labels are below `capacity`, and outlive this.
  Bounds(const PartGraph& graph, LabelView labels, size_t capacity, const Rules& rules)
      : graph_(graph), labels_(labels), rules_(rules), connectivity_(graph, labels) {
    if (!rules.limits.areSet()) return;
    sizes_.assign(capacity, 0.0);
    for (size_t node = 0; node < labels.size(); ++node) sizes_[labels[node]] += graph.sizeOf(node);
  }

  bool holds(Node node) const { return !rules_.held.empty() && rules_.held[node] != 0; }

  // Safe to call from several threads. A block that is already outside a limit is not bound by it.
  bool keepsSizes(Node node, Label to) const {
    if (sizes_.empty()) return true;
    const auto [least, most] = rules_.limits;
    const double size = graph_.sizeOf(node);
    const double from = sizes_[labels_[node]];
    return (from - size >= least || from == size || from < least) &&
           (sizes_[to] + size <= most || sizes_[to] > most);
  }

  bool allows(Node node, Label to) {
    if (holds(node) || !keepsSizes(node, to)) return false;
    return !rules_.staysConnected || (connectivity_.touches(node, to) && connectivity_.canLeave(node));
  }

  // Records a move. Call it before the node's label changes.
  void apply(Node node, Label to) {
    if (sizes_.empty()) return;
    sizes_[labels_[node]] -= graph_.sizeOf(node);
    sizes_[to] += graph_.sizeOf(node);
  }

 private:
  const PartGraph& graph_;
  LabelView labels_;
  Rules rules_;
  Connectivity connectivity_;
  // Only under size limits.
  Array<double> sizes_;
};

}  // namespace blockfit
