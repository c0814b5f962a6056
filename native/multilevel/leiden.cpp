#include "multilevel/leiden.h"

#include <numeric>

#include "core/random.h"
#include "core/tally.h"

namespace blockfit {
namespace {

// A graph whose nodes are sets of the original ones. Rows are not sorted, and inner edges are left out.
struct Level {
  const Csr* rows;
  const Array<double>* masses;
  double penalty;

  size_t size() const { return masses->size(); }
};

// Renumbers labels from 0 in order of first appearance, and returns their number.
size_t compact(Labels& labels) {
  Labels number(labels.size(), -1);
  Label count = 0;
  for (Label& label : labels) {
    if (number[label] < 0) number[label] = count++;
    label = number[label];
  }
  return count;
}

// Random, yet kind to the cache on big graphs: short runs of nodes stay together.
Array<Node> visitingOrder(size_t n, Random& random) {
  const size_t run = n < 65536 ? 1 : 64;
  Array<Node> starts;
  for (size_t start = 0; start < n; start += run) starts.push_back(start);
  random.shuffle(starts);
  Array<Node> order;
  order.reserve(n);
  for (const Node start : starts) {
    for (size_t node = start; node < std::min(n, start + run); ++node) order.push_back(node);
  }
  return order;
}

// Visits nodes from a queue, to which a move adds the neighbours that it leaves behind.
class LocalMoving {
 public:
  LocalMoving(const Level& level, Labels& labels, Random& random)
      : level_(level),
        labels_(labels),
        communities_(level.size()),
        queue_(visitingOrder(level.size(), random)),
        isQueued_(level.size(), 1) {
    for (Community& community : communities_) community = {0, 0};
    sizes_.assign(level.size(), 0);
    for (size_t node = 0; node < level.size(); ++node) {
      communities_[labels[node]].mass += (*level.masses)[node];
      ++sizes_[labels[node]];
    }
    for (size_t label = 0; label < level.size(); ++label) {
      if (sizes_[label] == 0) unused_.push_back(static_cast<Label>(label));
    }
  }

  void run(Context& context) {
    const size_t n = level_.size();
    auto wrap = [n](size_t place) { return place >= n ? place - n : place; };
    for (size_t head = 0, waiting = n, visits = 0; waiting > 0; head = wrap(head + 1), --waiting) {
      if (++visits % 1024 == 0) context.poll();
      if (waiting > 16)
        prefetch(queue_[wrap(head + 16)], queue_[wrap(head + 8)], queue_[wrap(head + 4)],
                 queue_[wrap(head + 2)]);
      const Node node = queue_[head];
      isQueued_[node] = 0;
      if (!move(node)) continue;
      for (const Node neighbour : level_.rows->row(node)) {
        if (isQueued_[neighbour] || labels_[neighbour] == labels_[node]) continue;
        isQueued_[neighbour] = 1;
        queue_[wrap(head + waiting++)] = neighbour;
      }
    }
  }

 private:
  // Side by side, as a visit reads both and each would be a cache miss.
  struct Community {
    double mass;
    double link;
  };

  // A visit chases offsets, targets, labels and communities; each is fetched a stage ahead of the next.
  void prefetch(Node fourth, Node third, Node second, Node first) const {
    const Csr& rows = *level_.rows;
    __builtin_prefetch(&rows.offsets[fourth]);
    __builtin_prefetch(&(*level_.masses)[fourth]);
    __builtin_prefetch(rows.targets.data() + rows.offsets[third]);
    if (!rows.weights.empty()) __builtin_prefetch(rows.weights.data() + rows.offsets[third]);
    if (level_.size() < 32768) return;
    for (const Node neighbour : rows.row(second)) __builtin_prefetch(&labels_[neighbour]);
    for (const Node neighbour : rows.row(first)) __builtin_prefetch(&communities_[labels_[neighbour]]);
  }

  bool move(Node node) {
    const Label home = labels_[node];
    const double mass = (*level_.masses)[node];
    const double cost = level_.penalty * mass;
    if (met_.size() <= level_.rows->rowLength(node)) met_.resize(level_.rows->rowLength(node) + 1);
    size_t count = 0;
    level_.rows->forRow(node, [&](Node neighbour, double weight) {
      Community& community = communities_[met_[count] = labels_[neighbour]];
      count += community.link == 0;
      community.link += weight;
    });
    const double staying = communities_[home].link - cost * (communities_[home].mass - mass);
    // The margin keeps rounding from moving a node back and forth for ever.
    double bestGain = staying + 1e-10 * (communities_[home].link + cost * communities_[home].mass);
    Label best = home;
    if (bestGain < 0 && sizes_[home] > 1) {
      bestGain = 0;
      best = unused_.back();
    }
    for (size_t i = 0; i < count; ++i) {
      Community& community = communities_[met_[i]];
      const double gain = std::exchange(community.link, 0) - cost * community.mass;
      best = gain > bestGain ? met_[i] : best;
      bestGain = std::max(bestGain, gain);
    }
    if (best == home) return false;
    if (sizes_[best]++ == 0) unused_.pop_back();
    if (--sizes_[home] == 0) unused_.push_back(home);
    communities_[home].mass -= mass;
    communities_[best].mass += mass;
    labels_[node] = best;
    return true;
  }

  const Level& level_;
  Labels& labels_;
  Array<Community> communities_;
  Array<uint32_t> sizes_;
  Labels unused_;
  Labels met_;
  Array<Node> queue_;
  Array<uint8_t> isQueued_;
};

// Splits each community into well-connected parts, each named after one of its nodes.
class Refiner {
 public:
  Refiner(const Level& level, const Labels& labels)
      : level_(level), labels_(labels), parts_(level.size()), states_(level.size()) {}

  Labels run(Context& context, size_t count, uint64_t seed) {
    const Csr& rows = *level_.rows;
    context.forRanges(level_.size(), rows.grain(), [&](size_t begin, size_t end) {
      for (size_t node = begin; node < end; ++node) {
        double inside = 0;
        rows.forRow(node, [&](Node neighbour, double weight) {
          inside += weight * (labels_[neighbour] == labels_[node]);
        });
        parts_[node] = static_cast<Label>(node);
        states_[node] = {(*level_.masses)[node], inside, 0, true};
      }
    });
    const Members members(labels_, count);
    context.forRanges(count,
                      std::max<size_t>(1, std::min(count / 256, count * rows.grain(4) / level_.size())),
                      [&](size_t begin, size_t end) {
                        Array<Node> order;
                        Labels met;
                        for (size_t community = begin; community < end; ++community) {
                          order.assign(members.of(community).begin(), members.of(community).end());
                          double mass = 0;
                          for (const Node node : order) mass += states_[node].mass;
                          if (order.size() < 4096) Random(seed, community).shuffle(order);
                          for (size_t i = 0; i < order.size(); ++i) {
                            if (i % 4096 == 4095) context.poll();
                            prefetch(order, i);
                            join(order[i], mass, met);
                          }
                        }
                      });
    return std::move(parts_);
  }

 private:
  struct Part {
    double mass;
    double cut;  // to the rest of its community
    double link;
    bool isAlone;
  };

  void prefetch(const Array<Node>& order, size_t i) const {
    if (i + 8 >= order.size()) return;
    const Csr& rows = *level_.rows;
    __builtin_prefetch(&rows.offsets[order[i + 8]]);
    __builtin_prefetch(&states_[order[i + 8]]);
    __builtin_prefetch(rows.targets.data() + rows.offsets[order[i + 4]]);
  }

  void join(Node node, double communityMass, Labels& met) {
    auto isWellConnected = [&](const Part& part) {
      return part.cut >= level_.penalty * part.mass * (communityMass - part.mass);
    };
    Part& own = states_[node];
    if (!own.isAlone || !isWellConnected(own)) return;
    met.clear();
    level_.rows->forRow(node, [&](Node neighbour, double weight) {
      if (labels_[neighbour] != labels_[node]) return;
      Part& part = states_[parts_[neighbour]];
      if (part.link == 0) met.push_back(parts_[neighbour]);
      part.link += weight;
    });
    Label best = -1;
    double bestGain = 0;
    double bestLink = 0;
    for (const Label label : met) {
      const double link = std::exchange(states_[label].link, 0);
      const double gain = link - level_.penalty * own.mass * states_[label].mass;
      if (gain < bestGain || !isWellConnected(states_[label])) continue;
      best = label;
      bestGain = gain;
      bestLink = link;
    }
    if (best < 0) return;
    states_[best] = {states_[best].mass + own.mass, states_[best].cut + own.cut - 2 * bestLink, 0, false};
    own.isAlone = false;
    parts_[node] = best;
  }

  const Level& level_;
  const Labels& labels_;
  Labels parts_;
  Array<Part> states_;
};

// The connected pieces of each community, each named after one of its nodes.
Labels connectedPieces(const Context& context, const Level& level, const Labels& communities) {
  Labels pieces(level.size(), -1);
  Array<Node> stack;
  for (Node root = 0; root < level.size(); ++root) {
    if (pieces[root] >= 0) continue;
    pieces[root] = static_cast<Label>(root);
    for (stack.push_back(root); !stack.empty();) {
      context.poll();
      const Node node = stack.back();
      stack.pop_back();
      for (const Node neighbour : level.rows->row(node)) {
        if (communities[neighbour] != communities[root] || pieces[neighbour] >= 0) continue;
        pieces[neighbour] = pieces[root];
        stack.push_back(neighbour);
      }
    }
  }
  return pieces;
}

// An entry of an aggregate takes 24 bytes while it is built, six times one of an unweighted graph.
bool isTooCostlyToAggregate(const Level& level, size_t partCount) {
  const size_t entries = level.rows->entryCount();
  return entries > 256 * level.size() && partCount * partCount > size_t{1} << 26 && entries > size_t{1} << 26;
}

struct Aggregate {
  Csr rows;
  Array<double> masses;
};

Aggregate aggregate(Context& context, const Level& level, const Labels& parts, size_t count) {
  const Members members(parts, count);
  const Csr& rows = *level.rows;
  // Few ranges, as each needs a tally as long as the new graph.
  const size_t grain = rows.entryCount() < 65536 ? count : count / (2 * context.threads()) + 1;
  std::vector<Csr> pieces((count + grain - 1) / grain);
  Aggregate result{{Array<Offset>(count + 1, 0), {}, {}}, Array<double>(count, 0.0)};
  context.forRanges(count, grain, [&](size_t begin, size_t end) {
    Tally tally(count);
    Csr piece;
    size_t most = 0;
    for (size_t i = members.starts[begin]; i < members.starts[end]; ++i)
      most += rows.rowLength(members.items[i]);
    piece.targets.reserve(std::min(most, (end - begin) * count));
    piece.weights.reserve(piece.targets.capacity());
    for (size_t part = begin; part < end; ++part) {
      context.poll();
      for (size_t i = members.starts[part]; i < members.starts[part + 1]; ++i) {
        if (i + 8 < members.items.size()) {
          __builtin_prefetch(&rows.offsets[members.items[i + 8]]);
          __builtin_prefetch(rows.targets.data() + rows.offsets[members.items[i + 4]]);
        }
        result.masses[part] += (*level.masses)[members.items[i]];
        rows.forRow(members.items[i],
                    [&](Node neighbour, double weight) { tally.add(parts[neighbour], weight); });
      }
      tally.drain([&](uint32_t target, double weight) {
        if (target == part) return;
        piece.targets.push_back(target);
        piece.weights.push_back(weight);
        ++result.rows.offsets[part + 1];
      });
    }
    pieces[begin / grain] = std::move(piece);
  });
  joinPieces(context, pieces, grain, result.rows);
  return result;
}

void iterate(Context& context, const ModularityGraph& graph, Labels& labels, Random& random) {
  Level level{&graph.rows(), &graph.masses(), graph.penalty()};
  Aggregate coarse;
  Labels communities = labels;
  // From here on, each node's place on the current level.
  std::iota(labels.begin(), labels.end(), 0);
  while (true) {
    LocalMoving(level, communities, random).run(context);
    const size_t count = compact(communities);
    if (count == level.size()) return;
    Labels parts = Refiner(level, communities).run(context, count, random.bits());
    size_t partCount = compact(parts);
    if (isTooCostlyToAggregate(level, partCount)) {
      parts = connectedPieces(context, level, communities);
      partCount = compact(parts);
    }
    if (partCount == level.size()) return;  // what is left of the communities would gain nothing by joining
    Labels inherited(partCount);
    for (size_t node = 0; node < level.size(); ++node) inherited[parts[node]] = communities[node];
    communities = std::move(inherited);
    for (Label& place : labels) place = parts[place];
    coarse = aggregate(context, level, parts, partCount);
    level = {&coarse.rows, &coarse.masses, graph.penalty()};
  }
}

}  // namespace

Labels leiden(Context& context, const ModularityGraph& graph, const LeidenOptions& options) {
  Labels labels(graph.masses().size());
  std::iota(labels.begin(), labels.end(), 0);
  Random random(options.seed);
  for (size_t iteration = 0; iteration < options.iterations; ++iteration) {
    context.report("leiden", iteration, options.iterations);
    iterate(context, graph, labels, random);
  }
  numberBySize(labels, labelCount(labels));
  return labels;
}

}  // namespace blockfit
