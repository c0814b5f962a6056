#include "auto/runs.h"
#include "binding/call.h"
#include "binding/feature_values.h"
#include "binding/fit_values.h"
#include "binding/held_vectors.h"
#include "binding/model_values.h"
#include "compare/keys.h"
#include "neighbours/clusters.h"

namespace blockfit::binding {
namespace {

Value attemptsValue(const std::vector<Attempt>& attempts) {
  std::vector<Value> rows;
  rows.reserve(attempts.size());
  for (const Attempt& attempt : attempts) {
    rows.push_back(Value::record({{"init", kStartNames[static_cast<size_t>(attempt.start)]},
                                  {"model", kModelNames[static_cast<size_t>(attempt.model)]},
                                  {"score", attempt.score}}));
  }
  return Value::list(std::move(rows));
}

// The earlier fit's levels. It must have been checked by storedFitOf().
KeyedTree keyedTreeOf(const Value& previous) {
  KeyedTree tree;
  if (!previous.isSet() || previous["labels"].typed().length == 0) return tree;
  const Value& keyed = previous["keyed"];
  const bool hasLevels = keyed["level"].isSet();
  for (const Value& level : keyed["keys"].items()) {
    const LabelView keys = level.span<Label>();
    const Value& labels = hasLevels ? previous["levels"].items().at(tree.levels.size()) : previous["labels"];
    tree.levels.push_back({labels.labels(previous["labels"].typed().length, keys.size()), keys});
  }
  tree.chosen = hasLevels ? keyed["level"].count() : 0;
  tree.nextKey = static_cast<Label>(std::min(keyed["nextKey"].count(), kMaxNodes));
  return tree;
}

// The fields `levels`, `nextKey` and `levelMoves`. It takes the levels out of `fit`.
Value levelsValue(Context& context, DefaultFit& fit, const Value& previous) {
  KeyedTree earlier = keyedTreeOf(previous);
  auto& [levels, chosen] = fit.hierarchy;
  const bool isUpdate = previous.isSet();
  const CommonPieces pieces = commonPiecesOf(context, std::vector<LabelView>(levels.begin(), levels.end()));
  std::vector<LevelKeys> keys =
      traceKeys(context, earlier, isUpdate ? previous["positions"].span<Label>() : LabelView(), pieces,
                chosen, fit.lineage ? fit.lineage->born : std::vector<Label>());
  std::vector<Value> values;
  std::vector<Value> moves;
  for (size_t i = 0; i < levels.size(); ++i) {
    const Labels& blocks = pieces.blocks[i];
    const std::vector<double> sizes =
        blockSizes(blocks, i == chosen ? fit.k : labelCount(blocks), pieces.sizes);
    Labels parents(sizes.size(), -1);
    for (size_t piece = 0; piece < blocks.size() && i + 1 < levels.size(); ++piece)
      parents[blocks[piece]] = pieces.blocks[i + 1][piece];
    values.push_back(Value::record({{"labels", std::move(levels[i])},
                                    {"sizes", Array<double>(sizes.begin(), sizes.end())},
                                    {"parents", std::move(parents)}}));
    keys[i].keys.resize(sizes.size(), -1);
    values.back().set("keys", std::move(keys[i].keys));
    if (isUpdate)
      values.back().set(
          "changes",
          Value::record({{"born", keys[i].born}, {"ended", keys[i].ended}, {"changed", keys[i].changed}}));
    std::optional<Moves>& own = keys[i].moves;
    moves.push_back(
        own ? Value::record({{"nodes", std::move(own->nodes)}, {"earlierKeys", std::move(own->earlierKeys)}})
            : Value());
  }
  return Value::record({{"levels", Value::list(std::move(values))},
                        {"nextKey", earlier.nextKey},
                        {"levelMoves", Value::list(std::move(moves))}});
}

Value lineageValue(Lineage& lineage) {
  const auto pairsValue = [](const std::vector<std::pair<Label, Label>>& pairs) {
    std::vector<Value> rows;
    rows.reserve(pairs.size());
    for (const auto& [from, into] : pairs) rows.push_back(Value::record({{"from", from}, {"into", into}}));
    return Value::list(std::move(rows));
  };
  return Value::record({{"moved", std::move(lineage.moved)},
                        {"born", lineage.born},
                        {"ended", lineage.ended},
                        {"splits", pairsValue(lineage.splits)},
                        {"merges", pairsValue(lineage.merges)}});
}

DefaultRequest defaultRequestOf(const Value& args) {
  const size_t n = args["graph"].graph().nodeCount();
  DefaultRequest request{
      .layers = {{args["graph"].sharedGraph()}},
      .fit = fitRequestOf(args, args["k"].isSet() && !args["previous"].isSet() ? args["k"].count() : n),
      .structure = choiceOrAuto<Structure>(args["structure"], kStructureNames),
      .hasCounts = args["hasCounts"].flag(),
      .fixedNumbers = args["fixedNumbers"].span<Label>()};
  if (args["layers"].isSet()) {
    request.scoresLayers = true;
    request.layers.clear();
    for (const Value& layer : args["layers"].items()) {
      if (const double weight = layer["weight"].number(); weight > 0)
        request.layers.push_back({layer["graph"].sharedGraph(), 1, layer["isPositive"].flag(), weight});
    }
  }
  if (args["k"].isSet()) request.k = args["k"].count();
  request.isKImplied = args["isKImplied"].flag();
  request.isRefit = args["isRefit"].flag();
  request.wantsNodeModel = !request.isRefit;
  if (args["sides"].isSet()) request.sides = args["sides"].labels(n, 2);
  if (args["minSize"].isSet()) request.limits.least = args["minSize"].number();
  if (args["maxSize"].isSet()) request.limits.most = args["maxSize"].number();
  if (args["maxChildren"].isSet()) request.mostChildren = std::max<size_t>(2, args["maxChildren"].count());
  // A share such as 0.29 lies just below its decimal value.
  if (args["maxMoved"].isSet()) request.mostMoved = static_cast<size_t>(args["maxMoved"].number() * n + 1e-6);
  request.fixed = partialLabels(args["fixed"], n, request.fixedNumbers.size());
  return request;
}

StoredFit storedFitOf(const Value& previous) {
  const size_t n = previous["labels"].typed().length;
  const size_t k = previous["k"].count();
  StoredFit stored{.labels = previous["labels"].labels(n, k),
                   .k = k,
                   .fingerprints = previous["fingerprints"].span<uint32_t>(),
                   .drift = previous["drift"].number(),
                   .areRoles = previous["areRoles"].flag(),
                   .repinned = previous["repinned"].labels(previous["repinned"].typed().length,
                                                           previous["positions"].typed().length)};
  if (previous["modelFits"].isSet()) stored.modelFits = previous["modelFits"].flag();
  for (const Value& level : previous["levels"].items())
    stored.levels.push_back(level.labels(n, std::max(n, k)));
  if (!stored.fingerprints.empty() && stored.fingerprints.size() != n)
    fail(ErrorCode::InvalidArgument, "Expected ", n, " fingerprints");
  return stored;
}

// A layer of weight 0 took no part, and gains nothing.
Value layersValue(Context& context, const Value& layers, const DefaultFit& fit) {
  std::vector<Value> rows;
  auto gain = fit.layerGains.begin();
  for (const Value& layer : layers.items()) {
    const Graph& graph = layer["graph"].graph();
    Estimates estimates =
        estimate(context, graph, fit.labels, fit.k, graph.isWeighted() ? Model::Dcsbm : fit.chosen.model);
    rows.push_back(estimatesValue(graph, estimates).set("gain", layer["weight"].number() > 0 ? *gain++ : 0));
  }
  return Value::list(std::move(rows));
}

const Call fitCall("fit", [](Context& context, const Value& args) {
  DefaultRequest request = defaultRequestOf(args);
  request.features = featureReadingsOf(context, args["features"], request.nodeCount());
  const Array<uint32_t> digests = featureDigestsOf(context, args["features"], request.nodeCount());
  std::optional<CloudFinder> finder;
  if (args["cloud"].isSet()) request.finder = &finder.emplace(cloudOf(args["cloud"]));
  std::vector<const Graph*> graphs;
  for (const GraphLayer& layer : request.layers) graphs.push_back(layer.graph.get());
  Fingerprints fingerprints;
  EarlierFit earlier;
  if (const Value& previous = args["previous"]; previous.isSet()) {
    const StoredFit stored = storedFitOf(previous);
    const LabelView positions =
        partialLabels(previous["positions"], request.nodeCount(), stored.labels.size());
    fingerprints = fingerprintsOf(context, graphs, digests, stored.fingerprints, positions);
    earlier = recalled(context, stored, positions, fingerprints);
    request.earlier = &earlier;
  }
  DefaultFit fit =
      fitInFull(context, request, args["runs"].isSet() ? std::optional(args["runs"].count()) : std::nullopt);
  if (fingerprints.empty()) fingerprints = fingerprintsOf(context, graphs, digests);
  for (const Node node : fit.waiting) fingerprints[node] = markedAsChanged(fingerprints[node]);
  const double drift = fit.drift;
  Value layers = request.scoresLayers ? layersValue(context, args["layers"], fit) : Value();
  Value features = digests.empty() ? Value() : featuresValue(context, args["features"], request, fit);
  if (fit.nodeModel) {
    // JavaScript knows a feature by its place among those that it gave.
    for (UsedFeature& used : fit.nodeModel->features) used.reading = request.features[used.reading].source;
  }
  Value value = fitValue(context, args["graph"].graph(), std::move(fit), args["previous"]);
  if (features.isSet()) value.set("features", std::move(features));
  if (layers.isSet()) value.set("layers", std::move(layers));
  return std::move(value.set("fingerprints", std::move(fingerprints)).set("drift", drift));
});

}  // namespace

Value fitValue(Context& context, const Graph& graph, DefaultFit&& fit, const Value& previous) {
  Value value;
  Value tree;
  Structure structure{};
  const auto addEstimates = [&] {
    Estimates estimates =
        estimate(context, graph, fit.labels, fit.k, graph.isWeighted() ? Model::Dcsbm : fit.chosen.model);
    structure = fit.structure.value_or(estimates.isAssortative ? Structure::Communities : Structure::Roles);
    // Hard labels have one state to show.
    if (fit.memberships.rows == 0 && fit.trace.empty()) fit.trace = {estimates.logLikelihood};
    value = estimatesValue(graph, estimates);
  };
  context.sideBySide(graph.nodeCount(), addEstimates, [&] { tree = levelsValue(context, fit, previous); });
  if (fit.memberships.rows > 0) value.set("memberships", std::move(fit.memberships.values));
  if (!fit.proportions.empty()) {
    value.set("learned", Value::record({{"proportions", fit.proportions},
                                        {"connectivity", std::move(fit.connectivity.values)}}));
  }
  if (fit.modelFits) value.set("modelFits", *fit.modelFits);
  if (fit.nodeModel) value.set("nodeModel", parametersValue(std::move(*fit.nodeModel)));
  if (fit.recurrences) value.set("stability", stabilityValue(std::move(*fit.recurrences)));
  if (fit.lineage)
    value.set("lineage", lineageValue(*fit.lineage)
                             .set("waiting", std::move(fit.waiting))
                             .set("levelMoves", tree["levelMoves"]));
  std::vector<Value> table;
  table.reserve(fit.table.size());
  for (const auto& [k, score] : fit.table) table.push_back(Value::record({{"k", k}, {"score", score}}));
  return std::move(
      value.set("labels", std::move(fit.labels))
          .set("confidence", std::move(fit.confidence.own))
          .set("runnersUp", Value::record({{"labels", std::move(fit.confidence.runnersUp)},
                                           {"confidence", std::move(fit.confidence.ofRunnersUp)}}))
          .set("levels", tree["levels"])
          .set("nextKey", tree["nextKey"])
          .set("level", fit.hierarchy.chosen)
          .set("structure", kStructureNames[static_cast<size_t>(structure)])
          .set("scraps", std::move(fit.scraps))
          .set("table", Value::list(std::move(table)))
          .set("trace", fit.trace)
          .set("converged", fit.converged)
          .set("warnings", fit.warnings)
          .set("method", kMethodNames[static_cast<size_t>(fit.method)])
          .set("init", kStartNames[static_cast<size_t>(fit.chosen.start)])
          .set("attempts", attemptsValue(fit.attempts)));
}

}  // namespace blockfit::binding
