#include "binding/call.h"
#include "binding/fit_values.h"
#include "binding/sample_values.h"
#include "covariates/covariate_sampler.h"
#include "covariates/forward_selection.h"
#include "covariates/joint.h"

namespace blockfit::binding {
namespace {

// Reads NativeCovariate of lib/native/covariate-calls.ts. Matrices borrow from `args`.
std::vector<Covariate> covariatesOf(const Value& args, size_t n) {
  std::vector<Covariate> covariates;
  for (const Value& item : args["covariates"].items()) {
    const auto kind = item["kind"].choice<CovariateKind>(kCovariateKindNames);
    const std::string& name = item["name"].text();
    const auto values = item["values"].span<double>();
    covariates.push_back(kind == CovariateKind::Matrix ? Covariate::ofMatrix(name, n, values)
                         : kind == CovariateKind::Pairs
                             ? Covariate::ofPairs(name, n, item["ends"].span<Node>(), values)
                             : Covariate::ofNodes(name, kind, n, values));
  }
  return covariates;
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
          .seed = args["seed"].count()};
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
                        {"model", "pcabm"},
                        {"score", attempt.logLikelihood}});
}

Value coefficientRows(const Design& design, const CovariateFit& fit) {
  std::vector<Value> rows;
  for (size_t a = 0; a < fit.gamma.size(); ++a) {
    const double unit = design.covariates[a].unit;
    const double estimate = fit.gamma[a];
    const double error = std::sqrt(fit.errors.variances[a]);
    rows.push_back(Value::record({{"estimate", estimate / unit},
                                  {"standardError", error / unit},
                                  {"z", estimate / error},
                                  {"pValue", std::erfc(std::abs(estimate / error) / std::sqrt(2.0))}}));
  }
  return Value::list(std::move(rows));
}

const Call fitCovariates("fitCovariates", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const Design design(context, graph.nodeCount(), covariatesOf(args, graph.nodeCount()));
  const Coefficients coefficients = estimateCoefficients(context, graph, design);
  std::vector<size_t> ks;
  for (const Value& k : args["candidates"].items()) ks.push_back(k.count());
  std::vector<double> losses;
  if (args["validation"].isSet()) {
    losses = lossesOf(context, args, coefficients, ks);
    ks = {ks.at(std::ranges::min_element(losses) - losses.begin())};
  }

  PcabmRequest labels{.limits = RefineOptions{},
                      .start = choiceOrAuto<AdjustedStart>(args["init"], kAdjustedStartNames),
                      .refine = args["refine"].flag(),
                      .seed = args["seed"].count()};
  if (labels.start == AdjustedStart::Given)
    labels.givenLabels = args["labels"].labels(graph.nodeCount(), ks.at(0));
  if (args["maxIterations"].isSet()) labels.limits.maxIterations = args["maxIterations"].count();
  if (args["tolerance"].isSet()) labels.limits.tolerance = args["tolerance"].number();
  CovariateFit whole =
      fitWithCovariates(context, graph, coefficients,
                        {labels, ks, args["isChosen"].flag() && losses.empty(), args["stopsEarly"].flag(),
                         args["estimator"].choice<Estimator>(kEstimatorNames),
                         choiceOrAuto<ErrorKind>(args["standardErrors"], kErrorKindNames)});

  PcabmFit& fit = whole.blocks;
  const size_t k = fit.proportions.size();
  std::vector<Value> attempts(fit.attempts.size());
  std::transform(fit.attempts.begin(), fit.attempts.end(), attempts.begin(), attemptValue);
  const std::vector<double> sizes = blockSizes(fit.labels, k);
  return Value::record({{"labels", std::move(fit.labels)},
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
                        {"coefficients", coefficientRows(design, whole)},
                        {"standardErrors", kErrorKindNames[static_cast<size_t>(whole.errors.kind)]},
                        {"scores", losses.empty() ? whole.evidence : losses}});
});

const Call selectCovariates("selectCovariates", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const CovariateSelection selection =
      selectForward(context, graph, covariatesOf(args, graph.nodeCount()), args["k"].count(),
                    args["minGain"].number(), validationOf(args));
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
});

const Call sampleCovariates("sampleCovariates", [](Context& context, const Value& args) {
  const size_t k = args["k"].count();
  Labels labels = blockLabelsOf(context, args, args["seed"].count());
  const Design design(context, labels.size(), covariatesOf(args, labels.size()));
  PcabmSampleSpec spec{.labels = labels,
                       .connectivity = args["connectivity"].matrix(k, k),
                       .coefficients = args["coefficients"].span<double>(),
                       .counts = args["weighted"].flag(),
                       .seed = args["seed"].count()};
  if (args["meanDegree"].isSet()) spec.meanDegree = args["meanDegree"].number();
  PcabmSample sample = samplePcabm(context, design, spec);
  return Value::record({{"graph", std::move(sample.graph)},
                        {"labels", std::move(labels)},
                        {"connectivity", sample.rates},
                        {"offset", sample.offset}});
});

}  // namespace
}  // namespace blockfit::binding
