#include "covariates/evidence.h"

#include <numeric>

#include "core/numeric.h"
#include "covariates/plem.h"

namespace blockfit {

Evidence::Summary Evidence::summarize(Context& context, const Graph& graph, const PairWeights& weights,
                                      const Matrix& memberships) {
  const size_t n = memberships.rows;
  const size_t k = memberships.columns;
  const Matrix exposed = weights.times(context, memberships);
  const auto sums = context.sum(
      n, graph.out().grain(k, 2.0 * k * k), 2 * k * k + k + 1, [&](size_t begin, size_t end, double* totals) {
        std::vector<double> linked(k);
        for (size_t i = begin; i < end; ++i) {
          std::ranges::fill(linked, 0.0);
          graph.out().forRow(
              i, [&](Node j, double count) { addMultiple(linked.data(), count, memberships.row(j), k); });
          for (size_t a = 0; a < k; ++a) {
            const double share = memberships(i, a);
            if (share == 0) continue;
            addMultiple(totals + a * k, share, linked.data(), k);
            addMultiple(totals + (k + a) * k, share, exposed.row(i), k);
            totals[2 * k * k + a] += share;
            totals[2 * k * k + k] += xLogY(share, share);
          }
        }
      });
  double labelCost = sums.back() + logGamma(n + k) - logGamma(k);
  for (size_t a = 0; a < k; ++a) labelCost -= logGamma(sums[2 * k * k + a] + 1);
  return {Matrix::copyOf(k, k, sums.data()), Matrix::copyOf(k, k, sums.data() + k * k), labelCost};
}

Evidence::Evidence(Context& context, const Graph& graph, const PairWeights& weights, const Refinement& fit)
    : summaries_{summarize(context, graph, weights, oneHot(fit.labels, fit.memberships.columns)),
                 summarize(context, graph, weights, fit.memberships)},
      isDirected_(graph.isDirected()) {
  const Summary& hard = summaries_[0];
  const size_t k = hard.edges.rows;
  const AdjustedCounts counts(context, graph, weights, fit.labels, k);
  const auto variance =
      context.sum(graph.nodeCount(), grainFor(4.0 * k), 1, [&](size_t begin, size_t end, double* total) {
        for (size_t i = begin; i < end; ++i) {
          const Label a = fit.labels[i];
          for (size_t b = 0; b < k; ++b) {
            const double residual =
                counts.edges(0)(i, b) -
                ratioOrZero(hard.edges(a, b), hard.exposures(a, b)) * counts.exposures(0)(i, b);
            *total += residual * residual;
          }
        }
      });
  dispersion_ = std::max(1.0, variance[0] / graph.volume());
}

double Evidence::bound(double dispersion) const {
  double best = -kInfinity;
  for (const Summary& summary : summaries_) {
    const Matrix& edges = summary.edges;
    const Matrix& exposures = summary.exposures;
    const double volume = std::accumulate(edges.values.begin(), edges.values.end(), 0.0) / dispersion;
    const double rate = volume / std::accumulate(exposures.values.begin(), exposures.values.end(), 0.0);
    // Σ A log W is 0, as W is centred on the edges.
    double total = volume / (isDirected_ ? 1 : 2) * std::log(rate) - summary.labelCost;
    forBlockPairs(isDirected_, edges.rows, [&](size_t a, size_t b, double repeats) {
      const double count = edges(a, b) / repeats / dispersion;
      total +=
          logGamma(count + 1) - (count + 1) * std::log1p(rate * std::max(0.0, exposures(a, b)) / repeats);
    });
    best = std::max(best, total);
  }
  return best;
}

}  // namespace blockfit
