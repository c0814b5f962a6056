#include "neighbours/clusters.h"

#include "auto/default_fit.h"
#include "auto/finish/levels.h"
#include "core/error.h"
#include "graph/subgraph.h"
#include "neighbours/gaps.h"
#include "neighbours/patches.h"
#include "neighbours/tuning.h"
#include "search/engine.h"

namespace blockfit {
namespace {

// `levels` go from fine to coarse, and end with the clouds.
Labels withCount(Context& context, Points points, const PartGraph& links, std::span<const Labels> levels,
                 size_t k, uint64_t seed) {
  const auto enough =
      std::find_if(levels.rbegin(), levels.rend(), [&](const Labels& own) { return labelCount(own) >= k; });
  Labels labels = enough != levels.rend() ? *enough : splitUpTo(context, links, levels[0], k, seed);
  // Links say nothing of which separate pieces belong together.
  const size_t pieces = labelCount(components(context, links.rows(), true));
  labels = mergeDownTo(context, links, std::move(labels), std::max(k, pieces));
  return blocksOfParts(labels, joinedByMeans(context, points, labels, k));
}

}  // namespace

Hierarchy CloudFinder::find(Context& context, const DefaultRequest& request) const {
  if (request.k > cloud_.size())
    fail(ErrorCode::InvalidArgument, "Expected k to be at most the number of distinct vectors, ",
         cloud_.size(), ", got ", *request.k);
  SharedGraph graph = request.layers[0].graph;
  if (graph->nodeCount() > cloud_.size())
    graph = std::make_shared<Graph>(subgraph(context, *graph, cloud_.points().rows));
  graph = withinGaps(context, cloud_, graph);
  DefaultRequest free;
  free.layers = {{graph}};
  free.structure = Structure::Communities;
  free.fit.seed = request.fit.seed;

  DefaultFit fit = fitByDefault(context, free);
  const PartGraph links = partGraphOf(context, *graph);
  const Labels patches = withClearParts(context, cloud_.points(), links, fit.labels, fit.hierarchy.levels[0]);
  // So few points show no cloud, and if each has copies, those are its cluster.
  const bool areFew =
      cloud_.size() <= kClouds.mostNeighbours && 2 * cloud_.size() <= cloud_.pointsOfRows().size();
  const Labels clouds = areFew
                            ? singletons(cloud_.size())
                            : blocksOfParts(patches, cloudsOfPatches(context, cloud_, links.rows(), patches));

  Hierarchy found = hierarchyAround(context, links, clouds, fit.hierarchy.levels);
  if (request.k) {
    const Labels wanted =
        withCount(context, cloud_.points(), links, std::span(found.levels).first(found.chosen + 1),
                  *request.k, free.fit.seed);
    found = hierarchyAround(context, links, wanted, found.levels);
  }
  for (Labels& level : found.levels) level = blocksOfParts(cloud_.pointsOfRows(), level);
  return found;
}

}  // namespace blockfit
