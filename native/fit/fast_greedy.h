#pragma once

#include "fit/modularity.h"

namespace blockfit {

// The n − 1 merges from single nodes to one community. Merge s joins clusters merges[2s] and merges[2s + 1]
// into cluster n + s; the clusters below n are the nodes.
struct Dendrogram {
  Array<uint32_t> merges;
  // Before any merge, and after each: n values.
  Array<double> modularities;

  // The number of communities at the largest modularity.
  size_t bestCount() const;
  // The partition into k communities, numbered by falling size.
  Labels cut(size_t k) const;
};

// The fast greedy algorithm (Clauset, Newman and Moore 2004): always merges the two linked communities that
// raise modularity most, and at the end the separate components, lightest first. It is sequential, and costs
// O(m d log n) for a dendrogram of depth d, which approaches O(mn) on graphs without clear communities.
Dendrogram fastGreedy(Context& context, const ModularityGraph& graph);

// Clusters to start from. Only the entries above the diagonal of `links` are read, so modularities leave out
// the edges within these clusters.
struct LinkedClusters {
  const Csr& links;
  const Array<double>& masses;
  double penalty;
  double volume;
};
Dendrogram fastGreedy(Context& context, const LinkedClusters& clusters);

}  // namespace blockfit
