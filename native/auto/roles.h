#pragma once

#include "auto/problem.h"
#include "auto/proposal.h"

// The second search: few blocks that may link in any pattern, from the spectrum.
namespace blockfit {

// The eigenvalues that stand out from the noise, as the Bethe Hessian has it (Saade, Krzakala and Zdeborová
// 2014), once the degrees' own is taken away. K blocks give at most K − 1.
struct Outliers {
  size_t count = 0;
  // Without those that chance puts just past the edge of the noise in one graph of a hundred.
  size_t sureCount = 0;
  // Whether there may be more.
  bool isCut = false;
  Matrix vectors{};

  // Labels from the first k − 1 vectors, of which there must be that many.
  Labels cluster(Context& context, size_t k, uint64_t seed) const;
};

// For an undirected graph without weights. Counts up to 7, in some tens of sparse products.
Outliers findOutliers(Context& context, const Graph& graph, uint64_t seed);

// k-means on the regularised eigenvectors of all layers side by side, `vectorCount` for a single layer.
Labels spectralRoles(Context& context, const Problem& problem, size_t k, size_t vectorCount, uint64_t seed);

// Scored partitions from `labels` down to `least` blocks, by the merges that cost the likelihood least, with
// moves of nodes after each.
Proposals descendRoles(Context& context, const Problem& problem, Labels labels, size_t least, Start start);

// A block of a two-mode graph may hold rows and columns, so one side can be divided further than its own
// edges warrant. Among few blocks, this merges those of one side while the score rises.
void mergeWithinSides(Context& context, const Problem& problem, Proposal& proposal);

}  // namespace blockfit
