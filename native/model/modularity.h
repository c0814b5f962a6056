#pragma once

#include "multilevel/term.h"

namespace blockfit {

// Σ (A_ij − penalty · mass_i · mass_j) over the pairs within blocks.
class Modularity {
 public:
  static constexpr bool kFollowsLinks = true;
  static constexpr size_t kShortlist = 1;
  static constexpr bool kNeedsExactLinks = false;

  explicit Modularity(double penalty) : penalty_(penalty) {}

  void reset(Context& /*context*/, const PartGraph& graph, LabelView labels, size_t capacity) {
    graph_ = &graph;
    labels_ = labels;
    masses_.assign(capacity, 0.0);
    for (size_t node = 0; node < labels.size(); ++node) masses_[labels[node]] += graph.masses[node];
  }

  double penalty() const { return penalty_; }
  const double& mass(Label block) const { return masses_[block]; }
  static bool mayPayAlone(const Move& /*move*/) { return true; }

  double gain(const Move& move) const {
    const double own = graph_->masses[move.node];
    const double cost = penalty_ * own;
    // The margin keeps rounding from moving a node back and forth for ever.
    return move.toLink - move.fromLink - cost * (masses_[move.to] - masses_[move.from] + own) -
           1e-10 * (move.fromLink + cost * masses_[move.from]);
  }

  void apply(const Move& move) {
    masses_[move.from] -= graph_->masses[move.node];
    masses_[move.to] += graph_->masses[move.node];
  }

  // O(m), as no move needs it.
  double value() const {
    double total = 0;
    for (size_t node = 0; node < labels_.size(); ++node) {
      total += graph_->innerOf(node);
      graph_->rows().forRow(node, [&](Node other, double weight) {
        total += labels_[other] == labels_[node] ? weight / 2 : 0;
      });
    }
    for (const double mass : masses_) total -= penalty_ * mass * mass / 2;
    return total;
  }

 private:
  double penalty_;
  const PartGraph* graph_ = nullptr;
  LabelView labels_;
  Array<double> masses_;
};

}  // namespace blockfit
