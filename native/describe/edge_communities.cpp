#include "describe/edge_communities.h"

#include "core/numeric.h"
#include "graph/build.h"

namespace blockfit {

Labels edgeCommunities(Context& context, const Graph& graph, const Csr& shares, size_t k) {
  const Array<double> degrees = graph.degrees();
  std::vector<double> volumes(k, 0.0);
  for (size_t node = 0; node < degrees.size(); ++node)
    shares.forRow(node, [&](Node community, double share) { volumes[community] += share * degrees[node]; });
  const EdgeList edges = listEdges(graph);
  Labels communities(edges.sources.size(), -1);
  context.forRanges(communities.size(), grainFor(20), [&](size_t begin, size_t end) {
    for (size_t edge = begin; edge < end; ++edge) {
      Offset theirs = shares.offsets[edges.targets[edge]];
      const Offset last = shares.offsets[edges.targets[edge] + 1];
      double best = -1;
      shares.forRow(edges.sources[edge], [&](Node community, double share) {
        while (theirs < last && shares.targets[theirs] < community) ++theirs;
        if (theirs == last || shares.targets[theirs] != community) return;
        const double rate = ratioOrZero(share * shares.weight(theirs), volumes[community]);
        if (rate <= best) return;
        best = rate;
        communities[edge] = static_cast<Label>(community);
      });
    }
  });
  return communities;
}

}  // namespace blockfit
