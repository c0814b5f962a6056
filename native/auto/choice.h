#pragma once

#include "auto/proposal.h"

// The rule that picks the level to put in `labels`.
namespace blockfit {

// The index of the proposal with most evidence; the first of equals.
size_t strongestOf(const Proposals& proposals);

struct ChoiceSpec {
  size_t nodeCount;
  // Whether the spectrum has counted all blocks, and they fit.
  bool isExplained;
  // Whether roles count only where there are no communities, or where they are the whole story.
  bool prefersCommunities;
};

// Evidence keeps rising with detail on most real networks, so it is divided by the square root of what the
// labels take to write down. Where a few blocks are the whole story, it stands as it is. The highest merit
// wins.
std::vector<double> meritsOf(const Proposals& proposals, const ChoiceSpec& spec);

}  // namespace blockfit
