#pragma once

#include "auto/problem.h"
#include "auto/proposal.h"

// The first search: assortative blocks, however many, from the multilevel engine.
namespace blockfit {

struct Communities {
  // What single nodes form under modularity.
  Labels first;
  // The shortest description that was found, and its length.
  Labels finest;
  double length = 0;
};

// As many runs as fit the budget of work, from one to four.
Communities findCommunities(Context& context, const Level& level, uint64_t seed, double budget);

// Whether nine nodes in ten lie in cliques or stars: blocks of three or more edges, more than leave them, in
// which one member is linked to all others. Anyone would call those communities, though a tree or a graph of
// six nodes can hold no evidence for them.
bool isPlain(const Context& context, const Level& level, LabelView labels);

// Splits the blocks by modularity, at a rising resolution, until there are at least k.
Labels splitUpTo(Context& context, const Level& level, Labels labels, size_t k, uint64_t seed);

// Groups blocks towards `count`, by joining the pairs with most links for their masses. It may stop short.
Labels mergeClosest(const Context& context, const Level& blocks, size_t count);

// Scored partitions from `labels` down to `least` blocks. Each rung merges some blocks of the last, and then
// moves nodes, or on a big graph the last rung's blocks. Rungs are not nested.
Proposals descend(Context& context, const Problem& problem, const Level& links, Labels labels, size_t least,
                  uint64_t seed);

}  // namespace blockfit
