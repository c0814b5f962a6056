#pragma once

#include "fit/block_counts.h"

namespace blockfit {

// Dcsbm fits a parameter to every degree, so its likelihood cannot be compared with Sbm's as it stands.
// Adding this (negative) amount makes it comparable: it swaps those parameters for a law of the degrees, the
// mixture of Poissons with the best BIC. For unweighted graphs.
double degreeLawCorrection(const Graph& graph);

// The variance of degrees within blocks over their mean. It is 1 at most under Sbm.
double degreeDispersion(const Graph& graph, LabelView labels, size_t k);
inline double degreeDispersion(const Graph& graph) {
  return degreeDispersion(graph, Labels(graph.nodeCount(), 0), 1);
}

// Degrees that vary this much more than Poisson counts call for Dcsbm.
constexpr double kUneven = 1.5;
inline Model simplestModel(const Graph& graph, LabelView labels, size_t k) {
  return graph.isWeighted() || degreeDispersion(graph, labels, k) > kUneven ? Model::Dcsbm : Model::Sbm;
}

}  // namespace blockfit
