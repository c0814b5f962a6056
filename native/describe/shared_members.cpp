#include "describe/shared_members.h"

#include "core/tally.h"
#include "graph/transpose.h"

namespace blockfit {

SharedMembers findSharedMembers(const Context& context, const Graph& graph, const Csr& shares, size_t k,
                                size_t listed) {
  const Csr members = transposed(shares, k);
  SharedMembers found{Labels(k), Labels(k, 0), Labels(arrayLength(k, listed), -1),
                      Labels(arrayLength(k, listed), -1), Labels(arrayLength(k, listed), 0)};
  Tally common(k);
  // With negative amounts, so that the largest come first, and ties by rising number.
  std::vector<std::pair<double, Node>> ranked;
  const auto keepBest = [&] {
    const auto kept = static_cast<ptrdiff_t>(std::min(listed, ranked.size()));
    std::partial_sort(ranked.begin(), ranked.begin() + kept, ranked.end());
    ranked.resize(kept);
  };
  for (Node community = 0; community < k; ++community) {
    context.poll();
    found.counts[community] = static_cast<Label>(members.rowLength(community));
    ranked.clear();
    members.forRow(community, [&](Node node, double share) {
      ranked.emplace_back(-share * graph.degree(node), node);
      found.sharedCounts[community] += shares.rowLength(node) > 1;
      for (const Node other : shares.row(node)) {
        if (other != community) common.add(other, 1);
      }
    });
    keepBest();
    for (size_t i = 0; i < ranked.size(); ++i)
      found.leaders[community * listed + i] = static_cast<Label>(ranked[i].second);
    ranked.clear();
    common.drain([&](Node other, double count) { ranked.emplace_back(-count, other); });
    keepBest();
    for (size_t i = 0; i < ranked.size(); ++i) {
      found.partners[community * listed + i] = static_cast<Label>(ranked[i].second);
      found.partnerCounts[community * listed + i] = static_cast<Label>(-ranked[i].first);
    }
  }
  return found;
}

}  // namespace blockfit
