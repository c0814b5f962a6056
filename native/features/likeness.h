#pragma once

#include "core/matrix.h"
#include "model/feature.h"

// Whether the nodes of given pairs are more alike than chance would make them (Moran 1950).
namespace blockfit {

struct Likeness {
  // Between the ends of the pairs, beyond what their degrees explain.
  double correlation;
  // The same in standard errors.
  double z;
};

// One for each column of `points`, whose rows must be centred on the plain mean of the nodes that have the
// feature. The pairs are the edges between such nodes. O(edges · columns).
std::vector<Likeness> likenessOf(Context& context, const Csr& pairs, const Feature& feature,
                                 const MatrixOf<float>& points);

// Links nodes that have the feature and a common neighbour. All such pairs would be quadratic in the degrees,
// so the neighbours of a node form a chain in a random order. About `mostPairs` are drawn at most.
Graph commonNeighbours(Context& context, const Csr& rows, const Feature& feature, double mostPairs,
                       uint64_t seed);

}  // namespace blockfit
