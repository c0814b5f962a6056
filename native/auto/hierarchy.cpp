#include "auto/hierarchy.h"

#include <numeric>

#include "core/tally.h"
#include "graph/subgraph.h"
#include "multilevel/engine.h"

namespace blockfit {
namespace {

// Links between three blocks follow from their totals, and can show nothing.
constexpr size_t kLeastGroupable = 4;
// A level with fewer than this many times the blocks of the next would only repeat it.
constexpr double kLevelRatio = 1.5;

// The blocks as single nodes, with masses θ such that θ_a θ_b links between each two distinct ones would give
// every block its total.
Level betweenBlocks(const Level& blocks) {
  Level level{blocks.links, Array<double>(blocks.size())};
  Array<double> totals(blocks.size());
  for (size_t a = 0; a < totals.size(); ++a) totals[a] = blocks.rows().rowSum(a);
  const double volume = std::accumulate(totals.begin(), totals.end(), 0.0);
  for (size_t a = 0; a < totals.size(); ++a) level.masses[a] = ratioOrZero(totals[a], std::sqrt(volume));
  for (int step = 0; step < 50; ++step) {
    const double sum = level.volume();
    for (size_t a = 0; a < totals.size(); ++a)
      level.masses[a] = std::sqrt(level.masses[a] * ratioOrZero(totals[a], sum - level.masses[a]));
  }
  return level;
}

// Links within groups and across them, each at one rate.
struct TwoRates {
  double evidence = 0;
  // At which modularity has the same optimum (Newman 2016).
  double resolution = 1;
};

TwoRates twoRates(Context& context, const Level& level, LabelView groups) {
  const size_t count = labelCount(groups);
  const Array<double> within = linksWithin(context, level, groups);
  std::vector<double> masses(count, 0.0);
  double own = 0;
  double all = 0;
  for (size_t a = 0; a < level.size(); ++a) {
    masses[groups[a]] += level.masses[a];
    own += level.masses[a] * level.masses[a];
    all += level.rows().rowSum(a) / 2;
  }
  const double inside = std::accumulate(within.begin(), within.end(), 0.0) / 2;
  const double pairs = std::inner_product(masses.begin(), masses.end(), masses.begin(), 0.0) - own;
  const double expected = all * ratioOrZero(pairs, std::pow(level.volume(), 2) - own);
  if (count < 2 || inside <= expected || expected <= 0) return {};
  const double inner = inside / expected;
  const double outer = std::max(all - inside, 0.5) / (all - expected);
  double labels = roughLogFactorial(level.size()) + roughLogFactorial(level.size() - 1) -
                  roughLogFactorial(count - 1) - roughLogFactorial(level.size() - count) -
                  roughLogFactorial(count);
  for (const double size : blockSizes(groups, count)) labels -= roughLogFactorial(size);
  // Very good odds are asked for, as blocks that were fitted to a graph also fit some of its noise.
  const double margin = std::log1p(all) + 1e-3 * all;
  return {inside * std::log(inner) + xLogY(all - inside, outer) - labels - margin,
          ratioOrZero(inner - outer, std::log(inner / outer))};
}

// Groups of blocks for which their links are evidence; empty if there are none.
Labels groupsOf(Context& context, const Level& blocks, Random& random) {
  if (blocks.size() < kLeastGroupable) return {};
  const Level level = betweenBlocks(blocks);
  Labels best;
  TwoRates rates;
  // The resolution settles within a few rounds.
  for (int round = 0; round < 3; ++round) {
    Labels groups = singletons(level.size());
    Modularity modularity(rates.resolution);
    climb(context, level, groups, modularity, random);
    compact(groups);
    const TwoRates next = twoRates(context, level, groups);
    if (next.evidence <= 1.01 * rates.evidence) break;
    rates = next;
    best = std::move(groups);
  }
  return best;
}

// Each finer block keeps the members that lie in its main parent. The others join a neighbour's.
Labels nestWithin(const Context& context, const Level& links, LabelView finer, LabelView parents) {
  const Labels pieces = intersect(finer, parents);
  const std::vector<double> sizes = blockSizes(pieces, labelCount(pieces));
  const Labels blockOfPiece = parentsOf(pieces, finer);
  Labels mainPiece(labelCount(finer), -1);
  for (Label piece = 0; piece < static_cast<Label>(sizes.size()); ++piece) {
    Label& main = mainPiece[blockOfPiece[piece]];
    if (main < 0 || sizes[piece] > sizes[main]) main = piece;
  }
  Labels nested(finer.size());
  std::vector<Label> fallback(labelCount(parents), -1);
  for (size_t node = 0; node < nested.size(); ++node) {
    nested[node] = mainPiece[finer[node]] == pieces[node] ? pieces[node] : -1;
    Label& largest = fallback[parents[node]];
    if (largest < 0 || sizes[pieces[node]] > sizes[largest]) largest = pieces[node];
  }
  spreadLabels(context, links, nested, parents);
  for (size_t node = 0; node < nested.size(); ++node)
    nested[node] = nested[node] < 0 ? fallback[parents[node]] : nested[node];
  compact(nested);
  return nested;
}

// Adds levels above the last; with `parents`, only ones that lie within those.
void stackGroups(Context& context, const Level& links, std::vector<Labels>& levels, LabelView parents,
                 Random& random) {
  const double least = parents.empty() ? 2 : kLevelRatio * labelCount(parents);
  const size_t first = labelCount(levels.back());
  if (first < kLeastGroupable || first <= least) return;
  for (Level blocks = aggregate(context, links, levels.back(), first);;) {
    Labels groups = groupsOf(context, blocks, random);
    if (groups.empty()) return;
    if (!parents.empty()) groups = intersect(groups, parentsOf(levels.back(), parents));
    const size_t count = labelCount(groups);
    if (count < least || count == blocks.size()) return;
    levels.push_back(blocksOfParts(levels.back(), groups));
    blocks = aggregate(context, blocks, groups, count);
  }
}

}  // namespace

bool linkAtRandom(Context& context, const Level& blocks) {
  const Array<double> masses = betweenBlocks(blocks).masses;
  // For Poisson counts w of mean x, w (w − 1) / x has mean x and variance about 2. Each cell stands twice.
  const auto sums =
      context.sum(blocks.size(), blocks.rows().grain(), 3, [&](size_t begin, size_t end, double* totals) {
        std::array<double, 3> own{};
        for (size_t a = begin; a < end; ++a) {
          blocks.rows().forRow(a, [&](Node b, double weight) {
            own[0] += weight;
            own[1] += weight * (weight - 1) / (masses[a] * masses[b]);
            own[2] += weight != static_cast<double>(static_cast<int64_t>(weight));
          });
        }
        for (size_t i = 0; i < own.size(); ++i) totals[i] += own[i];
      });
  // Three standard deviations, or rates that differ by a fifth.
  return sums[2] == 0 && sums[1] <= 1.04 * sums[0] + 6.0 * blocks.size();
}

Hierarchy buildHierarchy(Context& context, const Level& links, Labels labels, Labels finer, uint64_t seed) {
  Random random(seed);
  Hierarchy hierarchy;
  if (!finer.empty()) finer = nestWithin(context, links, finer, labels);
  if (labelCount(finer) >= kLevelRatio * labelCount(labels)) {
    hierarchy.levels.push_back(std::move(finer));
    stackGroups(context, links, hierarchy.levels, labels, random);
  }
  hierarchy.chosen = hierarchy.levels.size();
  hierarchy.levels.push_back(std::move(labels));
  stackGroups(context, links, hierarchy.levels, {}, random);
  return hierarchy;
}

void spreadLabels(const Context& context, const Level& links, Labels& labels, LabelView fences) {
  const auto reaches = [&](Node node, Node other) { return fences.empty() || fences[node] == fences[other]; };
  Tally tally(labelCount(labels));
  Array<Node> wave = nodesLabelled(labels, -1);
  std::vector<bool> isNext(labels.size());
  while (!wave.empty()) {
    std::vector<std::pair<Node, Label>> reached;
    for (const Node node : wave) {
      context.poll();
      isNext[node] = false;
      links.rows().forRow(node, [&](Node other, double weight) {
        if (labels[other] >= 0 && reaches(node, other)) tally.add(labels[other], weight);
      });
      std::pair<double, Label> best{0, -1};
      tally.drain([&](uint32_t label, double weight) {
        if (weight > best.first) best = {weight, static_cast<Label>(label)};
      });
      if (best.second >= 0) reached.emplace_back(node, best.second);
    }
    for (const auto& [node, label] : reached) labels[node] = label;
    wave.clear();
    for (const auto& [node, label] : reached) {
      for (const Node other : links.rows().row(node)) {
        if (labels[other] >= 0 || isNext[other]) continue;
        isNext[other] = true;
        wave.push_back(other);
      }
    }
  }
}

}  // namespace blockfit
