#pragma once

#include <array>
#include <functional>

#include "graph/build.h"

namespace blockfit {

// The short paths between two nodes.
struct Paths {
  // Of two steps. In a directed graph there are four kinds: 1 is added to the index if the source's edge
  // points at it, and 2 if the target's does.
  std::array<double, 4> common{};
  // The same, each over the degree of the node between: resource allocation (Zhou, Lü and Zhang 2009).
  std::array<double, 4> allocated{};
  // All kinds of those together, with weights in place of counts.
  double weighted = 0;
  // Of three steps, each over the geometric mean of the inner degrees (Kovács et al. 2019). In a directed
  // graph the middle step runs backwards: the source links as another node does that links to the target.
  double ofThree = 0;
};

// Walks from a node along all its edges, and on from there along a random sample in which no node has many
// more than 128. So walks from all nodes cost O(m), however large the hubs are.
class Neighbourhoods {
 public:
  Neighbourhoods(Context& context, const Graph& graph);

  size_t degree(Node node) const {
    return graph_.out().rowLength(node) + (graph_.isDirected() ? graph_.in().rowLength(node) : 0);
  }
  // visit(index, paths) for each pair, from any thread. Paths of two steps are exact, and those of three have
  // their middle edge in the sample. Beside the walks, a pair costs the smaller of its degrees.
  void forPairs(Context& context, const EdgeList& pairs,
                const std::function<void(size_t, const Paths&)>& visit) const;
  // For each node, the unlinked others to which most paths of two steps lead, and likewise of three: of each,
  // its degree plus `extra`. A pair may be listed more than once.
  std::vector<EdgeList> nearPairs(Context& context, size_t extra) const;

 private:
  class Walk;

  const Graph& graph_;
  Array<double> strengths_;
  // 1 / √degree
  Array<double> damping_;
  // The sample of the out-edges, and in a directed graph of the in-edges.
  std::array<Csr, 2> sample_;
};

}  // namespace blockfit
