#pragma once

#include <bit>
#include <tuple>

#include "core/shared_values.h"
#include "core/spares.h"
#include "graph/gather.h"
#include "multilevel/link_tally.h"
#include "multilevel/moves.h"
#include "multilevel/shortlist.h"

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
    // Nodes are visited in random order. On big graphs, short runs of them stay together for the cache.
    const bool isLong = rows_.entryCount() > 2 * kCachedNodes && graph_.size() > 4096;
    const size_t run = graph_.size() > kCachedNodes ? 16 : isLong ? 8 : 1;
    Labels runs = singletons((graph_.size() + run - 1) / run);
    random.shuffle(runs);
    for (size_t round = 0; round < options_.mostRounds; ++round) {
      const double before = gain_;
      queueUnsettled(runs, run);
      moveCount_ = 0;
      round_ = round;
      tasks_.size() < 2 ? visitInTurn(queue_) : sweepInBatches();
      if (!tracksNeighbours()) std::fill(states_.begin(), states_.end(), kUnsettled);
      // It ends after a few rounds in any case, because neighbours may swap for ever.
      isChurning_ = isChurning_ && 3 * moveCount_ > graph_.size() && round < 3;
      if (gain_ - before <= options_.tolerance * gain_) return {gain_, true};
    }
    return {gain_, false};
  }

 private:
  static constexpr uint8_t kUnsettled = 1;
  static constexpr uint8_t kMoving = 2;
  static constexpr uint8_t kFlags = 3;
  // A node is "unsettled" while it is due for a visit. The other bits of its state hold its "firmness": the
  // logarithm of the weight of links by which its block beats the next best.
  static constexpr int kFirmnessShift = 2;
  static constexpr int kMostFirmness = 63;

  struct Proposal : Move {
    int firmness = 0;
  };

  struct alignas(64) Task {
    std::vector<Move> moves;
    // Nodes whose links another move of the batch may change.
    std::vector<Node> deferred;
  };

  // Only the one that suits the graph's weights is ever filled.
  using Tallies = std::tuple<LinkTally<uint32_t>, LinkTally<double>>;

  bool tracksNeighbours() const { return Objective::kFollowsLinks && !isChurning_; }

  void queueUnsettled(LabelView runs, size_t run) {
    const size_t n = graph_.size();
    queue_.resize(n + 1);
    Node* next = queue_.data();
    const uint8_t* states = states_.data();
    for (const size_t start : runs) {
      for (size_t node = start * run, end = std::min(n, node + run); node < end; ++node) {
        *next = node;
        next += (states[node] & kFlags) != 0;
      }
    }
    queue_.resize(next - queue_.data());
    if (graph_.pinned.empty() && options_.rules.held.empty()) return;
    std::erase_if(queue_, [&](Node node) { return graph_.isPinned(node) || bounds_.holds(node); });
  }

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

  void visitInTurn(std::span<const Node> nodes) {
    if (nodes.empty()) return;
    std::unique_ptr<Tallies> tallies = tallies_.take();
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (i % 256 == 0) context_.poll();
      visit(nodes[i], *tallies);
    }
    tallies_.give(std::move(tallies));
  }

  void visit(Node node, Tallies& tallies) {
    const Proposal move =
        propose(node, Objective::kFollowsLinks ? gatherer_.gather({&node, 1}).data() : nullptr, tallies);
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
      for (const Task& task : tasks) visitInTurn(task.deferred);
    }
  }

  void proposeAll(Task& task, size_t begin, size_t end) {
    task.moves.clear();
    task.deferred.clear();
    std::unique_ptr<Tallies> tallies = tallies_.take();
    const std::span<const Node> nodes(queue_.data() + begin, end - begin);
    const auto visit = [&](size_t i, const Label* met) {
      const Proposal move = propose(nodes[i], met, *tallies);
      states_[move.node] = move.to == move.from ? move.firmness << kFirmnessShift : kMoving;
      if (move.to != move.from) task.moves.push_back(move);
    };
    if constexpr (Objective::kFollowsLinks) {
      Gatherer(rows_, labels_.data()).forRows(nodes, visit, [&](std::span<const Node> some, LabelView met) {
        for (const Node node : some) {
          prefetch(&graph_.masses[node]);
          prefetch(&states_[node]);
          prefetch(&objective_.mass(labels_[node]));
        }
        if (members_.size() - spares_.size() <= kCachedNodes / 2) return;
        for (const Label label : met) prefetch(&objective_.mass(label));
      });
    } else {
      for (size_t i = 0; i < nodes.size(); ++i) {
        if (i + 6 < nodes.size()) prefetchRow(rows_, nodes[i + 6]);
        visit(i, nullptr);
      }
    }
    tallies_.give(std::move(tallies));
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
          poke<uint8_t>(states[other], state | kUnsettled);
      });
      const bool isDeferred = (earlier & kMoving) != 0;
      if (isDeferred) task.deferred.push_back(move.node);
      return isDeferred;
    });
  }

  void commitAll(const std::vector<Move>& moves) {
    for (size_t i = 0; i < moves.size(); ++i) {
      if (i + 16 < moves.size()) {
        const Move& later = moves[i + 16];
        prefetch(&graph_.masses[later.node]);
        prefetch(&labels_[later.node]);
        prefetch(&states_[later.node]);
        for (const Label block : {later.from, later.to}) {
          prefetch(&objective_.mass(block));
          prefetch(members_.data() + block);
        }
      }
      const Move& move = moves[i];
      // A block that the batch has emptied is a spare by now.
      const bool isDone = (move.to == vacant_ || members_[move.to] > 0) && commit(move);
      states_[move.node] = isDone ? states_[move.node] & kUnsettled : kUnsettled;
    }
  }

  // The best move, or one that goes nowhere. `met` has the labels of the node's neighbours.
  Proposal propose(Node node, const Label* met, Tallies& tallies) const {
    if constexpr (Objective::kFollowsLinks) {
      return rows_.weights.empty() ? proposeBy(node, met, std::get<0>(tallies))
                                   : proposeBy(node, met, std::get<1>(tallies));
    } else {
      return {{node, labels_[node], objective_.favourite(node), 0, 0}};
    }
  }

  template <class Weight>
  [[gnu::flatten]] Proposal proposeBy(Node node, const Label* met, LinkTally<Weight>& tally) const {
    const Label home = labels_[node];
    const size_t length = rows_.rowLength(node);
    tally.start(length, members_.size());
    tally.addAll([&](const auto& add) {
      const double* weights = rows_.weights.data() + (std::is_integral_v<Weight> ? 0 : rows_.offsets[node]);
      for (size_t i = 0; i < length; ++i) add(met[i], std::is_integral_v<Weight> ? 1 : weights[i]);
    });
    const double homeLink = tally.take(home);
    const double cost = objective_.penalty() * graph_.masses[node];
    Shortlist<Objective::kShortlist> shortlist;
    // The largest link among the blocks that are passed over for having too little.
    double passedOver = 0;
    const bool hasLimits = options_.rules.limits.areSet();
    const auto consider = [&](Label label, double link) {
      if (!hasLimits || bounds_.keepsSizes(node, label))
        shortlist.offer({link - cost * objective_.mass(label), label, link});
    };
    if constexpr (Objective::kShortlist == 1) {
      // The node's own block is among these, with no link. If it wins, no move can pay.
      tally.drain(consider);
    } else {
      const double leastLink = objective_.leastLink(homeLink);
      tally.drain([&](Label label, double link) {
        passedOver = std::max(passedOver, std::min(link, leastLink));
        if (link > leastLink) consider(label, link);
      });
    }
    Move best{node, home, home, homeLink, homeLink};
    double bestGain = 0;
    const auto offer = [&](const Move& move) {
      const double gain = objective_.gain(move);
      if (gain > bestGain) best = move;
      bestGain = std::max(gain, bestGain);
    };
    for (const auto& entry : shortlist.entries()) {
      if (entry.link > 0) offer({node, home, entry.block, homeLink, entry.link});
    }
    const Move leaving{node, home, vacant_, homeLink, 0};
    if (!options_.keepsCount && objective_.mayPayAlone(leaving)) offer(leaving);
    const double lead = homeLink - cost * (objective_.mass(home) - graph_.masses[node]) -
                        std::max(passedOver, shortlist.entries()[0].score);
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
  Spares<Tallies> tallies_;
  Gatherer<Label> gatherer_{rows_, labels_.data()};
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
