#include "timeline/joins.h"

#include <numeric>

#include "core/numeric.h"
#include "core/spares.h"
#include "core/tally.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// Two communities in one slice.
struct PairInSlice {
  // The weight of the edges within the one that may be joined, within the other, and between them.
  double own = 0;
  double other = 0;
  double cross = 0;
  // If they are apart, the nats that it takes to say which of them each newcomer is in, and who has changed
  // between them since the slice before.
  double newcomers = 0;
  double trades = 0;
  // What it would take to divide them here.
  double division = 0;
  // A node is no pair with itself, so there are this many times as many pairs across as the masses suggest.
  double crossPairs = 1;
  bool mayJoin = true;

  // The log-likelihood of where these edges fall, at the best ratio of the two communities' activities.
  double likelihoodAt(double rateOfPairs) const {
    const double crossRate = rateOfPairs * crossPairs;
    const double ownEnds = 2 * own + cross;
    const double otherEnds = 2 * other + cross;
    if (ownEnds <= 0 || otherEnds <= 0) return 0;
    const double half = crossRate * (other - own);
    const double ratio = (std::sqrt(half * half + ownEnds * otherEnds) - half) / otherEnds;
    return ownEnds * safeLog(ratio) + cross * std::log(crossRate) -
           (own + other + cross) * std::log(1 + ratio * (ratio + 2 * crossRate));
  }
};

struct Join {
  Label into = -1;
  double gain = 0;
  // For each slice of the joined community's life.
  std::vector<bool> isJoined{};
};

// The best path through the states "apart" and "joined", with its gain over staying apart. The last of the
// series is the slice after the community's life.
Join bestPath(std::span<const PairInSlice> series, double price) {
  const double lastTrades = series.back().trades;
  series = series.first(series.size() - 1);
  Join best{.gain = -kInfinity};
  double ifApart = -kInfinity;
  std::vector<std::array<bool, 2>> cameJoined(series.size());
  for (const double crossRate : kTimeline.crossRates) {
    std::array<double, 2> totals{0, 0};
    double alwaysApart = 0;
    for (size_t i = 0; i < series.size(); ++i) {
      const PairInSlice& pair = series[i];
      // Two communities may mix more than usual in one slice, and still be two.
      const double ofOddSlice = pair.likelihoodAt(std::sqrt(crossRate)) - kTimeline.eventMargin;
      const double ofApart =
          std::max(pair.likelihoodAt(crossRate), ofOddSlice) - pair.likelihoodAt(1) - pair.newcomers;
      const double stillApart = totals[0] - pair.trades;
      const double divided = i == 0 ? -kInfinity : totals[1] - price - pair.division;
      cameJoined[i] = {divided > stillApart, totals[1] >= totals[0] - price};
      totals = {std::max(stillApart, divided) + ofApart,
                pair.mayJoin ? std::max(totals[1], totals[0] - price) : -kInfinity};
      alwaysApart += ofApart - pair.trades;
    }
    totals[0] -= lastTrades;
    alwaysApart -= lastTrades;
    ifApart = std::max(ifApart, alwaysApart);
    if (std::max(totals[0], totals[1]) <= best.gain) continue;
    best.gain = std::max(totals[0], totals[1]);
    best.isJoined.resize(series.size());
    bool isJoined = totals[1] > totals[0];
    for (size_t i = series.size(); i-- > 0; isJoined = cameJoined[i][isJoined]) best.isJoined[i] = isJoined;
  }
  best.gain -= ifApart;
  return best;
}

class JoinFinder {
 public:
  JoinFinder(const Cells& cells, const SliceBlocks& blocks, const Transitions& transitions)
      : cells_(cells), blocks_(blocks), transitions_(transitions), visits_(cells.communityCount(), 0.0) {
    for (Label label = 0; label < static_cast<Label>(visits_.size()); ++label) {
      const double* sizes = cells.sizes.data();
      const Period life = cells.lifeOf(label);
      visits_[label] =
          std::accumulate(sizes + cells.at(label, life.begin), sizes + cells.at(label, life.end), 0.0);
    }
    Labels lesser;
    for (const Switch& own : transitions.switches)
      lesser.push_back(isLesser(own.from, own.to) ? own.from : own.to);
    switches_.emplace(lesser, visits_.size());
    for (size_t slice = 0; slice < blocks.graphs.size(); ++slice)
      volumes_.push_back(blocks.communities[slice].empty() ? 0 : blocks.graphs[slice].links().volume());
  }

  // A community joins only one that has more visits, which keeps its number.
  Join bestFor(Label label, bool mayVanish, Tally& tally) const {
    Join best;
    for (const Label other : partnersOf(label, tally)) {
      Join join = bestPath(seriesOf(label, other), cells_.priceOfEvent() + kTimeline.eventMargin);
      if (std::ranges::count(join.isJoined, true) == 0 || join.gain <= best.gain ||
          (!mayVanish && blursScale(label, other, join)))
        continue;
      best = std::move(join);
      best.into = other;
    }
    return best;
  }

 private:
  bool isLesser(Label a, Label b) const { return std::pair(visits_[a], b) < std::pair(visits_[b], a); }

  // Whether two communities that exist side by side become one for good. Otherwise it may only be a new name.
  bool blursScale(Label label, Label other, const Join& join) const {
    double lead = 0;
    const double* sizes = &cells_.sizes[cells_.at(label, cells_.lifeOf(label).begin)];
    for (size_t i = 0; i < join.isJoined.size(); ++i) {
      if (!join.isJoined[i] && sizes[i] > 0) return false;
      lead += cells_.has(other, cells_.lifeOf(label).begin + i) ? sizes[i] : -sizes[i];
    }
    return lead > 0;
  }

  // Those to which it has most edges beyond chance, and those with which it trades most nodes.
  Labels partnersOf(Label label, Tally& tally) const {
    Labels partners;
    const auto takeBest = [&] {
      std::vector<std::pair<double, Label>> ranked;
      tally.drain([&](uint32_t other, double score) { ranked.emplace_back(-score, other); });
      const auto count = static_cast<ptrdiff_t>(std::min(ranked.size(), kTimeline.partners));
      std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
      for (const auto& [score, other] : std::span(ranked).first(count)) {
        if (std::ranges::count(partners, other) == 0) partners.push_back(other);
      }
    };
    for (size_t slice = cells_.lifeOf(label).begin; slice < cells_.lifeOf(label).end; ++slice) {
      const Label block = blocks_.ofCells[cells_.at(label, slice)];
      if (block < 0) continue;
      const PartGraph& links = blocks_.graphs[slice].links();
      links.rows().forRow(block, [&](Node other, double weight) {
        const double expected = links.masses[block] * links.masses[other] / volumes_[slice];
        const Label partner = blocks_.communities[slice][other];
        if (isLesser(label, partner)) tally.add(partner, weight * std::log1p(ratioOrZero(weight, expected)));
      });
    }
    takeBest();
    for (const uint32_t i : switches_->of(label))
      tally.add(transitions_.switches[i].from + transitions_.switches[i].to - label, 1);
    takeBest();
    return partners;
  }

  std::vector<PairInSlice> seriesOf(Label label, Label other) const {
    const Period life = cells_.lifeOf(label);
    std::vector<PairInSlice> series(life.end - life.begin + 1);
    // The members of each that came from the other.
    std::vector<std::array<double, 2>> traded(series.size(), {0, 0});
    double trades = 0;
    for (const uint32_t i : switches_->of(label)) {
      const Switch& own = transitions_.switches[i];
      if (own.from != other && own.to != other) continue;
      ++trades;
      series[std::clamp<size_t>(own.slice, life.begin, life.end) - life.begin].trades += own.length;
      if (cells_.has(label, own.after)) ++traded[own.after - life.begin][own.to == other];
    }
    const double* sizes = &cells_.sizes[cells_.at(label, life.begin)];
    // Where the other does not exist, a join only renames. That makes sense if their members are the same.
    const bool areKin = 2 * trades >= *std::max_element(sizes, sizes + series.size() - 1);
    for (size_t i = 0; i + 1 < series.size(); ++i) {
      const size_t slice = life.begin + i;
      series[i].mayJoin = areKin || cells_.has(other, slice);
      if (!cells_.has(other, slice)) continue;
      const std::array<size_t, 2> pair{cells_.at(label, slice), cells_.at(other, slice)};
      // Members who are away have a label too.
      const auto membersOf = [&](size_t cell) {
        return std::max(cells_.sizes[cell], transitions_.crossers[cell]);
      };
      for (size_t side = 0; side < 2; ++side) {
        const double size = membersOf(pair[side]);
        if (size == 0) continue;
        const double length = std::log((membersOf(pair[0]) + membersOf(pair[1])) / size);
        const double newcomers = transitions_.arrivals[pair[side]] - traded[i][side];
        series[i].newcomers += newcomers * length;
        series[i].division += (size - newcomers) * length;
      }
      if (sizes[i] == 0 || cells_.sizes[pair[1]] == 0) continue;
      const PartGraph& links = blocks_.graphs[slice].links();
      const LayeredGraph::Edges& edges = blocks_.graphs[slice].layers[0];
      for (const size_t cell : pair) {
        const Label block = blocks_.ofCells[cell];
        const double selfShare =
            ratioOrZero(edges.selfPairsOf(block), edges.out().masses[block] * edges.in().masses[block]);
        // A community of two has half. One of a single node has no inner edges to compare.
        series[i].crossPairs /= std::sqrt(1 - std::min(selfShare, 0.5));
      }
      series[i].own = links.innerOf(blocks_.ofCells[pair[0]]);
      series[i].other = links.innerOf(blocks_.ofCells[pair[1]]);
      links.rows().forRow(blocks_.ofCells[pair[0]], [&](Node block, double weight) {
        if (static_cast<Label>(block) == blocks_.ofCells[pair[1]]) series[i].cross = weight;
      });
    }
    return series;
  }

  const Cells& cells_;
  const SliceBlocks& blocks_;
  const Transitions& transitions_;
  // Of each community.
  std::vector<double> visits_;
  // Of each slice.
  std::vector<double> volumes_;
  // By the lesser of their two communities.
  std::optional<Members> switches_;
};

}  // namespace

bool joinCommunities(Context& context, const Visits& visits, const Cells& cells, const SliceBlocks& blocks,
                     const Transitions& transitions, bool mayVanish, Labels& labels) {
  const size_t k = cells.communityCount();
  const JoinFinder finder(cells, blocks, transitions);
  std::vector<Join> joins(k);
  Spares<Tally> tallies;
  context.forRanges(k, grainFor(2000.0 * cells.size() / k), [&](size_t begin, size_t end) {
    std::unique_ptr<Tally> tally = tallies.take(k);
    for (size_t label = begin; label < end; ++label)
      joins[label] = finder.bestFor(static_cast<Label>(label), mayVanish, *tally);
    tallies.give(std::move(tally));
  });
  Labels order = singletons(k);
  std::stable_sort(order.begin(), order.end(),
                   [&](Label a, Label b) { return joins[a].gain > joins[b].gain; });
  // A gain holds only while both communities are as they were, so none both joins and is joined.
  std::vector<bool> isHost(k);
  std::vector<bool> isGuest(k);
  Labels joined(cells.size(), -1);
  for (const Label label : order) {
    const Join& join = joins[label];
    if (join.into < 0 || isHost[label] || isGuest[join.into]) continue;
    isHost[join.into] = isGuest[label] = true;
    for (size_t i = 0; i < join.isJoined.size(); ++i) {
      if (join.isJoined[i]) joined[cells.at(label, cells.lifeOf(label).begin + i)] = join.into;
    }
  }
  bool hasChanged = false;
  for (size_t slice = 0; slice < visits.sliceCount(); ++slice) {
    context.poll();
    for (Label& label : visits.ofSlice(labels, slice)) {
      const Label into = joined[cells.at(label, slice)];
      hasChanged |= into >= 0;
      if (into >= 0) label = into;
    }
  }
  return hasChanged;
}

}  // namespace blockfit
