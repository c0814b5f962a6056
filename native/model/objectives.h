#pragma once

#include "model/assortative_edges.h"
#include "model/free_rates.h"
#include "model/label_prior.h"
#include "model/modularity.h"
#include "model/staying.h"
#include "multilevel/moves.h"

// The sums of terms that the engine is compiled for, beside Modularity.
namespace blockfit {

// Minus the description length of the graph.
using CommunityObjective = Sum<AssortativeEdges, LabelPrior>;
inline CommunityObjective communityObjective(double labelPrice = 1) {
  return CommunityObjective({}, LabelPrior(labelPrice));
}

// For moves that keep the number of blocks.
using RoleObjective = Sum<FreeRates, LabelPrior, Staying>;
inline RoleObjective roleObjective(const LayeredGraph& graph, Staying staying = Staying()) {
  return RoleObjective(FreeRates(graph), LabelPrior(), staying);
}

}  // namespace blockfit
