#pragma once

#include "model/modularity.h"

namespace blockfit {

// The modularity of the positive edges less that of the negative ones. The search sees only the positive
// edges, so a node can move only to a block that it has a positive edge to, or to a new one.
class SignedModularity : public Modularity {
 public:
  // Several blocks are tried for each move, as negative edges may rule out the one that the positive ones
  // favour.
  static constexpr size_t kShortlist = 8;
  static constexpr bool kNeedsExactLinks = true;

  // `negative` has the nodes of the graph given to reset, and outlives the term.
  SignedModularity(double penalty, const PartGraph& negative, double negativePenalty)
      : Modularity(penalty), negative_(negative), antagonism_(negativePenalty) {}

  void reset(Context& context, const PartGraph& graph, LabelView labels, size_t capacity) {
    Modularity::reset(context, graph, labels, capacity);
    antagonism_.reset(context, negative_, labels, capacity);
    blocks_ = labels;
  }

  // No move is ruled out for having too few positive links, since it may gain by leaving negative edges
  // behind.
  static double leastLink(double /*homeLink*/) { return 0; }

  // O(the node's negative edges).
  double gain(const Move& move) const {
    double left = 0;
    double met = 0;
    negative_.rows().forRow(move.node, [&](Node other, double weight) {
      left += weight * (blocks_[other] == move.from);
      met += weight * (blocks_[other] == move.to);
    });
    const double own = negative_.masses[move.node];
    const double expectedLeft = antagonism_.penalty() * own * (antagonism_.mass(move.from) - own);
    const double expectedMet = antagonism_.penalty() * own * antagonism_.mass(move.to);
    // With a margin against rounding, as the positive part has.
    return Modularity::gain(move) + (left - expectedLeft) - (met - expectedMet) -
           1e-10 * (left + antagonism_.penalty() * own * antagonism_.mass(move.from));
  }

  void apply(const Move& move) {
    Modularity::apply(move);
    antagonism_.apply(move);
  }

  double value() const { return Modularity::value() - antagonism_.value(); }

 private:
  const PartGraph& negative_;
  Modularity antagonism_;
  LabelView blocks_;
};

}  // namespace blockfit
