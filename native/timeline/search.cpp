#include "timeline/search.h"

#include <chrono>

#include "auto/tuning.h"
#include "timeline/joins.h"
#include "timeline/lives.h"
#include "timeline/starts.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

constexpr std::string_view kTimelineStage = "timeline";
void tick(const char* what, double a = 0, double b = 0) {
  if (!getenv("TL")) return;
  static auto last = std::chrono::steady_clock::now();
  auto now = std::chrono::steady_clock::now();
  fprintf(stderr, "  %6.0f ms %s %.0f %.0f\n", std::chrono::duration<double, std::milli>(now - last).count(),
          what, a, b);
  last = now;
}

// What labels amount to.
struct Summary {
  Cells cells;
  SliceBlocks blocks;
  Transitions transitions;

  Summary(Context& context, const Series& series, LabelView labels)
      : cells(series.visits, labels),
        blocks(context, series, cells, labels),
        transitions(context, series.visits, cells, labels) {}
};

struct Leeway {
  // Whether the number of communities was given.
  bool keepsCount;
  // Whether two communities may become one for all time. The scale of a pooled start is the default fit's.
  bool mayVanish;
};

// Sweeps move single nodes, and joins and cuts move whole communities. Returns the evidence.
double settle(Context& context, const Series& series, Labelling& labelling, Leeway leeway) {
  Labels& labels = labelling.labels;
  for (size_t turn = 1;; ++turn) {
    if (labelCount(labels) == 1) {
      labelling = {std::move(labels)};
      return 0;
    }
    sweep(context, series, labelling, leeway.keepsCount);
    tick("sweeps", labelCount(labels));
    for (size_t round = 0; round < kTimeline.mostJoinRounds; ++round) {
      const Summary summary(context, series, labels);
      const auto& [cells, blocks, transitions] = summary;
      const bool hasChanged =
          !labelling.areRoles && turn < kTimeline.mostTurns &&
          (joinCommunities(context, series.visits, cells, blocks, transitions, leeway.mayVanish, labels) ||
           keepWithinLives(context, series, evidentLives(context, cells, blocks, false), labels));
      if (!hasChanged && round == 0) {
        const double e = blocks.evidence(context);
        tick("evidence", e, transitions.length);
        return e - transitions.length;
      }
      if (!hasChanged) break;
      compact(labels);
    }
    tick("joins", labelCount(labels));
  }
}

Labelling pooledStart(Context& context, Series& series, const DefaultRequest& wanted) {
  tick("begin");
  const Window all(series.visits, {0, series.slices.size()});
  const SharedGraph pooled = pooledGraph(context, series, all);
  tick("pooled");
  DefaultFit fit = fitWindow(context, wanted, pooled);
  tick("fit", fit.k);
  compact(fit.labels);
  readAsEvidence(context, series, all, pooled, fit.labels, wanted.hasCounts);
  tick("read");
  return {blocksOfParts(all.places, fit.labels),
          hasRoles(fit) && labelCount(fit.labels) <= kTuning.mostRoles};
}

}  // namespace

TimelineSearch searchTimeline(Context& context, Series& series, const DefaultRequest& wanted) {
  const size_t slices = series.slices.size();
  std::vector<size_t> counts{1};
  while (counts.back() < slices) {
    const size_t count = counts.back() * kTimeline.widthRatio;
    // Windows of under two slices would be nearly single ones.
    counts.push_back(2 * count > slices ? slices : count);
  }
  context.reportOnly(kTimelineStage);
  TimelineSearch search;
  for (const size_t count : counts) {
    context.report(kTimelineStage, search.attempts.size(), counts.size());
    Labelling labelling =
        count == 1 ? pooledStart(context, series, wanted) : startFromWindows(context, series, wanted, count);
    tick("START", count, labelCount(labelling.labels));
    const double evidence =
        settle(context, series, labelling, {wanted.k.has_value(), count > 1 && !wanted.k});
    const TimelineAttempt& attempt = search.attempts.emplace_back(
        TimelineAttempt{(slices + count - 1) / count, labelCount(labelling.labels), evidence});
    const TimelineAttempt& best = search.attempts[search.chosen];
    // Whether there are communities at all is for the default fit to say, which also sees faint ones.
    const bool isBetter = count == 1 || (evidence > best.evidence && attempt.k > 1 &&
                                         attempt.k == wanted.k.value_or(attempt.k));
    if (getenv("TLW") ? atoi(getenv("TLW")) == (int)search.attempts.size() - 1 : isBetter) {
      search.chosen = search.attempts.size() - 1;
      search.best = std::move(labelling);
    } else if (series.work() > kTimeline.largeWork && best.evidence > 0) {
      break;
    }
  }
  context.report(kTimelineStage, counts.size(), counts.size());
  return search;
}

}  // namespace blockfit
