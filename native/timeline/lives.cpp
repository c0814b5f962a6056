#include "timeline/lives.h"

#include <numeric>

#include "core/numeric.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// One community's edges, slice by slice through the cells that it has.
class Activity {
 public:
  // `volumes` has the sum of the degrees in all slices before each.
  Activity(const Cells& cells, const SliceBlocks& blocks, std::span<const double> volumes, Label label,
           bool areRoles)
      : life_(cells.lifeOf(label)), volumes_(volumes) {
    for (size_t slice = life_.begin; slice < life_.end; ++slice) {
      const Label block = blocks.ofCells[cells.at(label, slice)];
      const double mass = block < 0 ? 0 : blocks.graphs[slice].links().masses[block];
      masses_.push_back(mass);
      edges_.push_back(areRoles || block < 0 ? mass / 2 : blocks.graphs[slice].links().innerOf(block));
    }
  }

  Period evidentLife(double price) const {
    const size_t count = edges_.size();
    const double total = std::accumulate(edges_.begin(), edges_.end(), 0.0);
    const Period always{0, volumes_.size() - 1};
    if (total <= 0) return {0, 0};
    const double cohesion = usualCohesion();
    const std::array<size_t, 2> dissolved{dissolvedSlices(cohesion, price, false),
                                          dissolvedSlices(cohesion, price, true)};
    size_t first = dissolved[0];
    size_t end = count - dissolved[1];
    while (first < end && edges_[first] <= 0) ++first;
    while (first < end && edges_[end - 1] <= 0) --end;
    if (first >= end) return always;
    const Period active{life_.begin + first, life_.begin + end};
    const double volume = volumes_[active.end] - volumes_[active.begin];
    const double worth = total / dispersion(first, end, total / volume);
    const auto isSilenceEvident = [&](double silent) { return worth * std::log1p(silent / volume) > price; };
    return {dissolved[0] > 0 || isSilenceEvident(volumes_[active.begin]) ? active.begin : always.begin,
            dissolved[1] > 0 || isSilenceEvident(volumes_.back() - volumes_[active.end]) ? active.end
                                                                                         : always.end};
  }

 private:
  double volumeAt(size_t i) const { return volumes_[life_.begin + i + 1] - volumes_[life_.begin + i]; }

  // The share of its members' edges that would fall inside by chance.
  double byChance(size_t i) const { return ratioOrZero(masses_[i], 2 * volumeAt(i) - masses_[i]); }

  // The share of the others that fall inside too, as if one more had not.
  double usualCohesion() const {
    double beyond = 0;
    double others = 1;
    for (size_t i = 0; i < edges_.size(); ++i) {
      beyond += edges_[i] - byChance(i) * (masses_[i] - edges_[i]);
      others += (1 - byChance(i)) * (masses_[i] - edges_[i]);
    }
    return std::max(beyond / others, 0.0);
  }

  // How many slices from one end show its members linking at random. It may be looser for a slice, as when it
  // is small, and still exist.
  size_t dissolvedSlices(double cohesion, double price, bool isFromEnd) const {
    std::pair<double, size_t> best{price, 0};
    double lead = 0;
    for (size_t step = 0; step < edges_.size() && lead > -price; ++step) {
      const size_t i = isFromEnd ? edges_.size() - 1 - step : step;
      if (masses_[i] <= 0) continue;
      const auto overChance = [&](double own) {
        return edges_[i] * std::log1p(own * (1 / byChance(i) - 1)) +
               (masses_[i] - 2 * edges_[i]) * std::log1p(-own);
      };
      lead -= std::max(overChance(cohesion), overChance(cohesion / 2) - kTimeline.eventMargin);
      if (lead > best.first) best = {lead, step + 1};
    }
    return best.second;
  }

  // Variance over mean of its edges in a slice, at least 1. A community that comes in bursts is often silent.
  double dispersion(size_t first, size_t end, double rate) const {
    double sum = 0;
    for (size_t i = first; i < end; ++i)
      sum += ratioOrZero(std::pow(edges_[i] - rate * volumeAt(i), 2), rate * volumeAt(i));
    return std::max(1.0, ratioOrZero(sum, end - first - 1.0));
  }

  Period life_;
  std::span<const double> volumes_;
  std::vector<double> masses_;
  // Those within it. Of a role, half its edge ends.
  std::vector<double> edges_;
};

}  // namespace

std::vector<Period> evidentLives(Context& context, const Cells& cells, const SliceBlocks& blocks,
                                 bool areRoles) {
  std::vector<double> volumes{0};
  for (size_t slice = 0; slice < blocks.graphs.size(); ++slice)
    volumes.push_back(volumes.back() +
                      (blocks.communities[slice].empty() ? 0 : blocks.graphs[slice].links().volume()));
  std::vector<Period> lives(cells.communityCount());
  context.forRanges(lives.size(), grainFor(100.0 * cells.size() / lives.size()),
                    [&](size_t begin, size_t end) {
                      for (size_t label = begin; label < end; ++label) {
                        lives[label] = Activity(cells, blocks, volumes, static_cast<Label>(label), areRoles)
                                           .evidentLife(cells.priceOfEvent() + kTimeline.eventMargin);
                      }
                    });
  return lives;
}

bool keepWithinLives(Context& context, const Series& series, std::span<const Period> lives, Labels& labels) {
  return context.sum(series.graphs.size(), 1, 1, [&](size_t slice, size_t /*end*/, double* changes) {
    const std::span own = series.visits.ofSlice(labels, slice);
    const auto isAlive = [&](Label label) { return lives[label].begin <= slice && slice < lives[label].end; };
    for (size_t node = 0; node < own.size(); ++node) {
      if (isAlive(own[node])) continue;
      std::pair<double, Label> best{0, own[node]};
      series.links(slice).rows().forRow(node, [&](Node other, double weight) {
        if (isAlive(own[other]) && weight > best.first) best = {weight, own[other]};
      });
      *changes += best.second != std::exchange(own[node], best.second);
    }
  })[0] > 0;
}

}  // namespace blockfit
