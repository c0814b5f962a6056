#pragma once

#include "multilevel/level.h"

namespace blockfit {

// Whether the links between these blocks vary no more than chance allows, given how many each has. Only whole
// counts can be judged. O(cells).
bool linkAtRandom(Context& context, const Level& blocks);

// Strictly nested partitions, from fine to coarse.
struct Hierarchy {
  std::vector<Labels> levels;
  size_t chosen = 0;
};

// Builds the levels around `labels`. `finer`, if not empty, is trimmed to lie within them. Above any level,
// groups of its blocks make the next if the links between the blocks are evidence for those groups.
Hierarchy buildHierarchy(Context& context, const Level& links, Labels labels, Labels finer, uint64_t seed);

// Gives each node without a label (−1) the commonest among its labelled neighbours, wave after wave. With
// `fences`, only neighbours behind the same fence count. Nodes out of reach stay as they are.
void spreadLabels(const Context& context, const Level& links, Labels& labels, LabelView fences = {});

}  // namespace blockfit
