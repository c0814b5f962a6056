#include "fit/estimates.h"

#include "fit/block_counts.h"

namespace blockfit {
namespace {

// Turns the counts into rates, and returns the cells' terms of the log-likelihood.
double estimateRates(Context& context, Estimates& result) {
  const bool isPlain = result.model == Model::Sbm;
  const size_t k = result.sizes.size();
  const size_t grain = grainFor(10.0 * result.rates.nonZeros() / k);
  return context.sum(k, grain, 1, [&](size_t begin, size_t end, double* total) {
    for (size_t a = begin; a < end; ++a) {
      for (SparseMatrix::InnerIterator cell(result.rates, a); cell; ++cell) {
        const size_t b = cell.col();
        const double edges = cell.value();
        const double pairs = result.sizes[a] * (result.sizes[b] - (a == b && isPlain ? 1 : 0));
        if (isPlain || edges != 1)
          *total += isPlain ? bernoulliLogLikelihood(edges, pairs) : xLogY(edges, edges);
        cell.valueRef() = edges / pairs;
      }
    }
  })[0];
}

std::vector<double> blockVolumes(const Csr& rows, LabelView labels, size_t k) {
  std::vector<double> volumes(k, 0.0);
  for (size_t node = 0; node < labels.size(); ++node) volumes[labels[node]] += rows.rowSum(node);
  return volumes;
}

}  // namespace

Estimates estimate(Context& context, const Graph& graph, LabelView labels, size_t k, Model model) {
  Estimates result{model, blockSizes(labels, k), {}, {}, {}};
  blockSums(context, graph.out(), labels, k).swap(result.rates);
  const std::vector<double> out = blockVolumes(graph.out(), labels, k);
  const std::vector<double> in = graph.isDirected() ? blockVolumes(graph.in(), labels, k) : out;
  double ofVolumes = 0;
  for (size_t a = 0; a < k; ++a) {
    ofVolumes += xLogY(out[a], out[a]) + xLogY(in[a], in[a]);
    const double inside = result.rates.coeff(a, a);
    for (SparseMatrix::InnerIterator cell(result.rates, a); cell && result.isAssortative; ++cell)
      result.isAssortative = cell.value() * in[a] <= inside * in[cell.col()] && (in[a] > 0 || inside > 0);
  }
  const double share = graph.isDirected() ? 1 : 0.5;
  result.logLikelihood = share * estimateRates(context, result);
  if (model == Model::Sbm) return result;
  result.logLikelihood += degreeLogLikelihood(context, graph) - share * ofVolumes;
  result.outThetas = degreeParameters(graph.out(), labels, result.sizes, out);
  if (graph.isDirected()) result.inThetas = degreeParameters(graph.in(), labels, result.sizes, in);
  return result;
}

}  // namespace blockfit
