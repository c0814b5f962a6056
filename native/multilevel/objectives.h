#pragma once

#include "core/numeric.h"
#include "multilevel/level.h"

// What the engine optimises. An objective keeps the sums of each block, and gives the gain of a move in O(1).
namespace blockfit {

struct Move {
  Node node;
  Label from;
  Label to;
  // The weight of the node's links to either block.
  double fromLink;
  double toLink;
};

// Σ (A_ij − penalty · mass_i · mass_j) over the pairs within blocks.
class Modularity {
 public:
  // The engine ranks a node's neighbouring blocks by modularity, and asks for the gain of this many.
  static constexpr size_t kShortlist = 1;
  // Whether its sums would drift if a move's links were out of date.
  static constexpr bool kNeedsExactLinks = false;

  explicit Modularity(double penalty) : penalty_(penalty) {}

  // Labels must be below `capacity`.
  void reset(Context& context, const Level& level, LabelView labels, size_t capacity);
  double penalty() const { return penalty_; }
  const double& mass(Label block) const { return masses_[block]; }
  // A move with no more link than this cannot pay, which spares most look-ups of blocks.
  double leastLink(const Move& move) const {
    return move.fromLink - penalty_ * level_->masses[move.node] * masses_[move.from];
  }
  static bool mayPayAlone(const Move& /*move*/) { return true; }

  double gain(const Move& move) const {
    const double own = level_->masses[move.node];
    const double cost = penalty_ * own;
    // The margin keeps rounding from moving a node back and forth for ever.
    return move.toLink - move.fromLink - cost * (masses_[move.to] - masses_[move.from] + own) -
           1e-10 * (move.fromLink + cost * masses_[move.from]);
  }

  void apply(const Move& move) {
    masses_[move.from] -= level_->masses[move.node];
    masses_[move.to] += level_->masses[move.node];
  }

 private:
  double penalty_;
  const Level* level_ = nullptr;
  Array<double> masses_;
};

// The nats that it takes to write down an assortative partition and then the graph, given its degrees
// (compare Zhang and Peixoto 2020): which stubs of each block stay inside, how they pair, and how the rest
// pair. It has no resolution parameter. Masses must be degrees.
class DescriptionLength {
 public:
  static constexpr size_t kShortlist = 3;
  static constexpr bool kNeedsExactLinks = true;

  // Each nat of the labels counts `labelPrice` times; above 1, blocks must be clearer to stay apart.
  explicit DescriptionLength(double labelPrice = 1) : labelPrice_(labelPrice) {}

  void reset(Context& context, const Level& level, LabelView labels, size_t capacity);
  double penalty() const { return penalty_; }
  const double& mass(Label block) const { return blocks_[block].mass; }
  // An edge is worth the log of its block's density, which seldom differs fourfold between blocks.
  static double leastLink(const Move& move) { return move.fromLink / 4; }
  // A node without edges of its own explains nothing alone.
  bool mayPayAlone(const Move& move) const { return level_->innerOf(move.node) > 0; }
  double gain(const Move& move) const;
  void apply(const Move& move);

  // The whole length, but for the terms that no partition changes. O(capacity).
  double length() const;

 private:
  struct Block {
    double mass = 0;
    double inner = 0;
    double size = 0;
    double length = 0;

    double outer() const { return std::max(0.0, mass - 2 * inner); }
  };
  // What all blocks share: the stubs that leave them, the sum of their squares, and the number of blocks.
  struct Shared {
    double outer = 0;
    double squares = 0;
    double count = 0;
    double countLength = 0;
    double length = 0;
    // The derivatives of the length by `outer` and by `squares`.
    double perStub = 0;
    double perSquare = 0;
  };
  struct Outcome {
    Block from;
    Block to;
    Shared shared;
  };

  double lengthOf(const Block& block) const;
  static void measure(Shared& shared);
  double countLength(double count) const;
  Outcome outcomeOf(const Move& move) const;

  double labelPrice_;
  double penalty_ = 0;
  double nodeCount_ = 0;
  double margin_ = 0;
  const Level* level_ = nullptr;
  Array<Block> blocks_;
  Shared shared_;
};

// The weight of each node's links within its own block.
Array<double> linksWithin(Context& context, const Level& level, LabelView labels);

}  // namespace blockfit
