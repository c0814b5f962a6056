#include "auto/finish/regrouping.h"

#include <numeric>

#include "model/objectives.h"
#include "search/engine.h"

namespace blockfit {
namespace {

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
  Labels parts = firstBlocks(context, open, random, kTuning.effort.search, blocks.size());
  shorten(context, open, parts, random, kTuning.effort.search, {labelPrice});
  for (size_t i = 0; i < nodes.size(); ++i) labels[nodes[i]] = static_cast<Label>(blocks.size()) + parts[i];
  compact(labels);
}

// A part below the lower limit on size would only be merged again, and not always where it came from.
void undoSmallSplits(LabelView before, double least, Labels& labels) {
  if (least <= 1) return;
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  std::vector<bool> isUndone(labelCount(before));
  for (size_t node = 0; node < labels.size(); ++node) {
    if (sizes[labels[node]] < least) isUndone[before[node]] = true;
  }
  for (size_t node = 0; node < labels.size(); ++node) {
    if (isUndone[before[node]]) labels[node] = static_cast<Label>(sizes.size()) + before[node];
  }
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
// for what it has beyond the mean, so that a slow local drift is found too. The mean adds up to a search of
// the whole graph. Blocks with pins are given.
std::vector<bool> blocksToSearch(const Problem& problem, const PartGraph& blocks, LabelView labels,
                                 const Array<float>& changes) {
  std::vector<double> changed(blocks.size(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) changed[labels[node]] += changes[node];
  const double most = kTuning.updates.mostDrift;
  const double mean = std::accumulate(changed.begin(), changed.end(), 0.0) / labels.size();
  const double least = problem.request.follows() ? std::min(mean, most) : 0;
  std::vector<bool> isOpen(blocks.size());
  for (size_t block = 0; block < blocks.size(); ++block) {
    const double lot = unitInterval(keyedHash(problem.seed(), std::bit_cast<uint64_t>(changed[block])));
    isOpen[block] =
        !blocks.isPinned(block) && changed[block] > (least + lot * (most - least)) * blocks.sizes[block];
  }
  return isOpen;
}

}  // namespace

void placeNewNodes(Context& context, const PartGraph& links, Labels& labels, double mostSize,
                   Random& random) {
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
  moveNodes(context, held, labels, modularity, random, {.rules = {{1, mostSize}}});
  compact(labels);
}

Labels regrouped(const Problem& problem, Labels labels, const Array<float>& changes, Random& random) {
  Context& context = problem.context;
  const PartGraph& links = problem.links();
  PartGraph blocks = totalsOf(context, links, labels, labelCount(labels));
  const std::vector<bool> isOpen = blocksToSearch(problem, blocks, labels, changes);
  const Labels before = labels;

  // Where the model fits, the choice goes by evidence alone.
  const double price = problem.request.earlier->modelFits == true ? 1 : priceOfLabels(blocks);
  splitBlocks(context, links, labels, blocks, isOpen, price, random);
  undoSmallSplits(before, problem.request.limits.least, labels);
  if (labels != before) blocks = totalsOf(context, links, labels, labelCount(labels));
  std::vector<bool> mayMerge;
  for (const Label origin : parentsOf(labels, before)) mayMerge.push_back(isOpen[origin]);
  blocks.links = std::make_shared<Csr>(linksAround(context, links, labels, mayMerge));
  mergeBlocks(context, std::move(blocks), labels, mayMerge, problem.request.limits, random);
  return labels;
}

Labels reformed(const Problem& problem, Labels labels, const Array<float>& changes, Random& random) {
  const PartGraph& links = problem.links();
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
  placeNewNodes(problem.context, links, labels, problem.request.limits.most, random);
  return labels;
}

}  // namespace blockfit
