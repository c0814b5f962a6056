#pragma once

#include <array>
#include <bit>
#include <tuple>

#include "multilevel/link_tally.h"
#include "multilevel/moves.h"

// The definition of moveNodes, for the one file that compiles it for each objective.
namespace blockfit {

// A batch is at most this share of a graph, so that few of its nodes are neighbours.
constexpr size_t kBatchesPerGraph = 32;
constexpr size_t kMostTasks = 128;

// The tasks of a batch. Each has enough entries to pay for handing it to a thread, and more where that still
// leaves several tasks.
inline size_t tasksPerBatch(size_t work) {
  const size_t batch = work / kBatchesPerGraph;
  return std::clamp<size_t>(batch / 8192, std::min<size_t>(8, batch / 1024), kMostTasks);
}

// About the logarithm to base 2 of a positive number, rounded down.
inline int exponentOf(double value) { return static_cast<int>(std::bit_cast<uint64_t>(value) >> 52U) - 1023; }

// Other threads may be setting the same flag.
inline uint8_t peek(const uint8_t& flags) { return __atomic_load_n(&flags, __ATOMIC_RELAXED); }
inline void poke(uint8_t& flags, uint8_t value) { __atomic_store_n(&flags, value, __ATOMIC_RELAXED); }

template <class Objective>
class Mover {
 public:
  Mover(Context& context, const PartGraph& graph, Labels& labels, Objective& objective,
        const MoveOptions& options)
      : context_(context),
        graph_(graph),
        rows_(graph.rows()),
        labels_(labels),
        objective_(objective),
        options_(options),
        states_(graph.size(), kUnsettled),
        tasks_(tasksPerBatch(rows_.entryCount() + graph.size())),
        firstCount_(labelCount(labels)),
        vacant_(static_cast<Label>(
            std::max(firstCount_, options.keepsCount ? 0 : std::min(graph.size(), 2 * firstCount_ + 64)))),
        bounds_(graph, labels, vacant_ + 1, options.rules) {
    objective.reset(context, graph, labels, vacant_ + 1);
    members_.assign(vacant_, 0);
    for (const Label label : labels) ++members_[label];
    for (Label label = vacant_; label-- > 0;) {
      if (members_[label] == 0) spares_.push_back(label);
    }
    isChurning_ = !Objective::kNeedsExactLinks && tasks_.size() >= 2 && firstCount_ == graph.size() &&
                  graph.pinned.empty();
  }

  Moved run(Random& random) {
    // Random, yet kind to the cache on big graphs: short runs of nodes stay together.
    const bool isLong = rows_.entryCount() > 2 * kCachedNodes && graph_.size() > 4096;
    const size_t run = graph_.size() > kCachedNodes ? 16 : isLong ? 8 : 1;
    Labels runs = singletons((graph_.size() + run - 1) / run);
    random.shuffle(runs);
    for (size_t round = 0; round < options_.mostRounds; ++round) {
      const double before = gain_;
      queue_.resize(graph_.size() + 1);
      size_t count = 0;
      for (const size_t start : runs) {
        for (size_t node = start * run; node < std::min(graph_.size(), (start + 1) * run); ++node) {
          queue_[count] = node;
          count += (states_[node] & kFlags) != 0 && !graph_.isPinned(node) && !bounds_.holds(node);
        }
      }
      queue_.resize(count);
      moveCount_ = 0;
      round_ = round;
      tasks_.size() < 2 ? sweepInTurn() : sweepInBatches();
      if (!tracksNeighbours()) std::fill(states_.begin(), states_.end(), kUnsettled);
      // Neighbours that swap for ever would keep it going.
      isChurning_ = isChurning_ && 3 * moveCount_ > graph_.size() && round < 3;
      if (gain_ - before <= options_.tolerance * gain_) return {gain_, true};
    }
    return {gain_, false};
  }

 private:
  static constexpr uint8_t kUnsettled = 1;
  static constexpr uint8_t kMoving = 2;
  static constexpr uint8_t kFlags = 3;
  // The other bits of a state hold the node's firmness: the logarithm of the link by which its block leads.
  static constexpr int kFirmnessShift = 2;
  static constexpr int kMostFirmness = 63;

  struct Proposal : Move {
    int firmness = 0;
  };

  struct alignas(64) Task {
    LinkTally tally;
    std::vector<Move> moves;
    // Nodes whose links another move of the batch may change.
    std::vector<Node> deferred;
  };

  bool tracksNeighbours() const { return Objective::kFollowsLinks && !isChurning_; }

  int firmnessOf(double link) const {
    return std::clamp(exponentOf(link * perLink_) + kMostFirmness / 2, 0, kMostFirmness);
  }

  // A move can cut a neighbour's lead by twice their link, and unsettles it with a chance in that proportion.
  // So a node is visited again about when enough has moved to change its mind, and a hub is not visited for
  // each leaf. Calls visit(neighbour, the greatest firmness that this move unsettles).
  template <class Visit>
  void forShaken(Node node, const Visit& visit) const {
    const double shake = 2 / (unitInterval(keyedHash(round_, node)) + 1e-9);
    if (rows_.weights.empty()) {
      const int firmness = firmnessOf(shake);
      for (const Node other : rows_.row(node)) visit(other, firmness);
    } else {
      rows_.forRow(node, [&](Node other, double weight) { visit(other, firmnessOf(shake * weight)); });
    }
  }

  void sweepInTurn() {
    for (size_t i = 0; i < queue_.size(); ++i) {
      if (i % 256 == 0) context_.poll();
      visit(queue_[i]);
    }
  }

  void visit(Node node) {
    const Proposal move = propose(node, tally_);
    states_[node] = move.firmness << kFirmnessShift;
    if (move.to == move.from || !commit(move) || !Objective::kFollowsLinks) return;
    uint8_t* states = states_.data();
    const Label* labels = labels_.data();
    forShaken(node, [&](Node other, int shaken) {
      states[other] |= static_cast<int>(labels[other] != move.to) &
                       static_cast<int>(states[other] >> kFirmnessShift <= shaken);
    });
  }

  void sweepInBatches() {
    const size_t grain = std::max<size_t>(1, graph_.size() / (kBatchesPerGraph * tasks_.size()));
    for (size_t first = 0; first < queue_.size(); first += grain * tasks_.size()) {
      const size_t count = std::min(grain * tasks_.size(), queue_.size() - first);
      const std::span<Task> tasks(tasks_.data(), (count + grain - 1) / grain);
      context_.forRanges(count, grain, [&](size_t begin, size_t end) {
        proposeAll(tasks[begin / grain], first + begin, first + end);
      });
      if (tracksNeighbours()) context_.forEach(tasks.size(), [&](size_t index) { announce(tasks[index]); });
      for (Task& task : tasks) commitAll(task.moves);
      for (const Task& task : tasks) {
        for (const Node node : task.deferred) visit(node);
      }
    }
  }

  // A visit chases offsets, targets, labels and blocks; each is fetched a stage ahead of the next.
  void proposeAll(Task& task, size_t begin, size_t end) {
    task.moves.clear();
    task.deferred.clear();
    for (size_t i = begin; i < end; ++i) {
      if (i + 12 < end) __builtin_prefetch(&rows_.offsets[queue_[i + 12]]);
      if (i + 6 < end) prefetchRow(rows_, queue_[i + 6]);
      if (i + 3 < end && graph_.size() > kCachedNodes) {
        for (const Node other : rows_.row(queue_[i + 3])) __builtin_prefetch(&labels_[other]);
      }
      if (i + 1 < end && members_.size() - spares_.size() > kCachedNodes) {
        for (const Node other : rows_.row(queue_[i + 1]))
          __builtin_prefetch(&objective_.mass(labels_[other]));
      }
      const Proposal move = propose(queue_[i], task.tally);
      states_[move.node] = move.to == move.from ? move.firmness << kFirmnessShift : kMoving;
      if (move.to != move.from) task.moves.push_back(move);
    }
  }

  // Unsettles the neighbours that each move leaves behind. Of two moving neighbours, the later is deferred.
  void announce(Task& task) {
    uint8_t* states = states_.data();
    const Label* labels = labels_.data();
    std::erase_if(task.moves, [&](const Move move) {
      uint8_t earlier = 0;
      forShaken(move.node, [&](Node other, int shaken) {
        const uint8_t state = peek(states[other]);
        earlier |= other < move.node ? state : 0;
        if (state % 2 == 0 && state >> kFirmnessShift <= shaken && labels[other] != move.to)
          poke(states[other], state | kUnsettled);
      });
      const bool isDeferred = (earlier & kMoving) != 0;
      if (isDeferred) task.deferred.push_back(move.node);
      return isDeferred;
    });
  }

  void commitAll(const std::vector<Move>& moves) {
    for (size_t i = 0; i < moves.size(); ++i) {
      if (i + 8 < moves.size()) {
        for (const Label block : {moves[i + 8].from, moves[i + 8].to}) {
          __builtin_prefetch(&objective_.mass(block));
          __builtin_prefetch(members_.data() + block);
        }
      }
      const Move& move = moves[i];
      // A block that the batch has emptied is a spare by now.
      const bool isDone = (move.to == vacant_ || members_[move.to] > 0) && commit(move);
      states_[move.node] = isDone ? states_[move.node] & kUnsettled : kUnsettled;
    }
  }

  // The best move, or one that goes nowhere.
  Proposal propose(Node node, LinkTally& /*tally*/) const requires(!Objective::kFollowsLinks) {
    return {{node, labels_[node], objective_.favourite(node), 0, 0}};
  }

  Proposal propose(Node node, LinkTally& tally) const requires Objective::kFollowsLinks {
    tally.start(std::min(rows_.rowLength(node), members_.size()));
    const Label* labels = labels_.data();
    tally.addAll([&](const auto& add) {
      rows_.forRow(node, [&](Node other, double weight) { add(labels[other], weight); });
    });
    const Label home = labels[node];
    const double homeLink = tally.weightOf(home);
    const double cost = objective_.penalty() * graph_.masses[node];
    constexpr size_t kLength = Objective::kShortlist;
    std::array<double, kLength> merits;
    std::array<size_t, kLength> places{};
    merits.fill(-kInfinity);
    const double leastLink = objective_.leastLink({node, home, home, homeLink, homeLink});
    double mostLink = 0;
    for (size_t i = 0; i < tally.size(); ++i) {
      const auto [label, link] = tally[i];
      mostLink = std::max(mostLink, label == home ? 0 : link);
      if (link <= leastLink || !bounds_.keepsSizes(node, label)) continue;
      const double merit = label == home ? -kInfinity : link - cost * objective_.mass(label);
      if constexpr (kLength == 1) {
        places[0] +=
            (i - places[0]) * static_cast<size_t>(merit > merits[0]);  // a branch would be unpredictable
        merits[0] = std::max(merit, merits[0]);
      } else {
        for (size_t rank = kLength; rank > 0 && merit > merits[rank - 1]; --rank) {
          if (rank < kLength)
            std::tie(merits[rank], places[rank]) = std::pair(merits[rank - 1], places[rank - 1]);
          std::tie(merits[rank - 1], places[rank - 1]) = std::pair(merit, i);
        }
      }
    }
    Move best{node, home, home, homeLink, homeLink};
    double bestGain = 0;
    const auto offer = [&](const Move& move) {
      const double gain = objective_.gain(move);
      if (gain > bestGain) best = move;
      bestGain = std::max(gain, bestGain);
    };
    for (size_t rank = 0; rank < kLength && merits[rank] > -kInfinity; ++rank)
      offer({node, home, tally[places[rank]].label, homeLink, tally[places[rank]].weight});
    const Move leaving{node, home, vacant_, homeLink, 0};
    if (!options_.keepsCount && objective_.mayPayAlone(leaving)) offer(leaving);
    const double lead = homeLink - cost * (objective_.mass(home) - graph_.masses[node]) -
                        std::max({0.0, merits[0], std::min(mostLink, leastLink)});
    return {best, best.to == home && lead > 0 ? firmnessOf(lead) : 0};
  }

  bool commit(Move move) {
    const bool founds = move.to == vacant_;
    if (members_[move.from] == 1 && (founds || options_.keepsCount)) return false;
    if (founds && spares_.empty()) return false;
    const double gain = objective_.gain(move);
    if (!(gain > 0) || !bounds_.allows(move.node, move.to)) return false;
    if (founds) {
      move.to = spares_.back();
      spares_.pop_back();
    }
    objective_.apply(move);
    bounds_.apply(move.node, move.to);
    ++members_[move.to];
    if (--members_[move.from] == 0) spares_.push_back(move.from);
    labels_[move.node] = move.to;
    gain_ += gain;
    ++moveCount_;
    return true;
  }

  Context& context_;
  const PartGraph& graph_;
  const Csr& rows_;
  Labels& labels_;
  Objective& objective_;
  MoveOptions options_;
  Array<uint8_t> states_;
  std::vector<Task> tasks_;
  LinkTally tally_;
  size_t firstCount_;
  // A block that stays empty, and stands for any new one in proposals.
  Label vacant_;
  Bounds bounds_;
  Array<uint32_t> members_;
  Labels spares_;
  Array<Node> queue_;
  double gain_ = 0;
  size_t moveCount_ = 0;
  size_t round_ = 0;
  // One over the typical weight, so that the unit of the weights changes nothing.
  double perLink_ = rows_.weights.empty() ? 1 : 1 / rows_.weights[0];
  // From single nodes nearly all move at first, and it does not pay to track whom that unsettles.
  bool isChurning_ = false;
};

template <class Objective>
Moved moveNodes(Context& context, const PartGraph& graph, Labels& labels, Objective& objective,
                Random& random, const MoveOptions& options) {
  return Mover<Objective>(context, graph, labels, objective, options).run(random);
}

}  // namespace blockfit
