#include "auto/default_fit.h"

#include "auto/plans.h"
#include "core/error.h"

namespace blockfit {
namespace {

// Of k blocks, islands get those that the mainland has no use for, or all they need if they must stand apart.
// Returns the mainland's number.
size_t shareBlocks(Context& context, const DefaultRequest& request, const std::vector<GraphLayer>& layers,
                   Islands& islands) {
  const size_t k = *request.k;
  const size_t most = std::min(k, layers[0].graph->nodeCount());
  if (!request.allowsRoles()) return k - islands.standing;
  Labels start = islands.restricted(request.startLabels());
  std::erase(start, -1);
  size_t used = std::max({size_t{1}, compact(start), labelCount(request.fixed)});
  if (request.startLabels().empty() && islands.standing > 0)
    used = decide(context, request, islands, layers, {}).choice.chosen.score.k;
  islands.standing = std::max(k - most, std::min(islands.standing, k - std::min(used, most)));
  return k - islands.standing;
}

// An update that moves too many nodes is taken back in part. That is done on the whole graph, since nodes may
// move by becoming islands.
DefaultFit withinCap(const Decision& decision, DefaultFit result) {
  const DefaultRequest& request = decision.problem.request;
  if (!result.lineage || result.lineage->moved.size() <= request.mostMoved.value_or(request.nodeCount()))
    return result;
  const Decision whole = weighLayers(widened(decision));
  Answer wanted;
  wanted.chosen.blocks = RankedLabels(result.labels).ranks;
  wanted.confidence = result.confidence;
  judge(whole.problem, wanted.chosen);
  const bool areRoles =
      result.structure ? result.structure == Structure::Roles : !wanted.chosen.score.isAssortative;
  wanted.chosen.structure = areRoles ? Structure::Roles : Structure::Communities;
  std::optional<Answer> capped = capMoves(whole, wanted);
  return capped ? resultOf(whole, std::move(*capped), request.layers) : std::move(result);
}

// Returns nothing if the blocks cannot meet the request.
std::optional<DefaultFit> attempt(Context& context, const DefaultRequest& request) {
  Islands islands = request.finder != nullptr ? Islands() : findIslands(context, request);
  const std::vector<GraphLayer> layers = islands.restricted(context, request.layers);
  const auto k = request.k ? std::optional(shareBlocks(context, request, layers, islands)) : std::nullopt;
  Decision decision = decide(context, request, islands, layers, k);
  // An island can be a stray member of a large block, but not of a clique or a star.
  if (!k && decision.search.ending == Ending::Plain) islands.standing = islands.count;
  const bool pools = islands.count > 0 && request.poolsIslands();
  const Decision last = weighLayers(pools ? widened(decision) : std::move(decision));
  Answer answer = finish(last);
  // One block has no borders to follow, so only a search can tell whether there are blocks by now.
  const bool isBlind = request.follows() && request.earlier->hasChanged && answer.chosen.score.k == 1;
  if ((!answer.isMet && !request.isRefit) || isBlind) return std::nullopt;
  DefaultFit result = withinCap(last, resultOf(last, std::move(answer), pools ? request.layers : layers));
  if (k && *k < *request.k && !request.allowsRoles()) {
    result.warnings.push_back(
        describe("With structure 'communities', small components and nodes without edges take ",
                 *request.k - *k, " of the k = ", *request.k, " communities, which leaves ", *k,
                 " for the rest. To leave them out, fit the largest component."));
  }
  return result;
}

}  // namespace

DefaultFit fitByDefault(Context& context, const DefaultRequest& request) {
  // The least that it takes: the graph, the largest graph of its parts, and the arrays of nodes.
  double bytes = 100.0 * request.nodeCount();
  for (const GraphLayer& layer : request.layers) bytes += 2.0 * layer.graph->byteSize();
  requireMemory(bytes, describe("Fitting ", request.nodeCount(), " nodes"));
  if (std::optional<DefaultFit> result = attempt(context, request)) return std::move(*result);
  if (!request.follows()) refuseUnmet(request);
  // A search may meet what the earlier labels could not be brought to.
  EarlierFit outdated = *request.earlier;
  outdated.isOutdated = true;
  DefaultRequest renewed = request;
  renewed.earlier = &outdated;
  return fitByDefault(context, renewed);
}

Labels labelsByDefault(Context& context, DefaultRequest request) {
  request.wantsLevels = false;
  return fitByDefault(context, request).labels;
}

}  // namespace blockfit
