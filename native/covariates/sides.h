#pragma once

#include "graph/graph.h"

// A node of a directed graph has two sides: 0 as a source, and 1 as a target. In an undirected graph they are
// one. Where a value is kept for each, that of node i on a side is at side · n + i.
namespace blockfit {

inline size_t sideCount(bool isDirected) { return isDirected ? 2 : 1; }
inline size_t sideCount(const Graph& graph) { return sideCount(graph.isDirected()); }

inline const Csr& rowsOn(const Graph& graph, size_t side) { return side == 0 ? graph.out() : graph.in(); }

// The source and the target of a pair that `own` sees from this side.
template <class Index>
std::pair<Index, Index> fromSide(size_t side, Index own, Index other) {
  return side == 0 ? std::pair(own, other) : std::pair(other, own);
}

// How often a sum over ordered pairs holds each pair.
inline double pairRepeats(const Graph& graph) { return graph.isDirected() ? 1 : 2; }

// The weight of all edges, each once.
inline double totalCount(const Graph& graph) { return graph.volume() / pairRepeats(graph); }

// visit(a, b, how often a table over ordered pairs of nodes holds each of theirs) for the pairs of blocks.
template <class Visit>
void forBlockPairs(bool isDirected, size_t k, const Visit& visit) {
  for (size_t a = 0; a < k; ++a) {
    for (size_t b = isDirected ? 0 : a; b < k; ++b) visit(a, b, a == b && !isDirected ? 2.0 : 1.0);
  }
}

// visit(j, count) for those edges from i which, over all nodes, give each edge once.
template <class Visit>
void forOwnEdges(const Graph& graph, size_t i, const Visit& visit) {
  graph.out().forRow(i, [&](Node j, double count) {
    if (j < i || graph.isDirected()) visit(j, count);
  });
}

}  // namespace blockfit
