#pragma once

#include "check/homogeneity.h"

namespace blockfit {

// Looks inside each block for two halves that prefer or avoid themselves. Three quarters of the block's inner
// edges choose the halves, and the rest judge them, so the choice cannot flatter the result.
class HiddenSplits {
 public:
  // Weights are divided by `unit`.
  HiddenSplits(const Graph& graph, LabelView labels, const Members& members, double unit, uint64_t seed);

  // The correlation is that between the halves at the two ends of a held-out edge, with the sign that the
  // other edges predict. Linear in the edges at the block's nodes.
  Excess splitExcess(Context& context, size_t block) const;

 private:
  const Graph& graph_;
  LabelView labels_;
  const Members& members_;
  double unit_;
  uint64_t seed_;
  // Each node's position in its block.
  Array<Node> places_;
};

}  // namespace blockfit
