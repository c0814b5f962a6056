#include "auto/finish/levels.h"

#include "check/misfit.h"
#include "compare/pairwise.h"
#include "constraints/tree.h"
#include "core/tally.h"
#include "search/groups.h"

namespace blockfit {
namespace {

// Each finer block keeps the members that lie in its main parent. The others join a neighbour's.
Labels nestWithin(const Context& context, const PartGraph& links, LabelView finer, LabelView parents) {
  const Labels pieces = intersect(finer, parents);
  const Labels mainPieces = largestParts(pieces, finer);
  Labels nested(finer.size());
  for (size_t node = 0; node < nested.size(); ++node)
    nested[node] = mainPieces[finer[node]] == pieces[node] ? pieces[node] : -1;
  spreadLabels(context, links, nested, parents);
  const Labels largest = largestParts(pieces, parents);
  for (size_t node = 0; node < nested.size(); ++node)
    nested[node] = nested[node] < 0 ? largest[parents[node]] : nested[node];
  compact(nested);
  return nested;
}

void addLevel(std::vector<Labels>& levels, Labels nested) {
  const size_t count = labelCount(nested);
  if (count > 1 && count != labelCount(levels.back())) levels.push_back(std::move(nested));
}

// Of the candidates that lie a level's step or more from `last`, the nearest in that direction, and by
// preference of the chosen structure. A coarser one needs evidence, and a finer one more than the last had.
const Candidate* nextScale(const Decision& decision, Structure structure, const Score& last, bool isFiner) {
  const Search& search = decision.search;
  const Candidate* best = nullptr;
  const auto distanceOf = [&](const Candidate& candidate) {
    const double ratio = static_cast<double>(candidate.score.k) / last.k;
    return std::pair(candidate.structure != structure, isFiner ? ratio : 1 / ratio);
  };
  const double least = std::max(0.0, isFiner ? last.evidence : 0);
  for (const Candidate& candidate : search.candidates) {
    if (candidate.score.evidence <= least || distanceOf(candidate).second < kTuning.levelRatio) continue;
    if (best == nullptr || distanceOf(candidate) < distanceOf(*best)) best = &candidate;
  }
  // The most evidence is always a level. It replaces one that lies close to it, or all if the model fits it.
  const Candidate& strongest = strongestOf(search.candidates);
  const bool isLast = best == nullptr || decision.choice.modelFits ||
                      (best->structure == strongest.structure &&
                       best->score.k * std::sqrt(kTuning.levelRatio) > strongest.score.k);
  return isFiner && isLast && strongest.score.k > last.k && strongest.score.evidence > least ? &strongest
                                                                                             : best;
}

// Where the model does not fit, every scale has evidence, and the candidates give a level for each.
std::vector<const Candidate*> scalesOf(const Decision& decision, const Candidate& chosen, bool isFiner) {
  std::vector<const Candidate*> scales;
  for (const Candidate* next = nextScale(decision, chosen.structure, chosen.score, isFiner); next != nullptr;
       next = nextScale(decision, chosen.structure, next->score, isFiner))
    scales.push_back(next);
  return scales;
}

void addFinerScales(const Decision& decision, const Candidate& chosen, std::vector<Labels>& levels) {
  const Problem& problem = decision.problem;
  for (const Candidate* scale : scalesOf(decision, chosen, true))
    addLevel(levels, nestWithin(problem.context, problem.links(), scale->labels(), levels.back()));
}

// Nests each partition around the last level. No node moves by itself here, so the work is done on the pieces
// that none of them divides.
void addAround(Context& context, std::vector<Partition> partitions, std::vector<Labels>& levels) {
  if (partitions.empty()) return;
  partitions.insert(partitions.begin(), {&levels.back(), nullptr, 0});
  const CommonPieces pieces = commonPiecesOf(context, partitions);
  std::vector<Labels> ofPieces{pieces.blocks[0]};
  for (const Labels& blocks : std::span(pieces.blocks).subspan(1))
    addLevel(ofPieces, nestAround(blocks, ofPieces.back(), pieces.sizes));
  for (const Labels& level : std::span(ofPieces).subspan(1)) {
    context.poll();
    levels.push_back(blocksOfParts(pieces.ofNodes, level));
  }
}

void addCoarserScales(const Decision& decision, const Candidate& chosen, std::vector<Labels>& levels) {
  std::vector<Partition> partitions;
  for (const Candidate* scale : scalesOf(decision, chosen, false)) partitions.push_back(scale->partition());
  addAround(decision.problem.context, std::move(partitions), levels);
}

// Where it does, a level needs evidence of its own: the links between the blocks below it.
void addGroups(const Problem& problem, PartGraph blocks, std::vector<Labels>& levels) {
  Random random(problem.seed());
  while (!linkAtRandom(problem.context, blocks, kTuning.rateSpread)) {
    const Labels groups = groupsOf(problem.context, blocks, random);
    if (groups.empty()) return;
    levels.push_back(blocksOfParts(levels.back(), groups));
    blocks = aggregate(problem.context, blocks, groups, labelCount(groups));
  }
}

// The levels of regions that were fitted alone, nested within and around labels that may have changed since.
void addJoinedLevels(const Decision& decision, std::vector<Labels>& finer, std::vector<Labels>& coarser) {
  const Problem& problem = decision.problem;
  const auto& [levels, chosen] = decision.choice.hierarchy;
  const bool isSame = finer[0] == levels[chosen];
  // The regions' own level is left out where it would nearly repeat the labels.
  const double ratio = 1.0 * labelCount(levels[chosen]) / labelCount(finer[0]);
  const size_t skipped = std::max(ratio, 1 / ratio) < std::sqrt(kTuning.levelRatio) ? 1 : 0;
  for (size_t i = chosen + 1 - skipped; i-- > 0;)
    addLevel(finer,
             isSame ? levels[i] : nestWithin(problem.context, problem.links(), levels[i], finer.back()));
  for (size_t i = chosen + skipped; i < levels.size(); ++i)
    addLevel(coarser, isSame ? levels[i] : nestAround(levels[i], coarser.back()));
  const size_t count = labelCount(coarser.back());
  if (count >= kFewestToGroup)
    addGroups(problem, aggregate(problem.context, problem.links(), coarser.back(), count), coarser);
}

// The levels that the search gives. It judges the chosen blocks again if they have changed.
void addSearchedLevels(const Decision& decision, Candidate& chosen, std::vector<Labels>& finer,
                       std::vector<Labels>& coarser) {
  const Problem& problem = decision.problem;
  const bool hasScales = !decision.choice.modelFits && decision.search.candidates.size() > 2;
  // Refinement hardly changes how blocks link. So a pass over the edges is needed only for new blocks or
  // groups.
  const bool areSameBlocks = labelCount(chosen.blocks) == chosen.score.k;
  const bool isFlat = decision.search.ending == Ending::Flat && areSameBlocks;
  const LayeredGraph blocks =
      isFlat || (hasScales && areSameBlocks) ? LayeredGraph() : judge(problem, chosen);
  problem.context.forEach(2, [&](size_t task) {
    if (task == 0 && (hasScales || problem.k)) addFinerScales(decision, chosen, finer);
    if (task == 1 && hasScales) addCoarserScales(decision, chosen, coarser);
    if (task == 1 && !hasScales && !isFlat) addGroups(problem, blocks.links(), coarser);
  });
}

// In a bounded tree, the blocks that were islands and have been linked to the rest. They would otherwise stay
// without siblings on every level, and crowd the top. Such a block is small, has changed, and is all of its
// parent.
std::vector<bool> landedIslands(const PartGraph& links, const DefaultRequest& request, const Islands& islands,
                                LabelView labels) {
  const EarlierFit& earlier = *request.earlier;
  std::vector<bool> hasLanded(labelCount(labels));
  if (!request.isBounded() || earlier.coarser.empty()) return hasLanded;
  const Labels& parents = earlier.coarser[0];
  std::vector<double> masses(hasLanded.size(), 0.0);
  Labels onlyChildren(labelCount(parents), -1);
  for (size_t node = 0; node < labels.size(); ++node) {
    masses[labels[node]] += links.rows().rowLength(node);
    if (parents[node] < 0) continue;
    Label& child = onlyChildren[parents[node]];
    child = child == -1 || child == labels[node] ? labels[node] : -2;
  }
  for (size_t node = 0; node < labels.size(); ++node) {
    const Label block = labels[node];
    if (parents[node] < 0 || onlyChildren[parents[node]] != block || earlier.changes[node] == 0 ||
        (islands.count > 0 && islands.labels[node] >= 0) ||
        masses[block] * masses[block] > 2.0 * links.rows().entryCount())
      continue;
    if (std::ranges::any_of(links.rows().row(node), [&](Node other) { return labels[other] != block; }))
      hasLanded[block] = true;
  }
  return hasLanded;
}

// Both lists start with the chosen level, and lead away from it.
Hierarchy hierarchyOf(std::vector<Labels> finer, std::vector<Labels> coarser) {
  coarser.insert(coarser.begin(), std::make_move_iterator(finer.rbegin()),
                 std::make_move_iterator(finer.rend() - 1));
  return {std::move(coarser), finer.size() - 1};
}

}  // namespace

Labels nestAround(LabelView coarser, LabelView blocks, std::span<const double> sizes) {
  const Members members(blocks, labelCount(blocks));
  Labels parents(labelCount(blocks), 0);
  Tally tally(labelCount(coarser));
  for (size_t block = 0; block < parents.size(); ++block) {
    for (const uint32_t item : members.of(block)) tally.add(coarser[item], sizes.empty() ? 1 : sizes[item]);
    double most = 0;
    tally.drain([&](uint32_t parent, double count) {
      if (count > most) parents[block] = static_cast<Label>(parent);
      most = std::max(most, count);
    });
  }
  Labels nested = blocksOfParts(blocks, parents);
  compact(nested);
  return nested;
}

std::vector<Labels> finerLevels(const Decision& decision, const Candidate& chosen, LabelView labels) {
  std::vector<Labels> levels{Labels(labels.begin(), labels.end())};
  addFinerScales(decision, chosen, levels);
  levels.erase(levels.begin());
  return levels;
}

Hierarchy hierarchyAround(const Context& context, const PartGraph& links, const Labels& labels,
                          std::span<const Labels> levels) {
  std::vector<Labels> within{labels};
  std::vector<Labels> around{labels};
  const size_t k = labelCount(labels);
  for (size_t i = levels.size(); i-- > 0;) {
    if (labelCount(levels[i]) > k) addLevel(within, nestWithin(context, links, levels[i], within.back()));
  }
  for (const Labels& level : levels) {
    if (labelCount(level) < k) addLevel(around, nestAround(level, around.back()));
  }
  return hierarchyOf(std::move(within), std::move(around));
}

Hierarchy inheritedLevels(Context& context, const PartGraph& links, const DefaultRequest& request,
                          const Islands& islands, const Labels& labels) {
  const EarlierFit& earlier = *request.earlier;
  const std::vector<bool> hasLanded = landedIslands(links, request, islands, labels);
  std::vector<bool> isNewIsland(labelCount(labels));
  for (size_t node = 0; node < islands.labels.size(); ++node) {
    if (earlier.changes[node] > 0 && static_cast<size_t>(islands.labels[node]) < islands.standing)
      isNewIsland[labels[node]] = true;
  }
  Array<Node> landed;
  Array<Node> unplaced;
  for (Node node = 0; node < labels.size(); ++node) {
    if (hasLanded[labels[node]]) landed.push_back(node);
    if (hasLanded[labels[node]] || isNewIsland[labels[node]] || earlier.labels[node] < 0)
      unplaced.push_back(node);
  }
  // New nodes go with their neighbours. What those do not reach stands apart, as new islands do.
  const auto completed = [&](Labels level, bool isCoarser) {
    const auto count = static_cast<Label>(labelCount(level));
    for (const Node node : landed) level[node] = isCoarser ? -1 : level[node];
    spreadLabels(context, links, level);
    for (const Node node : unplaced) {
      if (level[node] < 0 || isNewIsland[labels[node]]) level[node] = count + labels[node];
    }
    return level;
  };
  std::vector<Labels> within{labels};
  std::vector<Labels> around{labels};
  std::vector<Labels> old(earlier.finer.size() + earlier.coarser.size());
  const size_t finerCount = earlier.finer.size();
  context.forEach(old.size(), [&](size_t i) {
    old[i] = completed(i < finerCount ? earlier.finer[i] : earlier.coarser[i - finerCount], i >= finerCount);
  });
  context.forEach(2, [&](size_t task) {
    if (task == 0) {
      for (Labels& level : std::span(old).first(finerCount))
        addLevel(within, nestWithin(context, links, std::exchange(level, {}), within.back()));
    } else {
      std::vector<Partition> coarser;
      for (const Labels& level : std::span(old).subspan(finerCount)) coarser.push_back({&level, nullptr, 0});
      addAround(context, std::move(coarser), around);
    }
  });
  return hierarchyOf(std::move(within), std::move(around));
}

void dropThinTop(size_t most, Hierarchy& hierarchy) {
  auto& [levels, chosen] = hierarchy;
  if (labelCount(levels.back()) <= most) return;
  // A level should halve the one below it, but pairs seldom can.
  const double leastRatio = most > 2 ? 2 : kTuning.levelRatio;
  while (levels.size() > chosen + 1 &&
         leastRatio * labelCount(levels.back()) > labelCount(levels[levels.size() - 2]))
    levels.pop_back();
}

void boundChildren(Context& context, const PartGraph& links, size_t most, uint64_t seed,
                   Hierarchy& hierarchy) {
  auto& [levels, chosen] = hierarchy;
  Random random(seed);
  Labels blocks = levels[0];
  PartGraph children = aggregate(context, links, blocks, compact(blocks));
  for (size_t above = 1; above <= levels.size(); ++above) {
    const bool isTop = above == levels.size();
    if (isTop && children.size() <= most) return;
    Labels parents = isTop ? Labels(children.size(), 0) : parentsOf(blocks, levels[above]);
    const size_t count = compact(parents);
    parents = groupChildren(context, children, parents, most, random);
    blocks = blocksOfParts(blocks, parents);
    children = aggregate(context, children, parents, labelCount(parents));
    if (children.size() == count) continue;
    // A few parents that overflow are divided where they are, as in a B-tree. A new level would renew all.
    if (!isTop && above != chosen && children.size() < kTuning.levelRatio * count) {
      levels[above] = blocks;
    } else {
      levels.insert(levels.begin() + static_cast<ptrdiff_t>(above), blocks);
      chosen += above <= chosen ? 1 : 0;
    }
  }
}

Answer addLevels(const Decision& decision, Answer answer) {
  const Search& search = decision.search;
  std::vector<Labels> coarser{answer.chosen.blocks};
  std::vector<Labels> finer = coarser;
  if (search.ending == Ending::Regions) {
    addJoinedLevels(decision, finer, coarser);
  } else {
    addSearchedLevels(decision, answer.chosen, finer, coarser);
  }
  answer.hierarchy = hierarchyOf(std::move(finer), std::move(coarser));
  std::vector<Labels>& levels = answer.hierarchy.levels;
  // The components are the coarsest level, unless a block spans several.
  const Candidate& components = search.candidates[0];
  const size_t count = labelCount(levels.back());
  if (components.score.k > 1 && components.score.k < count &&
      labelCount(intersect(levels.back(), components.blocks)) == count)
    levels.push_back(components.blocks);
  return answer;
}

}  // namespace blockfit
