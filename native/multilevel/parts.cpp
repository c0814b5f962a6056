#include "multilevel/parts.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"

namespace blockfit {
namespace {

// Where a node stands: side by side, as each would be a cache miss.
struct Seat {
  Label block;
  uint32_t place;
};

// Works on a copy of one block's inner links, numbered within the block, which usually fits the cache.
class BlockRefiner {
 public:
  BlockRefiner(const PartGraph& graph, const Array<Seat>& seats, double penalty)
      : graph_(graph), seats_(seats), penalty_(penalty) {}

  // Writes each member's part, from 0, and returns the number of parts.
  size_t run(const Context& context, std::span<const Node> nodes, Random random, Label* parts) {
    copyLinks(context, nodes);
    order_.resize(nodes.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::iota(parts, parts + nodes.size(), 0);
    if (nodes.size() < kCachedNodes) random.shuffle(order_);
    for (size_t i = 0; i < order_.size(); ++i) {
      if (i % 4096 == 4095) context.poll();
      join(order_[i], parts);
    }
    size_t count = 0;
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (parts[i] == static_cast<Label>(i)) order_[i] = count++;
    }
    for (size_t i = 0; i < nodes.size(); ++i) parts[i] = static_cast<Label>(order_[parts[i]]);
    return count;
  }

 private:
  struct Part {
    double mass;
    double cut;  // to the rest of its block
    double link;
    bool isAlone;
  };

  void copyLinks(const Context& context, std::span<const Node> nodes) {
    const Csr& rows = graph_.rows();
    const Label block = seats_[nodes[0]].block;
    links_.offsets.resize(nodes.size() + 1);
    states_.resize(nodes.size());
    mass_ = 0;
    double inside = 0;
    size_t filled = 0;
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (i % 4096 == 4095) context.poll();
      if (i + 10 < nodes.size()) __builtin_prefetch(&rows.offsets[nodes[i + 10]]);
      if (i + 10 < nodes.size()) __builtin_prefetch(&graph_.masses[nodes[i + 10]]);
      if (i + 5 < nodes.size()) prefetchRow(rows, nodes[i + 5]);
      if (i + 2 < nodes.size() && graph_.size() > kCachedNodes) {
        for (const Node other : rows.row(nodes[i + 2])) __builtin_prefetch(&seats_[other]);
      }
      reserve(filled + rows.rowLength(nodes[i]) + 1);
      Node* targets = links_.targets.data();
      double* weights = links_.weights.data();
      const bool isWeighted = !rows.weights.empty();
      rows.forRow(nodes[i], [&](Node other, double weight) {
        const Seat seat = seats_[other];
        targets[filled] = seat.place;
        if (isWeighted) weights[filled] = weight;
        filled += seat.block == block;
      });
      links_.offsets[i + 1] = filled;
      states_[i] = {graph_.masses[nodes[i]], links_.rowSum(i), 0, true};
      mass_ += states_[i].mass;
      inside += states_[i].cut + 2 * graph_.innerOf(nodes[i]);
    }
    innerPenalty_ = ratioOrZero(inside, mass_ * mass_);
  }

  void reserve(size_t entries) {
    if (links_.targets.size() >= entries) return;
    links_.targets.resize(2 * entries);
    if (!graph_.rows().weights.empty()) links_.weights.resize(2 * entries);
  }

  bool isWellConnected(const Part& part) const {
    return part.cut >= penalty_ * part.mass * (mass_ - part.mass);
  }

  // Of the parts that it may join, a node takes the best by the block's own modularity, so that parts follow
  // the seams along which the block might split.
  void join(uint32_t node, Label* parts) {
    Part& own = states_[node];
    if (!own.isAlone || !isWellConnected(own)) return;
    if (met_.size() <= links_.rowLength(node)) met_.resize(links_.rowLength(node) + 1);
    size_t count = 0;
    links_.forRow(node, [&](Node other, double weight) {
      Part& part = states_[met_[count] = parts[other]];
      count += part.link == 0;
      part.link += weight;
    });
    Label best = -1;
    double bestMerit = -kInfinity;
    double bestLink = 0;
    for (size_t i = 0; i < count; ++i) {
      Part& part = states_[met_[i]];
      const double link = std::exchange(part.link, 0);
      const double merit = link - innerPenalty_ * own.mass * part.mass;
      if (merit <= bestMerit || link < penalty_ * own.mass * part.mass || !isWellConnected(part)) continue;
      best = met_[i];
      bestMerit = merit;
      bestLink = link;
    }
    if (best < 0) return;
    states_[best] = {states_[best].mass + own.mass, states_[best].cut + own.cut - 2 * bestLink, 0, false};
    own.isAlone = false;
    parts[node] = best;
  }

  const PartGraph& graph_;
  const Array<Seat>& seats_;
  double penalty_;
  double innerPenalty_ = 0;
  double mass_ = 0;
  Csr links_;
  Array<Part> states_;
  Array<uint32_t> order_;
  Labels met_;
};

}  // namespace

Labels partsOfBlocks(Context& context, const PartGraph& graph, LabelView blocks, size_t count, double penalty,
                     uint64_t seed) {
  Array<Seat> seats(graph.size());
  Array<uint32_t> filled(count, 0);
  for (size_t node = 0; node < seats.size(); ++node) seats[node] = {blocks[node], filled[blocks[node]]++};
  const Members members(blocks, count);
  Labels within(graph.size());
  Array<size_t> firstPart(count + 1, 0);
  const size_t grain = graph.rows().entryCount() < 65536 ? count : count / 256 + 1;
  context.forRanges(count, grain, [&](size_t begin, size_t end) {
    BlockRefiner refiner(graph, seats, penalty);
    for (size_t block = begin; block < end; ++block) {
      firstPart[block + 1] =
          refiner.run(context, members.of(block), Random(seed, block), &within[members.starts[block]]);
    }
  });
  std::partial_sum(firstPart.begin(), firstPart.end(), firstPart.begin());
  Labels parts(graph.size());
  context.forRanges(parts.size(), grainFor(4), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const auto [block, place] = seats[node];
      parts[node] = static_cast<Label>(firstPart[block]) + within[members.starts[block] + place];
    }
  });
  return parts;
}

}  // namespace blockfit
