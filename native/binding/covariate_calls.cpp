#include "binding/call.h"
#include "binding/covariate_values.h"
#include "binding/fit_values.h"
#include "binding/sample_values.h"
#include "check/intervals.h"
#include "covariates/checks.h"
#include "covariates/covariate_sampler.h"
#include "covariates/joint.h"
#include "covariates/screening.h"
#include "covariates/thetas.h"

namespace blockfit::binding {
namespace {

Design designOf(Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  return {context, graph.nodeCount(), graph.isDirected(), covariatesOf(args, graph)};
}

ValidationOptions validationOf(const Value& args) {
  const Value& validation = args["validation"];
  std::vector<AdjustedStart> starts;
  for (const Value& start : validation["starts"].items())
    starts.push_back(start.choice<AdjustedStart>(kAdjustedStartNames));
  return {.loss = validation["loss"].choice<HeldOutLoss>(kHeldOutLossNames),
          .starts = starts,
          .trainingShare = validation["trainingShare"].number(),
          .repeats = validation["repeats"].count(),
          .seed = args["seed"].whole()};
}

// The held-out loss of each candidate, which is infinite if it was discarded.
std::vector<double> lossesOf(Context& context, const Value& args, const Coefficients& pooled,
                             const std::vector<size_t>& ks) {
  ValidationOptions options = validationOf(args);
  options.discardsEmptyPairs = args["validation"]["discardsEmptyPairs"].flag();
  std::vector<double> losses = heldOutLosses(context, args["graph"].graph(), pooled, ks, options);
  if (std::isfinite(std::ranges::min(losses))) return losses;
  options.discardsEmptyPairs = false;
  return heldOutLosses(context, args["graph"].graph(), pooled, ks, options);
}

Value attemptValue(const PcabmAttempt& attempt) {
  return Value::record({{"init", kAdjustedStartNames[static_cast<size_t>(attempt.start)]},

                        {"score", attempt.logLikelihood}});
}

Value coefficientRows(const Design& design, const std::vector<double>& gamma,
                      const CoefficientErrors& errors) {
  std::vector<Value> rows;
  for (size_t a = 0; a < gamma.size(); ++a) {
    const double unit = design.covariates[a].unit;
    const double estimate = gamma[a];
    const double error = std::sqrt(errors.variances[a]);
    rows.push_back(Value::record({{"estimate", estimate / unit},
                                  {"standardError", error / unit},
                                  {"z", estimate / error},
                                  {"pValue", std::erfc(std::abs(estimate / error) / std::sqrt(2.0))}}));
  }
  return Value::list(std::move(rows));
}

Value meansValue(Context& context, const Graph& graph, const std::vector<Covariate>& covariates) {
  std::vector<double> means = edgeMeans(context, graph, covariates);
  for (size_t a = 0; a < means.size(); ++a) means[a] = covariates[a].origin + covariates[a].unit * means[a];
  return means;
}

const Call covariateMeans("covariateMeans", [](Context& context, const Value& args) {
  return meansValue(context, args["graph"].graph(), covariatesOf(args, args["graph"].graph()));
});

const Call fitCovariates("fitCovariates", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const Design design = designOf(context, args);
  const Coefficients coefficients = estimateCoefficients(context, graph, design);
  std::vector<size_t> ks;
  for (const Value& k : args["candidates"].items()) ks.push_back(k.count());
  const std::vector<size_t> candidates = ks;
  std::vector<double> losses;
  if (args["validation"].isSet()) {
    losses = lossesOf(context, args, coefficients, ks);
    ks = {ks.at(std::ranges::min_element(losses) - losses.begin())};
  }

  PcabmRequest labels{.limits = RefineOptions{},
                      .start = choiceOrAuto<AdjustedStart>(args["init"], kAdjustedStartNames),
                      .refine = args["refine"].flag(),
                      .seed = args["seed"].whole()};
  if (labels.start == AdjustedStart::Given)
    labels.givenLabels = args["labels"].labels(graph.nodeCount(), ks.at(0));
  if (args["maxIterations"].isSet()) labels.limits.maxIterations = args["maxIterations"].count();
  if (args["tolerance"].isSet()) labels.limits.tolerance = args["tolerance"].number();
  CovariateFit whole = fitWithCovariates(
      context, graph, coefficients,
      {labels, ks, args["isChosen"].flag() && losses.empty(), args["stopsEarly"].flag(),
       args["estimator"].choice<Estimator>(kEstimatorNames),
       choiceOrAuto<ErrorKind>(args["standardErrors"], kErrorKindNames), args["isDegreeCorrected"].flag()});

  PcabmFit& fit = whole.blocks;
  const size_t k = fit.proportions.size();
  std::vector<Value> attempts(fit.attempts.size());
  std::transform(fit.attempts.begin(), fit.attempts.end(), attempts.begin(), attemptValue);
  const std::vector<double> sizes = blockSizes(fit.labels, k);
  std::vector<Value> scores;
  for (size_t row = 0; row < losses.size(); ++row)
    scores.push_back(Value::record({{"k", candidates[row]}, {"score", losses[row]}}));
  for (const auto& [tried, bound] : whole.evidence)
    scores.push_back(Value::record({{"k", tried}, {"score", bound}}));
  return Value::record(
      {{"labels", std::move(fit.labels)},
       {"k", k},
       {"init", attemptValue(fit.chosen)["init"]},
       {"sizes", sizes},
       {"proportions", fit.proportions},
       {"connectivity", fit.connectivity},
       {"offset", whole.logOffset},
       {"memberships", std::move(fit.memberships.values)},
       {"logLikelihood", fit.chosen.logLikelihood},
       {"trace", fit.trace},
       {"converged", fit.converged},
       {"attempts", attempts},
       {"warnings", fit.warnings},
       {"coefficients", coefficientRows(design, whole.gamma, whole.errors)},
       {"standardErrors", kErrorKindNames[static_cast<size_t>(whole.errors.kind)]},
       {"thetas", std::move(whole.thetas)},
       {"edgeMeans", meansValue(context, graph, design.covariates)},
       {"hasFractions", !graph.out().weights.empty() && std::ranges::min(graph.out().weights) < 1},
       {"unmatched", whole.unmatched},
       {"scores", scores}});
});

Value selectionValue(const CovariateSelection& selection) {
  std::vector<Value> trials;
  trials.reserve(selection.trials.size());
  for (const CovariateTrial& trial : selection.trials) {
    trials.push_back(Value::record({{"step", trial.step},
                                    {"covariate", trial.covariate},
                                    {"loss", trial.loss},
                                    {"gain", trial.gain},
                                    {"error", trial.error}}));
  }
  return Value::record(
      {{"chosen", selection.chosen}, {"emptyLoss", selection.emptyLoss}, {"trials", trials}});
}

const Call selectCovariates("selectCovariates", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  return selectionValue(selectForward(context, graph, covariatesOf(args, graph), args["k"].count(),
                                      args["minGain"].number(), validationOf(args)));
});

Rivals rivalsOf(Context& context, const Value& args, const std::vector<Covariate>& covariates) {
  const Graph& graph = args["graph"].graph();
  return {context,
          graph,
          covariates,
          args["labels"].labels(graph.nodeCount(), args["k"].count()),
          args["isDegreeCorrected"].flag(),
          args["seed"].whole()};
}

const Call screenCovariates("screenCovariates", [](Context& context, const Value& args) {
  const std::vector<Covariate> covariates = covariatesOf(args, args["graph"].graph());
  std::optional<std::vector<size_t>> order;
  if (args["order"].isSet())
    order.emplace(args["order"].span<Node>().begin(), args["order"].span<Node>().end());
  return selectionValue(selectBySignificance(context, rivalsOf(context, args, covariates), covariates.size(),
                                             criticalValue(1 - args["falseShare"].number()), order));
});

const Call lassoCovariates("lassoCovariates", [](Context& context, const Value& args) {
  const std::vector<Covariate> covariates = covariatesOf(args, args["graph"].graph());
  const double penalty = criticalValue(1 - args["falseShare"].number());
  LassoPath path = lassoPath(context, rivalsOf(context, args, covariates), covariates.size(), penalty);
  for (size_t cell = 0; cell < path.coefficients.values.size(); ++cell)
    path.coefficients.values[cell] /= covariates[cell % covariates.size()].unit;
  return Value::record({{"penalty", penalty},
                        {"penalties", path.penalties},
                        {"coefficients", path.coefficients},
                        {"chosen", path.chosen}});
});

// use(graph, estimate, labels) for the model that `args` describe.
template <class Use>
Value withEstimate(Context& context, const Value& args, const Use& use) {
  const Graph& graph = args["graph"].graph();
  const size_t k = args["k"].count();
  const LabelView labels = args["labels"].labels(graph.nodeCount(), k);
  requireMemory(56.0 * graph.nodeCount() * k, "Checking a fit with covariates");
  const Design design = designOf(context, args);
  const Coefficients pooled = estimateCoefficients(context, graph, design);
  Whitening whitening(graph, pooled);
  if (args["isDegreeCorrected"].flag()) whitening.thetas = thetasOfDegrees(graph, whitening.size());
  GivenBlocks given(context, graph, whitening, Labels(labels.begin(), labels.end()), k,
                    pooled.weights.gamma());
  given.fit(context, EdgeLaw::Count);
  given.allowForPresence(context);
  return use(graph, given, labels);
}

const Call covariateIntervals("covariateIntervals", [](Context& context, const Value& args) {
  return withEstimate(context, args, [&](const Graph& graph, const GivenBlocks& given, LabelView labels) {
    const double z = criticalValue(args["level"].number());
    const PairWeights weights = given.whitening().weightsAt(context, given.estimate().gamma);
    const CoefficientErrors errors =
        coefficientErrors(context, graph, given.whitening(), labels, given.estimate(), std::nullopt);
    return Value::record({{"rates", rateIntervals(context, graph, given, errors, labels, z).values},
                          {"offset", weights.logOffset()},
                          {"coefficients", coefficientRows(weights.design(), weights.gamma(), errors)},
                          {"quantile", z}});
  });
});

const Call covariateGoodness("covariateGoodness", [](Context& context, const Value& args) {
  return withEstimate(context, args, [&](const Graph& graph, const GivenBlocks& given, LabelView labels) {
    const SimulatedScores scores =
        testBySimulation(context, graph, given, labels, args["draws"].count(), args["seed"].whole());
    return Value::record({{"homogeneity", scores.homogeneity},
                          {"degrees", scores.degrees ? Value(*scores.degrees) : Value()},
                          {"pValue", scores.pValue}});
  });
});

const Call sampleCovariates("sampleCovariates", [](Context& context, const Value& args) {
  const size_t k = args["k"].count();
  Labels labels = blockLabelsOf(context, args, args["seed"].whole());
  const bool isDirected = args["directed"].flag();
  const Design design(context, labels.size(), isDirected, covariatesOf(args, labels.size(), isDirected));
  PcabmSampleSpec spec{.labels = labels,
                       .connectivity = args["connectivity"].matrix(k, k),
                       .coefficients = args["coefficients"].span<double>(),
                       .counts = args["weighted"].flag(),
                       .seed = args["seed"].whole()};
  if (args["meanDegree"].isSet()) spec.meanDegree = args["meanDegree"].number();
  PcabmSample sample = samplePcabm(context, design, spec);
  return Value::record({{"graph", std::move(sample.graph)},
                        {"labels", std::move(labels)},
                        {"connectivity", sample.rates},
                        {"offset", sample.offset}});
});

}  // namespace
}  // namespace blockfit::binding
