#include "timeline/settling.h"

#include "timeline/joins.h"
#include "timeline/lives.h"
#include "timeline/tuning.h"

namespace blockfit {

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
  const double atLastingRates = summary.blocks.evidenceAtLastingRates(context, settled.k, settled.areRoles);
  settled.ofEdges =
      std::max(summary.blocks.evidence(context), atLastingRates) - (settled.areRoles ? series.saturation : 0);
  settled.evidence = settled.ofEdges - summary.transitions.length;

  settled.events = eventsOf(series.visits, summary.cells, summary.transitions, summary.lives);
  return settled;
}

}  // namespace

Settled settle(Context& context, const Series& series, Labelling start, Leeway leeway) {
  const size_t turns = start.areRoles ? 1 : series.isLarge() ? 2 : kTimeline.mostTurns;
  Settled best;
  // Joins go by an estimate. They stand if the evidence bears them out, at once or after the next sweeps.
  bool isBorneOut = true;
  for (size_t turn = 1; labelCount(start.labels) > 1; ++turn) {
    sweep(context, series, start, leeway.keepsCount);
    if (labelCount(start.labels) == 1) break;
    std::optional<Summary> summary(std::in_place, context, series, start);

    Settled swept = judged(context, series, start, *summary);
    if (!isBorneOut && swept.evidence <= best.evidence) return best;
    best = std::move(swept);
    if (turn == turns) return best;
    double evidence = best.evidence;
    size_t rounds = 0;
    for (isBorneOut = true; isBorneOut && rounds < kTimeline.mostJoinRounds; ++rounds) {
      // A lone hub gains evidence, but is no community.
      const bool isAnyHollow =
          std::ranges::any_of(summary->lives, [](Period life) { return life.begin == life.end; });
      Labelling moved{start.labels};
      if (!moveCommunities(context, series, *summary, leeway, moved.labels)) break;
      summary.emplace(context, series, moved);
      const double before = std::exchange(evidence, judged(context, series, moved, *summary).evidence);
      if (evidence <= before && !isAnyHollow && rounds > 0) break;
      isBorneOut = evidence > before || isAnyHollow;
      start.labels = std::move(moved.labels);
    }
    if (rounds == 0) return best;
  }
  return {Labelling{std::move(start.labels)}};
}

}  // namespace blockfit
