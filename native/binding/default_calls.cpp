#include "binding/call.h"
#include "binding/fit_values.h"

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

Value levelsValue(Hierarchy& hierarchy, size_t k) {
  std::vector<Value> levels;
  for (size_t i = 0; i < hierarchy.levels.size(); ++i) {
    Labels& labels = hierarchy.levels[i];
    const std::vector<double> sizes = blockSizes(labels, i == hierarchy.chosen ? k : labelCount(labels));
    Labels parents(sizes.size(), -1);
    for (size_t node = 0; node < labels.size() && i + 1 < hierarchy.levels.size(); ++node)
      parents[labels[node]] = hierarchy.levels[i + 1][node];
    levels.push_back(Value::record({{"labels", std::move(labels)},
                                    {"sizes", Array<double>(sizes.begin(), sizes.end())},
                                    {"parents", std::move(parents)}}));
  }
  return Value::list(std::move(levels));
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
  DefaultRequest request{.layers = {{args["graph"].sharedGraph()}},
                         .fit = fitRequestOf(args, args["k"].isSet() ? args["k"].count() : n),
                         .structure = choiceOrAuto<Structure>(args["structure"], kStructureNames),
                         .hasCounts = args["hasCounts"].flag(),
                         .fixedNumbers = args["fixedNumbers"].span<Label>(),
                         .previousSizes = args["previousSizes"].span<double>(),
                         .previousInners = args["previousInners"].span<double>()};
  if (args["layers"].isSet()) {
    request.scoresLayers = true;
    request.layers.clear();
    for (const Value& layer : args["layers"].items())
      request.layers.push_back({layer["graph"].sharedGraph(), 1, layer["binds"].flag()});
  }
  if (args["k"].isSet()) request.k = args["k"].count();
  if (args["sides"].isSet()) request.sides = args["sides"].labels(n, 2);
  if (args["minSize"].isSet()) request.limits.least = args["minSize"].number();
  if (args["maxSize"].isSet()) request.limits.most = args["maxSize"].number();
  request.fixed = partialLabels(args["fixed"], n, request.fixedNumbers.size());
  request.previous = partialLabels(args["previous"], n, request.previousSizes.size());
  return request;
}

const Call fitCall("fit", [](Context& context, const Value& args) {
  const DefaultRequest request = defaultRequestOf(args);
  DefaultFit fit = fitByDefault(context, request);
  std::vector<Value> layers;
  for (size_t i = 0; i < fit.layerGains.size(); ++i) {
    const Graph& graph = *request.layers[i].graph;
    Estimates estimates = estimate(context, graph, fit.labels, fit.k, fit.chosen.model);
    layers.push_back(estimatesValue(graph, estimates).set("gain", fit.layerGains[i]));
  }
  Value value = fitValue(context, args["graph"].graph(), std::move(fit));
  if (!layers.empty()) value.set("layers", Value::list(std::move(layers)));
  return value;
});

}  // namespace

Value fitValue(Context& context, const Graph& graph, DefaultFit&& fit) {
  Estimates estimates =
      estimate(context, graph, fit.labels, fit.k, graph.isWeighted() ? Model::Dcsbm : fit.chosen.model);
  const Structure structure =
      fit.structure.value_or(estimates.isAssortative ? Structure::Communities : Structure::Roles);
  // Hard labels have one state to show.
  if (fit.memberships.rows == 0 && fit.trace.empty()) fit.trace = {estimates.logLikelihood};
  Value value = estimatesValue(graph, estimates);
  if (fit.memberships.rows > 0) value.set("memberships", std::move(fit.memberships.values));
  if (!fit.proportions.empty()) {
    value.set("learned", Value::record({{"proportions", fit.proportions},
                                        {"connectivity", std::move(fit.connectivity.values)}}));
  }
  if (fit.lineage) value.set("lineage", lineageValue(*fit.lineage));
  std::vector<Value> table;
  table.reserve(fit.table.size());
  for (const auto& [k, merit] : fit.table) table.push_back(Value::record({{"k", k}, {"score", merit}}));
  return std::move(
      value.set("labels", std::move(fit.labels))
          .set("confidence", std::move(fit.confidence.own))
          .set("runnersUp", Value::record({{"labels", std::move(fit.confidence.runnersUp)},
                                           {"confidence", std::move(fit.confidence.ofRunnersUp)}}))
          .set("levels", levelsValue(fit.hierarchy, fit.k))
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
