#include "covariates/plem.h"

#include <utility>

#include "core/numeric.h"

namespace blockfit {
namespace {

constexpr size_t kMaxEmSteps = 50;
constexpr double kSlightShare = 0.01;

// One E-step and M-step. Returns the log pseudo-likelihood of the parameters before it. The connectivity has
// a row for each block on each side.
double emStep(Context& context, const AdjustedCounts& counts, Refinement& state) {
  const size_t n = state.memberships.rows;
  const size_t k = state.memberships.columns;
  const size_t cells = state.connectivity.values.size();
  Matrix logRates = state.connectivity;
  for (double& rate : logRates.values) rate = safeLog(rate);
  std::vector<double> logProportions = state.proportions;
  for (double& proportion : logProportions) proportion = safeLog(proportion);
  // Σ τ b, Σ τ Ξ, Σ τ and the log pseudo-likelihood.
  const auto sums = context.sum(
      n, grainFor(4.0 * k * (k + 4)), 2 * cells + k + 1, [&](size_t begin, size_t end, double* totals) {
        double peaks = 0;
        double product = 1;  // of many nodes' sums, to share one logarithm
        vectorized([&] {
          for (size_t i = begin; i < end; ++i) {
            double* posterior = state.memberships.row(i);
            std::ranges::copy(logProportions, posterior);
            for (size_t side = 0; side < counts.sides(); ++side) {
              const double* edges = counts.edges(side).row(i);
              const double* exposures = counts.exposures(side).row(i);
              for (size_t l = 0; l < k; ++l)
                posterior[l] += dot(edges, logRates.row(side * k + l), k) -
                                dot(exposures, state.connectivity.row(side * k + l), k);
            }
            const ExpSum sum = normalizeExp(posterior, k);
            peaks += sum.peak;
            product *= sum.scaled;
            if (product > 1e200) peaks += std::log(std::exchange(product, 1));
            for (size_t l = 0; l < k; ++l) {
              const double share = posterior[l];
              for (size_t side = 0; share > 0 && side < counts.sides(); ++side) {
                addMultiple(totals + (side * k + l) * k, share, counts.edges(side).row(i), k);
                addMultiple(totals + cells + (side * k + l) * k, share, counts.exposures(side).row(i), k);
              }
              totals[2 * cells + l] += share;
            }
          }
        });
        totals[2 * cells + k] += peaks + std::log(product);
      });
  for (size_t i = 0; i < cells; ++i) state.connectivity.values[i] = ratioOrZero(sums[i], sums[cells + i]);
  for (size_t l = 0; l < k; ++l) state.proportions[l] = sums[2 * cells + l] / n;
  return sums.back();
}

}  // namespace

AdjustedCounts::AdjustedCounts(Context& context, const Graph& graph, const PairWeights& weights,
                               Labels labels, size_t k)
    : graph_(graph), weights_(weights), labels_(std::move(labels)) {
  for (size_t side = 0; side < sideCount(graph); ++side) {
    const Csr& rows = rowsOn(graph, side);
    Matrix& edges = edges_.emplace_back(labels_.size(), k, 0.0);
    context.forRanges(labels_.size(), rows.grain(4), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i)
        rows.forRow(i, [&](Node j, double count) { edges(i, labels_[j]) += count; });
    });
    exposures_.push_back(weights.times(context, oneHot(labels_, k), side));
  }
}

void AdjustedCounts::relabel(Context& context, const Labels& next) {
  if (next == labels_) return;
  Matrix change(next.size(), edges_[0].columns, 0.0);
  const std::vector<double> sizes = blockSizes(next, change.columns);
  for (size_t side = 0; side < sides(); ++side) {
    Matrix& edges = edges_[side];
    for (size_t i = 0; i < next.size(); ++i) {
      if (next[i] == labels_[i]) continue;
      change(i, labels_[i]) = -1;
      change(i, next[i]) = 1;
      rowsOn(graph_, 1 - side).forRow(i, [&](Node j, double count) {
        edges(j, labels_[i]) -= count;
        edges(j, next[i]) += count;
      });
    }
    weights_.multiply(context, change, exposures_[side], 1, side);
    // Where no node is left, rounding errors are; their ratio must not pass for a rate.
    for (size_t block = 0; block < sizes.size(); ++block) {
      for (size_t i = 0; sizes[block] <= 1 && i < next.size(); ++i) {
        if (sizes[block] == 0 || std::cmp_equal(next[i], block))
          edges(i, block) = exposures_[side](i, block) = 0;
      }
    }
  }
  labels_ = next;
}

AdjustedCounts::Estimate AdjustedCounts::estimate(Context& context) const {
  const size_t k = edges_[0].columns;
  // Each pair is seen from both its ends.
  const auto tableOf = [&](const std::vector<Matrix>& rows) {
    Matrix table = sumRowsByLabel(context, rows.front(), labels_, k);
    addMultiple(table.row(0), 1, sumRowsByLabel(context, rows.back(), labels_, k).transposed().row(0), k * k);
    return table;
  };
  const Matrix observed = tableOf(edges_);
  Estimate result{tableOf(exposures_)};
  for (size_t cell = 0; cell < k * k; ++cell) {
    const double both = std::max(0.0, observed.values[cell]);
    double& rate = result.rates.values[cell];
    rate = ratioOrZero(both, rate);
    result.score += both / 2 / pairRepeats(graph_) * safeLog(rate);
  }
  return result;
}

Refinement refineByPlem(Context& context, AdjustedCounts& counts, const RefineOptions& options) {
  const size_t n = counts.labels().size();
  const size_t rounds = options.maxIterations.value_or(20);
  const double tolerance = options.tolerance.value_or(1e-5);
  Refinement state;
  state.memberships = Matrix(n, options.k);
  const Matrix rates = counts.estimate(context).rates;
  state.connectivity = Matrix(counts.sides() * options.k, options.k);
  std::ranges::copy(rates.values, state.connectivity.row(0));
  if (counts.sides() > 1) std::ranges::copy(rates.transposed().values, state.connectivity.row(options.k));
  state.proportions = blockSizes(counts.labels(), options.k);
  for (double& proportion : state.proportions) proportion /= n;
  Labels earlier;
  while (!state.converged && state.trace.size() < rounds) {
    context.report("plem", state.trace.size(), rounds);
    std::vector<double> steps;
    while (steps.size() < kMaxEmSteps && !hasSettled(steps, tolerance / 10))
      steps.push_back(emStep(context, counts, state));
    state.trace.push_back(steps.back());
    state.labels = likeliestLabels(context, state.memberships);
    const bool isCycling = state.labels == earlier;
    earlier = counts.labels();
    counts.relabel(context, state.labels);
    // Tied nodes swap back and forth for ever, so a move counts by its lead in probability.
    double moved = 0;
    for (size_t i = 0; i < n; ++i)
      moved += state.memberships(i, state.labels[i]) - state.memberships(i, earlier[i]);
    const bool isSteady = isCycling || hasSettled(state.trace, tolerance);
    state.converged = moved == 0 || (isSteady && moved <= kSlightShare * n);
    if (isCycling && !state.converged) {
      state.warnings.emplace_back("The labels oscillate between two states.");
      break;
    }
  }
  state.connectivity = {};
  return state;
}

}  // namespace blockfit
