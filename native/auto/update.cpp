#include <numeric>

#include "auto/engine.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "graph/subgraph.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// New nodes find their neighbours' blocks, or each other, while the old ones stand still.
void placeNewNodes(Context& context, const PartGraph& links, Labels& labels, Random& random) {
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

// Runs the engine anew within each flagged block, among pinned nodes that stand for the other blocks whole.
void splitBlocks(Context& context, const PartGraph& links, Labels& labels, const PartGraph& blocks,
                 const std::vector<bool>& isOpen, double labelPrice, Random& random) {
  Array<Node> nodes;
  Labels place(labels.size());
  for (Node node = 0; node < labels.size(); ++node) {
    place[node] = static_cast<Label>(nodes.size());
    if (isOpen[labels[node]]) nodes.push_back(node);
  }
  if (nodes.empty()) return;
  const auto rows = std::make_shared<Csr>();
  PartGraph open{rows, {}};
  const auto addNode = [&](double mass, double inner, double size) {
    rows->offsets.push_back(rows->targets.size());
    open.masses.push_back(mass);
    open.inners.push_back(inner);
    open.sizes.push_back(size);
  };
  for (const Node node : nodes) {
    context.poll();
    links.rows().forRow(node, [&](Node other, double weight) {
      if (labels[other] != labels[node]) return;
      rows->targets.push_back(place[other]);
      rows->weights.push_back(weight);
    });
    addNode(links.masses[node], 0, 1);
  }
  for (size_t block = 0; block < blocks.size(); ++block) {
    if (!isOpen[block]) addNode(blocks.masses[block], blocks.inners[block], blocks.sizes[block]);
  }
  // At a block's own resolution, or the first moves would run straight across its seams.
  Labels parts = firstBlocks(context, open, random, blocks.size());
  shorten(context, open, parts, random, labelPrice);
  for (size_t i = 0; i < nodes.size(); ++i) labels[nodes[i]] = static_cast<Label>(blocks.size()) + parts[i];
  compact(labels);
}

// Whole blocks join others where that shortens the description.
void mergeBlocks(Context& context, const PartGraph& blocks, Labels& labels, Random& random) {
  Labels groups = singletons(blocks.size());
  CommunityObjective objective = communityObjective();
  if (moveNodes(context, blocks, groups, objective, random).gain == 0) return;
  labels = blocksOfParts(labels, groups);
  compact(labels);
}

// What the choice of level charges for a nat of labels at these blocks, from their share of inner edges.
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
  // The choice charges half the evidence a nat. A quarter more keeps blocks from flickering between nights.
  return 1 + 0.75 * std::max(0.0, ratioOrZero(gain - entropy, entropy));
}

// Given each earlier block's inner edges, a big graph is searched for splits only in the blocks that have
// changed, and in one in sixteen of the others, so that a slow drift is found too.
std::vector<bool> blocksToSearch(const Fitting& fitting, const PartGraph& blocks, LabelView labels,
                                 LabelView previous) {
  const std::span<const double> previousInners = fitting.request.previousInners;
  std::vector<bool> isOpen(blocks.size(), true);
  if (previousInners.empty() || fitting.problem.graph.work() <= kTuning.effort.ampleWork) return isOpen;
  std::vector<double> before(blocks.size(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) {
    if (previous[node] >= 0) before[labels[node]] = previousInners[previous[node]];
  }
  for (size_t block = 0; block < blocks.size(); ++block) {
    // The lot falls otherwise whenever the graph has changed.
    const uint64_t lot = keyedHash(keyedHash(fitting.seed(), std::bit_cast<uint64_t>(blocks.inners[block])),
                                   blocks.rows().entryCount() + block);
    isOpen[block] = std::abs(blocks.inners[block] - before[block]) > 0.1 * before[block] || lot % 16 == 0;
  }
  return isOpen;
}

Labels updatedCommunities(Fitting& fitting, const Labels& previous) {
  Context& context = fitting.context;
  const PartGraph& links = fitting.problem.links();
  Random random(fitting.seed());
  Labels labels = previous;
  if (std::ranges::count(labels, -1) > 0) placeNewNodes(context, links, labels, random);
  PartGraph blocks = aggregate(context, links, labels, compact(labels));
  const Labels before = labels;
  splitBlocks(context, links, labels, blocks, blocksToSearch(fitting, blocks, labels, previous),
              priceOfLabels(blocks), random);
  if (labels != before) blocks = aggregate(context, links, labels, labelCount(labels));
  mergeBlocks(context, blocks, labels, random);
  return labels;
}

// Faint blocks drift away under hard moves, so few blocks follow belief propagation, with odds on staying.
void followBeliefs(Fitting& fitting, Candidate& candidate) {
  const Labels& start = candidate.blocks;
  Candidate soft = softened(fitting, start, candidate.score.k, Start::Given);
  judge(fitting, soft);
  if (soft.score.k < candidate.score.k || soft.score.evidence < candidate.score.evidence) return;
  Matrix& chances = soft.soft->memberships;
  for (size_t node = 0; node < start.size(); ++node) {
    const double total = 1 + (kTuning.oddsToMove - 1) * chances(node, start[node]);
    chances(node, start[node]) *= kTuning.oddsToMove;
    for (size_t block = 0; block < chances.columns; ++block) chances(node, block) /= total;
  }
  soft.blocks = soft.soft->labels = likeliestLabels(fitting.context, chances);
  judge(fitting, soft);
  if (soft.score.k == candidate.score.k) candidate = std::move(soft);
}

Candidate followed(Fitting& fitting, Labels labels) {
  Candidate candidate{.blocks = std::move(labels), .start = Start::Given};
  judge(fitting, candidate);
  if (!candidate.score.isAssortative && candidate.score.k <= kTuning.mostRoles)
    candidate.structure = Structure::Roles;
  if (candidate.score.k <= kTuning.fewBlocks && canSoften(fitting, candidate.score.k) && keepsPins(fitting) &&
      fits(fitting, candidate))
    followBeliefs(fitting, candidate);
  return candidate;
}

}  // namespace

void proposeUpdate(Fitting& fitting) {
  const Labels previous = fitting.islands.restricted(fitting.request.previous);
  Labels kept = previous;
  completeLabels(fitting.context, fitting.problem.links(), kept);
  const size_t count = compact(kept);
  if (count == 1 || 10 * nodesLabelled(previous, -1).size() > 9 * previous.size()) return;
  Labels changed = updatedCommunities(fitting, previous);
  if (count > kTuning.mostRoles || !fitting.request.allowsRoles()) {
    fitting.candidates.push_back({.blocks = std::move(changed), .start = Start::Given, .score = {count}});
    return;
  }
  // Few blocks may link in any pattern, which the engine's measure misses, as it does blocks that only soft
  // labels show. So its splits and merges must also pass the judge.
  Candidate best = followed(fitting, std::move(kept));
  if (labelCount(changed) != count) {
    Candidate rival = followed(fitting, std::move(changed));
    const double price = std::max(0.0, best.score.evidence / best.score.entropy / 2);
    const double least =
        best.score.evidence + price * std::max(0.0, rival.score.entropy - best.score.entropy);
    if (rival.score.evidence > std::max(least, 0.0)) best = std::move(rival);
  }
  fitting.candidates.push_back(std::move(best));
}

}  // namespace blockfit
