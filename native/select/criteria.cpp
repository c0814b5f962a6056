#include "select/criteria.h"

#include <numeric>

#include "core/tally.h"

namespace blockfit {
namespace {

double parameterCount(const BlockCounts& counts) {
  const double k = counts.k();
  return counts.directed ? k * k : k * (k + 1) / 2;
}

// For the jackknife. Deleting a node takes its counts of edges to each block, b, out of one row and one
// column of the K × K edge counts. Returns Σ b² by cell: for the nodes of the row's block in the first
// matrix, and of the column's in the second. Edges within a block are in the first.
std::array<Matrix, 2> squaredLosses(Context& context, const Graph& graph, LabelView labels, size_t k) {
  const auto sums = context.sum(
      labels.size(), graph.out().grain(4), 2 * k * k, [&](size_t begin, size_t end, double* totals) {
        Tally tally(k);
        for (size_t i = begin; i < end; ++i) {
          const size_t own = labels[i];
          double within = 0;
          auto collect = [&](const Csr& rows, double* cells, size_t stride) {
            rows.forRow(i, [&](Node j, double weight) { tally.add(labels[j], weight); });
            within += tally[own];
            tally.drain([&](uint32_t other, double count) {
              cells[other * stride] += other == own ? 0 : count * count;
            });
          };
          collect(graph.out(), totals + own * k, 1);
          collect(graph.in(), totals + k * k + own, k);
          totals[own * k + own] += within * within;
        }
      });
  return {Matrix::copyOf(k, k, sums.data()), Matrix::copyOf(k, k, sums.data() + k * k)};
}

// Σ (P̂ without a node − P̂)² over one block's nodes, which lose `edges` in all and leave `pairsLeft` each
// time.
double probabilityShifts(double squares, double edges, double size, double pairsLeft) {
  return ratioOrZero(std::max(0.0, squares - edges * edges / size), pairsLeft * pairsLeft);
}

// The trace of the jackknife covariance times the Hessian. Undefined terms are dropped.
double effectiveDimension(Context& context, const Graph& graph, LabelView labels, const BlockCounts& counts,
                          Model model) {
  const auto [ofRows, ofColumns] = squaredLosses(context, graph, labels, counts.k());
  const std::vector<double>& sizes = counts.sizes;
  double total = 0;
  for (size_t a = 0; a < counts.k(); ++a) {
    for (size_t b = counts.directed ? 0 : a; b < counts.k(); ++b) {
      const double edges = counts.edges(a, b);
      if (edges == 0) continue;
      if (model == Model::Dcsbm) {
        total += (ofRows(a, b) + ofColumns(a, b)) / edges;
        continue;
      }
      const double shifts =
          a == b ? probabilityShifts(ofRows(a, a), 2 * edges, sizes[a], (sizes[a] - 1) * (sizes[a] - 2))
                 : probabilityShifts(ofRows(a, b), edges, sizes[a], (sizes[a] - 1) * sizes[b]) +
                       probabilityShifts(ofColumns(a, b), edges, sizes[b], sizes[a] * (sizes[b] - 1));
      const double probability = edges / counts.pairs(a, b);
      const double trials = counts.pairs(a, b) / (a == b && !counts.directed ? 2 : 1);
      total += shifts * ratioOrZero(trials, probability * (1 - probability));
    }
  }
  return total * (labels.size() - 1.0) / labels.size();
}

}  // namespace

double lrbicOf(const BlockCounts& counts, double logLikelihood, std::optional<double> lambda) {
  const double n = std::accumulate(counts.sizes.begin(), counts.sizes.end(), 0.0);
  return logLikelihood + counts.labelLogLikelihood() -
         lambda.value_or(1 / n) * parameterCount(counts) * n * std::log(n);
}

Criteria criteriaOf(Context& context, const Graph& graph, LabelView labels, size_t k, Model model,
                    std::optional<double> lambda) {
  const BlockCounts counts(context, graph, labels, k);
  const double n = labels.size();
  const double logPairs = std::log(std::max(1.0, n * (n - 1) / (counts.directed ? 1 : 2)));
  const double likelihood = logLikelihood(context, graph, counts, model);
  const double deviance = (model == Model::Dcsbm && !counts.directed ? -4 : -2) * likelihood;
  const double dimension = effectiveDimension(context, graph, labels, counts, model);
  return {.logLikelihood = likelihood,
          .bic = deviance + parameterCount(counts) * logPairs,
          .clbic = deviance + dimension * logPairs,
          .effectiveDimension = dimension,
          .icl = likelihood + counts.labelLogLikelihood() -
                 (parameterCount(counts) * logPairs + (k - 1.0) * std::log(n)) / 2,
          .lrbic = lrbicOf(counts, likelihood, lambda)};
}

}  // namespace blockfit
