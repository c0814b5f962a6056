#pragma once

#include <optional>

#include "compare/pairwise.h"

// A key is a community's id on any level. It lasts through updates, and no other community ever gets it.
namespace blockfit {

struct KeyedLevel {
  LabelView labels;
  // By label; anything for a number without members.
  LabelView keys;
};

// The nodes whose community has another key now, and the key that each had.
struct Moves {
  Array<uint32_t> nodes{};
  Labels earlierKeys{};
};

struct LevelKeys {
  // By label; −1 for a number without members.
  Labels keys{};
  // Keys that are new, that are gone, and that live on with other members.
  std::vector<Label> born{};
  std::vector<Label> ended{};
  std::vector<Label> changed{};
  // Nothing on a level that carries no earlier key, or has only the communities that it had.
  std::optional<Moves> moves{};
};

// Nested levels from fine to coarse, and the one among them that was the result's own.
struct KeyedTree {
  std::vector<KeyedLevel> levels{};
  size_t chosen = 0;
  // No key from this one on has been used.
  Label nextKey = 0;
};

// The keys of the levels in `pieces`, which continue those of `earlier`, if that has any levels. `positions`
// has each node's index there, or −1. On the chosen level a block continues the earlier one of its number,
// unless it is among `born`. Each other level continues the earlier one that is most like it. It advances
// `earlier.nextKey`.
std::vector<LevelKeys> traceKeys(Context& context, KeyedTree& earlier, LabelView positions,
                                 const CommonPieces& pieces, size_t chosen, std::span<const Label> born);

}  // namespace blockfit
