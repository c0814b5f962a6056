#include "auto/default_fit.h"

#include "auto/counts.h"
#include "auto/engine.h"
#include "auto/levels.h"
#include "auto/named.h"
#include "auto/numbering.h"
#include "auto/placement.h"
#include "auto/plans.h"
#include "core/error.h"
#include "fit/degree_law.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

std::vector<GraphLayer> evidenceOf(Context& context, const DefaultRequest& request,
                                   std::vector<GraphLayer> layers) {
  for (size_t i = 1; i < layers.size(); ++i) {
    if (!layers[i].binds)
      layers[i - 1].worth = layers[i].worth = worthOfSigns(*layers[i - 1].graph, *layers[i].graph);
  }
  for (GraphLayer& layer : layers) {
    if (!(request.hasCounts && layer.graph->isWeighted())) layer.graph = asEvidence(context, layer.graph);
  }
  return layers;
}

// Poses the problem, and runs the plan up to the choice.
Fitting search(Context& context, const DefaultRequest& request, const Islands& islands,
               std::vector<GraphLayer> layers, std::optional<size_t> k) {
  Labels sides = islands.restricted(request.sides);
  const bool isFree = request.startLabels().empty() && request.allowsRoles();
  if (sides.empty() && isFree && layers.size() == 1 && !islands.areMost)
    sides = evidentSides(context, layers[0]);
  Fitting fitting{
      context, request, islands,
      poseProblem(context, std::move(layers), request.fit.model.value_or(Model::Dcsbm), std::move(sides)), k};
  SharedGraph& whole = fitting.problem.whole;
  if (whole && !whole->isWeighted() && !whole->isDirected() && hasEvenDegrees(*whole)) {
    const bool hasTrees = !islands.trees.empty() && request.layers.size() == 1;
    whole = withUnseenNodes(
        context, hasTrees ? withoutWeights(islands.withTrees(context, *request.layers[0].graph)) : whole);
  }
  for (const Stage stage : searchPlanFor(request)) stage(fitting);
  return fitting;
}

// Searches under the plain reading of the edges, and under a second where that may say more. The one with
// more evidence is kept.
Fitting searchReadings(Context& context, const DefaultRequest& request, const Islands& islands,
                       const std::vector<GraphLayer>& layers, std::optional<size_t> k) {
  Fitting first = search(context, request, islands, evidenceOf(context, request, layers), k);
  const Score& best = strongestOf(first.candidates).score;
  std::vector<GraphLayer> other;
  if (layers.size() == 1 && !request.hasCounts && best.evidence <= best.entropy) {
    // Faint blocks may lie in the weights, which the first reading compressed, or be hidden by weights that
    // are only noise.
    for (const SharedGraph& graph : weightClasses(context, *layers[0].graph))
      other.push_back({asEvidence(context, graph)});
  } else if (layers.size() > 1 &&
             first.problem.layers[0].worth < layers[0].weight / (1 + kTuning.mostMisfit) &&
             std::ranges::all_of(layers, &GraphLayer::binds)) {
    // Layers that repeat each other may say more as one graph, which has fewer rates to pay for.
    other = {{asEvidence(context,
                         std::make_shared<Graph>(Graph::undirected(first.problem.links().rows(), true)))}};
  }
  if (other.empty()) return first;
  Fitting second = search(context, request, islands, std::move(other), k);
  // The sum of the classes has no weights, but communities should still be dense by weight.
  if (layers.size() == 1) second.problem.graph.summed = first.problem.links();
  return strongestOf(second.candidates).score.evidence > std::max(0.0, best.evidence) ? std::move(second)
                                                                                      : std::move(first);
}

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
    used = searchReadings(context, request, islands, layers, {}).chosen.score.k;
  islands.standing = std::max(k - most, std::min(islands.standing, k - std::min(used, most)));
  return k - islands.standing;
}

// The search's outcome on the whole graph, with each island as a block of its own. `none` has no islands.
Fitting widened(const Fitting& mainland, const Islands& none) {
  const DefaultRequest& request = mainland.request;
  const Islands& islands = mainland.islands;
  Context& context = mainland.context;
  Fitting whole{
      context, request, none,
      poseProblem(context, evidenceOf(context, request, request.layers), mainland.problem.nullModel),
      request.k};
  whole.problem.features = request.widened(mainland.problem.features);
  whole.problem.scoresFeatures = mainland.problem.scoresFeatures;
  const auto widen = [&](const Candidate& own) {
    Candidate wide{islands.extended(own.labels(), Label{0}), {}, own.structure, own.start, {}, own.isFinal};
    const auto count = static_cast<Label>(labelCount(wide.blocks));
    for (size_t node = 0; node < wide.blocks.size(); ++node) {
      if (islands.labels[node] >= 0) wide.blocks[node] = count + islands.labels[node];
    }
    compact(wide.blocks);
    judge(whole, wide);
    return wide;
  };
  for (const Candidate& own : mainland.candidates) whole.candidates.push_back(widen(own));
  if (!request.follows()) whole.chosen = widen(mainland.chosen);
  whole.isExplained = mainland.isExplained;
  whole.attempts = mainland.attempts;
  pin(whole);
  return whole;
}

DefaultFit resultOf(Fitting& fitting) {
  const DefaultRequest& request = fitting.request;
  Candidate& chosen = fitting.chosen;
  DefaultFit result;
  if (chosen.soft) {
    static_cast<Fit&>(result) = std::move(*chosen.soft);
  } else {
    result.k = chosen.score.k;
    result.labels = std::move(chosen.blocks);
    result.method = Method::Multilevel;
    result.chosen.start = chosen.start;
    result.converged = fitting.verdict.converged;
    // The pieces of one community may link to each other as much as within.
    const bool mayBePieces = request.limits.areSet() || chosen.score.k > kTuning.mostRoles;
    if (chosen.structure == Structure::Communities && (chosen.score.isAssortative || mayBePieces))
      result.structure = Structure::Communities;
    if (chosen.structure == Structure::Roles && !fitting.problem.sides.empty())
      result.structure = Structure::Roles;
  }
  if (fitting.verdict.hasBrokenClass) {
    result.warnings.emplace_back(
        "Structure 'communities' conflicts with fixed: no paths were found that link all nodes of a class, "
        "so its community is in several pieces.");
  }
  if (request.follows() && !request.earlier->hasChanged)
    result.structure = request.earlier->areRoles ? Structure::Roles : Structure::Communities;
  if (request.structure) result.structure = request.structure;
  result.attempts = std::move(fitting.attempts);
  result.confidence = std::move(fitting.confidence);
  result.hierarchy = std::move(fitting.hierarchy);
  result.table = std::move(fitting.table);
  return result;
}

// Runs the finishing plan, and puts the islands back. Returns nothing if the blocks cannot meet the request.
std::optional<DefaultFit> finish(Fitting fitting, const std::vector<GraphLayer>& layers) {
  Context& context = fitting.context;
  const DefaultRequest& request = fitting.request;
  const Islands& islands = fitting.islands;
  for (const Stage stage : finishingPlanFor(request)) stage(fitting);
  // One block has no borders to follow, so only a search can tell whether there are blocks by now.
  const bool isBlind = request.follows() && request.earlier->hasChanged && fitting.chosen.score.k == 1;
  if (!fitting.verdict.isMet || isBlind) return std::nullopt;
  DefaultFit result = resultOf(fitting);
  if (request.scoresLayers) {
    const Problem layered = poseProblem(context, evidenceOf(context, request, layers), Model::Dcsbm);
    result.layerGains =
        scoreOf(context, aggregate(context, layered.graph, result.labels, result.k)).layerGains;
  }
  const size_t mainlandCount = result.k;
  placeIslands(context, request, islands, fitting.problem, result);
  result.features = request.widened(fitting.problem.features);
  if (request.follows())
    result.hierarchy =
        inheritedLevels(context, unionOf(context, request.layers), *request.earlier, islands, result.labels);
  for (Ranking& row : result.table) row.k += result.k - mainlandCount;
  // What a method learned of other weights is not in the graph's units.
  if (fitting.problem.layers[0].graph != layers[0].graph) result.forgetParameters();
  const bool isWeighted =
      std::ranges::any_of(request.layers, [](const GraphLayer& layer) { return layer.graph->isWeighted(); });
  if (result.method != Method::Bp || isWeighted)
    result.chosen.model = request.fit.model.value_or(
        isWeighted ? Model::Dcsbm : simplestModel(*request.layers[0].graph, result.labels, result.k));
  renumber(context, request, result);
  result.drift = request.follows() ? request.earlier->drift : 0;
  return result;
}

DefaultFit fitFreely(Context& context, const DefaultRequest& request) {
  // The least that it takes: the graph, the largest graph of its parts, and the arrays of nodes.
  double bytes = 100.0 * request.nodeCount();
  for (const GraphLayer& layer : request.layers) bytes += 2.0 * layer.graph->byteSize();
  requireMemory(bytes, describe("Fitting ", request.nodeCount(), " nodes"));
  Islands islands = findIslands(context, request);
  const std::vector<GraphLayer> layers = islands.restricted(context, request.layers);
  const auto k = request.k ? std::optional(shareBlocks(context, request, layers, islands)) : std::nullopt;
  Fitting fitting = searchReadings(context, request, islands, layers, k);
  std::optional<DefaultFit> result = islands.count > 0 && request.poolsIslands()
                                         ? finish(widened(fitting, Islands()), request.layers)
                                         : finish(std::move(fitting), layers);
  if (result && k && *k < *request.k && !request.allowsRoles()) {
    result->warnings.push_back(
        describe("With structure 'communities', small components and nodes without edges take ",
                 *request.k - *k, " of the k = ", *request.k, " communities, which leaves ", *k,
                 " for the rest. To leave them out, fit the largest component."));
  }
  if (result) return std::move(*result);
  if (!request.follows()) refuseUnmet(request);
  // A search may meet what the earlier labels could not be brought to.
  EarlierFit outdated = *request.earlier;
  outdated.isOutdated = true;
  DefaultRequest renewed = request;
  renewed.earlier = &outdated;
  return fitFreely(context, renewed);
}

// The default finds K, and the start if that is left to it; the named method does the rest.
DefaultFit fitByName(Context& context, const DefaultRequest& request) {
  FitRequest named = request.fit;
  const SharedGraph& own = request.layers[0].graph;
  // The default fit decides whether uneven degrees are blocks.
  const bool isOpen =
      !named.start &&
      (!request.k || (!named.model && !own->isWeighted() && degreeDispersion(*own) > kUneven));
  const bool isOfEngine = isOpen || named.start == Start::Multilevel;
  DefaultRequest free{
      .layers = request.layers, .k = request.k, .fit = {.model = named.model, .seed = named.seed}};
  DefaultFit found;
  if (!request.k || isOfEngine) found = fitFreely(context, free);
  named.k = request.k.value_or(found.k);
  if (named.k > kMaxBlocks) {
    fail(ErrorCode::TooLarge, "A named method or start takes at most ", kMaxBlocks,
         " blocks, but this graph has ", named.k, "; leave out `method` and `init`, or give a smaller k");
  }
  Labels start(named.givenLabels.begin(), named.givenLabels.end());
  if (!start.empty()) completeLabels(context, partGraphOf(context, *request.layers[0].graph), start);
  if (isOfEngine) {
    named.model = found.chosen.model;
    start = std::move(found.labels);
    named.start = Start::Multilevel;
  }
  named.givenLabels = start;
  const SharedGraph graph = request.hasCounts || !own->isWeighted() ? own : asEvidence(context, own);
  DefaultFit result = describedFit(context, fitAsNamed(context, *graph, named));
  if (graph != own) {
    result.forgetParameters();
    result.chosen.model = Model::Dcsbm;
  }
  result.table = std::move(found.table);
  return result;
}

// A named start gives its labels to a request that the named methods cannot meet.
DefaultFit fitFromName(Context& context, DefaultRequest request) {
  const Start start = *request.fit.start;
  DefaultRequest plain{
      .layers = request.layers, .k = request.k, .fit = request.fit, .hasCounts = request.hasCounts};
  if (request.layers.size() > 1) {
    std::vector<GraphLayer> layers = request.layers;
    for (GraphLayer& layer : layers) layer.worth = layer.weight;
    plain.layers = {{std::make_shared<Graph>(Graph::undirected(linksOf(context, layers).rows(), true))}};
    plain.fit.model = Model::Dcsbm;
  }
  Labels labels = fitByName(context, plain).labels;
  compact(labels);
  request.fit.givenLabels = labels;
  request.fit.start = Start::Given;
  DefaultFit result = fitFreely(context, request);
  result.chosen.start = start;
  return result;
}

}  // namespace

DefaultFit describedFit(Context& context, Fit fit) {
  DefaultFit result{std::move(fit)};
  result.confidence = confidenceOf(context, result.memberships, result.labels);
  result.hierarchy.levels = {result.labels};
  return result;
}

DefaultFit fitByDefault(Context& context, DefaultRequest request) {
  for (const GraphLayer& layer : request.layers) requireModelSuits(*layer.graph, request.fit);
  const bool namesMethod = request.fit.method && request.fit.method != Method::Multilevel;
  const bool namesStart =
      request.fit.start && request.fit.start != Start::Given && request.fit.start != Start::Multilevel;
  if (request.isKImplied && !request.allowsRoles() &&
      labelCount(components(context, linksOf(context, request.layers).rows(), true)) > request.k)
    request.k.reset();
  requireRoom(request);
  if (!namesMethod && !namesStart) return fitFreely(context, request);
  const bool isGuided = request.structure || !request.fixed.empty() || request.limits.areSet() ||
                        request.earlier != nullptr || request.scoresLayers || !request.features.empty();
  return isGuided ? fitFromName(context, request) : fitByName(context, request);
}

}  // namespace blockfit
