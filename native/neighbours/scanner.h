#pragma once

#include "neighbours/points.h"

namespace blockfit {

struct Neighbour {
  float squaredDistance;
  Node point;

  // Ties go to the lower number, so that no result depends on the order of the comparisons.
  bool operator<(const Neighbour& other) const {
    return squaredDistance < other.squaredDistance ||
           (squaredDistance == other.squaredDistance && point < other.point);
  }
};

// A row for each query, nearest first.
using NeighbourLists = MatrixOf<Neighbour>;

// Compares queries with points by blocks, and keeps the nearest points of each. It sums squared differences,
// since the usual products lose close points to rounding where they lie far from the origin.
class Scanner {
 public:
  // It serves the queries from `first` up to `end`, and keeps as many points as `lists` has columns.
  Scanner(Points queries, size_t first, size_t end, NeighbourLists& lists);

  // `queries` and `candidates` are places among the queries and among the `points`. O(their product ×
  // dimension).
  void compare(const Context& context, std::span<const Node> queries, Points points,
               std::span<const Node> candidates);
  // How many points have been kept for the query.
  size_t countOf(Node query) const { return counts_[query - first_]; }
  // Sorts the lists.
  void finish();

 private:
  void keep(Node query, Neighbour neighbour);
  float boundOf(Node query) const;
  void fillPanel(std::span<const Node> queries);
  void comparePanel(std::span<const Node> queries, Points points, std::span<const Node> candidates);

  Points queries_;
  size_t first_;
  NeighbourLists& lists_;
  std::vector<uint32_t> counts_;
  // A few queries, coordinate by coordinate.
  std::vector<float> panel_;
};

}  // namespace blockfit
