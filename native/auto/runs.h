#pragma once

#include "auto/default_fit.h"

// Refits: the same request with other seeds, on graphs that lack some of their edges.
namespace blockfit {

uint64_t seedOfRun(uint64_t seed, size_t run);

// The graph that a refit sees. Runs take the folds in turn, as in cross-validation, so that no edge is left
// out much more often than another.
SharedGraph graphOfRun(Context& context, const Graph& graph, uint64_t seed, size_t run, bool keepsComponents);

// Whether a node that is cut off would need a community of its own, which no refit should be charged for.
bool needsComponentsKept(const DefaultRequest& request);

// How many refits of a graph with this many nodes and entries may run at once.
size_t runsSideBySide(double work);

// The whole of a user's request. With `runs`, it is the consensus of so many refits and of half as many fits
// of the whole graph, with how well it recurs in the refits. If no feature has evidence for the labels, it is
// exactly the fit without features.
DefaultFit fitInFull(Context& context, DefaultRequest request, std::optional<size_t> runs);

}  // namespace blockfit
