#pragma once

#include <optional>

#include "graph/graph.h"

namespace blockfit {

// The normalised mutual information of two sets of communities that may overlap, over the larger entropy
// (McDaid, Greene and Hurley 2011). A row lists one community's nodes, in any order and with any repeats.
// Without `nodeCount`, the nodes are those that either set names. It takes a sort of the memberships, and a
// step for each node, each of its communities in the first set and each in the second.
double overlappingNmi(const Context& context, Csr first, Csr second, std::optional<size_t> nodeCount);

}  // namespace blockfit
