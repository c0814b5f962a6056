#include "multilevel/parts.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "graph/tally_rows.h"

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

  // Takes the block's next member; `met` has the seats of its neighbours.
  void add(Node node, const Seat* met) {
    const Csr& rows = graph_.rows();
    const Label block = seats_[node].block;
    size_t filled = links_.offsets.back();
    reserve(filled + rows.rowLength(node) + 1);
    Node* targets = links_.targets.data();
    double* weights = links_.weights.data();
    const bool isWeighted = !rows.weights.empty();
    rows.forRow(node, [&](Node /*other*/, double weight) {
      const Seat seat = *met++;
      targets[filled] = seat.place;
      if (isWeighted) weights[filled] = weight;
      filled += seat.block == block;
    });
    links_.offsets.push_back(filled);
  }

  // Writes each member's part, from 0, and returns the number of parts. It is then ready for another block.
  size_t run(const Context& context, std::span<const Node> nodes, Random random, Label* parts) {
    startAlone(nodes);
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
    links_.offsets.resize(1);
    return count;
  }

 private:
  struct Part {
    double mass;
    double cut;  // to the rest of its block
    double link;
    bool isAlone;
  };

  void startAlone(std::span<const Node> nodes) {
    states_.resize(nodes.size());
    mass_ = 0;
    double inside = 0;
    for (size_t i = 0; i < nodes.size(); ++i) {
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

  // Of the parts that it may join, a node takes the best by the block's own modularity, so that no part lies
  // across a line along which the block might split.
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
    double bestGain = -kInfinity;
    double bestLink = 0;
    for (size_t i = 0; i < count; ++i) {
      Part& part = states_[met_[i]];
      const double link = std::exchange(part.link, 0);
      const double gain = link - innerPenalty_ * own.mass * part.mass;
      if (gain <= bestGain || link < penalty_ * own.mass * part.mass || !isWellConnected(part)) continue;
      best = met_[i];
      bestGain = gain;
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
  const Members members(blocks, count);
  Array<Seat> seats(graph.size());
  Array<uint32_t> filled(count, 0);
  for (size_t node = 0; node < seats.size(); ++node) {
    if (node % 65536 == 0) context.poll();
    seats[node] = {blocks[node], filled[blocks[node]]++};
  }
  Labels within(graph.size());
  Array<size_t> firstPart(count + 1, 0);
  // A task takes the blocks that start in its share of the members, so large blocks go to different threads.
  const size_t grain = graph.size() / std::clamp<size_t>(graph.rows().entryCount() / 8192, 1, 256) + 1;
  context.forRanges(graph.size(), grain, [&](size_t firstMember, size_t endMember) {
    const size_t begin = std::ranges::lower_bound(members.starts, firstMember) - members.starts.begin();
    const size_t end = std::ranges::lower_bound(members.starts, endMember) - members.starts.begin();
    BlockRefiner refiner(graph, seats, penalty);
    forRowsOfBlocks(
        context, graph.rows(), members, begin, end, seats.data(),
        [&](Node node, const Seat* met) {
          prefetch(&graph.masses[node]);
          refiner.add(node, met);
        },
        [&](size_t block) {
          firstPart[block + 1] = refiner.run(context, members.of(block), Random(seed, block),
                                             within.data() + members.starts[block]);
        });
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
