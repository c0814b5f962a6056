#pragma once

#include "auto/request.h"

namespace blockfit {

// What the stages work on: one reading of the edges as evidence, among the nodes that are not set aside.
struct Problem {
  // A two-mode graph has arcs from its rows to its columns, so that one block explains its sides.
  std::vector<GraphLayer> layers;
  LayeredGraph graph;
  // Under Sbm, blocks may differ in degree alone.
  Model nullModel = Model::Dcsbm;
  // 0 or 1 for each node of a two-mode graph; otherwise empty.
  Labels sides{};
  // What soft labels are fitted to; nothing if there are layers or sides. Where degrees are even, it has
  // further nodes at its end: the small trees, and nodes without edges, since they bear on the rates.
  SharedGraph whole{};
  // The features that the edges follow, once they have been tested.
  std::vector<Witness> features{};
  // Whether they count in the scores of candidates, and not only in the moves of nodes.
  bool scoresFeatures = false;

  size_t size() const { return graph.size(); }
  // Entries, nodes and the features' values.
  double work() const {
    double sum = graph.work();
    for (const Witness& witness : features) sum += witness.feature->work();
    return sum;
  }
  // Without a cycle, any pattern of links can be made to fit, and so roles and soft labels mean nothing.
  bool isForest() const { return layers.size() == 1 && links().rows().entryCount() < 2 * size(); }
  const PartGraph& links() const { return graph.links(); }
};

// Whether the degrees are about as even as Poisson counts.
bool hasEvenDegrees(const Graph& graph);

// Adds as many nodes without edges as chance would have left. Their number is estimated from the nodes of
// degree 1 and 2 (Chao 1984), so that real ones change nothing.
SharedGraph withUnseenNodes(Context& context, const SharedGraph& graph);

// The layers' weights must count as evidence. Their worth is lowered here, where they repeat each other.
Problem poseProblem(Context& context, std::vector<GraphLayer> layers, Model nullModel, Labels sides = {});

// The two sides of a graph without an odd cycle, if its edges are evidence for them; otherwise empty.
Labels evidentSides(Context& context, const GraphLayer& layer);

}  // namespace blockfit
