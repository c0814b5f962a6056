#pragma once

#include <optional>

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

struct OverlappingFit {
  size_t k = 0;
  // Each node's main community. Communities are numbered by how many nodes they are that for.
  Labels labels;
  // A row a node: its communities by rising number, with shares that sum to 1.
  Csr shares;
  // The chance that a node is in its main community.
  Array<double> confidence;
  // Nodes whose label is a guess, as no edge ties them to a community.
  Array<Node> scraps;
  // With k given: how many communities were added only to reach it.
  size_t forced = 0;
  double dispersion = 1;
  bool converged = true;
  // See FoundCover.
  bool isPatchy = false;
};

// Fits link communities (see CoverModel), starting from the finest partition of the default fit and from
// personas. docs/guides/overlaps.md has the method. Time and memory are O(n + m). Weights may be in any unit,
// and a directed edge counts for both its ends.
OverlappingFit fitOverlapping(Context& context, const SharedGraph& graph, std::optional<size_t> k,
                              uint64_t seed);

}  // namespace blockfit
