#include <numeric>

#include "auto/choice.h"
#include "auto/engine.h"
#include "auto/pins.h"
#include "auto/plain.h"
#include "auto/regrouping.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "compare/lineage.h"

namespace blockfit {
namespace {

// Faint blocks drift away under hard moves, so few blocks follow belief propagation, with odds on staying.
void followBeliefs(Fitting& fitting, Candidate& candidate) {
  const Labels& start = candidate.blocks;
  Candidate soft = softened(fitting, start, candidate.score.k, Start::Given);
  judge(fitting, soft);
  if (soft.score.k < candidate.score.k || soft.score.evidence < candidate.score.evidence) return;
  Matrix& chances = soft.soft->memberships;
  // Beliefs carry a change far beyond the nodes that it touches.
  const bool isSettled = std::ranges::count(fitting.held, 0) == 0;
  for (size_t node = 0; node < start.size(); ++node) {
    double* row = chances.row(node);
    double& own = row[start[node]];
    own *= kTuning.oddsToMove;
    if (isSettled) own = *std::max_element(row, row + chances.columns);
    const auto likeliest = static_cast<Label>(argMax(row, chances.columns));
    soft.blocks[node] = row[likeliest] > own ? likeliest : start[node];
    const double total = std::accumulate(row, row + chances.columns, 0.0);
    for (size_t block = 0; block < chances.columns; ++block) row[block] /= total;
  }
  soft.soft->labels = soft.blocks;
  judge(fitting, soft);
  if (soft.score.k == candidate.score.k) candidate = std::move(soft);
}

// Few blocks may link in any pattern, or be so faint that only soft labels show them.
Candidate fewBlocksOf(Fitting& fitting, Labels labels) {
  Candidate candidate{.blocks = std::move(labels), .start = Start::Given};
  judge(fitting, candidate);
  if (!candidate.score.isAssortative && candidate.score.k <= kTuning.mostRoles &&
      fitting.request.allowsRoles())
    candidate.structure = Structure::Roles;
  if (candidate.score.k <= kTuning.fewBlocks && canSoften(fitting, candidate.score.k) && keepsPins(fitting) &&
      fits(fitting, candidate))
    followBeliefs(fitting, candidate);
  return candidate;
}

// The engine's measure misses roles and faint blocks, so among few its splits and merges must pass the judge.
Candidate betterOfFew(Fitting& fitting, Labels kept, Labels changed) {
  const bool hasRival = labelCount(changed) != labelCount(kept);
  Candidate best = fewBlocksOf(fitting, std::move(kept));
  if (!hasRival) return best;
  Candidate rival = fewBlocksOf(fitting, std::move(changed));
  const double price = std::max(0.0, ratioOrZero(best.score.evidence, 2 * best.score.entropy));
  const double least = best.score.evidence + price * std::max(0.0, rival.score.entropy - best.score.entropy);
  return rival.score.evidence > std::max(least, 0.0) ? rival : best;
}

// A class that names an earlier community joins it, if that lives on in `labels`, wherever its pins lie.
void sendPinsHome(const Fitting& fitting, Labels& labels) {
  const DefaultRequest& request = fitting.request;
  if (request.fixed.empty()) return;
  const std::vector<double>& sizes = request.earlier->sizes;
  const Labels earlier = fitting.islands.restricted(request.earlier->labels);
  const Labels homes = labels == earlier ? singletons(sizes.size()) : heirsOf(earlier, sizes.size(), labels);
  const Labels classes = fitting.islands.restricted(request.fixed);
  for (size_t node = 0; node < labels.size(); ++node) {
    const Label number = classes[node] < 0 ? -1 : request.fixedNumbers[classes[node]];
    if (static_cast<size_t>(number) < homes.size() && sizes[number] > 0 && homes[number] >= 0)
      labels[node] = homes[number];
  }
}

// Chooses the earlier labels, adapted around the nodes with `changes`, and holds the nodes that have no cause
// to move.
void adapt(Fitting& fitting, Array<float> changes) {
  Context& context = fitting.context;
  const PartGraph& links = fitting.problem.links();
  Random random(fitting.seed());
  Labels labels = fitting.islands.restricted(fitting.request.earlier->labels);
  const Labels classes = pin(fitting);
  sendPinsHome(fitting, labels);
  gatherPins(classes, labels);
  Labels kept = labels;
  completeLabels(context, links, kept);
  const size_t count = compact(kept);
  fitting.held.resize(changes.size());
  std::ranges::transform(changes, fitting.held.begin(), [](float change) { return change == 0; });
  fitting.confidence = {};
  const bool mayRegroup = !fitting.k && std::ranges::count(fitting.held, 0) > 0;
  if (mayRegroup) placeNewNodes(context, links, labels, random);
  const bool arePlain =
      mayRegroup && fitting.request.structure != Structure::Roles && isPlain(context, links, labels);
  if (mayRegroup) {
    labels = (arePlain ? reformed : regrouped)(fitting, std::move(labels), changes, random);
  } else {
    labels = kept;
  }
  if (count <= kTuning.mostRoles && !arePlain) {
    fitting.chosen = betterOfFew(fitting, std::move(kept), std::move(labels));
  } else {
    const size_t found = labelCount(labels);
    fitting.chosen = {
        .blocks = std::move(labels), .start = Start::Given, .isFinal = arePlain, .score = {found}};
  }
}

// 1 for each node that the chosen blocks would give another number than its earlier one, and 0 for the
// others.
Array<float> departures(const Fitting& fitting, LabelView earlier) {
  const Labels& blocks = fitting.chosen.blocks;
  const Labels numbers = traceLineage(earlier, fitting.request.earlier->sizes, blocks).numbers;
  Array<float> changes(earlier.size());
  for (size_t node = 0; node < earlier.size(); ++node) changes[node] = earlier[node] != numbers[blocks[node]];
  return changes;
}

// New nodes do not count.
double shareMoved(LabelView earlier, const Array<float>& departed) {
  double moved = 0;
  for (size_t node = 0; node < earlier.size(); ++node) moved += earlier[node] >= 0 && departed[node] > 0;
  return moved / earlier.size();
}

}  // namespace

void proposeEarlier(Fitting& fitting) {
  const std::vector<GraphLayer>& layers = fitting.problem.layers;
  if (layers.size() == 1 && !layers[0].graph->isWeighted()) return;
  Labels labels = completedStart(fitting);
  compact(labels);
  offer(fitting, {std::move(labels)});
}

void follow(Fitting& fitting) {
  adapt(fitting, fitting.islands.restricted(fitting.request.earlier->changes));
}

void anchorPins(Fitting& fitting) {
  if (fitting.request.fixed.empty()) return;
  Candidate& chosen = fitting.chosen;
  Labels labels = chosen.labels();
  sendPinsHome(fitting, labels);
  gatherPins(pin(fitting), labels);
  if (labels == chosen.labels()) return;
  compact(labels);
  chosen = {std::move(labels), {}, chosen.structure, chosen.start, {}, chosen.isFinal};
  judge(fitting, chosen);
}

void preferEarlier(Fitting& fitting) {
  const Labels labels = fitting.islands.restricted(fitting.request.earlier->labels);
  // Where the search has found the earlier label again, there is nothing to reconsider.
  const Array<float> changes = departures(fitting, labels);
  const double moved = shareMoved(labels, changes);
  if (moved == 0 || fitting.chosen.isFinal) return;
  Candidate fresh = std::move(fitting.chosen);
  Confidence confidence = std::move(fitting.confidence);
  const Verdict verdict = fitting.verdict;
  judge(fitting, fresh);
  // Moves may spoil blocks that only a limit keeps apart, so the labels are also tried as they stand.
  for (const Array<float>& allowed : {changes, Array<float>(labels.size(), 0.0F)}) {
    adapt(fitting, allowed);
    refine(fitting);
    constrain(fitting);
    weigh(fitting);
    judge(fitting, fitting.chosen);
    const double spared = std::max(0.0, moved - shareMoved(labels, departures(fitting, labels)));
    const bool isAsGood =
        leadOf(fitting, fresh.score, fitting.chosen.score) <= kTuning.priceOfChange * spared;
    if (fitting.verdict.isMet && (isAsGood || !verdict.isMet)) return fitting.table.clear();
    if (!fitting.request.limits.areSet()) break;
  }
  fitting.chosen = std::move(fresh);
  fitting.confidence = std::move(confidence);
  fitting.verdict = verdict;
}

}  // namespace blockfit
