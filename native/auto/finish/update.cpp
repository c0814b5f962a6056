#include <numeric>

#include "auto/finish/answer.h"
#include "auto/finish/pieces.h"
#include "auto/finish/regrouping.h"
#include "auto/propose/soft.h"
#include "compare/lineage.h"
#include "constraints/pins.h"
#include "search/engine.h"
#include "search/plain.h"

namespace blockfit {
namespace {

// Faint blocks drift away under hard moves, so few blocks follow belief propagation, with odds on staying.
void followBeliefs(const Problem& problem, Candidate& candidate, bool isSettled) {
  const Labels& start = candidate.blocks;
  Candidate soft = softened(problem, start, candidate.score.k, Start::Given);
  judge(problem, soft);
  if (soft.score.k < candidate.score.k || soft.score.evidence < candidate.score.evidence) return;
  Matrix& chances = soft.soft->memberships;
  // Beliefs carry a change far beyond the nodes that it touches, so nodes are held only if nothing changed.
  for (size_t node = 0; node < start.size(); ++node) {
    double* row = chances.row(node);
    double& own = row[start[node]];
    own *= kTuning.updates.oddsToMove;
    if (isSettled) own = *std::max_element(row, row + chances.columns);
    const auto likeliest = static_cast<Label>(argMax(row, chances.columns));
    soft.blocks[node] = row[likeliest] > own ? likeliest : start[node];
    const double total = std::accumulate(row, row + chances.columns, 0.0);
    for (size_t block = 0; block < chances.columns; ++block) row[block] /= total;
  }
  soft.soft->labels = soft.blocks;
  judge(problem, soft);
  if (soft.score.k == candidate.score.k) candidate = std::move(soft);
}

// Few blocks may link in any pattern, or be so faint that only soft labels show them.
Candidate fewBlocksOf(const Problem& problem, Labels labels, bool isSettled) {
  Candidate candidate{.blocks = std::move(labels), .start = Start::Given};
  judge(problem, candidate);
  if (!candidate.score.isAssortative && candidate.score.k <= kTuning.mostRoles &&
      problem.request.allowsRoles())
    candidate.structure = Structure::Roles;
  if (candidate.score.k <= kTuning.fewBlocks && canSoften(problem, candidate.score.k) && keepsPins(problem) &&
      fits(problem, candidate))
    followBeliefs(problem, candidate, isSettled);
  return candidate;
}

// The engine's measure misses roles and faint blocks, so among few its splits and merges must pass the judge.
Candidate betterOfFew(const Problem& problem, Labels kept, Labels changed, bool isSettled) {
  const bool hasRival = labelCount(changed) != labelCount(kept);
  Candidate best = fewBlocksOf(problem, std::move(kept), isSettled);
  if (!hasRival) return best;
  Candidate rival = fewBlocksOf(problem, std::move(changed), isSettled);
  // As in the choice, evidence alone decides where the model fits.
  const double price =
      fits(problem, rival) ? 0 : std::max(0.0, ratioOrZero(best.score.evidence, 2 * best.score.entropy));
  const double least = best.score.evidence + price * std::max(0.0, rival.score.entropy - best.score.entropy);
  return rival.score.evidence > std::max(least, 0.0) ? rival : best;
}

// A class that names an earlier community joins it, if that lives on in `labels`, wherever its pins lie.
void sendPinsHome(const Problem& problem, Labels& labels) {
  const DefaultRequest& request = problem.request;
  if (request.fixed.empty()) return;
  const std::vector<double>& sizes = request.earlier->sizes;
  const Labels earlier = problem.islands.restricted(request.earlier->labels);
  const Labels homes = labels == earlier ? singletons(sizes.size()) : heirsOf(earlier, sizes.size(), labels);
  const Labels classes = problem.classes();
  for (size_t node = 0; node < labels.size(); ++node) {
    const Label number = classes[node] < 0 ? -1 : request.fixedNumbers[classes[node]];
    if (static_cast<size_t>(number) < homes.size() && sizes[number] > 0 && homes[number] >= 0)
      labels[node] = homes[number];
  }
}

// The earlier labels, adapted around the nodes with `changes`. The nodes that have no cause to move are held.
Answer adapted(const Problem& problem, const Array<float>& changes) {
  Context& context = problem.context;
  const PartGraph& links = problem.links();
  Random random(problem.seed());
  Labels labels = problem.islands.restricted(problem.request.earlier->labels);
  const Labels classes = problem.classes();
  sendPinsHome(problem, labels);
  gatherPins(classes, labels);
  Labels kept = labels;
  completeLabels(context, links, kept);
  const size_t count = compact(kept);
  Answer answer;
  answer.held.resize(changes.size());
  std::ranges::transform(changes, answer.held.begin(), [](float change) { return change == 0; });
  const bool isSettled = std::ranges::count(answer.held, 0) == 0;
  const bool mayRegroup = !problem.k && !isSettled;
  if (mayRegroup) placeNewNodes(context, links, labels, problem.request.limits.most, random);
  const bool arePlain = mayRegroup && problem.request.structure != Structure::Roles &&
                        isPlain(context, links, labels, kTuning.plainShare);
  if (mayRegroup) {
    labels = (arePlain ? reformed : regrouped)(problem, std::move(labels), changes, random);
  } else {
    labels = kept;
  }
  if (count <= kTuning.mostRoles && !arePlain) {
    answer.chosen = betterOfFew(problem, std::move(kept), std::move(labels), isSettled);
  } else {
    const size_t found = labelCount(labels);
    answer.chosen = {
        .blocks = std::move(labels), .start = Start::Given, .isFinal = arePlain, .score = {found}};
  }
  if (problem.request.limits.most < kInfinity && arePieces(problem, answer.chosen.blocks))
    holdUnlessPulled(links, answer.chosen.blocks, answer.held);
  return answer;
}

// 1 for each node that the blocks would give another number than its earlier one, and 0 for the
// others.
Array<float> departures(const Problem& problem, LabelView earlier, LabelView blocks) {
  const Labels numbers = traceLineage(earlier, problem.request.earlier->sizes, blocks).numbers;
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

// Moves pinned nodes back to the earlier community that their class names, if the search has put them
// elsewhere.
Answer anchorPins(const Problem& problem, Answer answer) {
  if (problem.request.fixed.empty()) return answer;
  Candidate& chosen = answer.chosen;
  Labels labels = chosen.blocks;
  sendPinsHome(problem, labels);
  gatherPins(problem.classes(), labels);
  if (labels == chosen.blocks) return answer;
  compact(labels);
  chosen = {std::move(labels), {}, chosen.structure, chosen.start, {}, chosen.isFinal, chosen.isJoined};
  answer.confidence = {};
  judge(problem, chosen);
  return answer;
}

}  // namespace

Answer settledAt(const Decision& decision, const Candidate& wanted, Labels labels, bool leavesLoners) {
  const Problem& problem = decision.problem;
  Answer answer;
  answer.held.assign(labels.size(), 1);
  answer.leavesLoners = leavesLoners;
  compact(labels);
  answer.chosen.blocks = std::move(labels);
  answer.chosen.start = Start::Given;
  answer.chosen.isFinal = true;
  judge(problem, answer.chosen);
  answer.chosen.structure = wanted.structure;
  return weigh(decision, constrain(decision, std::move(answer)));
}

Answer follow(const Decision& decision) {
  const Problem& problem = decision.problem;
  return settle(decision, adapted(problem, problem.islands.restricted(problem.request.earlier->changes)));
}

Answer renew(const Decision& decision, Answer fresh) {
  const Problem& problem = decision.problem;
  fresh = settle(decision, anchorPins(problem, std::move(fresh)));
  const Labels labels = problem.islands.restricted(problem.request.earlier->labels);
  // Where the search has found the earlier label again, there is nothing to reconsider.
  const Array<float> changes = departures(problem, labels, fresh.chosen.blocks);
  const double moved = shareMoved(labels, changes);
  if (moved == 0 || fresh.chosen.isFinal) return fresh;
  if (problem.request.limits.most < kInfinity && arePieces(problem, fresh.chosen.blocks))
    return replaceByRegions(decision, follow(decision), std::move(fresh));
  judge(problem, fresh.chosen);
  // Moves may spoil blocks that only a limit keeps apart, so the labels are also tried as they stand.
  for (const Array<float>& allowed : {changes, Array<float>(labels.size(), 0.0F)}) {
    Answer kept = settle(decision, adapted(problem, allowed));
    judge(problem, kept.chosen);
    const double spared =
        std::max(0.0, moved - shareMoved(labels, departures(problem, labels, kept.chosen.blocks)));
    const bool isAsGood =
        leadOf(decision, fresh.chosen.score, kept.chosen.score) <= kTuning.updates.priceOfChange * spared;
    if (kept.isMet && (isAsGood || !fresh.isMet)) return kept;
    if (!problem.request.limits.areSet()) break;
  }
  return fresh;
}

}  // namespace blockfit
