#pragma once

#include "auto/pose/request.h"
#include "auto/tuning.h"
#include "graph/weights.h"

namespace blockfit {

inline bool isDense(const Graph& graph) { return densityOf(graph) > kTuning.denseShare; }

bool hasUnequalWeights(const Graph& graph);

// Rescales the weights so that the model can read them as counts of edges, whatever their unit. After
// compressing them, it divides all by one number, so that they vary about what the degrees predict as much as
// counts of random edges would. Equal weights give the same result as no weights, which for a sparse graph is
// the unweighted graph itself.
SharedGraph asEvidence(Context& context, const SharedGraph& graph);

// The same for each layer, unless the request says that its weights are counts. The two signs of a signed
// graph are worth less where they repeat each other.
std::vector<GraphLayer> asEvidence(Context& context, const DefaultRequest& request,
                                   std::vector<GraphLayer> layers);

// The heavy edges without their weights, or null if all are heavy. All pairs are cut into two classes, by the
// square roots of their weights, whose noise varies less with their size. It takes O(n²) time.
SharedGraph heavyEdgesOf(Context& context, const Graph& graph);

// Two more ways to read unequal weights: as noise, and as a layer each of heavy and of light edges, cut where
// the logarithms of the weights fall best into two classes. Empty if all weigh the same.
std::vector<std::vector<GraphLayer>> otherReadings(Context& context, const SharedGraph& given);

}  // namespace blockfit
