#pragma once

#include <array>

#include "model/layered_graph.h"
#include "multilevel/term.h"

namespace blockfit {

// The log-likelihood of the edges when each pair of blocks has its own ("free") rate in each layer, at the
// best such rates (Karrer and Newman 2011). It leaves out the terms that are the same for all partitions. The
// gain of a move costs O(degree + K), and memory is O(K²).
class FreeRates {
 public:
  static constexpr bool kFollowsLinks = false;
  static constexpr bool kNeedsExactLinks = true;
  // The most blocks, and one spare.
  static constexpr size_t kCapacity = 33;
  // With room to round up to whole vectors of four.
  using ByBlock = std::array<double, kCapacity + 3>;

  // The graph must have the nodes of the one that reset() is given.
  explicit FreeRates(const LayeredGraph& graph) : graph_(graph) {}

  void reset(Context& context, const PartGraph& links, LabelView labels, size_t capacity);
  const double& mass(Label block) const { return sizes_[block]; }
  double gain(const Move& move) const;
  void apply(const Move& move);
  double value() const;

  // The log probability of each block for a single node, up to a constant, at the rates that the other nodes
  // give. In a two-mode graph, a block without members on the node's side gets −∞.
  ByBlock logChances(Node node) const;
  Label favourite(Node node) const;

 private:
  // One direction of one layer.
  struct Direction {
    const PartGraph* rows;
    // The index of the opposite direction; its own if the layer is undirected.
    size_t opposite;
    double evidenceScale;
    // By the neighbour's block, and then the node's.
    std::vector<ByBlock> counts;
    std::vector<ByBlock> logCounts;
    // The sums of the rows, and of their masses.
    ByBlock volumes{};
    ByBlock masses{};
    ByBlock logMasses{};
    // The edges that a unit of mass expects in each block.
    ByBlock expected{};

    void count(size_t neighbours, size_t own, double change);
    void weigh(size_t block, double volume, double mass);
  };

  ByBlock linksOf(const Direction& direction, Node node) const;

  const LayeredGraph& graph_;
  LabelView labels_;
  size_t k_ = 0;
  ByBlock sizes_{};
  ByBlock logSizes_{};
  std::vector<Direction> directions_;
};

}  // namespace blockfit
