#pragma once

#include "mixed/mixed_membership.h"

namespace blockfit {

// An estimate of log P(graph | α, B) that compares across K, which the variational bound does not: its gap
// grows with K. It is the log-likelihood at the fitted memberships, less the price of fitting each node's:
// the log of how much likelier its pairs are at its fitted membership than on average over Dirichlet(α), with
// the other nodes held fixed. All nodes share S = 2,048 draws for that average, in O(n²K + S (m + nK)).
double mixedLogLikelihood(Context& context, const Graph& graph, const MixedFit& fit, uint64_t seed);

}  // namespace blockfit
