#pragma once

#include <cmath>

#include "multilevel/term.h"

namespace blockfit {

// Each node is `odds` times as likely to keep its earlier label as to take any given other. The members of a
// part must share their earlier label. Without earlier labels, the term is zero.
class Staying {
 public:
  explicit Staying(LabelView earlier = {}, double odds = 1) : earlier_(earlier), logOdds_(std::log(odds)) {}

  void reset(Context& /*context*/, const PartGraph& graph, LabelView labels, size_t /*capacity*/) {
    graph_ = &graph;
    labels_ = labels;
  }
  double gain(const Move& move) const { return valueIn(move.node, move.to) - valueIn(move.node, move.from); }
  static void apply(const Move& /*move*/) {}
  double value() const {
    double total = 0;
    for (size_t node = 0; node < labels_.size(); ++node) total += valueIn(node, labels_[node]);
    return total;
  }

 private:
  double valueIn(size_t node, Label block) const {
    return !earlier_.empty() && earlier_[node] == block ? logOdds_ * graph_->sizeOf(node) : 0;
  }

  LabelView earlier_;
  double logOdds_;
  const PartGraph* graph_ = nullptr;
  LabelView labels_;
};

}  // namespace blockfit
