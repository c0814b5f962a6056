#pragma once

#include "overlap/link_model.h"

namespace blockfit {

enum class SplitSide : uint8_t { First, Second, Both };

// A division of one community into two, which may overlap.
struct Split {
  Label community = 0;
  // For each member. Each of the two has a member that the other lacks.
  std::vector<SplitSide> sides{};
  // The log-likelihood that the edges gain, divided by the cost in nats of recording each member's side.
  double payoff = 0;
};

// The leading eigenvector of the community's own edges suggests the sides, and members then take their
// likeliest, while all other rates stay as they are. It needs two members, and O(their edges) time.
Split findSplit(const Context& context, const CoverModel& model, Label community,
                std::span<const Node> members, uint64_t seed);

// The payoff of two communities as a split of their union, whose members these are.
double payoffOfPair(const Context& context, const CoverModel& model, Label first, Label second,
                    std::span<const Node> members);

// The model must be refreshed afterwards.
void applySplit(CoverModel& model, const Split& split, std::span<const Node> members);

}  // namespace blockfit
