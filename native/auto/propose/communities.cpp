#include "auto/pose/regions.h"
#include "auto/propose/ladder.h"
#include "auto/propose/stages.h"
#include "check/misfit.h"
#include "graph/subgraph.h"
#include "multilevel/parts.h"
#include "search/engine.h"
#include "search/groups.h"
#include "search/plain.h"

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
  shorten(context, links, first, random, kTuning.effort.search, {.movesNodesFirst = false});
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
      found[group + i] =
          finestBlocks(context, inside, firstBlocks(context, inside, own, kTuning.effort.search), own);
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
bool searchOn(const Problem& problem, const PartGraph& links, Candidate& finest, LayeredGraph& blocks,
              Random& random) {
  Context& context = problem.context;
  const auto isFlat = [&] {
    return blocks.size() > kTuning.fewBlocks && linkAtRandom(context, blocks.links(), kTuning.rateSpread);
  };
  const auto tryLabels = [&](Labels labels) {
    Candidate next{std::move(labels)};
    LayeredGraph nextBlocks = judge(problem, next);
    const double gain = next.score.evidence - finest.score.evidence;
    if (gain <= 0) return false;
    blocks = std::move(nextBlocks);
    finest = std::move(next);
    return gain > kTuning.effort.leastGain * problem.graph.work();
  };
  for (int pass = 1;; ++pass) {
    const bool wasFlat = isFlat();
    Labels groups = wasFlat ? Labels() : modularityBlocks(context, blocks.links(), random, 1);
    const bool haveGroups = labelCount(groups) > 1;
    const LayeredGraph coarse = haveGroups ? aggregate(context, blocks, groups, labelCount(groups)) : blocks;
    groups = haveGroups ? blocksOfParts(finest.blocks, groups) : finest.blocks;

    const bool areApart = wasFlat || (coarse.size() >= kFewestToGroup &&
                                      linkAtRandom(context, coarse.links(), kTuning.rateSpread));
    if (!areApart && !fits(problem, groups, coarse)) return false;
    Labels deeper = deepened(context, links, finest.blocks, std::move(groups), random);
    bool hasGained = deeper != finest.blocks && tryLabels(std::move(deeper));
    if (!wasFlat || pass == kTuning.effort.mostPasses ||
        pass * problem.graph.work() > kTuning.effort.largeWork)
      return hasGained ? isFlat() : wasFlat;
    if (!hasGained) {
      Labels shorter = finest.blocks;
      shorten(context, links, shorter, random, kTuning.effort.search);
      hasGained = tryLabels(std::move(shorter));
    }
    if (!hasGained) return isFlat();
  }
}

struct LayerClimb {
  size_t layer;
  Labels labels;
  // What they explain of the layer, beyond the blocks of all layers together.
  double lead;
};

// The finest blocks of each layer alone. Judging them takes a pass over all layers, so of many only those
// that lead by most are kept.
std::vector<LayerClimb> bestLayerClimbs(const Problem& problem, const Score& together, Random& random) {
  Context& context = problem.context;
  const size_t count = problem.layers.size();
  std::vector<LayerClimb> climbs;
  for (size_t i = 0; i < count && count > 1; ++i) {
    if (!problem.layers[i].isPositive) continue;
    const PartGraph alone = unionOf(context, {problem.layers[i]});
    LayerClimb& climb = climbs.emplace_back(LayerClimb{
        i, finestBlocks(context, alone, firstBlocks(context, alone, random, kTuning.effort.search), random),
        0});
    if (count <= kTuning.effort.mostLayerClimbs) continue;
    const LayeredGraph own{{problem.graph.layers[i]}, alone};
    climb.lead = scoreOf(context, aggregate(context, own, climb.labels, labelCount(climb.labels))).evidence -
                 (i < together.layerGains.size() ? together.layerGains[i] : 0);
    if (climbs.size() > kTuning.effort.mostLayerClimbs)
      climbs.erase(std::ranges::min_element(climbs, {}, &LayerClimb::lead));
  }
  return climbs;
}

// A sum of layers can cancel, so each is also climbed alone. Layers that divide the nodes in different ways
// then give the blocks in which they all agree. Replaces `finest` by what has more evidence, and then returns
// the graph whose links led there.
std::optional<LayeredGraph> climbLayers(const Problem& problem, Candidate& finest, Random& random) {
  Context& context = problem.context;
  std::optional<LayeredGraph> guided;
  const auto tryLabels = [&](Labels labels, const PartGraph& links) {
    Candidate found{std::move(labels)};
    dissolveLoners(context, problem.links(), found.blocks);
    judge(problem, found);
    if (found.score.evidence > finest.score.evidence) {
      finest = found;
      guided = problem.graph;
      guided->summed = links;
    }
    return found;
  };
  std::vector<GraphLayer> telling;
  Labels crossed(problem.size(), 0);
  for (LayerClimb& climb : bestLayerClimbs(problem, finest.score, random)) {
    const GraphLayer& layer = problem.layers[climb.layer];
    const Candidate found = tryLabels(std::move(climb.labels), unionOf(context, {layer}));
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
  return {std::move(parts), std::move(coarse)};
}

// Offers what modularity makes of the parts, and the steps of merging from the finest partition at hand.
// `blocks` is that partition's graph.
void offerCoarser(const Problem& problem, Search& search, const LayeredGraph& graph, Labels finest,
                  LayeredGraph blocks, Random& random) {
  Context& context = problem.context;
  if (problem.k > blocks.size()) {
    finest = splitUpTo(context, graph.links(), std::move(finest), *problem.k, problem.seed());
    blocks = aggregate(context, graph, finest, labelCount(finest));
  }
  // In a large graph, the blocks themselves are parts enough.
  const auto shared = std::make_shared<SharedParts>(graph.work() > kTuning.effort.largeWork
                                                        ? SharedParts{finest, std::move(blocks)}
                                                        : partsWithin(context, graph, finest, random));
  const LayeredGraph& parts = shared->graph;
  Candidate top{parentsOf(shared->ofNodes, finest), shared};
  Candidates others(kTuning.resolutions.size(),
                    {.blocks = {}, .parts = top.parts, .start = Start::Modularity});
  const auto judgeParts = [&](Candidate& own) {
    judge(problem, own, aggregate(context, parts, own.blocks, labelCount(own.blocks)));
  };
  Candidates steps;
  const size_t least =
      std::min(problem.k.value_or(graph.size()), std::max<size_t>(2, search.candidates[0].score.k));
  const uint64_t seed = random.bits();
  context.forEach(1 + others.size(), [&](size_t task) {
    if (task == 0) {
      steps = descend(problem, parts, top, least);
      return;
    }
    Random own(seed, task);
    others[task - 1].blocks = modularityBlocks(context, parts.links(), own, kTuning.resolutions[task - 1]);
    judgeParts(others[task - 1]);
  });
  if (problem.k) {
    Labels nearest = top.blocks;
    for (const Candidate& own : others) nearest = own.score.k >= problem.k ? own.blocks : nearest;
    top.blocks = mergeDownTo(context, parts.links(), std::move(nearest), *problem.k);
    judgeParts(others.emplace_back(std::move(top)));
  }
  // Stars with twigs take merges to find, which plain modularity has made.
  Candidate& stars = others[std::ranges::find(kTuning.resolutions, 1) - kTuning.resolutions.begin()];
  stars.isFinal = !problem.k && problem.request.structure != Structure::Roles && isFaint(stars.score) &&
                  isPlain(context, graph.links(), stars.labels(), kTuning.loosePlainShare);
  if (stars.isFinal) search.ending = Ending::Plain;
  for (Candidates* found : {&others, &steps})
    std::ranges::move(*found, std::back_inserter(search.candidates));
}

FinestCommunities finestCommunities(const Problem& problem, HeadStart& headStart) {
  return headStart.communities.get([&]() -> FinestCommunities {
    const PartGraph& links = problem.links();
    Random random(problem.seed());
    if (!problem.request.finest.empty() && problem.layers.size() == 1) {
      Labels known = problem.islands.restricted(problem.request.finest);
      compact(known);
      return {std::move(known), false, random};
    }
    Labels blocks = firstBlocks(problem.context, links, random, kTuning.effort.search);
    const bool arePlain = problem.request.structure != Structure::Roles &&
                          problem.k.value_or(labelCount(blocks)) == labelCount(blocks) &&
                          isPlain(problem.context, links, blocks, kTuning.plainShare);
    if (!arePlain) blocks = finestBlocks(problem.context, links, std::move(blocks), random);
    return {std::move(blocks), arePlain, random};
  });
}

}  // namespace

void prepareCommunities(const Problem& problem, HeadStart& headStart) {
  finestCommunities(problem, headStart);
}

void proposeCommunities(const Problem& problem, OpenSearch& search) {
  Context& context = problem.context;
  auto [labels, arePlain, random] = finestCommunities(problem, search.headStart);
  if (arePlain) {
    offer(problem, search, {.blocks = std::move(labels), .isFinal = true});
    search.ending = Ending::Plain;
    return;
  }
  Candidate finest{std::move(labels)};
  LayeredGraph blocks = aggregate(context, problem.graph, finest.blocks, labelCount(finest.blocks));
  if (const Labels regions = problem.k ? Labels() : regionsOf(problem, blocks); !regions.empty()) {
    Candidate divided{blocksOfParts(finest.blocks, regions)};
    judge(problem, divided, aggregate(context, blocks, regions, labelCount(regions)));
    search.finest = std::move(finest.blocks);
    search.candidates.push_back(std::move(divided));
    search.ending = Ending::Regions;
    return;
  }
  judge(problem, finest, blocks);
  if (leavesNoRoom(problem, finest.score.evidence)) search.headStart.context.cancel();
  const std::optional<LayeredGraph> guided = climbLayers(problem, finest, random);
  if (guided) blocks = aggregate(context, *guided, finest.blocks, finest.score.k);
  const LayeredGraph& graph = guided ? *guided : problem.graph;
  const bool isFlat = finest.score.k > search.candidates[0].score.k &&
                      searchOn(problem, graph.links(), finest, blocks, random);
  if (!isFlat || finest.score.evidence <= 0 || problem.k.value_or(finest.score.k) != finest.score.k)
    return offerCoarser(problem, search, graph, std::move(finest.blocks), std::move(blocks), random);
  search.candidates.push_back(std::move(finest));
  search.ending = Ending::Flat;
}

}  // namespace blockfit
