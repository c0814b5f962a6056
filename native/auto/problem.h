#pragma once

#include <optional>

#include "auto/plan.h"
#include "multilevel/level.h"

namespace blockfit {

// What the searches work on: the nodes that can be placed, and their edges as evidence.
struct Problem {
  struct Layer {
    // A two-mode graph has arcs from its rows to its columns, so that one block explains its sides.
    SharedGraph graph;
    // What one unit of weight is worth: less than 1 where edges repeat each other, as opposite arcs do.
    double worth = 1;
    // Whether its edges bind, as opposed to marking antagonism.
    bool binds = true;
  };

  std::vector<Layer> layers;
  // The layers that bind, added up and without directions.
  Level links;
  // Under Sbm, blocks may differ in degree alone.
  Model nullModel = Model::Dcsbm;
  // Whether its one layer has weights that were read as relative.
  bool isTamed = false;
  // 0 or 1 for each node of a two-mode graph; otherwise empty.
  Labels sides{};
  // Each node's index in the whole graph; empty if none was left out.
  Array<Node> nodes{};

  size_t size() const { return links.size(); }
  // Entries and nodes: the unit of every budget.
  double work() const;
  size_t sideOf(size_t node) const { return sides.empty() ? 0 : sides[node]; }
  size_t sideCount() const { return sides.empty() ? 1 : 2; }
  // What a single block expects of a node: its out- and in-degree, or under Sbm the same of all on its side.
  std::pair<double, double> massesOf(const Graph& graph, size_t node) const {
    if (nullModel == Model::Dcsbm) return {graph.out().rowSum(node), graph.in().rowSum(node)};
    return sides.empty() ? std::pair(1, 1) : std::pair(1 - sides[node], sides[node]);
  }
};

struct ProblemSpec {
  std::vector<Problem::Layer> layers;
  Model nullModel = Model::Dcsbm;
  // Given sides. Otherwise they are looked for if `findsSides`.
  LabelView sides{};
  bool findsSides = false;
  // The scraps are left out, if at least this many nodes remain.
  size_t leastNodes = 1;
  // Nodes with a label of 0 or more here are never scraps.
  LabelView fixed{};
};

// A scrap is a component without a cycle, of at most three nodes or the square root of the largest
// component's, that is no sizeable star. Each of its edges only pays for one label, so no block model can
// place it.
Problem poseProblem(Context& context, const ProblemSpec& spec);

// The layers with positive factors, as the engine sees them.
Level linksOf(Context& context, const std::vector<Problem::Layer>& layers, std::span<const double> factors);

// The labels of the problem's nodes, from those of the whole graph.
Labels restricted(const Problem& problem, LabelView labels);

// Values for all `count` nodes of the whole graph, with `fill` for the scraps.
template <class T>
Array<T> extended(const Problem& problem, Array<T> values, size_t count, T fill) {
  if (problem.nodes.empty()) return values;
  Array<T> all(count, fill);
  for (size_t i = 0; i < values.size(); ++i) all[problem.nodes[i]] = values[i];
  return all;
}

}  // namespace blockfit
