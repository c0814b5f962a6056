#pragma once

#include "auto/soft.h"

namespace blockfit {

// Communities are assortative and connected; roles may link in any pattern.
enum class Structure : uint8_t { Communities, Roles };
inline constexpr std::array kStructureNames{"communities", "roles"};

// A proposal's place in the choice of K.
struct Ranking {
  size_t k;
  double merit;
};

struct Outcome {
  Proposal chosen;
  // The proposal with most evidence, if that is a finer one.
  std::optional<Proposal> finer{};
  // The best of each K, by rising K. Empty if K was given.
  std::vector<Ranking> table{};
  std::vector<Attempt> attempts{};
  // Whether the labels are final, and not to be moved to where they are likeliest.
  bool isSettled = false;
  // Whether the blocks are known to link at random, so that there is no coarser level.
  bool isFlat = false;
};

struct SearchSpec {
  const Problem& problem;
  // Nothing if labels must stay hard.
  const Softener* softener;
  std::optional<Structure> structure;
  uint64_t seed;
};

// Runs both searches, and chooses among their proposals; docs/default-fit.md states the rule.
Outcome chooseBlocks(Context& context, const SearchSpec& spec);

// The same with exactly k blocks.
Outcome findBlocks(Context& context, const SearchSpec& spec, size_t k);

}  // namespace blockfit
