#pragma once

#include "fit/fit.h"

// What a named method, start or criterion is run with, where the rest is left open.
namespace blockfit {

// As many blocks as fill one vector register, and as a reader takes in at a glance.
constexpr size_t kFewBlocks = 8;
// Up to this many entries and nodes a pass takes a few milliseconds, and the searches spare no effort.
constexpr double kAmpleWork = 5e5;

// The share of pairs that have an edge.
double densityOf(const Graph& graph);
// Beyond a density of 0.2, Poisson counts overstate the noise of binary edges by over a quarter, and the
// sparse approximation of belief propagation fails.
inline bool isDense(const Graph& graph) { return densityOf(graph) > 0.2; }

// Belief propagation where it holds, and otherwise variational EM.
inline Method softMethodFor(const Graph& graph) {
  return graph.isWeighted() || isDense(graph) ? Method::Vem : Method::Bp;
}

Plan planFor(const Graph& graph, const FitRequest& request);

// Plans the request, and runs it.
Fit fitAsNamed(Context& context, const Graph& graph, const FitRequest& request);

}  // namespace blockfit
