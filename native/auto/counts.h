#pragma once

#include "auto/tuning.h"
#include "graph/weights.h"

namespace blockfit {

inline bool isDense(const Graph& graph) { return densityOf(graph) > kTuning.denseShare; }

// The graph with weights that count as evidence, whatever their unit; docs/reference/default-fit.md has the
// rule. Equal weights give the unweighted graph's answer, which on a sparse graph is that graph itself.
SharedGraph asEvidence(Context& context, const SharedGraph& graph);

// What each sign of a signed graph is worth. Where most pairs have a value and the signs balance, a pair that
// lacks one sign has the other, which halves it. Such values are mostly correlations, whose noise looks half
// as strong again as that of independent pairs, which leaves a third.
double worthOfSigns(const Graph& positive, const Graph& negative);

// The heavy edges and the light ones, without weights, cut where the logarithms of the weights fall best into
// two classes. Empty if all weigh the same.
std::vector<SharedGraph> weightClasses(Context& context, const Graph& graph);

}  // namespace blockfit
