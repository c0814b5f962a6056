#include "overlap/split.h"

#include <numeric>

#include "core/numeric.h"
#include "core/pack_math.h"
#include "core/random.h"
#include "overlap/tuning.h"

namespace blockfit {
namespace {

constexpr int kPowerSteps = 30;
constexpr int kSideSweeps = 8;

// The edges among a community's members, with what the community has to do with each.
struct InnerGraph {
  struct Edge {
    Node target;
    float weight;
    // The chance that this community made it.
    float made;
  };
  std::vector<size_t> offsets{0};
  std::vector<Edge> edges;
  // Each member's part of the community's volume.
  std::vector<double> masses;

  size_t size() const { return masses.size(); }
  std::span<const Edge> row(size_t node) const {
    return std::span(edges).subspan(offsets[node], offsets[node + 1] - offsets[node]);
  }
};

// The inner graph of the union of two communities. For a single one, pass it twice.
InnerGraph innerGraphOf(const Context& context, const CoverModel& model, Label first, Label second,
                        std::span<const Node> members) {
  const auto isInner = [&](const Membership& one) {
    return one.community == first || one.community == second;
  };
  const auto shareOf = [&](Node node) {
    double share = 0;
    for (const Membership& one : model.cover.of(node)) share += isInner(one) ? one.expected : 0;
    return share;
  };
  const double volume =
      model.communities[first].volume + (first == second ? 0 : model.communities[second].volume);
  InnerGraph graph;
  const Csr& rows = model.links.rows();
  for (size_t at = 0; at < members.size(); ++at) {
    context.poll();
    if (at + 3 < members.size()) {
      prefetchRow(rows, members[at + 3]);
      prefetchNeighbours(rows, model.cover, members[at + 1], members[at + 2]);
    }
    const Node node = members[at];
    const Label main = model.mains[node];
    const double share = shareOf(node);
    graph.masses.push_back(model.links.masses[node] * share);
    rows.forRow(node, [&](Node other, double weight) {
      if (!model.cover.has(other, first) && !model.cover.has(other, second)) return;
      const double made = share * shareOf(other) * model.volume / (volume + kTiny);
      double rate =
          made + (1 - model.communities[main].inner) * model.background.rate(main, model.mains[other]);
      for (const Membership& mine : model.cover.of(node)) {
        if (isInner(mine)) continue;
        const auto all = model.cover.of(other);
        const auto theirs = std::ranges::find(all, mine.community, &Membership::community);
        if (theirs != all.end())
          rate += mine.expected * theirs->expected * model.volume /
                  (model.communities[mine.community].volume + kTiny);
      }
      const auto target = static_cast<Node>(std::ranges::lower_bound(members, other) - members.begin());
      graph.edges.push_back({target, static_cast<float>(weight), static_cast<float>(made / rate)});
    });
    graph.offsets.push_back(graph.edges.size());
  }
  return graph;
}

// The leading non-constant eigenvector of a lazy random walk, by power iteration. Degrees are raised by a
// quarter of their mean, or the vector would single out a few loosely attached nodes.
std::vector<float> leadingVector(const Context& context, const InnerGraph& graph, uint64_t seed) {
  const size_t n = graph.size();
  std::vector<float> degrees(n, 0);
  std::vector<float> values(n);
  for (size_t node = 0; node < n; ++node) {
    for (const auto& edge : graph.row(node)) degrees[node] += edge.weight * edge.made;
    values[node] = unitInterval(keyedHash(seed, node)) - 0.5;
  }
  const double volume = std::accumulate(degrees.begin(), degrees.end(), 0.0);
  if (volume == 0) return values;
  const float floor = volume / n / 4;
  std::vector<float> next(n);
  for (int step = 0; step < kPowerSteps; ++step) {
    const float mean = std::inner_product(degrees.begin(), degrees.end(), values.begin(), 0.0) / volume;
    const float scale =
        1 / (std::abs(std::ranges::max(values, {}, [](float x) { return std::abs(x); })) + 1e-20F);
    for (float& value : values) value = (value - mean) * scale;
    for (size_t node = 0; node < n; ++node) {
      if (node % 4096 == 0) context.poll();
      float sum = 0;
      for (const auto& edge : graph.row(node)) sum += edge.weight * edge.made * values[edge.target];
      next[node] = sum / (degrees[node] + floor) + values[node] / 2;
    }
    values.swap(next);
  }
  return values;
}

// Members start on both sides if they lie within a third of the way to their side's typical value.
std::vector<SplitSide> sidesBySign(std::span<const float> values) {
  std::array<double, 2> sums{};
  std::array<double, 2> squares{};
  for (const double value : values) {
    sums[value > 0] += std::abs(value);
    squares[value > 0] += value * value;
  }
  std::vector<SplitSide> sides;
  for (const double value : values) {
    const bool isBetween = 3 * std::abs(value) * sums[value > 0] < squares[value > 0];
    sides.push_back(isBetween ? SplitSide::Both : static_cast<SplitSide>(value > 0));
  }
  return sides;
}

std::vector<SplitSide> halvesOf(std::span<const float> values) {
  Labels order = singletons(values.size());
  std::ranges::stable_sort(order, {}, [&](Label node) { return values[node]; });
  std::vector<SplitSide> sides(values.size(), SplitSide::First);
  for (const Label node : std::span(order).subspan(order.size() / 2)) sides[node] = SplitSide::Second;
  return sides;
}

// The link model within one community that has become two.
class Halves {
 public:
  Halves(const InnerGraph& graph, std::vector<SplitSide>& sides) : graph_(graph), sides_(sides) {
    for (size_t node = 0; node < sides.size(); ++node) count(node, 1);
    reweigh();
  }

  bool areDistinct() const { return counts_[0] > 0 && counts_[1] > 0; }

  // Returns whether any member moved, and leaves the edges' gain in `gain`.
  bool sweep(const Context& context, double& gain) {
    bool hasMoved = false;
    gain = 0;
    for (size_t node = 0; node < graph_.size(); ++node) {
      if (node % 1024 == 0) context.poll();
      count(node, -1);
      const std::array<double, 3> gains = gainsOf(node);
      std::array<double, 3> scores = gains;
      for (size_t side = 0; side < 3; ++side) scores[side] += std::log(counts_[side] + 0.5);
      const auto best = static_cast<SplitSide>(argMax(scores.data(), 3));
      hasMoved = hasMoved || best != sides_[node];
      sides_[node] = best;
      count(node, 1);
      // Each edge is met from both ends.
      gain += gains[static_cast<size_t>(best)] / 2;
    }
    reweigh();
    return hasMoved;
  }

  // The nats needed to record each member's side, and the sizes of the sides.
  double cost() const {
    const double n = graph_.size();
    double nats = std::log(n);
    for (const double count : counts_) nats -= xLogY(count, count / n);
    return nats;
  }

 private:
  void count(size_t node, double sign) {
    counts_[static_cast<size_t>(sides_[node])] += sign;
    masses_[static_cast<size_t>(sides_[node])] += sign * graph_.masses[node];
  }
  double volumeOf(size_t half) const { return std::max(0.0, masses_[half] + masses_[2] * portions_[half]); }
  void reweigh() {
    const auto perMember = [&](size_t half) {
      return (volumeOf(half) + 1) / (counts_[half] + counts_[2] + 1);
    };
    const double first = perMember(0) / (perMember(0) + perMember(1));
    portions_ = {first, 1 - first};
  }

  // For each side that the node could take.
  std::array<double, 3> gainsOf(size_t node) const {
    const double whole = volumeOf(0) + volumeOf(1);
    const double first = ratioOrZero(whole, volumeOf(0));
    const double second = ratioOrZero(whole, volumeOf(1));
    // By the neighbour's side, the factor on the community's rate for each side of the node.
    std::array<Pack<float, 4>, 3> factors{};
    for (size_t side = 0; side < 3; ++side) {
      const float a = first * (side == 2 ? portions_[0] : side == 0);
      const float b = second * (side == 2 ? portions_[1] : side == 1);
      factors[side] = Pack<float, 4>{a, b, static_cast<float>(portions_[0] * a + portions_[1] * b), 1};
    }
    Pack<float, 4> sums{};
    for (const auto& edge : graph_.row(node)) {
      Pack<float, 4> ratios =
          std::max(1 - edge.made, 1e-7F) + edge.made * factors[static_cast<size_t>(sides_[edge.target])];
      takeLog<4>(ratios);
      sums += edge.weight * ratios;
    }
    return {sums[0], sums[1], sums[2]};
  }

  const InnerGraph& graph_;
  std::vector<SplitSide>& sides_;
  std::array<double, 3> counts_{};
  std::array<double, 3> masses_{};
  // How a member on both sides divides its edges.
  std::array<double, 2> portions_{0.5, 0.5};
};

// Moves the members to their likeliest sides, and returns the payoff, or −∞ if a side has no member of its
// own.
double improveSides(const Context& context, const InnerGraph& graph, std::vector<SplitSide>& sides) {
  Halves halves(graph, sides);
  double gain = 0;
  for (int round = 0; round < kSideSweeps && halves.areDistinct(); ++round) {
    // Two sweeps bring most of the gain, and most splits are hopeless.
    if (!halves.sweep(context, gain) || (round > 0 && gain < halves.cost() / 2)) break;
  }
  if (!halves.areDistinct()) return -kInfinity;
  // Poisson counts overstate the noise of a dense community, unless its weights already allow for that.
  const double pairs = graph.size() * (graph.size() - 1.0);
  double weight = 0;
  for (const auto& edge : graph.edges) weight += edge.weight;
  const double worth = std::min(2.0, pairs / (pairs - graph.edges.size() + 1));
  return gain * std::max(1.0, worth * graph.edges.size() / (weight + kTiny)) / halves.cost();
}

}  // namespace

Split findSplit(const Context& context, const CoverModel& model, Label community,
                std::span<const Node> members, uint64_t seed) {
  const InnerGraph graph = innerGraphOf(context, model, community, community, members);
  const std::vector<float> values = leadingVector(context, graph, keyedHash(seed, community));
  Split split{community, sidesBySign(values)};
  const double payoff = improveSides(context, graph, split.sides);
  return {community, payoff > -kInfinity ? std::move(split.sides) : halvesOf(values), payoff};
}

double payoffOfPair(const Context& context, const CoverModel& model, Label first, Label second,
                    std::span<const Node> members) {
  std::vector<SplitSide> sides;
  for (const Node node : members)
    sides.push_back(!model.cover.has(node, second) ? SplitSide::First
                    : model.cover.has(node, first) ? SplitSide::Both
                                                   : SplitSide::Second);
  return improveSides(context, innerGraphOf(context, model, first, second, members), sides);
}

void applySplit(CoverModel& model, const Split& split, std::span<const Node> members) {
  const Label second = model.cover.addCommunity();
  model.communities.push_back(model.communities[split.community]);
  std::vector<Membership> set;
  for (size_t at = 0; at < members.size(); ++at) {
    if (split.sides[at] == SplitSide::First) continue;
    const auto own = model.cover.of(members[at]);
    set.assign(own.begin(), own.end());
    Membership& old = *std::ranges::find(set, split.community, &Membership::community);
    if (split.sides[at] == SplitSide::Second) {
      old.community = second;
    } else if (set.size() < kMostMemberships) {
      old.found /= 2;
      set.push_back({second, 0, old.found});
    }
    model.cover.assign(members[at], set);
  }
}

}  // namespace blockfit
