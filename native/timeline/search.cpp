#include "timeline/search.h"

#include "auto/tuning.h"
#include "compare/agreement.h"
#include "timeline/starts.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

constexpr std::string_view kTimelineStage = "timeline";

// The numbers of windows to start from, rising.
std::vector<size_t> windowCounts(size_t slices) {
  std::vector<size_t> counts{1};
  while (counts.back() < slices) {
    const size_t count = counts.back() * kTimeline.widthRatio;
    // Windows of under two slices would be nearly single ones.
    counts.push_back(2 * count > slices ? slices : count);
  }
  return counts;
}

class TimelineSearcher {
 public:
  TimelineSearcher(Context& context, Series& series, const DefaultRequest& wanted)
      : context_(context), series_(series), wanted_(wanted) {}

  TimelineSearch run() {
    const std::vector<size_t> counts = windowCounts(series_.slices.size());
    context_.reportOnly(kTimelineStage);
    context_.report(kTimelineStage, 0, counts.size() + 1);
    search_.best = fromPooled();
    note(1, search_.best);
    for (size_t i = 1; i < counts.size(); ++i) {
      context_.report(kTimelineStage, i, counts.size() + 1);
      if (!tryWindows(counts[i]) && isLarge_ && search_.best.evidence > 0) break;
    }
    context_.report(kTimelineStage, counts.size(), counts.size() + 1);
    varyEvents();
    search_.attempts[search_.chosen].k = search_.best.k;
    search_.attempts[search_.chosen].evidence = search_.best.evidence;
    context_.report(kTimelineStage, counts.size() + 1, counts.size() + 1);
    return std::move(search_);
  }

 private:
  Labelling pooledStart() {
    tick("begin");
    const Window all(series_.visits, {0, series_.slices.size()});
    const SharedGraph pooled = pooledGraph(context_, series_, all);
    tick("pooled");
    DefaultFit fit = fitWindow(context_, wanted_, pooled);
    tick("fit");
    const size_t k = compact(fit.labels);
    readAsEvidence(context_, series_, all, pooled, fit.labels, wanted_.hasCounts);
    tick("read");
    return {blocksOfParts(all.places, fit.labels), hasRoles(fit) && k <= kTuning.mostRoles};
  }

  // The default fit also sees blocks that are too faint to pay for their labels, so its scale stands. It cannot
  // know that hubs link at most once in each slice, and may take that for roles.
  Settled fromPooled() {
    Settled settled = settle(context_, series_, pooledStart(), {wanted_.k.has_value(), false});
    if (!settled.areRoles || settled.ofEdges > 0 || wanted_.k) return settled;
    return {Labelling{Labels(series_.visits.size(), 0)}};
  }

  void note(size_t count, const Settled& settled) {
    search_.attempts.push_back({(series_.slices.size() + count - 1) / count, settled.k, settled.evidence});
  }

  Settled settled(Labelling start) const {
    return settle(context_, series_, std::move(start), {wanted_.k.has_value(), !wanted_.k});
  }

  bool isBetter(const Settled& rival) const {
    return rival.evidence > std::max(0.0, search_.best.evidence) + kTimeline.leastLead && rival.k == wanted_.k.value_or(rival.k);
  }

  // Returns whether that did better. A window need not have all of the k communities, so it is first fitted
  // without k.
  bool tryWindows(size_t count) {
    DefaultRequest free = wanted_;
    free.k.reset();
    Settled rival = settle(context_, series_, startFromWindows(context_, series_, free, count), {false, true});
    if (rival.k != wanted_.k.value_or(rival.k)) {
      Labelling start = startFromWindows(context_, series_, wanted_, count);
      start.areRoles &= rival.areRoles || rival.k == 1;
      rival = settled(std::move(start));
    }
    note(count, rival);
    if (!isBetter(rival)) return false;
    search_.chosen = search_.attempts.size() - 1;
    search_.best = std::move(rival);
    return true;
  }

  bool tryLabels(Labels labels) {
    if (Contingency(labels, search_.best.labels).isSamePartition()) return false;
    Settled rival = settled({std::move(labels), search_.best.areRoles});
    if (!isBetter(rival)) return false;
    search_.best = std::move(rival);
    return true;
  }

  // Events may stand only for two partitions of a network that never changed, or lie a slice off.
  void varyEvents() {
    const Visits& visits = series_.visits;
    const Settled& best = search_.best;
    if (best.events.empty() || isLarge_) return;
    tryLabels(withoutChanges(context_, visits, best.labels));
    for (const Reach reach : {Reach{1, 0}, Reach{0, 1}}) {
      for (size_t shift = 0; shift < kTimeline.mostShifts && !best.events.empty(); ++shift) {
        if (!tryLabels(withLongerLives(context_, visits, best.labels, reach))) break;
      }
    }
  }

  Context& context_;
  Series& series_;
  const DefaultRequest& wanted_;
  bool isLarge_ = series_.work() > kTimeline.largeWork;
  TimelineSearch search_;
};

}  // namespace

TimelineSearch searchTimeline(Context& context, Series& series, const DefaultRequest& wanted) {
  return TimelineSearcher(context, series, wanted).run();
}

}  // namespace blockfit
