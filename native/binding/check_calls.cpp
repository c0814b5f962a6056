#include "binding/call.h"
#include "binding/sample_values.h"
#include "check/goodness.h"
#include "check/homogeneity.h"
#include "check/uncertain_labels.h"
#include "compare/median_ratio.h"
#include "mixed/mixed_membership.h"
#include "sample/correlated.h"
#include "sample/mixed_sampler.h"

namespace blockfit::binding {
namespace {

LabelView checkedLabels(const Value& args) {
  return args["labels"].labels(args["graph"].graph().nodeCount(), args["k"].count());
}

BlockCounts checkedCounts(Context& context, const Value& args) {
  return {context, args["graph"].graph(), checkedLabels(args), args["k"].count()};
}

Correlation correlationOf(const Value& value) { return {value["rho"].number(), value["decays"].flag()}; }

const Call goodnessCall("goodnessOfFit", [](Context& context, const Value& args) {
  const Goodness result =
      goodnessOfFit(context, args["graph"].graph(), checkedLabels(args), args["k"].count(),
                    {args["test"].choice<GoodnessTest>(kGoodnessTestNames), args["draws"].count(),
                     args["onlyIfUnsafe"].flag(), args["seed"].whole()});
  return Value::record({{"statistic", result.statistic},
                        {"pValue", result.pValue},
                        {"draws", result.draws},
                        {"warnings", result.warnings}});
});

const Call homogeneityCall("testHomogeneity", [](Context& context, const Value& args) {
  Homogeneity result = testHomogeneity(context, args["graph"].graph(), checkedLabels(args), args["k"].count(),
                                       args["seed"].whole());
  return Value::record({{"statistic", result.statistic},
                        {"pValue", result.pValue},
                        {"scoreCount", result.scoreCount},
                        {"misfit", result.misfit},
                        {"misfits", std::move(result.misfits)}});
});

const Call intervalsCall("confidenceIntervals", [](Context& context, const Value& args) {
  const BlockCounts counts = checkedCounts(context, args);
  const Graph& graph = args["graph"].graph();
  const LabelView labels = checkedLabels(args);
  const auto model = args["model"].choice<Model>(kModelNames);
  const size_t draws = args["draws"].count();
  const BlockEstimates estimates =
      draws > 0 ? estimatesOverLabels(context, graph, labels, counts.k(), model, draws, args["seed"].whole())
                : estimatesOf(counts, model);
  Intervals result = confidenceIntervals(counts, estimates, model, args["level"].number());
  return Value::record({{"sizes", counts.sizes},
                        {"misplaced", draws > 0 ? 0 : expectedMisplaced(graph, labels, counts)},
                        {"proportions", std::move(result.proportions.values)},
                        {"connectivity", std::move(result.connectivity.values)}});
});

const Call medianRatioCall("medianRatio", [](Context& context, const Value& args) {
  const BlockCounts counts = checkedCounts(context, args);
  return Value(medianRatio(counts.edges, counts.directed));
});

const Call mixedFitCall("fitMixedMembership", [](Context& context, const Value& args) {
  MixedRequest request{.k = args["k"].count(), .seed = args["seed"].whole()};
  if (args["maxIterations"].isSet()) request.maxIterations = args["maxIterations"].count();
  if (args["tolerance"].isSet()) request.tolerance = args["tolerance"].number();
  MixedFit fit = fitMixedMembership(context, args["graph"].graph(), request);
  const std::vector<double> sizes = blockSizes(fit.labels, request.k);
  return Value::record({{"labels", std::move(fit.labels)},
                        {"sizes", sizes},
                        {"proportions", fit.proportions},
                        {"connectivity", fit.connectivity},
                        {"alpha", fit.alpha},
                        {"memberships", std::move(fit.memberships.values)},
                        {"logLikelihood", fit.logLikelihood},
                        {"effectiveDimension", fit.effectiveDimension},
                        {"trace", fit.trace},
                        {"converged", fit.converged}});
});

const Call mixedSampleCall("sampleMixedMembership", [](Context& context, const Value& args) {
  const std::span<const double> alpha = args["alpha"].span<double>();
  const uint64_t seed = args["seed"].whole();
  Matrix memberships = sampleMemberships(context, args["nodeCount"].count(), alpha, seed);
  Graph graph =
      sampleMixedMembership(context, memberships, args["connectivity"].matrix(alpha.size(), alpha.size()),
                            args["directed"].flag(), seed);
  Labels labels = likeliestLabels(context, memberships);
  return Value::record({{"graph", std::move(graph)},
                        {"labels", std::move(labels)},
                        {"memberships", std::move(memberships.values)}});
});

const Call correlatedCall("sampleCorrelated", [](Context& context, const Value& args) {
  const uint64_t seed = args["seed"].whole();
  const Matrix rates = args["connectivity"].matrix(args["k"].count(), args["k"].count());
  Labels labels = blockLabelsOf(context, args, seed);
  Array<double> thetas = degreeParametersOf(args, labels.size());
  Graph graph = sampleCorrelated(
      context, {.labels = labels, .connectivity = rates, .degreeParameters = thetas, .seed = seed},
      {args["blockwise"].flag(), correlationOf(args["within"]), correlationOf(args["between"])});
  return Value::record(
      {{"graph", std::move(graph)}, {"labels", std::move(labels)}, {"degreeParameters", std::move(thetas)}});
});

}  // namespace
}  // namespace blockfit::binding
