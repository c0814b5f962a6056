#pragma once

#include "neighbours/scanner.h"

namespace blockfit {

struct Neighbours {
  NeighbourLists lists;
  // The share of the true nearest that were found, measured on a sample; 1 after an exact search.
  double recall = 1;
};

// Compares every query with every point. There must be at least `count` points.
NeighbourLists exactNeighbours(Context& context, Points queries, Points points, size_t count);

// Each query's `count` nearest points, with the same bits at any thread count. The search is exact while that
// is about as quick. Beyond, the points are cut into cells by k-means, and a query meets only its nearest
// cells (compare Jégou, Douze and Schmid 2011). It takes as many as a sample shows to be needed, up to a
// limit.
Neighbours nearestNeighbours(Context& context, Points queries, Points points, size_t count, uint64_t seed);

}  // namespace blockfit
