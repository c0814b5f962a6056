#include "compare/keys.h"

#include <array>
#include <cmath>
#include <numeric>
#include <optional>

#include "compare/lineage.h"
#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"

namespace blockfit {
namespace {

// What levels are compared by. Only the nodes that are in both trees count, as the number of blocks says
// little where small components come and go.
struct Outline {
  // A hash of each block's members, in rising order.
  std::vector<uint64_t> hashes;
  // Of a node's label.
  double entropy = 0;
};

// `places` has the place of each shared piece in the labels of `levels`, and `sizes` its nodes.
std::vector<Outline> outlinesOf(Context& context, std::span<const Labels> levels, LabelView places,
                                std::span<const double> sizes) {
  const double n = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  std::vector<Outline> outlines(levels.size());
  context.forEach(levels.size(), [&](size_t i) {
    const Labels blocks = blocksOfParts(places, levels[i]);
    auto& [hashes, entropy] = outlines[i];
    hashes.resize(labelCount(blocks));
    for (const double size : blockSizes(blocks, hashes.size(), sizes)) entropy -= xLogY(size / n, size / n);
    for (size_t piece = 0; piece < blocks.size(); ++piece) hashes[blocks[piece]] += keyedHash(1, piece);
    std::erase(hashes, 0);
    std::ranges::sort(hashes);
  });
  return outlines;
}

// Levels are close if they are about as fine, and have many of the very same blocks.
double distanceOf(const Outline& before, const Outline& after) {
  std::vector<uint64_t> same;
  std::ranges::set_intersection(before.hashes, after.hashes, std::back_inserter(same));
  return std::abs(before.entropy - after.entropy) -
         ratioOrZero(same.size(), std::max(before.hashes.size(), after.hashes.size()));
}

// The level that each earlier one goes to. The closest pairs come first, and each level is continued once.
// Those that are left over end, which is told on the nearest level.
struct Succession {
  std::vector<int> predecessors;
  std::vector<size_t> nearest;
};

Succession successionOf(const std::vector<Outline>& before, size_t chosenBefore,
                        const std::vector<Outline>& after, size_t chosen) {
  std::vector<std::tuple<double, size_t, size_t>> pairs;
  for (size_t from = 0; from < before.size(); ++from) {
    for (size_t to = 0; to < after.size(); ++to) {
      const bool areChosen = from == chosenBefore && to == chosen;
      pairs.emplace_back(areChosen ? -2 : distanceOf(before[from], after[to]), from, to);
    }
  }
  std::ranges::sort(pairs);
  Succession succession{std::vector<int>(after.size(), -1), std::vector<size_t>(before.size(), after.size())};
  std::vector<bool> isContinued(before.size());
  for (const auto& [distance, from, to] : pairs) {
    if (succession.nearest[from] == after.size()) succession.nearest[from] = to;
    if (isContinued[from] || succession.predecessors[to] >= 0 || (from < chosenBefore) != (to < chosen))
      continue;
    isContinued[from] = true;
    succession.predecessors[to] = static_cast<int>(from);
    succession.nearest[from] = to;
  }
  return succession;
}

// For each block, the earlier one that it continues or −1, and whether it has the same members.
struct Descent {
  Labels forebears;
  std::vector<bool> isSame;
};

// The labels are those of pieces, with `pieceSizes` nodes.
Descent descentOf(LabelView previous, const std::vector<double>& earlierSizes, LabelView labels,
                  const std::vector<double>& sizes, std::span<const double> pieceSizes,
                  std::optional<std::span<const Label>> born) {
  Descent descent;
  Labels& forebears = descent.forebears =
      born ? singletons(sizes.size())
           : traceLineage(previous, earlierSizes, labels, {}, false, pieceSizes).numbers;
  for (const Label number : born.value_or(std::span<const Label>())) forebears[number] = -1;
  std::vector<double> shared(sizes.size(), 0.0);
  for (size_t piece = 0; piece < labels.size(); ++piece)
    shared[labels[piece]] += previous[piece] == forebears[labels[piece]] ? pieceSizes[piece] : 0;
  for (size_t block = 0; block < sizes.size(); ++block) {
    Label& own = forebears[block];
    if (static_cast<size_t>(own) >= earlierSizes.size() || earlierSizes[own] == 0) own = -1;
    descent.isSame.push_back(own >= 0 && shared[block] == sizes[block] && shared[block] == earlierSizes[own]);
  }
  return descent;
}

// Gives each block the key of its forebear, or the next. It empties the earlier blocks that live on.
LevelKeys handedDown(const Descent& descent, const std::vector<double>& sizes, LabelView earlierKeys,
                     std::span<double> earlierSizes, Label& nextKey) {
  LevelKeys own{Labels(sizes.size(), -1)};
  for (size_t block = 0; block < sizes.size(); ++block) {
    if (sizes[block] == 0) continue;
    const Label forebear = descent.forebears.empty() ? -1 : descent.forebears[block];
    if (forebear < 0) {
      if (nextKey == std::numeric_limits<Label>::max())
        fail(ErrorCode::TooLarge, "All keys have been used; fit the graph afresh");
      own.keys[block] = own.born.emplace_back(nextKey++);
      continue;
    }
    own.keys[block] = earlierKeys[forebear];
    if (!descent.isSame[block]) own.changed.push_back(own.keys[block]);
    earlierSizes[forebear] = 0;
  }
  return own;
}

// `before` and `after` have the key of each piece.
Moves movesOf(LabelView pieces, Labels before, LabelView after) {
  for (size_t piece = 0; piece < before.size(); ++piece)
    before[piece] = before[piece] == after[piece] ? -1 : before[piece];
  Moves moves;
  for (uint32_t node = 0; node < pieces.size(); ++node) {
    if (before[pieces[node]] < 0) continue;
    moves.nodes.push_back(node);
    moves.earlierKeys.push_back(before[pieces[node]]);
  }
  return moves;
}

}  // namespace

std::vector<LevelKeys> traceKeys(Context& context, KeyedTree& earlier, LabelView positions,
                                 const CommonPieces& pieces, size_t chosen, std::span<const Label> born) {
  const std::vector<Labels>& levels = pieces.blocks;
  std::vector<std::vector<double>> after;
  after.reserve(levels.size());
  for (const Labels& level : levels) after.push_back(blockSizes(level, labelCount(level), pieces.sizes));
  std::vector<LevelKeys> traced;
  if (earlier.levels.empty()) {
    for (const std::vector<double>& sizes : after)
      traced.push_back(handedDown({}, sizes, {}, {}, earlier.nextKey));
    return traced;
  }
  std::vector<LabelView> earlierLabels;
  for (const KeyedLevel& level : earlier.levels) earlierLabels.push_back(level.labels);
  const CommonPieces old = commonPiecesOf(context, earlierLabels);
  std::vector<std::vector<double>> before;
  for (size_t i = 0; i < old.blocks.size(); ++i)
    before.push_back(blockSizes(old.blocks[i], earlier.levels[i].keys.size(), old.sizes));
  const Labels oldPieces = labelsAt(positions, old.ofNodes);
  const CommonPieces both = commonPiecesOf(context, std::array<LabelView, 2>{pieces.ofNodes, oldPieces});
  Labels placesBefore;
  Labels placesAfter;
  std::vector<double> sharedSizes;
  for (size_t piece = 0; piece < both.sizes.size(); ++piece) {
    if (both.blocks[1][piece] < 0) continue;
    placesBefore.push_back(both.blocks[1][piece]);
    placesAfter.push_back(both.blocks[0][piece]);
    sharedSizes.push_back(both.sizes[piece]);
  }
  const Succession succession =
      successionOf(outlinesOf(context, old.blocks, placesBefore, sharedSizes), earlier.chosen,
                   outlinesOf(context, levels, placesAfter, sharedSizes), chosen);
  const std::vector<int>& from = succession.predecessors;
  const auto previousOf = [&](size_t i) { return labelsAt(both.blocks[1], old.blocks[from[i]]); };
  const auto presentOf = [&](size_t i) { return blocksOfParts(both.blocks[0], levels[i]); };
  std::vector<Descent> descents(levels.size());
  context.forEach(levels.size(), [&](size_t i) {
    if (from[i] < 0) return;
    descents[i] = descentOf(previousOf(i), before[from[i]], presentOf(i), after[i], both.sizes,
                            i == chosen ? std::optional(born) : std::nullopt);
  });
  for (size_t i = 0; i < levels.size(); ++i) {
    const size_t own = std::max(from[i], 0);
    traced.push_back(
        handedDown(descents[i], after[i], earlier.levels[own].keys, before[own], earlier.nextKey));
  }
  context.forEach(levels.size(), [&](size_t i) {
    LevelKeys& own = traced[i];
    if (labelCount(descents[i].forebears) == 0 || own.born.size() + own.changed.size() == 0) return;
    own.moves = movesOf(both.ofNodes, labelsAt(previousOf(i), earlier.levels[from[i]].keys),
                        blocksOfParts(presentOf(i), own.keys));
  });
  // What is left with members has ended.
  for (size_t i = 0; i < before.size(); ++i) {
    for (size_t block = 0; block < before[i].size(); ++block) {
      if (before[i][block] > 0) traced[succession.nearest[i]].ended.push_back(earlier.levels[i].keys[block]);
    }
  }
  return traced;
}

}  // namespace blockfit
