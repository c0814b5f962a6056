#pragma once

#include "auto/tuning.h"
#include "graph/weights.h"

namespace blockfit {

inline bool isDense(const Graph& graph) { return densityOf(graph) > kTuning.denseShare; }

// Rescales the weights so that the model can read them as counts of edges, whatever their unit. The rule is
// under "Weights" in docs/guides/finding-communities.md. Equal weights give the same result as no weights,
// which for a sparse graph is the unweighted graph itself.
SharedGraph asEvidence(Context& context, const SharedGraph& graph);

// The factor, from 1/3 to 1, on the evidence of each sign of a signed graph. Where most pairs have a value
// and the signs balance, a pair that lacks one sign has the other. The signs then repeat each other, so each
// counts half. Such values are mostly correlations, whose noise looks 1.5 times as strong as that of
// independent pairs, which brings the factor down to a third.
double worthOfSigns(const Graph& positive, const Graph& negative);

// The heavy edges and the light ones, without weights, cut where the logarithms of the weights fall best into
// two classes. Empty if all weigh the same.
std::vector<SharedGraph> weightClasses(Context& context, const Graph& graph);

}  // namespace blockfit
