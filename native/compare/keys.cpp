#include "compare/keys.h"

#include <array>
#include <cmath>
#include <optional>

#include "compare/lineage.h"
#include "core/error.h"
#include "core/random.h"

namespace blockfit {
namespace {

// On each level, a hash of each block's members, in rising order. Nodes go by their earlier index, if they
// have one.
std::vector<std::vector<uint64_t>> memberHashes(Context& context, const CommonPieces& pieces,
                                                LabelView positions = {}) {
  std::vector<uint64_t> ofPieces(pieces.sizes.size());
  for (size_t node = 0; node < pieces.ofNodes.size(); ++node)
    ofPieces[pieces.ofNodes[node]] += keyedHash(1, positions.empty() ? node : positions[node]);
  std::vector<std::vector<uint64_t>> levels(pieces.blocks.size());
  context.forEach(levels.size(), [&](size_t i) {
    const Labels& blocks = pieces.blocks[i];
    std::vector<uint64_t>& hashes = levels[i];
    hashes.resize(labelCount(blocks));
    for (size_t piece = 0; piece < blocks.size(); ++piece) hashes[blocks[piece]] += ofPieces[piece];
    std::erase(hashes, 0);
    std::ranges::sort(hashes);
  });
  return levels;
}

// Levels are close if they have about as many blocks, and many of the very same.
double distanceOf(const std::vector<uint64_t>& before, const std::vector<uint64_t>& after) {
  std::vector<uint64_t> same;
  std::ranges::set_intersection(before, after, std::back_inserter(same));
  const auto fewer = static_cast<double>(std::min(before.size(), after.size()));
  const auto more = static_cast<double>(std::max(before.size(), after.size()));
  return std::log(more / fewer) - same.size() / more;
}

// The level that each earlier one goes to. The closest pairs come first, and each level is continued once.
// Those that are left over end, which is told on the nearest level.
struct Succession {
  std::vector<int> predecessors;
  std::vector<size_t> nearest;
};

Succession successionOf(const std::vector<std::vector<uint64_t>>& before, size_t chosenBefore,
                        const std::vector<std::vector<uint64_t>>& after, size_t chosen) {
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

}  // namespace

std::vector<LevelKeys> traceKeys(Context& context, KeyedTree& earlier, LabelView positions,
                                 const CommonPieces& pieces, size_t chosen, std::span<const Label> born) {
  const std::vector<Labels>& levels = pieces.blocks;
  std::vector<std::vector<double>> before;
  std::vector<std::vector<double>> after;
  for (const Labels& level : levels) after.push_back(blockSizes(level, labelCount(level), pieces.sizes));
  Succession succession{std::vector<int>(levels.size(), -1), {}};
  std::vector<Descent> descents(levels.size());
  if (!earlier.levels.empty()) {
    std::vector<LabelView> labels;
    for (const KeyedLevel& level : earlier.levels) labels.push_back(level.labels);
    const CommonPieces old = commonPiecesOf(context, labels);
    for (size_t i = 0; i < labels.size(); ++i)
      before.push_back(blockSizes(old.blocks[i], earlier.levels[i].keys.size(), old.sizes));
    succession = successionOf(memberHashes(context, old), earlier.chosen,
                              memberHashes(context, pieces, positions), chosen);
    const Labels oldPieces = labelsAt(positions, old.ofNodes);
    const CommonPieces both = commonPiecesOf(context, std::array<LabelView, 2>{pieces.ofNodes, oldPieces});
    context.forEach(levels.size(), [&](size_t i) {
      const int from = succession.predecessors[i];
      if (from < 0) return;
      descents[i] = descentOf(labelsAt(both.blocks[1], old.blocks[from]), before[from],
                              blocksOfParts(both.blocks[0], levels[i]), after[i], both.sizes,
                              i == chosen ? std::optional(born) : std::nullopt);
    });
  }
  const auto& [predecessors, nearest] = succession;
  std::vector<LevelKeys> traced(levels.size());
  for (size_t i = 0; i < levels.size(); ++i) {
    LevelKeys& own = traced[i];
    own.keys.assign(after[i].size(), -1);
    for (size_t block = 0; block < own.keys.size(); ++block) {
      if (after[i][block] == 0) continue;
      const Label forebear = predecessors[i] < 0 ? -1 : descents[i].forebears[block];
      if (forebear < 0) {
        if (earlier.nextKey == std::numeric_limits<Label>::max())
          fail(ErrorCode::TooLarge, "All keys have been used; fit the graph afresh");
        own.keys[block] = own.born.emplace_back(earlier.nextKey++);
        continue;
      }
      own.keys[block] = earlier.levels[predecessors[i]].keys[forebear];
      if (!descents[i].isSame[block]) own.changed.push_back(own.keys[block]);
      // What is left with members has ended.
      before[predecessors[i]][forebear] = 0;
    }
  }
  for (size_t from = 0; from < before.size(); ++from) {
    for (size_t block = 0; block < before[from].size(); ++block) {
      if (before[from][block] > 0) traced[nearest[from]].ended.push_back(earlier.levels[from].keys[block]);
    }
  }
  return traced;
}

}  // namespace blockfit
