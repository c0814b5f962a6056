#include "binding/call.h"
#include "binding/covariate_values.h"
#include "binding/fit_values.h"
#include "core/random.h"
#include "groups/adjusted_links.h"
#include "groups/combined_links.h"

namespace blockfit::binding {
namespace {

// A stored fit may have been edited, so nothing in its rows is trusted.
Csr checkedRates(const Value& sparse, bool directed) {
  const auto offsets = sparse["offsets"].span<double>();
  const auto indices = sparse["indices"].span<Node>();
  const auto values = sparse["values"].span<double>();
  auto require = [](bool holds) {
    if (holds) return;
    fail(ErrorCode::InvalidArgument,
         "Expected the fit's connectivity to be sorted sparse rows of rates of at least 0, and from the "
         "diagonal on unless the graph is directed");
  };
  require(!offsets.empty() && offsets[0] == 0 && offsets.back() == indices.size() &&
          values.size() == indices.size());
  for (size_t a = 1; a < offsets.size(); ++a) require(offsets[a] >= offsets[a - 1]);
  Csr rates{
      {offsets.begin(), offsets.end()}, {indices.begin(), indices.end()}, {values.begin(), values.end()}};
  for (size_t a = 0; a < rates.rowCount(); ++a) {
    size_t least = directed ? 0 : a;
    rates.forRow(a, [&](Node b, double rate) {
      require(b >= least && b < rates.rowCount() && rate >= 0 && rate < kInfinity);
      least = b + 1;
    });
  }
  return rates;
}

// Reads LinkModelArgs of lib/native/link-calls.ts. The model borrows from `args`.
std::unique_ptr<PairModel> pairModelOf(const Graph& graph, const Value& args) {
  auto model = std::make_unique<LinkModel>();
  model->rates = checkedRates(args["rates"], graph.isDirected());
  model->labels = args["labels"].labels(graph.nodeCount(), model->rates.rowCount());
  model->directed = graph.isDirected();
  model->outThetas = args["outThetas"].span<double>();
  model->inThetas = args["inThetas"].span<double>();
  if (!args["covariates"].isSet()) return model;
  return std::make_unique<AdjustedLinks>(std::move(model), covariatesOf(args, graph),
                                         args["coefficients"].span<double>(), args["offset"].number());
}

LinkSides linkSidesOf(Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  return {context, graph, args["sides"].isSet() ? args["sides"].labels(graph.nodeCount(), 2) : LabelView()};
}

// Reads LinkEvidenceArgs.
LinkEvidence linkEvidenceOf(Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  return {context, graph, linkSidesOf(context, args), pairModelOf(graph, args["model"]),
          pairModelOf(graph, args["finest"])};
}

const Call linkEstimatesCall("estimateLinks", [](Context& context, const Value& args) {
  const Graph& given = args["graph"].graph();
  const size_t n = given.nodeCount();
  Labels labels = linkSidesOf(context, args).parted(args["labels"].labels(n, n));
  std::optional<Graph> bare;
  if (given.isWeighted() && args["ignoresWeights"].flag())
    bare = buildGraph(context, n, listEdges(given).view(), {.directed = given.isDirected()}).graph;
  Estimates estimates = estimate(context, bare ? *bare : given, labels, labelCount(labels),
                                 args["model"].choice<Model>(kModelNames));
  return estimatesValue(given, estimates).set("labels", std::move(labels));
});

const Call learnLinksCall("learnLinks", [](Context& context, const Value& args) {
  std::vector<LinkEvidence> folds;
  for (const Value& fold : args["folds"].items()) folds.push_back(linkEvidenceOf(context, fold));
  return Value(learnLinkWeights(context, args["graph"].graph(), folds, args["seed"].whole()));
});

EdgeList givenPairs(const Value& args) {
  const auto sources = args["source"].span<Node>();
  const auto targets = args["target"].span<Node>();
  return {{sources.begin(), sources.end()}, {targets.begin(), targets.end()}, {}};
}

EdgeList linksByModel(Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const auto model = pairModelOf(graph, args["model"]);
  EdgeList links;
  if (args["node"].isSet()) {
    links = linkSidesOf(context, args).openPairsOf(graph, args["node"].count());
    scoreByModel(context, *model, links);
    links = bestPairs(context, links, args["top"].count(), 0);
  } else if (args["top"].isSet()) {
    links = model->likeliest(context, graph, args["top"].count());
  } else {
    links = givenPairs(args);
    scoreByModel(context, *model, links);
  }
  // As the samplers have it: a count is Poisson, and a lone edge has its mean for a chance unless there are
  // covariates.
  const bool isPoisson = graph.isWeighted() || args["model"]["covariates"].isSet();
  for (double& mean : links.weights) mean = isPoisson ? -std::expm1(-mean) : std::min(mean, 1.0);
  return links;
}

EdgeList linksCombined(Context& context, const Value& args) {
  const LinkEvidence evidence = linkEvidenceOf(context, args);
  const bool isRanked = args["top"].isSet();
  EdgeList links = args["node"].isSet() ? evidence.sides().openPairsOf(evidence.graph(), args["node"].count())
                   : isRanked           ? listEdges(evidence.candidates(context, args["top"].count()))
                                        : givenPairs(args);
  evidence.score(context, args["weights"].span<double>(), links);
  if (isRanked) links = bestPairs(context, links, args["top"].count(), -kInfinity);
  for (double& score : links.weights) score = chanceOfScore(score);
  return links;
}

const Call predictCall("predictLinks", [](Context& context, const Value& args) {
  EdgeList links = args["weights"].isSet() ? linksCombined(context, args) : linksByModel(context, args);
  return Value::record({{"source", std::move(links.sources)},
                        {"target", std::move(links.targets)},
                        {"probability", std::move(links.weights)}});
});

const Call maskCall("maskPairs", [](Context& context, const Value& args) {
  return Value(maskPairs(context, args["graph"].graph(), args["share"].number(), args["seed"].whole()));
});

const Call foldCall("maskFold", [](Context& context, const Value& args) {
  return Value(maskFold(context, args["graph"].graph(), args["seed"].whole(), args["fold"].count()));
});

const Call aucCall("maskedAuc", [](Context& context, const Value& args) {
  const auto aucOf = [&](const PairScorer& score) {
    const Auc auc =
        maskedAuc(context, args["whole"].graph(), args["graph"].graph(), score, args["seed"].whole());
    return Value::record({{"auc", auc.value}, {"nonEdges", auc.nonEdges}});
  };
  if (args["weights"].isSet()) {
    const LinkEvidence evidence = linkEvidenceOf(context, args);
    return aucOf([&](EdgeList& pairs) { evidence.score(context, args["weights"].span<double>(), pairs); });
  }
  const auto model = pairModelOf(args["graph"].graph(), args["model"]);
  return aucOf([&](EdgeList& pairs) { scoreByModel(context, *model, pairs); });
});

}  // namespace
}  // namespace blockfit::binding
