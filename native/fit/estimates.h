#pragma once

#include "core/labels.h"
#include "graph/model.h"
#include "graph/sparse.h"

namespace blockfit {

// The maximum-likelihood estimates that follow from labels, at any K.
struct Estimates {
  Model model = Model::Sbm;
  std::vector<double> sizes;
  // Edge probabilities, or rates for degree parameters whose mean in each block is 1.
  SparseMatrix rates;
  // Empty under Sbm; the second also if the graph is undirected.
  Array<double> outThetas;
  Array<double> inThetas;
  double logLikelihood = 0;
  // Whether every block links to itself at its highest rate, given the degrees.
  bool isAssortative = true;
};

// O(m) time, and memory for the cells with edges.
Estimates estimate(Context& context, const Graph& graph, LabelView labels, size_t k, Model model);

}  // namespace blockfit
