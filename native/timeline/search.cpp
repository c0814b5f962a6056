#include "timeline/search.h"

#include "auto/tuning.h"
#include "check/misfit.h"
#include "compare/agreement.h"
#include "graph/build.h"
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

// Whether there are many communities, and they link to each other at random. No coarser ones can then do
// better.
bool areUnrelated(Context& context, const Series& series, const Settled& settled) {
  if (settled.k <= kTuning.fewBlocks || settled.evidence <= 0) return false;
  std::vector<EdgeList> outer(series.slices.size());
  context.forEach(outer.size(), [&](size_t slice) {
    const std::span labels = series.visits.ofSlice(settled.labels, slice);
    for (Node node = 0; node < labels.size(); ++node) {
      for (const Node other : series.links(slice).rows().row(node)) {
        if (other < node && labels[other] != labels[node]) outer[slice].add(labels[node], labels[other]);
      }
    }
  });
  const Graph between = buildGraph(context, settled.k, viewsOf(outer), {.weighted = true}).graph;
  return linkAtRandom(context, partGraphOf(context, between), kTuning.rateSpread);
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
    // The finest level of all slices already shows what the widest windows would.
    for (size_t i = isLarge_ && usesFinest_ && counts.size() > 2 ? 2 : 1; i < counts.size(); ++i) {
      context_.report(kTimelineStage, i, counts.size() + 1);
      if (!tryWindows(counts[i]) && isLarge_ && search_.best.evidence > 0) break;
    }
    context_.report(kTimelineStage, counts.size(), counts.size() + 1);
    tryCalmPeriods();
    varyEvents();
    search_.attempts[search_.chosen].k = search_.best.k;
    search_.attempts[search_.chosen].evidence = search_.best.evidence;
    context_.report(kTimelineStage, counts.size() + 1, counts.size() + 1);
    return std::move(search_);
  }

 private:
  DefaultFit pooledFit(const Window& all) {
    const SharedGraph pooled = pooledGraph(context_, series_, all);
    DefaultRequest request = wanted_;
    request.wantsLevels = !wanted_.k && series_.slices.size() > 1;
    DefaultFit fit = fitWindow(context_, request, pooled);
    fit.k = compact(fit.labels);
    readAsEvidence(context_, series_, all, pooled,
                   fit.hierarchy.chosen > 0 ? fit.hierarchy.levels[0] : fit.labels, wanted_.hasCounts);
    return fit;
  }

  // The default fit also sees blocks that are too faint to pay for their labels, so its scale stands, with
  // two exceptions. Nodes that move tie their communities together, and it may take those ties for a coarser
  // level. And it cannot know that hubs link at most once in each slice, which may look like roles.
  Settled fromPooled() {
    const Window all(series_.visits, {0, series_.slices.size()});
    const DefaultFit fit = pooledFit(all);
    const bool areRoles = hasRoles(fit) && fit.k <= kTuning.mostRoles;
    Settled finest;
    if (fit.hierarchy.chosen > 0 && !areRoles) {
      Labels labels = blocksOfParts(all.places, fit.hierarchy.levels[0]);
      if (compact(labels) > kTuning.fewBlocks) finest = settled({std::move(labels)});
    }
    usesFinest_ = areUnrelated(context_, series_, finest);
    if (usesFinest_ && isLarge_) return finest;
    Settled chosen =
        inBetterStructure({blocksOfParts(all.places, fit.labels), areRoles}, {wanted_.k.has_value(), false});
    usesFinest_ &= finest.evidence > chosen.evidence;
    if (usesFinest_) return finest;
    if (!chosen.areRoles || chosen.ofEdges > 0 || wanted_.k) return chosen;
    return {Labelling{Labels(series_.visits.size(), 0)}};
  }

  void note(size_t count, const Settled& settled) {
    search_.attempts.push_back({(series_.slices.size() + count - 1) / count, settled.k, settled.evidence});
  }

  double meritOf(const Settled& own) const {
    return own.areRoles && !wanted_.structure && own.evidence > 0 ? own.evidence / kTimeline.leadOfRoles
                                                                  : own.evidence;
  }

  // Roles may be communities with a few blocks of hubs beside them.
  Settled inBetterStructure(Labelling start, Leeway leeway) const {
    if (!start.areRoles || wanted_.structure) return settle(context_, series_, std::move(start), leeway);
    Settled communities = settle(context_, series_, {start.labels}, {leeway.keepsCount, !leeway.keepsCount});
    Settled roles = settle(context_, series_, std::move(start), leeway);
    return meritOf(communities) > std::max(0.0, meritOf(roles)) ? std::move(communities) : std::move(roles);
  }

  Settled settled(Labelling start) const {
    return inBetterStructure(std::move(start), {wanted_.k.has_value(), !wanted_.k});
  }

  // A window shows a community only if that lasts through much of it, so lives are lengthened by `reach`. A
  // window need not have all of the k communities, so it is first fitted without k.
  std::optional<Settled> fromWindows(std::span<const Period> periods, size_t reach) const {
    const auto lengthened = [&](Labelling start) {
      if (!start.areRoles)
        start.labels = withLongerLives(context_, series_.visits, start.labels, {reach, reach});
      return start;
    };
    DefaultRequest request = wanted_;
    request.k.reset();
    Labelling start = startFromWindows(context_, series_, request, periods, usesFinest_);
    // They have found no community that is not known.
    if (isLarge_ && search_.best.k > 1 && labelCount(start.labels) == search_.best.k) return std::nullopt;
    Settled free = inBetterStructure(lengthened(std::move(start)), {false, true});
    if (free.k == wanted_.k.value_or(free.k)) return free;
    request.k = wanted_.k;
    start = startFromWindows(context_, series_, request, periods, false);
    start.areRoles &= free.areRoles || free.k == 1;
    return settled(lengthened(std::move(start)));
  }

  // Returns whether that did better.
  bool tryWindows(size_t count) {
    const size_t slices = series_.slices.size();
    std::optional<Settled> rival = fromWindows(evenPeriods(slices, count), (slices - 1) / count);
    if (!rival) return false;
    note(count, *rival);
    if (!adopt(std::move(*rival))) return false;
    search_.chosen = search_.attempts.size() - 1;
    return true;
  }

  bool adopt(Settled rival) {
    const bool isBetter = meritOf(rival) > std::max(0.0, meritOf(search_.best)) + kTimeline.leastLead &&
                          rival.k == wanted_.k.value_or(rival.k);
    if (isBetter) search_.best = std::move(rival);
    return isBetter;
  }

  // A window across an upheaval mixes two partitions.
  void tryCalmPeriods() {
    const std::vector<Period> periods = calmPeriods(series_.visits, search_.best.labels);
    if (periods.size() == 1) return;
    if (std::optional<Settled> rival = fromWindows(periods, 0)) adopt(std::move(*rival));
  }

  bool tryLabels(Labels labels) {
    return !Contingency(labels, search_.best.labels).isSamePartition() &&
           adopt(settled({std::move(labels), search_.best.areRoles}));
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
  bool isLarge_ = series_.isLarge();
  // Whether fits of windows give their finest level.
  bool usesFinest_ = false;
  TimelineSearch search_;
};

}  // namespace

TimelineSearch searchTimeline(Context& context, Series& series, const DefaultRequest& wanted) {
  return TimelineSearcher(context, series, wanted).run();
}

}  // namespace blockfit
