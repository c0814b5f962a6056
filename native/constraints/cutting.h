#pragma once

#include "core/random.h"
#include "multilevel/bounds.h"

// Ways to divide blocks. Each leaves the labels numbered from 0. Those that take `largest` divide only the
// blocks with more nodes than that.
namespace blockfit {

// Divides blocks along `finer`, a partition that nests within the labels.
void cutAlong(LabelView finer, Labels& labels, double largest);

// Divides blocks into few connected pieces of at most `most` nodes, with few links between them.
void cutByLinks(Context& context, const PartGraph& links, Labels& labels, double largest, double most,
                Random& random);

// Divides blocks into the fewest equal pieces of at most `most` nodes. It is for roles, whose inner links do
// not say where to cut.
void cutEvenly(Labels& labels, double largest, double most);

// Cuts a random spanning forest, which follows the blocks where it can, into connected pieces. On a tree this
// gives the most pieces that reach the lower size limit (Perl and Schach 1981). Without a lower limit, it
// gives the fewest pieces within the upper one (Kundu and Misra 1977).
Labels cutForest(const Context& context, const PartGraph& links, LabelView labels, SizeLimits limits,
                 Random& random);

}  // namespace blockfit
