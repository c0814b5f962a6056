#pragma once

#include "multilevel/term.h"

namespace blockfit {

// The log chance of the edges, given the degrees and blocks that differ only inside (compare Zhang and
// Peixoto 2020): which stubs of each block stay inside, how they pair, and how the rest pair. It leaves out
// what no partition changes, and has no resolution parameter. Masses must be degrees. A gain costs O(1).
class AssortativeEdges {
 public:
  static constexpr bool kFollowsLinks = true;
  static constexpr size_t kShortlist = 3;
  static constexpr bool kNeedsExactLinks = true;

  void reset(Context& context, const PartGraph& graph, LabelView labels, size_t capacity);
  double penalty() const { return penalty_; }
  const double& mass(Label block) const { return blocks_[block].mass; }
  // An edge is worth the log of its block's density, which seldom differs fourfold between blocks.
  static double leastLink(double homeLink) { return homeLink / 4; }
  // A node without edges of its own explains nothing alone.
  bool mayPayAlone(const Move& move) const { return graph_->innerOf(move.node) > 0; }
  double gain(const Move& move) const;
  void apply(const Move& move);
  double value() const;

 private:
  // A length is the nats that it takes to write something down: minus the log of its chance.
  struct Block {
    double mass = 0;
    double inner = 0;
    double length = 0;

    double outer() const { return std::max(0.0, mass - 2 * inner); }
    void measure();
  };
  // The stubs that leave their blocks, and the sum of their squares by block.
  struct Outer {
    double stubs = 0;
    double squares = 0;
    double length = 0;
    // The derivatives of the length.
    double perStub = 0;
    double perSquare = 0;

    // Of the pairs of these stubs, the share that lies in different blocks.
    double shareApart() const;
    double exactLength() const;
    void measure();
  };
  struct Outcome {
    Block from;
    Block to;
    Outer outer;
  };

  Outcome outcomeOf(const Move& move) const;

  double penalty_ = 0;
  double margin_ = 0;
  const PartGraph* graph_ = nullptr;
  Array<Block> blocks_;
  Outer outer_;
};

}  // namespace blockfit
