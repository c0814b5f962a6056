#include "auto/engine.h"
#include "auto/groups.h"
#include "auto/ladder.h"
#include "auto/plain.h"
#include "auto/stages.h"
#include "check/misfit.h"
#include "graph/subgraph.h"
#include "multilevel/parts.h"

namespace blockfit {
namespace {

// A hub that links to all blocks alike is shortest described as a block of its own, but is no community.
void dissolveLoners(const Context& context, const PartGraph& links, Labels& labels) {
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  if (std::find(sizes.begin(), sizes.end(), 1) == sizes.end()) return;
  Labels joined = labels;
  for (Label& label : joined) label = sizes[label] == 1 ? -1 : label;
  spreadLabels(context, links, joined);
  for (size_t node = 0; node < labels.size(); ++node)
    labels[node] = joined[node] < 0 ? labels[node] : joined[node];
  compact(labels);
}

Labels finestBlocks(Context& context, const PartGraph& links, Labels first, Random& random) {
  shorten(context, links, first, random, {.movesNodesFirst = false});
  dissolveLoners(context, links, first);
  return first;
}

// The engine takes the edges between blocks to fall at random, and so merges close blocks too readily. This
// runs it again within each group of blocks, largest first. Where the groups are the blocks themselves, it
// goes on only while that divides them.
Labels deepened(Context& context, const PartGraph& links, Labels labels, Labels groups, Random& random) {
  auto next = static_cast<Label>(labelCount(labels));
  const size_t count = numberBySize(groups, labelCount(groups)).size();
  const bool areBlocks = count == labelCount(labels);
  const Members members(groups, count);
  Labels places(labels.size());
  for (size_t group = 0; group < count; ++group) {
    for (size_t i = 0; i < members.of(group).size(); ++i)
      places[members.of(group)[i]] = static_cast<Label>(i);
  }
  const uint64_t seed = random.bits();
  std::vector<Labels> found(count);
  // If it may stop early, the groups are taken in waves that double.
  for (size_t group = 0, ready = 0; group < count; ++group) {
    const size_t wave = group < ready ? 0 : std::min(areBlocks ? group + 1 : count, count - group);
    context.forEach(wave, [&](size_t i) {
      const PartGraph inside = induced(context, links, members.of(group + i), groups, places);
      Random own(seed, group + i);
      found[group + i] = finestBlocks(context, inside, firstBlocks(context, inside, own), own);
    });
    ready += wave;
    if (areBlocks && labelCount(found[group]) == 1) break;
    for (size_t i = 0; i < found[group].size(); ++i) labels[members.of(group)[i]] = next + found[group][i];
    next += static_cast<Label>(labelCount(found[group]));
  }
  compact(labels);
  return labels;
}

// If the blocks, or groups of them, link at random or fit the model, then more evidence means closer to the
// truth, and a longer search is worth its time. Returns whether the blocks then link at random, so that no
// merge can do better.
bool searchOn(Fitting& fitting, const PartGraph& links, Candidate& finest, LayeredGraph& blocks,
              Random& random) {
  Context& context = fitting.context;
  const auto isFlat = [&] {
    return blocks.size() > kTuning.fewBlocks && linkAtRandom(context, blocks.links(), kTuning.rateSpread);
  };
  const auto tryLabels = [&](Labels labels) {
    Candidate next{std::move(labels)};
    LayeredGraph nextBlocks = judge(fitting, next);
    const double gain = next.score.evidence - finest.score.evidence;
    if (gain <= 0) return false;
    blocks = std::move(nextBlocks);
    finest = std::move(next);
    // A nat in a thousand entries changes no answer.
    return gain > 1e-3 * fitting.problem.graph.work();
  };
  for (int pass = 1;; ++pass) {
    const bool wasFlat = isFlat();
    Labels groups = wasFlat ? Labels() : modularityBlocks(context, blocks.links(), random, 1);
    const bool haveGroups = labelCount(groups) > 1;
    const LayeredGraph coarse = haveGroups ? aggregate(context, blocks, groups, labelCount(groups)) : blocks;
    groups = haveGroups ? blocksOfParts(finest.blocks, groups) : finest.blocks;
    // Links between three groups follow from their totals, and can show nothing.
    const bool areApart =
        wasFlat || (coarse.size() > 3 && linkAtRandom(context, coarse.links(), kTuning.rateSpread));
    if (!areApart && !fits(fitting, groups, coarse)) return false;
    Labels deeper = deepened(context, links, finest.blocks, std::move(groups), random);
    bool hasGained = deeper != finest.blocks && tryLabels(std::move(deeper));
    if (!wasFlat || pass == kTuning.effort.mostPasses ||
        pass * fitting.problem.graph.work() > kTuning.effort.ampleWork)
      return hasGained ? isFlat() : wasFlat;
    if (!hasGained) {
      Labels shorter = finest.blocks;
      shorten(context, links, shorter, random);
      hasGained = tryLabels(std::move(shorter));
    }
    if (!hasGained) return isFlat();
  }
}

// A sum of layers can cancel, so each is also climbed alone. Layers that divide the nodes in different ways
// then give the blocks in which they all agree. Replaces `finest` by what has more evidence, and then returns
// the graph whose links led there.
std::optional<LayeredGraph> climbLayers(Fitting& fitting, Candidate& finest, Random& random) {
  Context& context = fitting.context;
  const Problem& problem = fitting.problem;
  std::optional<LayeredGraph> guided;
  const auto tryLabels = [&](Labels labels, const PartGraph& links) {
    Candidate found{std::move(labels)};
    dissolveLoners(context, problem.links(), found.blocks);
    judge(fitting, found);
    if (found.score.evidence > finest.score.evidence) {
      finest = found;
      guided = problem.graph;
      guided->summed = links;
    }
    return found;
  };
  std::vector<GraphLayer> telling;
  Labels crossed(problem.size(), 0);
  for (const GraphLayer& layer : problem.layers) {
    if (!layer.binds || problem.layers.size() == 1) continue;
    const PartGraph alone = unionOf(context, {layer});
    const Candidate found =
        tryLabels(finestBlocks(context, alone, firstBlocks(context, alone, random), random), alone);
    if (found.score.evidence <= 0) continue;
    telling.push_back(layer);
    crossed = intersect(crossed, found.blocks);
  }
  // Only free rates tell such blocks apart, since each links to those that share a block of some layer.
  if (telling.size() > 1 && labelCount(crossed) <= kTuning.mostRoles)
    tryLabels(std::move(crossed), linksOf(context, telling));
  return guided;
}

// Small pieces of the blocks, and their graph, on which moves cost a fraction of those of nodes.
SharedParts partsWithin(Context& context, const LayeredGraph& graph, Labels blocks, Random& random) {
  const size_t count = labelCount(blocks);
  Labels parts = singletons(graph.size());
  LayeredGraph coarse = graph;
  for (size_t before = graph.size() + 1;
       coarse.size() < before &&
       coarse.work() > std::max(kTuning.effort.slightWork, graph.work() * kTuning.effort.workOfParts);) {
    before = coarse.size();
    const Labels pieces = partsOfBlocks(context, coarse.links(), blocks, count,
                                        ratioOrZero(1, graph.links().volume()), random.bits());
    parts = blocksOfParts(parts, pieces);
    blocks = parentsOf(pieces, blocks);
    coarse = aggregate(context, coarse, pieces, blocks.size());
  }
  return {std::make_shared<Labels>(std::move(parts)), std::move(coarse)};
}

// Offers what modularity makes of the parts, and the steps of merging from the finest partition at hand.
// `blocks` is that partition's graph.
void offerCoarser(Fitting& fitting, const LayeredGraph& graph, Labels finest, LayeredGraph blocks,
                  Random& random) {
  Context& context = fitting.context;
  if (fitting.k > blocks.size()) {
    finest = splitUpTo(context, graph.links(), std::move(finest), *fitting.k, fitting.seed());
    blocks = aggregate(context, graph, finest, labelCount(finest));
  }
  // In a large graph, the blocks themselves are parts enough.
  fitting.parts = graph.work() > kTuning.effort.ampleWork
                      ? SharedParts{std::make_shared<Labels>(finest), std::move(blocks)}
                      : partsWithin(context, graph, finest, random);
  const LayeredGraph& parts = fitting.parts.graph;
  Candidate top{parentsOf(*fitting.parts.ofNodes, finest), fitting.parts.ofNodes};
  constexpr std::array kResolutions{2.0, 1.0, 0.5};
  Candidates others(kResolutions.size(), {.blocks = {}, .parts = top.parts, .start = Start::Modularity});
  const auto judgeParts = [&](Candidate& own) {
    judge(fitting, own, aggregate(context, parts, own.blocks, labelCount(own.blocks)));
  };
  Candidates steps;
  const size_t least =
      std::min(fitting.k.value_or(graph.size()), std::max<size_t>(2, fitting.candidates[0].score.k));
  const uint64_t seed = random.bits();
  context.forEach(1 + others.size(), [&](size_t task) {
    if (task == 0) {
      steps = descend(fitting, parts, top, least);
      return;
    }
    Random own(seed, task);
    others[task - 1].blocks = modularityBlocks(context, parts.links(), own, kResolutions[task - 1]);
    judgeParts(others[task - 1]);
  });
  if (fitting.k) {
    Labels nearest = top.blocks;
    for (const Candidate& own : others) nearest = own.score.k >= fitting.k ? own.blocks : nearest;
    top.blocks = mergeDownTo(context, parts.links(), std::move(nearest), *fitting.k);
    judgeParts(others.emplace_back(std::move(top)));
  }
  for (Candidates* found : {&others, &steps})
    std::ranges::move(*found, std::back_inserter(fitting.candidates));
}

FinestCommunities finestCommunities(const Fitting& fitting) {
  return fitting.headStart->communities.get([&]() -> FinestCommunities {
    const PartGraph& links = fitting.problem.links();
    Random random(fitting.seed());
    Labels blocks = firstBlocks(fitting.context, links, random);
    const bool arePlain = fitting.request.structure != Structure::Roles &&
                          fitting.k.value_or(labelCount(blocks)) == labelCount(blocks) &&
                          isPlain(fitting.context, links, blocks);
    if (!arePlain) blocks = finestBlocks(fitting.context, links, std::move(blocks), random);
    return {std::move(blocks), arePlain, random};
  });
}

}  // namespace

void prepareCommunities(Fitting& fitting) { finestCommunities(fitting); }

void proposeComponents(Fitting& fitting) {
  const size_t n = fitting.problem.size();
  if (fitting.islands.mainlandComponents > 1 && fitting.problem.graph.work() > n) {
    offer(fitting,
          {components(fitting.context, unionOf(fitting.context, fitting.problem.layers).rows(), true)});
  } else {
    // One block is what all scores are measured from.
    fitting.candidates.push_back({Labels(n, 0)});
  }
  if (fitting.k == n || fitting.k == 1)
    offer(fitting, {.blocks = fitting.k == n ? singletons(n) : Labels(n, 0), .isFinal = true});
  fitting.isExplained = fitting.k == n || fitting.k == 1 || (!fitting.k && fitting.problem.graph.work() == n);
}

void proposeCommunities(Fitting& fitting) {
  if (fitting.isExplained) return;
  Context& context = fitting.context;
  const Problem& problem = fitting.problem;
  auto [labels, arePlain, random] = finestCommunities(fitting);
  if (arePlain) {
    offer(fitting, {.blocks = std::move(labels), .isFinal = true});
    fitting.isExplained = true;
    return;
  }
  Candidate finest{std::move(labels)};
  LayeredGraph blocks = judge(fitting, finest);
  if (leavesNoRoom(fitting.problem, finest.score.evidence)) fitting.headStart->context.cancel();
  const std::optional<LayeredGraph> guided = climbLayers(fitting, finest, random);
  if (guided) blocks = aggregate(context, *guided, finest.blocks, finest.score.k);
  const LayeredGraph& graph = guided ? *guided : problem.graph;
  const bool isFlat = finest.score.k > fitting.candidates[0].score.k &&
                      searchOn(fitting, graph.links(), finest, blocks, random);
  fitting.isExplained =
      isFlat && finest.score.evidence > 0 && fitting.k.value_or(finest.score.k) == finest.score.k;
  if (!fitting.isExplained)
    return offerCoarser(fitting, graph, std::move(finest.blocks), std::move(blocks), random);
  fitting.candidates.push_back(std::move(finest));
  fitting.isFlat = true;
}

}  // namespace blockfit
