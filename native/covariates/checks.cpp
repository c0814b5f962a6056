#include "covariates/checks.h"

#include <numbers>

#include "check/homogeneity.h"
#include "core/numeric.h"
#include "core/random.h"
#include "covariates/covariate_sampler.h"
#include "fit/block_counts.h"
#include "fit/refinement.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

// How many times larger the variances of γ are than the model's, at most.
double inflationOf(const GivenBlocks& given, const CoefficientErrors& errors) {
  const Matrix& axes = given.whitening().axes();
  const Matrix covariance = multiply(axes, multiply(given.estimate().covariance, axes.transposed()));
  double inflation = 1;
  for (size_t a = 0; a < axes.rows; ++a)
    inflation = std::max(inflation, errors.variances[a] / covariance(a, a));
  return inflation;
}

// How many standard deviations of the others the first value lies above their mean.
double scoreOfFirst(std::span<const double> values) {
  const double draws = values.size() - 1.0;
  double mean = 0;
  double variance = 0;
  for (const double value : values.subspan(1)) mean += value / draws;
  for (const double value : values.subspan(1)) variance += (value - mean) * (value - mean) / (draws - 1);
  return ratioOrZero(values[0] - mean, std::sqrt(variance * (1 + 1 / draws)));
}

}  // namespace

Matrix rateIntervals(Context& context, const Graph& graph, const GivenBlocks& given,
                     const CoefficientErrors& errors, LabelView labels, double z) {
  const size_t p = given.whitening().size();
  const ConditionalFit& fit = given.estimate();
  const size_t k = fit.rates.rows;
  const BlockParameters at = given.parameters(context, std::vector(p, 0.0));
  Matrix slopes(k * k, p);
  for (size_t axis = 0; axis < p; ++axis) {
    std::vector<double> step(p, 0.0);
    step[axis] = kDifferenceStep;
    const BlockParameters moved = given.parameters(context, step);
    for (size_t cell = 0; cell < k * k; ++cell) {
      slopes(cell, axis) = (safeLog(moved.rates.values[cell]) - moved.logOffset -
                            safeLog(at.rates.values[cell]) + at.logOffset) /
                           kDifferenceStep;
    }
  }
  const double inflation = inflationOf(given, errors);
  const Matrix edges = countEdges(context, graph.out(), labels, k, labels, k);
  Array<double> logThetas = at.thetas;
  for (double& theta : logThetas) theta = safeLog(theta);
  const PairWeights own = given.whitening().weightsAt(context, fit.gamma);
  const Matrix exposures = blockWeights(
      context, PairWeights(context, own.design(), fit.gamma, own.centre(), logThetas), oneHot(labels, k));
  Matrix rows(k * k, 4);
  for (size_t cell = 0; cell < k * k; ++cell) {
    const double repeats = cell / k == cell % k ? pairRepeats(graph) : 1;
    const double rate = at.rates.values[cell];
    double variance = ratioOrZero(repeats, edges.values[cell]);
    for (size_t a = 0; a < p; ++a)
      variance += inflation * slopes(cell, a) * dot(fit.covariance.row(a), slopes.row(cell), p);
    const double error = std::sqrt(variance);
    // Without an edge, it is the score interval of a Poisson count of 0.
    std::ranges::copy(
        rate > 0 ? std::array{rate, rate * error, rate / std::exp(z * error), rate * std::exp(z * error)}
                 : std::array{0.0, 0.0, 0.0, z * z * repeats / std::max(exposures.values[cell], 0.0)},
        rows.row(cell));
  }
  return rows;
}

SimulatedScores testBySimulation(Context& context, const Graph& graph, const GivenBlocks& given,
                                 LabelView labels, size_t draws, uint64_t seed) {
  const Matrix& rates = given.estimate().rates;
  const size_t k = rates.rows;
  const PairWeights weights = given.whitening().weightsAt(context, given.estimate().gamma);
  // The graph's own come first.
  std::vector<double> degrees(draws + 1);
  std::vector<double> homogeneity(draws + 1);
  const Matrix expected = degreesUnderLabels(context, weights, labels, rates);
  const auto measure = [&](size_t turn, const Graph& own) {
    homogeneity[turn] = testHomogeneity(context, own, labels, k, seed).statistic;
    double squares = 0;
    // The roots of counts have about one variance, whatever their mean.
    for (size_t i = 0; i < labels.size(); ++i)
      squares += std::pow(std::sqrt(own.degree(i)) - std::sqrt(std::max(expected(i, labels[i]), 0.0)), 2);
    degrees[turn] = std::sqrt(squares);
  };
  measure(0, graph);
  for (size_t draw = 1; draw <= draws; ++draw) {
    context.report("bootstrap", draw - 1, draws);
    measure(draw, sampleWeighted(context, weights, labels, rates, graph.isWeighted(), keyedHash(seed, draw)));
  }
  SimulatedScores scores{scoreOfFirst(homogeneity), std::nullopt, 1};
  if (weights.logThetas().empty()) scores.degrees = scoreOfFirst(degrees);
  const double largest = std::max(scores.homogeneity, scores.degrees.value_or(-kInfinity));
  scores.pValue = std::min(1.0, (scores.degrees ? 2 : 1) * std::erfc(largest / std::numbers::sqrt2) / 2);
  return scores;
}

}  // namespace blockfit
