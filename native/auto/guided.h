#pragma once

#include "auto/search.h"

// Fits that start from what the user knows. In all given labels, −1 stands for none.
namespace blockfit {

// Gives the nodes without a label that of their neighbours, or failing that the commonest.
void completeLabels(const Context& context, const Level& links, Labels& labels);

// Refines k start labels. Nodes without one take their neighbours'.
Outcome refineStart(Context& context, const SearchSpec& spec, Labels start, size_t k);

// The problem's pinned nodes keep their `fixed` labels, which count from 0. The others join them, or form
// blocks numbered on from there: as many as make `k`, if it is given.
Outcome fitAroundFixed(Context& context, const SearchSpec& spec, LabelView fixed, std::optional<size_t> k);

}  // namespace blockfit
