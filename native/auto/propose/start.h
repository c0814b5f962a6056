#pragma once

#include "auto/propose/search.h"

// The candidates of a fit that has labels to start from, and so needs no search. `search` has the components.
namespace blockfit {

// The number of start labels, or of components if each needs a community of its own.
size_t startCount(const Problem& problem, const Search& search);

// Adds the start labels, with the problem's k blocks.
Search proposeStart(const Problem& problem, Search search);

// Adds the earlier labels as they are, where their evidence is needed to tell how to read the edges.
Search proposeEarlier(const Problem& problem, Search search);

// The start labels, with a block for each class of fixed nodes. The problem must have its pins.
Candidate pinnedStart(const Problem& problem);

}  // namespace blockfit
