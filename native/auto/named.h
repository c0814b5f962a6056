#pragma once

#include "auto/counts.h"
#include "fit/fit.h"

// What a named method, start or criterion is run with, where the rest is left open.
namespace blockfit {

// Belief propagation where it holds, and otherwise variational EM.
inline Method softMethodFor(const Graph& graph) {
  return graph.isWeighted() || isDense(graph) ? Method::Vem : Method::Bp;
}

Plan planFor(const Graph& graph, const FitRequest& request);

// Plans the request, and runs it.
Fit fitAsNamed(Context& context, const Graph& graph, const FitRequest& request);

}  // namespace blockfit
