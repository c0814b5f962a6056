#include <numeric>

#include "auto/choice.h"
#include "auto/engine.h"
#include "auto/pins.h"
#include "auto/plain.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "compare/lineage.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// New nodes find their neighbours' blocks, or each other, while the old ones stand still.
void placeNewNodes(Context& context, const PartGraph& links, Labels& labels, Random& random) {
  if (std::ranges::count(labels, -1) == 0) return static_cast<void>(compact(labels));
  PartGraph held = links;
  held.pinned.resize(labels.size());
  auto next = static_cast<Label>(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    held.pinned[node] = labels[node] >= 0;
    if (labels[node] < 0) labels[node] = next++;
  }
  compact(labels);
  Modularity modularity(ratioOrZero(1, links.volume()));
  moveNodes(context, held, labels, modularity, random);
  compact(labels);
}

// Runs the engine anew within each flagged block, beside one node without links for each other block.
void splitBlocks(Context& context, const PartGraph& links, Labels& labels, const PartGraph& blocks,
                 const std::vector<bool>& isOpen, double labelPrice, Random& random) {
  Array<Node> nodes;
  Labels place(labels.size());
  for (Node node = 0; node < labels.size(); ++node) {
    place[node] = static_cast<Label>(nodes.size());
    if (isOpen[labels[node]]) nodes.push_back(node);
  }
  if (nodes.empty()) return;
  PartGraph open = induced(context, links, nodes, labels, place);
  for (size_t i = 0; i < nodes.size(); ++i) open.masses[i] = links.masses[nodes[i]];
  open.inners.assign(nodes.size(), 0);
  open.sizes.assign(nodes.size(), 1);
  for (size_t block = 0; block < blocks.size(); ++block) {
    if (isOpen[block]) continue;
    open.masses.push_back(blocks.masses[block]);
    open.inners.push_back(blocks.inners[block]);
    open.sizes.push_back(blocks.sizes[block]);
  }
  const auto rows = std::make_shared<Csr>(open.rows());
  rows->offsets.resize(open.size() + 1, rows->entryCount());
  open.links = rows;
  // At a block's own resolution, or the first moves would join nodes across the lines where it might split.
  Labels parts = firstBlocks(context, open, random, blocks.size());
  shorten(context, open, parts, random, {labelPrice});
  for (size_t i = 0; i < nodes.size(); ++i) labels[nodes[i]] = static_cast<Label>(blocks.size()) + parts[i];
  compact(labels);
}

// Open blocks join others whole, where that shortens the description.
void mergeBlocks(Context& context, PartGraph blocks, Labels& labels, const std::vector<bool>& isOpen,
                 SizeLimits limits, Random& random) {
  blocks.pinned.resize(blocks.size(), 0);
  for (size_t block = 0; block < blocks.size(); ++block) blocks.pinned[block] |= !isOpen[block];
  while (true) {
    Labels groups = singletons(blocks.size());
    CommunityObjective objective = communityObjective();
    moveNodes(context, blocks, groups, objective, random, {.rules = {{1, limits.most}}});
    if (compact(groups) == blocks.size()) return;
    labels = blocksOfParts(labels, groups);
    blocks = aggregate(context, blocks, groups, labelCount(groups));
  }
}

// The price of a nat of labels at which a split of these blocks would just tie in the choice of a scale.
// Their evidence is estimated from their share of inner edges.
double priceOfLabels(const PartGraph& blocks) {
  const double volume = blocks.volume();
  const double n = std::accumulate(blocks.sizes.begin(), blocks.sizes.end(), 0.0);
  double entropy = 0;
  double gain = 0;
  double outer = volume / 2;
  double expectedOuter = volume / 2;
  for (size_t a = 0; a < blocks.size(); ++a) {
    const double expected = blocks.masses[a] * blocks.masses[a] / volume / 2;
    entropy -= xLogY(blocks.sizes[a], blocks.sizes[a] / n);
    gain += xLogY(blocks.inners[a], blocks.inners[a] / expected);
    outer -= blocks.inners[a];
    expectedOuter -= expected;
  }
  gain += xLogY(outer, outer / expectedOuter);
  return 1 + kTuning.labelPower * std::max(0.0, ratioOrZero(gain - entropy, entropy));
}

// A block is searched for splits and merges once it has changed by `mostDrift`. A smaller change draws a lot
// with that share of the chance, so that a slow drift is found too. Blocks with pins are given.
std::vector<bool> blocksToSearch(const Fitting& fitting, const PartGraph& blocks, LabelView labels,
                                 const Array<float>& changes) {
  std::vector<double> changed(blocks.size(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) changed[labels[node]] += changes[node];
  std::vector<bool> isOpen(blocks.size());
  for (size_t block = 0; block < blocks.size(); ++block) {
    const double lot = unitInterval(keyedHash(fitting.seed(), std::bit_cast<uint64_t>(changed[block])));
    isOpen[block] = !blocks.isPinned(block) && changed[block] > lot * kTuning.mostDrift * blocks.sizes[block];
  }
  return isOpen;
}

// Splits and merges the blocks that have changed.
Labels regrouped(const Fitting& fitting, Labels labels, const Array<float>& changes, Random& random) {
  Context& context = fitting.context;
  const PartGraph& links = fitting.problem.links();
  PartGraph blocks = aggregate(context, links, labels, labelCount(labels));
  std::vector<bool> isOpen = blocksToSearch(fitting, blocks, labels, changes);
  const Labels before = labels;
  splitBlocks(context, links, labels, blocks, isOpen, priceOfLabels(blocks), random);
  if (labels != before) blocks = aggregate(context, links, labels, labelCount(labels));
  std::vector<bool> mayMerge;
  for (const Label origin : parentsOf(labels, before)) mayMerge.push_back(isOpen[origin]);
  mergeBlocks(context, std::move(blocks), labels, mayMerge, fitting.request.limits, random);
  return labels;
}

// Cliques and stars are not weighed by evidence. Those that have changed form anew, unless they have pins.
Labels reformed(const Fitting& fitting, Labels labels, const Array<float>& changes, Random& random) {
  const PartGraph& links = fitting.problem.links();
  std::vector<bool> isOpen(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    if (changes[node] > 0) isOpen[labels[node]] = true;
  }
  for (size_t node = 0; node < labels.size(); ++node) {
    if (links.isPinned(node)) isOpen[labels[node]] = false;
  }
  for (Label& label : labels) {
    if (isOpen[label]) label = -1;
  }
  placeNewNodes(fitting.context, links, labels, random);
  return labels;
}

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
