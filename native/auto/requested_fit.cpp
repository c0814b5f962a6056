#include "auto/requested_fit.h"

#include "auto/finish/saved_model.h"
#include "auto/named.h"
#include "compare/agreement.h"
#include "core/error.h"
#include "fit/degree_law.h"
#include "graph/subgraph.h"
#include "search/engine.h"

namespace blockfit {
namespace {

// The named method has the last word, so that the estimates and the trace are its own.
Fit fitFromConsensus(Context& context, const Graph& graph, const DefaultRequest& request, Fit single) {
  Labels start = consensusOf(context, single.labels, request.refits, request.k);
  if (Contingency(start, single.labels).isSamePartition()) return single;
  FitRequest named = request.fit;
  named.k = request.k.value_or(labelCount(start));
  if (labelCount(start) < named.k || named.k > kMaxBlocks) return single;
  // The few nodes beyond the k largest blocks go with their neighbours.
  numberBySize(start, labelCount(start));
  std::ranges::replace_if(
      start, [&](Label label) { return static_cast<size_t>(label) >= named.k; }, -1);
  completeLabels(context, partGraphOf(context, graph), start);
  named.model = single.chosen.model;
  named.method = single.method;
  named.start = Start::Given;
  named.restarts = 0;
  named.givenLabels = start;
  Fit fit = fitAsNamed(context, graph, named);
  fit.chosen.start = single.chosen.start;
  fit.attempts.insert(fit.attempts.begin(), single.attempts.begin(), single.attempts.end());
  return fit;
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
  if (!request.k || isOfEngine) found = fitByDefault(context, free);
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
  Fit fit = fitAsNamed(context, *graph, named);
  if (!request.refits.labels.empty()) fit = fitFromConsensus(context, *graph, request, std::move(fit));
  DefaultFit result = describedFit(context, std::move(fit));
  if (request.wantsNodeModel) result.nodeModel = nodeModelOfNamed(context, own, graph, result);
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
    for (GraphLayer& layer : layers) layer.evidenceScale = layer.weight;
    plain.layers = {{std::make_shared<Graph>(Graph::undirected(linksOf(context, layers).rows(), true))}};
    plain.fit.model = Model::Dcsbm;
  }
  Labels labels = fitByName(context, plain).labels;
  compact(labels);
  request.fit.givenLabels = labels;
  request.fit.start = Start::Given;
  DefaultFit result = fitByDefault(context, request);
  result.chosen.start = start;
  return result;
}

}  // namespace

DefaultFit fitAsRequested(Context& context, DefaultRequest request) {
  for (const GraphLayer& layer : request.layers) requireModelSuits(*layer.graph, request.fit);
  if (request.isKImplied && !request.allowsRoles() &&
      labelCount(components(context, linksOf(context, request.layers).rows(), true)) > request.k)
    request.k.reset();
  requireRoom(request);
  if (!request.namesMethod() && !request.namesStart()) return fitByDefault(context, request);
  const bool isGuided = request.structure || !request.fixed.empty() || request.limits.areSet() ||
                        request.mostChildren || request.earlier != nullptr || request.scoresLayers ||
                        !request.features.empty();
  return isGuided ? fitFromName(context, request) : fitByName(context, request);
}

}  // namespace blockfit
