#pragma once

#include "graph/graph.h"

namespace blockfit {

// The graph with weights that count as evidence, whatever their unit; docs/default-fit.md has the rule. Equal
// weights give the unweighted graph's answer, which on a sparse graph is that graph itself.
SharedGraph asEvidence(Context& context, const SharedGraph& graph);

bool hasUnequalWeights(const Graph& graph);

// The same edges without weights.
SharedGraph skeletonOf(const Graph& graph);

// Variance over mean, about what degrees explain and with absent pairs included. Poisson counts have 1.
double dispersionOf(Context& context, const Graph& graph);

// The share of a directed graph's weight that the opposite arcs match; 0 if it is undirected.
double reciprocityOf(Context& context, const Graph& graph);

}  // namespace blockfit
