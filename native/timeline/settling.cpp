#include "timeline/settling.h"

#include <chrono>

#include "timeline/joins.h"
#include "timeline/lives.h"
#include "timeline/tuning.h"

namespace blockfit {
void tick(const char* what, double a, double b) {
  if (!getenv("TL")) return;
  static auto last = std::chrono::steady_clock::now();
  auto now = std::chrono::steady_clock::now();
  fprintf(stderr, "  %6.0f ms %s %.0f %.0f\n", std::chrono::duration<double, std::milli>(now - last).count(),
          what, a, b);
  last = now;
}

namespace {

// Labels as communities in slices.
struct Summary {
  Cells cells;
  SliceBlocks blocks;
  Transitions transitions;
  std::vector<Period> lives;

  Summary(Context& context, const Series& series, const Labelling& labelling)
      : cells(series.visits, labelling.labels),
        blocks(context, series, cells, labelling.labels),
        transitions(context, series.visits, cells, labelling.labels),
        lives(evidentLives(context, cells, blocks, labelling.areRoles)) {}
};

// Returns whether any label has changed.
bool moveCommunities(Context& context, const Series& series, const Summary& summary, Leeway leeway,
                     Labels& labels) {
  Labels moved = labels;
  if (!joinCommunities(context, series.visits, summary.cells, summary.blocks, summary.transitions,
                       leeway.mayVanish, moved) &&
      !keepWithinLives(context, series, summary.lives, moved))
    return false;
  if (compact(moved) < summary.cells.communityCount() && leeway.keepsCount) return false;
  labels = std::move(moved);
  return true;
}

Settled judged(Context& context, const Series& series, Labelling labelling, const Summary& summary) {
  Settled settled{std::move(labelling), summary.cells.communityCount()};
  settled.ofEdges = summary.blocks.evidence(context);
  if (settled.areRoles) {
    settled.ofEdges = std::max(settled.ofEdges, summary.blocks.evidenceAtLastingRates(context, settled.k)) -
                      series.saturation;
  }
  settled.evidence = settled.ofEdges - summary.transitions.length;

  settled.events = eventsOf(series.visits, summary.cells, summary.transitions, summary.lives);
  tick("evidence", settled.evidence, settled.events.size());
  return settled;
}

}  // namespace

Settled settle(Context& context, const Series& series, Labelling start, Leeway leeway) {
  for (size_t turn = 1; labelCount(start.labels) > 1; ++turn) {
    sweep(context, series, start, leeway.keepsCount);
    tick("sweeps", labelCount(start.labels));
    const bool mayMove = !start.areRoles && turn < (series.isLarge() ? 2 : kTimeline.mostTurns);
    for (size_t round = 0; round < kTimeline.mostJoinRounds && labelCount(start.labels) > 1; ++round) {
      const Summary summary(context, series, start);
      tick("summary");
      if (mayMove && moveCommunities(context, series, summary, leeway, start.labels)) continue;
      tick("nojoin");
      if (round == 0) return judged(context, series, std::move(start), summary);
      break;
    }
  }
  return {Labelling{std::move(start.labels)}};
}

}  // namespace blockfit
