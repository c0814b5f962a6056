#include "timeline/sweeps.h"

#include "core/numeric.h"
#include "core/spares.h"
#include "timeline/chain.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// A sweep has this many batches, each updated from the state before it, so that few neighbours swap at once.
constexpr size_t kChainBatches = 16;
// The rates follow the beliefs within a sweep, once for every so many edges of a visit. That is often where
// it matters, and never costs much.
constexpr double kEntriesPerFollowing = 4;
// A chance of exactly 0 or 1 could never change again.
constexpr std::pair<double, double> kRedrawRange{1e-6, 0.999};

// The mean of two beliefs, as far as the new one's labels go.
Likeliest damped(const Likeliest& old, const Likeliest& belief) {
  const float ofFirst = (belief.ofFirst + chanceIn(old, belief.first)) / 2;
  const float ofSecond = (belief.ofSecond + chanceIn(old, belief.second)) / 2;
  if (ofSecond > ofFirst) return {belief.second, belief.first, ofSecond, ofFirst};
  return {belief.first, belief.second, ofFirst, ofSecond};
}

class Sweeper {
 public:
  Sweeper(Context& context, const ChainModel& model, Array<Likeliest>& beliefs, bool isDamped)
      : context_(context),
        model_(model),
        visits_(model.series.visits),
        beliefs_(beliefs),
        isDamped_(isDamped) {}

  // Batches take turns in short runs of nodes, as neighbours often have neighbouring numbers.
  void updateBatch(size_t batch) {
    const size_t n = visits_.nodeCount();
    const size_t run = visits_.size() > kCachedNodes && n > 1024 * kChainBatches ? 16 : 1;
    const size_t span = kChainBatches * run * (visits_.grain(100) / run + 1);
    const auto forChains = [&](size_t task, const auto& visit) {
      for (size_t first = task * span + batch * run; first < std::min(n, (task + 1) * span);
           first += kChainBatches * run) {
        for (size_t node = first; node < std::min(n, first + run); ++node) {
          if (!visits_.chains.of(node).empty()) visit(visits_.chains.of(node));
        }
      }
    };
    outcomes_.resize((n + span - 1) / span);
    context_.forEach(outcomes_.size(), [&](size_t task) {
      Outcome outcome = std::move(outcomes_[task]);
      outcome.beliefs.clear();

      std::unique_ptr<ChainSmoother> smoother = smoothers_.take(model_);
      forChains(task, [&](std::span<const uint32_t> chain) {
        prefetchNeighbours(chain);
        smoother->smooth(chain, beliefs_, outcome.beliefs, outcome.counts);
      });
      smoothers_.give(std::move(smoother));
      outcomes_[task] = std::move(outcome);
    });
    context_.forEach(outcomes_.size(), [&](size_t task) {
      const Likeliest* found = outcomes_[task].beliefs.data();
      forChains(task, [&](std::span<const uint32_t> chain) {
        for (const uint32_t visit : chain)
          beliefs_[visit] = isDamped_ ? damped(beliefs_[visit], *found++) : *found++;
      });
    });
  }

  ChainCounts counts() const {
    ChainCounts sum;
    for (const Outcome& outcome : outcomes_) {
      sum.redraws += outcome.counts.redraws;
      sum.changes += outcome.counts.changes;
    }
    return sum;
  }

 private:
  struct Outcome {
    std::vector<Likeliest> beliefs;
    ChainCounts counts;
  };

  // A chain's visits lie far apart, so their waits for memory are made to overlap.
  void prefetchNeighbours(std::span<const uint32_t> chain) const {
    if (visits_.size() <= kCachedNodes) return;
    for (const uint32_t visit : chain) {
      const size_t start = visits_.starts[visits_.sliceOf[visit]];
      for (const Node other : model_.series.links(visits_.sliceOf[visit]).rows().row(visit - start))
        prefetch(&beliefs_[start + other]);
    }
  }

  Context& context_;
  const ChainModel& model_;
  const Visits& visits_;
  Array<Likeliest>& beliefs_;
  bool isDamped_;
  Spares<ChainSmoother> smoothers_;
  std::vector<Outcome> outcomes_;
};

// Numbers the communities that are still likeliest somewhere.
void dropEmptied(Labels& labels, Array<Likeliest>& likeliest, size_t k) {
  RankedLabels ranked(labels);
  Labels rankOf(k, -1);
  for (size_t rank = 0; rank < ranked.numbers.size(); ++rank)
    rankOf[ranked.numbers[rank]] = static_cast<Label>(rank);
  labels = std::move(ranked.ranks);
  for (Likeliest& belief : likeliest) {
    belief.first = rankOf[belief.first];
    belief.second = belief.second < 0 ? -1 : rankOf[belief.second];
    if (belief.second < 0) belief.ofSecond = 0;
  }
}

}  // namespace

void sweep(Context& context, const Series& series, Labelling& labelling, bool keepsCount) {
  const Visits& visits = series.visits;
  Labels& labels = labelling.labels;
  Array<Likeliest> beliefs(labels.size());
  for (size_t visit = 0; visit < labels.size(); ++visit) beliefs[visit] = {labels[visit], -1, 1, 0};
  const auto followings = static_cast<size_t>(
      std::clamp<double>(series.work() / visits.size() / kEntriesPerFollowing, 1, kChainBatches));
  for (size_t round = 0; round < kTimeline.mostSweeps; ++round) {
    const Cells cells(visits, labels);
    const Transitions transitions(context, visits, cells, labels);
    if (labelling.redraw == 0)
      labelling.redraw = std::clamp(transitions.drift, kTimeline.firstRedraw, kRedrawRange.second);
    const std::unique_ptr<TimedRates> rates =
        (labelling.areRoles ? timedRoles : timedCommunities)(series, cells);
    const ChainModel model{series, cells, transitions, *rates, labelling.redraw};
    if (keepsCount) labelling.likeliest = beliefs;
    rates->learn(context, beliefs);
    Sweeper sweeper(context, model, beliefs, round >= kTimeline.undampedSweeps);
    for (size_t batch = 0; batch < kChainBatches; ++batch) {
      if (batch > 0 && batch * followings % kChainBatches < followings) rates->follow(context, beliefs);
      sweeper.updateBatch(batch);
    }
    Labels next(labels.size());
    size_t moved = 0;
    for (size_t visit = 0; visit < labels.size(); ++visit) {
      next[visit] = beliefs[visit].first;
      moved += next[visit] != labels[visit];
    }
    const std::vector<double> sizes = blockSizes(next, cells.communityCount());
    const bool isAnyEmpty = std::ranges::count(sizes, 0.0) > 0;
    if (isAnyEmpty && keepsCount) {
      labelling.converged = true;
      return;
    }
    labels = std::move(next);
    if (isAnyEmpty) dropEmptied(labels, beliefs, sizes.size());
    const ChainCounts counts = sweeper.counts();
    labelling.redraw =
        std::clamp(ratioOrZero(counts.redraws, transitions.steps), kRedrawRange.first, kRedrawRange.second);
    labelling.persistence = std::max(0.0, 1 - ratioOrZero(counts.changes, transitions.steps));
    labelling.converged = moved <= kTimeline.restlessShare * labels.size();
    // The first sweep takes all neighbours for certain, which will do only where a second is costly.
    if ((round > 0 || series.isLarge()) && moved <= kTimeline.tolerance * labels.size() &&
        (round == 0 || std::abs(labelling.redraw - model.redraw) <= kTimeline.tolerance))
      break;
  }
  labelling.likeliest = std::move(beliefs);
}

}  // namespace blockfit
