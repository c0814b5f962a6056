#pragma once

#include "auto/pose/readings.h"
#include "fit/fit.h"

// Fills in what the user left open when they named a method, a start or a criterion.
namespace blockfit {

// The method for soft labels. Belief propagation assumes a sparse graph without weights, so any other graph
// gets variational EM.
inline Method softMethodFor(const Graph& graph) {
  return graph.isWeighted() || isDense(graph) ? Method::Vem : Method::Bp;
}

// The method, and the starts that it tries. A small graph can afford most of them. On a large one with even
// degrees and few blocks, Scp alone will do.
Plan planFor(const Graph& graph, const FitRequest& request);

// Plans the request, and runs it.
Fit fitAsNamed(Context& context, const Graph& graph, const FitRequest& request);

}  // namespace blockfit
