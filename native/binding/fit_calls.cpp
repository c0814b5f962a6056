#include "binding/call.h"
#include "binding/fit_values.h"
#include "fit/bipartite.h"
#include "fit/fast_greedy.h"
#include "fit/leiden.h"

namespace blockfit::binding {

LabelView partialLabels(const Value& value, size_t length, size_t limit) {
  const LabelView labels = value.span<Label>();
  const bool areValid = std::ranges::all_of(
      labels, [&](Label label) { return label >= -1 && label < static_cast<int64_t>(limit); });
  if (value.isSet() && (labels.size() != length || !areValid))
    fail(ErrorCode::InvalidArgument, "Expected ", length, " labels below ", limit);
  return labels;
}

FitRequest fitRequestOf(const Value& args, size_t k) {
  FitRequest request{.k = k,
                     .model = choiceOrAuto<Model>(args["model"], kModelNames),
                     .method = choiceOrAuto<Method>(args["method"], kMethodNames),
                     .start = choiceOrAuto<Start>(args["init"], kStartNames),
                     .seed = args["seed"].whole()};
  if (request.start == Start::Given)
    request.givenLabels = partialLabels(args["labels"], args["graph"].graph().nodeCount(), k);
  if (args["maxIterations"].isSet()) request.maxIterations = args["maxIterations"].count();
  if (args["tolerance"].isSet()) request.tolerance = args["tolerance"].number();
  if (args["restarts"].isSet()) request.restarts = args["restarts"].count();
  return request;
}

Value sparseValue(Csr&& rows) {
  return Value::record({{"offsets", Array<double>(rows.offsets.begin(), rows.offsets.end())},
                        {"indices", std::move(rows.targets)},
                        {"values", std::move(rows.weights)}});
}

Csr sparseRowsOf(const Value& value, size_t columnCount, std::string_view name) {
  const auto offsets = value["offsets"].span<double>();
  const auto indices = value["indices"].span<Node>();
  const auto values = value["values"].span<double>();
  const bool isValid =
      !offsets.empty() && offsets[0] == 0 && offsets.back() == indices.size() &&
      std::ranges::is_sorted(offsets) &&
      std::ranges::all_of(offsets, [&](double offset) { return offset >= 0 && offset <= indices.size(); }) &&
      (values.empty() || values.size() == indices.size()) &&
      std::ranges::all_of(indices, [&](Node column) { return column < columnCount; });
  if (!isValid) fail(ErrorCode::InvalidArgument, "Expected ", name, " to have sparse rows of ", columnCount);
  return {{offsets.begin(), offsets.end()}, {indices.begin(), indices.end()}, {values.begin(), values.end()}};
}

Value estimatesValue(const Graph& graph, Estimates& estimates) {
  Value value =
      Value::record({{"model", kModelNames[static_cast<size_t>(estimates.model)]},
                     {"sizes", Array<double>(estimates.sizes.begin(), estimates.sizes.end())},
                     {"sparseConnectivity", sparseValue(rowsOf(estimates.rates, !graph.isDirected()))},
                     {"logLikelihood", estimates.logLikelihood}});
  if (!estimates.outThetas.empty()) value.set("degreeParameters", std::move(estimates.outThetas));
  if (!estimates.inThetas.empty()) value.set("inDegreeParameters", std::move(estimates.inThetas));
  return value;
}

namespace {

Value& addRefinement(Value& value, Refinement& refinement) {
  return value.set("labels", std::move(refinement.labels))
      .set("memberships", std::move(refinement.memberships.values))
      .set("trace", refinement.trace)
      .set("converged", refinement.converged)
      .set("warnings", refinement.warnings);
}

const Call sidesCall("bipartiteSides", [](Context& /*context*/, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const LabelView given = args["sides"].isSet() ? args["sides"].labels(graph.nodeCount(), 2) : LabelView();
  Labels sides = args["sides"].isSet() ? Labels(given.begin(), given.end()) : inferSides(graph);
  Value value = Value::record({{"sizes", blockSizes(sides, 2)}});
  if (const auto edge = edgeWithinSide(graph, sides))
    value.set("conflict", std::vector{edge->first, edge->second});
  return value.set("sides", std::move(sides));
});

const Call bipartiteCall("fitBipartite", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const std::array k{args["rowK"].count(), args["columnK"].count()};
  const FitRequest request = fitRequestOf(args, 1);
  const RefineOptions options{1, request.model.value_or(Model::Sbm), request.maxIterations,
                              request.tolerance};
  BipartiteFit fit =
      fitBipartite(context, graph, args["sides"].labels(graph.nodeCount(), 2), k, options, request.seed);
  Labels labels(graph.nodeCount());
  std::array<Value, 2> sides;
  for (size_t side = 0; side < 2; ++side) {
    const Labels& own = fit.sides[side].labels;
    for (size_t i = 0; i < own.size(); ++i)
      labels[fit.nodes[side][i]] = own[i] + static_cast<Label>(side * k[0]);
    sides[side] = Value::record(
        {{"nodes", std::move(fit.nodes[side])}, {"k", k[side]}, {"sizes", blockSizes(own, k[side])}});
    addRefinement(sides[side], fit.sides[side]);
  }
  return Value::record({{"labels", std::move(labels)},
                        {"rows", sides[0]},
                        {"columns", sides[1]},
                        {"connectivity", std::move(fit.connectivity.values)},
                        {"logLikelihood", fit.logLikelihood}});
});

ModularityGraph modularityGraphOf(Context& context, const Value& args) {
  return {context, args["graph"].graph(), args["model"].choice<Model>(kModelNames),
          args["resolution"].number(), args["negative"].isSet() ? &args["negative"].graph() : nullptr};
}

const Call modularityCall("modularity", [](Context& context, const Value& args) {
  const size_t n = args["graph"].graph().nodeCount();
  return Value(modularityGraphOf(context, args).modularity(context, args["labels"].labels(n, n)));
});

const Call clusteringCall("modularityClustering", [](Context& context, const Value& args) {
  const ModularityGraph graph = modularityGraphOf(context, args);
  Value value = Value::record({});
  Labels labels;
  if (args["method"].text() == "leiden") {
    const size_t n = graph.links().size();
    const LabelView start = partialLabels(args["start"], n, n);
    labels = leiden(context, graph, {args["iterations"].count(), args["seed"].whole(), start});
    if (!start.empty() && labelCount(connectedPieces(context, graph.links(), labels)) > labelCount(labels))
      value.set("isDisconnected", true);
  } else {
    Dendrogram tree = fastGreedy(context, graph);
    labels = tree.cut(args["k"].isSet() ? args["k"].count() : tree.bestCount());
    value.set("dendrogram", Value::record({{"merges", std::move(tree.merges)},
                                           {"modularities", std::move(tree.modularities)}}));
  }
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  value.set("sizes", Array<double>(sizes.begin(), sizes.end()))
      .set("modularity", graph.modularity(context, labels));
  return value.set("labels", std::move(labels));
});

}  // namespace
}  // namespace blockfit::binding
