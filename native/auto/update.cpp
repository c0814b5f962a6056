#include "auto/update.h"

#include <numeric>

#include "auto/evidence.h"
#include "auto/hierarchy.h"
#include "auto/role_moves.h"
#include "graph/subgraph.h"
#include "multilevel/engine.h"

namespace blockfit {
namespace {

// New nodes find their neighbours' blocks, or each other, while the old ones stand still.
void placeNewNodes(Context& context, const Level& links, Labels& labels, Random& random) {
  Level held = links;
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
void splitBlocks(Context& context, const Level& links, Labels& labels, const Level& blocks,
                 const std::vector<bool>& isOpen, double labelPrice, Random& random) {
  Array<Node> nodes;
  Labels place(labels.size());
  for (Node node = 0; node < labels.size(); ++node) {
    place[node] = static_cast<Label>(nodes.size());
    if (isOpen[labels[node]]) nodes.push_back(node);
  }
  if (nodes.empty()) return;
  const auto rows = std::make_shared<Csr>();
  Level open{rows, {}};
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
  shorten(context, open, parts, random, kAmpleWork, labelPrice);
  for (size_t i = 0; i < nodes.size(); ++i) labels[nodes[i]] = static_cast<Label>(blocks.size()) + parts[i];
  compact(labels);
}

// Whole blocks join others where that shortens the description.
void mergeBlocks(Context& context, const Level& blocks, Labels& labels, Random& random) {
  Labels groups = singletons(blocks.size());
  DescriptionLength length;
  if (moveNodes(context, blocks, groups, length, random) == 0) return;
  labels = blocksOfParts(labels, groups);
  compact(labels);
}

// What the choice of level charges for a nat of labels at these blocks, from their share of inner edges.
double priceOfLabels(const Level& blocks) {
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

std::vector<bool> blocksToSearch(const SearchSpec& spec, const Level& blocks, LabelView labels,
                                 LabelView previous, std::span<const double> previousInners) {
  std::vector<bool> isOpen(blocks.size(), true);
  if (previousInners.empty() || spec.problem.work() <= kAmpleWork) return isOpen;
  std::vector<double> before(blocks.size(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) {
    if (previous[node] >= 0) before[labels[node]] = previousInners[previous[node]];
  }
  for (size_t block = 0; block < blocks.size(); ++block) {
    // The lot falls otherwise whenever the graph has changed.
    const uint64_t lot = keyedHash(keyedHash(spec.seed, std::bit_cast<uint64_t>(blocks.inners[block])),
                                   blocks.rows().entryCount() + block);
    isOpen[block] = std::abs(blocks.inners[block] - before[block]) > 0.1 * before[block] || lot % 16 == 0;
  }
  return isOpen;
}

Outcome updateCommunities(Context& context, const SearchSpec& spec, const Labels& previous,
                          std::span<const double> previousInners) {
  const Level& links = spec.problem.links;
  Random random(spec.seed);
  Labels labels = previous;
  const bool hasNewNodes = std::find(labels.begin(), labels.end(), -1) != labels.end();
  if (hasNewNodes) placeNewNodes(context, links, labels, random);
  Level blocks = aggregate(context, links, labels, compact(labels));
  const std::vector<bool> isOpen = blocksToSearch(spec, blocks, labels, previous, previousInners);
  const Labels before = labels;
  splitBlocks(context, links, labels, blocks, isOpen, priceOfLabels(blocks), random);
  if (labels != before) blocks = aggregate(context, links, labels, labelCount(labels));
  mergeBlocks(context, blocks, labels, random);
  const size_t count = labelCount(labels);
  return {.chosen = {{count}, Start::Given, std::move(labels)}, .isFlat = linkAtRandom(context, blocks)};
}

// Faint blocks drift away under hard moves, so few blocks follow belief propagation from `start`, where it is
// sure enough.
void followBeliefs(const SearchSpec& spec, const Labels& start, Proposal& proposal) {
  Proposal soft = (*spec.softener)(start, proposal.score.k, Start::Given);
  if (soft.score.k < proposal.score.k || soft.score.evidence < proposal.score.evidence) return;
  Fit& fit = *soft.soft;
  for (size_t i = 0; i < start.size(); ++i) {
    const size_t node = spec.problem.nodes.empty() ? i : spec.problem.nodes[i];
    if (fit.memberships(node, fit.labels[node]) < kOddsToMove * fit.memberships(node, start[i]))
      soft.blocks[i] = fit.labels[node] = start[i];
  }
  proposal = std::move(soft);
}

}  // namespace

Outcome updateBlocks(Context& context, const SearchSpec& spec, Labels previous,
                     std::span<const double> previousInners) {
  const Problem& problem = spec.problem;
  Labels kept = previous;
  spreadLabels(context, problem.links, kept);
  std::replace(kept.begin(), kept.end(), -1, std::max(0, *std::max_element(kept.begin(), kept.end())));
  const size_t count = compact(kept);
  // One block, or hardly any node in common, leaves nothing to keep.
  if (count == 1 || 10 * nodesLabelled(previous, -1).size() > 9 * previous.size())
    return chooseBlocks(context, spec);
  if (count > kMostRoles || spec.structure == Structure::Communities)
    return updateCommunities(context, spec, previous, previousInners);
  // Few blocks may link in any pattern, which the engine's measure misses, as it does blocks that only soft
  // labels show. So its splits and merges must also pass the score.
  const auto settled = [&](const Labels& start) {
    Labels labels = start;
    if (labelCount(labels) <= kMostRoles) moveAmongRoles(context, problem, labels, 10, kOddsToMove);
    Proposal proposal{scoreOf(context, problem, labels), Start::Given, std::move(labels)};
    if (spec.softener != nullptr && spec.softener->keepsPins() && proposal.score.k <= kFewBlocks)
      followBeliefs(spec, start, proposal);
    return proposal;
  };
  Proposal best = settled(kept);
  const Labels changed = updateCommunities(context, spec, previous, previousInners).chosen.blocks;
  if (labelCount(changed) != count) {
    Proposal rival = settled(changed);
    const double price = std::max(0.0, best.score.evidence / best.score.entropy / 2);
    const double least =
        best.score.evidence + price * std::max(0.0, rival.score.entropy - best.score.entropy);
    if (rival.score.evidence > std::max(least, 0.0)) best = std::move(rival);
  }
  return {.chosen = std::move(best), .isSettled = true};
}

Lineage traceLineage(LabelView previous, std::span<const double> previousSizes, LabelView labels) {
  const size_t k = labelCount(labels);
  const auto oldCount = static_cast<Label>(previousSizes.size());
  Labels shifted(previous.begin(), previous.end());
  for (Label& label : shifted) ++label;
  const Labels shares = intersect(shifted, labels);
  const std::vector<double> counts = blockSizes(shares, labelCount(shares));
  const Labels oldOf = parentsOf(shares, previous);
  const Labels newOf = parentsOf(shares, labels);
  const std::vector<double> sizes = blockSizes(labels, k);
  std::vector<double> survivors(oldCount, 0.0);
  Labels order = singletons(counts.size());
  std::erase_if(order, [&](Label share) { return oldOf[share] < 0; });
  std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) { return counts[a] > counts[b]; });
  for (const Label share : order) survivors[oldOf[share]] += counts[share];
  Lineage lineage{Labels(k, -1), {}, {}, {}, {}, {}};
  std::vector<bool> livesOn(oldCount);
  for (const Label share : order) {
    // A few strays do not carry a number into a block of strangers.
    const bool isSubstantial = 4 * counts[share] >= std::min(survivors[oldOf[share]], sizes[newOf[share]]);
    if (livesOn[oldOf[share]] || lineage.numbers[newOf[share]] >= 0 || !isSubstantial) continue;
    livesOn[lineage.numbers[newOf[share]] = oldOf[share]] = true;
  }
  for (Label& number : lineage.numbers) {
    if (number < 0) number = lineage.born.emplace_back(oldCount + static_cast<Label>(lineage.born.size()));
  }
  for (Label old = 0; old < oldCount; ++old) {
    if (!livesOn[old] && previousSizes[old] > 0) lineage.ended.push_back(old);
  }
  for (const Label share : order) {
    const Label number = lineage.numbers[newOf[share]];
    if (number >= oldCount && 2 * counts[share] > sizes[newOf[share]])
      lineage.splits.emplace_back(oldOf[share], number);
    if (!livesOn[oldOf[share]] && 2 * counts[share] > previousSizes[oldOf[share]])
      lineage.merges.emplace_back(oldOf[share], number);
  }
  for (Node node = 0; node < labels.size(); ++node) {
    if (previous[node] >= 0 && previous[node] != lineage.numbers[labels[node]]) lineage.moved.push_back(node);
  }
  return lineage;
}

}  // namespace blockfit
