#include "auto/communities.h"

#include "auto/evidence.h"
#include "auto/hierarchy.h"
#include "multilevel/engine.h"

namespace blockfit {
namespace {

// More runs than this seldom find a shorter description.
constexpr double kMostRuns = 4;

double workOf(const Level& level) { return level.rows().entryCount() + level.size(); }

// Among hundreds of blocks, moves change the score too little to matter to the choice of a level.
bool isCostly(size_t count, const Level& base) { return workOf(base) > kAmpleWork / 8 && count > 256; }

// A tenth of the blocks at a time, and more while a rung takes milliseconds.
size_t nextCount(size_t count, const Level& base) {
  const size_t share = isCostly(count, base) ? 2 : workOf(base) > kAmpleWork / 8 && count > 32 ? 4 : 10;
  return count - std::max<size_t>(1, count / share);
}

// A hub that links to all blocks alike is shortest described as a block of its own, but is no community.
void dissolveLoners(const Context& context, const Level& level, Labels& labels) {
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  if (std::find(sizes.begin(), sizes.end(), 1) == sizes.end()) return;
  Labels joined = labels;
  for (Label& label : joined) label = sizes[label] == 1 ? -1 : label;
  spreadLabels(context, level, joined);
  for (size_t node = 0; node < labels.size(); ++node)
    labels[node] = joined[node] < 0 ? labels[node] : joined[node];
  compact(labels);
}

}  // namespace

Communities findCommunities(Context& context, const Level& level, uint64_t seed, double budget) {
  const auto runs = static_cast<size_t>(std::clamp(budget / 4 / workOf(level), 1.0, kMostRuns));
  std::vector<Communities> found(runs);
  context.forEach(runs, [&](size_t run) {
    Random random(seed, run);
    found[run].first = firstBlocks(context, level, random);
    found[run].finest = found[run].first;
    found[run].length = shorten(context, level, found[run].finest, random, budget);
  });
  for (Communities& run : found) dissolveLoners(context, level, run.finest);
  return std::move(*std::min_element(found.begin(), found.end(),
                                     [](const auto& a, const auto& b) { return a.length < b.length; }));
}

bool isPlain(const Context& context, const Level& level, LabelView labels) {
  struct Block {
    size_t size = 0;
    size_t widest = 0;
    size_t inside = 0;
    size_t outside = 0;
  };
  std::vector<Block> blocks(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    Block& block = blocks[labels[node]];
    ++block.size;
    block.widest = std::max(block.widest, level.rows().rowLength(node));
  }
  const auto coversMost = [&](const auto& holds) {
    size_t covered = 0;
    for (const Block& block : blocks) covered += holds(block) ? block.size : 0;
    return 10 * covered >= 9 * labels.size();
  };
  const auto hasCentre = [](const Block& block) { return block.widest + 1 >= block.size; };
  // Degrees alone rule out most graphs, without a pass over the edges.
  if (blocks.size() < 2 || !coversMost(hasCentre)) return false;
  for (Block& block : blocks) block.widest = 0;
  for (size_t node = 0; node < labels.size(); ++node) {
    context.poll();
    Block& block = blocks[labels[node]];
    size_t inside = 0;
    for (const Node other : level.rows().row(node)) inside += labels[other] == labels[node];
    block.widest = std::max(block.widest, inside);
    block.inside += inside;
    block.outside += level.rows().rowLength(node) - inside;
  }
  return coversMost([&](const Block& block) {
    return hasCentre(block) && block.inside / 2 >= 3 && block.inside / 2 > block.outside;
  });
}

Labels splitUpTo(Context& context, const Level& level, Labels labels, size_t k, uint64_t seed) {
  const size_t count = compact(labels);
  if (count >= k) return labels;
  const Level inside = fenced(context, level, labels);
  Random random(seed);
  // A block's own modularity has about the resolution `count`. Beyond n, few nodes stay together.
  for (size_t resolution = count; resolution < 2 * level.size(); resolution *= 2) {
    Labels parts = singletons(level.size());
    Modularity modularity(ratioOrZero(resolution, level.volume()));
    climb(context, inside, parts, modularity, random);
    if (compact(parts) >= k) return parts;
  }
  return singletons(level.size());
}

Labels mergeClosest(const Context& context, const Level& blocks, size_t count) {
  struct Pair {
    double closeness;
    Label block;
    Label partner;
  };
  std::vector<Pair> pairs;
  for (Label block = 0; block < static_cast<Label>(blocks.size()); ++block) {
    context.poll();
    // Blocks without links come last, the lightest first.
    Pair best{-blocks.masses[block], block, -1};
    blocks.rows().forRow(block, [&](Node other, double weight) {
      const double closeness = weight / blocks.masses[block] / blocks.masses[other];
      if (closeness > best.closeness) best = {closeness, block, static_cast<Label>(other)};
    });
    pairs.push_back(best);
  }
  std::stable_sort(pairs.begin(), pairs.end(),
                   [](const Pair& a, const Pair& b) { return a.closeness > b.closeness; });
  Labels groups = singletons(blocks.size());
  std::vector<bool> isMerged(blocks.size());
  size_t left = blocks.size();
  const bool hasLinks = pairs[0].partner >= 0;
  for (size_t i = 0; i < pairs.size() && left > count; ++i) {
    const Label partner = hasLinks ? pairs[i].partner : pairs[i - i % 2].block;
    if (partner < 0) break;
    if (isMerged[pairs[i].block] || partner == pairs[i].block) continue;
    groups[pairs[i].block] = groups[partner];
    isMerged[pairs[i].block] = isMerged[partner] = true;
    --left;
  }
  compact(groups);
  return groups;
}

Proposals descend(Context& context, const Problem& problem, const Level& links, Labels labels, size_t least,
                  uint64_t seed) {
  Random random(seed);
  Level base = links;
  std::shared_ptr<const Labels> parts;
  std::unique_ptr<BlockGraph> ofParts;
  Proposals rungs;
  while (true) {
    const size_t count = compact(labels);
    context.report("merging", rungs.size(), 0);
    auto graph = parts ? std::make_unique<BlockGraph>(*ofParts, labels)
                       : std::make_unique<BlockGraph>(context, problem, labels);
    rungs.push_back({graph->score(context), Start::Multilevel, labels, parts});
    if (count <= least) return rungs;
    Level blocks = aggregate(context, base, labels, count);
    const Labels groups = mergeClosest(context, blocks, std::max(least, nextCount(count, base)));
    const bool skipsMoves = isCostly(labelCount(groups), base) && labelCount(groups) > least;
    if (workOf(base) > kAmpleWork / 2 || (parts && workOf(base) > kAmpleWork / 8)) {
      parts = std::make_shared<Labels>(rungs.back().labels());
      ofParts = std::move(graph);
      base = std::move(blocks);
      labels = groups;
    } else {
      labels = blocksOfParts(labels, groups);
    }
    if (skipsMoves) continue;
    DescriptionLength length;
    moveNodes(context, base, labels, length, random, {.tolerance = 0.1, .keepsCount = true});
  }
}

}  // namespace blockfit
