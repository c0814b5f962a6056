#pragma once

#include "core/labels.h"
#include "graph/graph.h"

namespace blockfit {

// How communities overlap. The lists hold `listed` entries a community, best first, and are padded with −1.
struct SharedMembers {
  // Each community's members, and those of them that are in another too.
  Labels counts;
  Labels sharedCounts;
  // The members with the most edges in it.
  Labels leaders;
  // The communities with which it has the most members in common, and how many.
  Labels partners;
  Labels partnerCounts;
};

// `shares` has a row a node, over k communities. It takes O(s²) time for a node in s communities.
SharedMembers findSharedMembers(const Context& context, const Graph& graph, const Csr& shares, size_t k,
                                size_t listed);

}  // namespace blockfit
