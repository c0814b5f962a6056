#pragma once

#include <span>
#include <vector>

#include "graph/graph.h"

namespace blockfit {

// Parallel arrays of edges; `weights` may be empty.
struct EdgeView {
  std::span<const Node> sources;
  std::span<const Node> targets;
  std::span<const double> weights;
};

struct EdgeList {
  Array<Node> sources;
  Array<Node> targets;
  Array<double> weights;

  void add(Node source, Node target) {
    sources.push_back(source);
    targets.push_back(target);
  }
  void add(Node source, Node target, double weight) {
    add(source, target);
    weights.push_back(weight);
  }
  EdgeView view() const { return {sources, targets, weights}; }
};

inline std::vector<EdgeView> viewsOf(const std::vector<EdgeList>& parts) {
  std::vector<EdgeView> views;
  views.reserve(parts.size());
  for (const EdgeList& part : parts) views.push_back(part.view());
  return views;
}

struct BuildOptions {
  bool directed = false;
  // Keeps weights, adding up those of repeated edges. Edges without a weight count 1.
  bool weighted = false;
};

// What building changed.
struct BuildReport {
  size_t loops = 0;
  size_t zeroWeights = 0;
  size_t repeats = 0;
  bool weightsIgnored = false;
};

struct BuiltGraph {
  Graph graph;
  BuildReport report;
};

// Larger weights would overflow the single precision that starts are computed in.
constexpr double kMaxWeight = 1e15;
constexpr const char* kSignedAdvice = "; set `signed` to keep negative weights";

[[noreturn]] void refuseEdge(size_t nodeCount, size_t position, Node largest, double weight, bool isSigned);

// Throws InvalidGraph if the larger node or the weight of the edge at this position is out of range.
inline void checkEdge(size_t nodeCount, size_t position, Node largest, double weight, bool isSigned) {
  if (largest < nodeCount && weight >= (isSigned ? -kMaxWeight : 0) && weight <= kMaxWeight) return;
  refuseEdge(nodeCount, position, largest, weight, isSigned);
}

// Builds a graph from the edges of all parts, in O(m log(max degree)). Drops loops and edges of weight 0.
// Throws InvalidGraph for a node out of range, or a weight that is negative or not finite.
BuiltGraph buildGraph(Context& context, size_t nodeCount, std::span<const EdgeView> parts,
                      BuildOptions options);

inline BuiltGraph buildGraph(Context& context, size_t nodeCount, const EdgeView& edges,
                             BuildOptions options) {
  return buildGraph(context, nodeCount, {&edges, 1}, options);
}

// Each edge once, by rising source and then target; source < target if undirected.
EdgeList listEdges(const Graph& graph);

}  // namespace blockfit
