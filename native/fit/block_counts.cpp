#include "fit/block_counts.h"

#include <cstring>
#include <numeric>

namespace blockfit {

namespace {

// For few blocks and short rows. Labels are bytes, to stay in cache, and no loop's length depends on a
// degree.
void countFewBlocks(const Csr& rows, size_t begin, size_t end, LabelView rowLabels,
                    const Array<uint8_t>& columnLabels, size_t columnK, size_t cells, double* totals) {
  constexpr size_t kRun = 16;
  const Offset first = rows.offsets[begin];
  const size_t count = rows.offsets[end] - first;
  Array<uint8_t> cellOf(count + kRun);
  for (size_t i = begin; i < end; ++i) {
    Offset entry = rows.offsets[i];
    do {
      std::memset(&cellOf[entry - first], static_cast<int>(rowLabels[i] * columnK), kRun);
    } while ((entry += kRun) < rows.offsets[i + 1]);
  }
  const Node* targets = rows.targets.data() + first;
  std::array<std::array<uint64_t, 256>, 2> tallies{};
  for (size_t i = 0; i < count; ++i) {
    prefetch(&columnLabels[targets[std::min(i + 64, count - 1)]]);
    ++tallies[i % 2][cellOf[i] + columnLabels[targets[i]]];
  }
  for (size_t cell = 0; cell < cells; ++cell) totals[cell] += tallies[0][cell] + tallies[1][cell];
}

}  // namespace

Matrix countEdges(Context& context, const Csr& rows, LabelView rowLabels, size_t rowK, LabelView columnLabels,
                  size_t columnK) {
  const size_t cells = rowK * columnK;
  const bool isFew = cells <= 256 && rows.weights.empty();
  const Array<uint8_t> bytes =
      isFew ? Array<uint8_t>(columnLabels.begin(), columnLabels.end()) : Array<uint8_t>();
  const auto sums =
      context.sum(rows.rowCount(), rows.grain(), cells, [&](size_t begin, size_t end, double* totals) {
        if (isFew) return countFewBlocks(rows, begin, end, rowLabels, bytes, columnK, cells, totals);
        for (size_t i = begin; i < end; ++i) {
          double* row = totals + rowLabels[i] * columnK;
          rows.forRow(i, [&](Node j, double weight) { row[columnLabels[j]] += weight; });
        }
      });
  return Matrix::copyOf(rowK, columnK, sums.data());
}

BlockCounts::BlockCounts(Context& context, const Graph& graph, LabelView labels, size_t k)
    : directed(graph.isDirected()),
      sizes(blockSizes(labels, k)),
      edges(countEdges(context, graph.out(), labels, k, labels, k)),
      outVolumes(k, 0.0),
      inVolumes(k, 0.0) {
  for (size_t a = 0; a < k; ++a) {
    for (size_t b = 0; b < k; ++b) {
      if (!directed && b < a) edges(a, b) = edges(b, a);  // sums of fractional weights differ by rounding
      outVolumes[a] += edges(a, b);
      inVolumes[b] += edges(a, b);
    }
  }
}

std::vector<double> BlockCounts::proportions() const {
  const double n = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  std::vector<double> result = sizes;
  for (double& share : result) share /= n;
  return result;
}

Matrix BlockCounts::connectivity(Model model) const {
  Matrix result(k(), k());
  for (size_t a = 0; a < k(); ++a) {
    for (size_t b = 0; b < k(); ++b) {
      result(a, b) = ratioOrZero(edges(a, b), model == Model::Sbm ? pairs(a, b) : sizes[a] * sizes[b]);
    }
  }
  return result;
}

double BlockCounts::blockLogLikelihood(Model model) const {
  double total = 0;
  for (size_t a = 0; a < k(); ++a) {
    for (size_t b = 0; b < k(); ++b) {
      total += model == Model::Sbm ? bernoulliLogLikelihood(edges(a, b), pairs(a, b))
                                   : xLogY(edges(a, b), edges(a, b));
    }
    if (model == Model::Dcsbm)
      total -= xLogY(outVolumes[a], outVolumes[a]) + xLogY(inVolumes[a], inVolumes[a]);
  }
  return directed ? total : total / 2;
}

double BlockCounts::labelLogLikelihood() const {
  const std::vector<double> shares = proportions();
  double total = 0;
  for (size_t a = 0; a < k(); ++a) total += xLogY(sizes[a], shares[a]);
  return total;
}

double logFactorials(Context& context, const Csr& rows) {
  return context.sum(rows.weights.size(), grainFor(40), 1, [&](size_t begin, size_t end, double* total) {
    for (size_t entry = begin; entry < end; ++entry) *total += logGamma(rows.weights[entry] + 1);
  })[0];
}

double degreeLogLikelihood(Context& context, const Graph& graph) {
  auto degreeTerms = [&](const Csr& rows) {
    return context.sum(rows.rowCount(), grainFor(10), 1, [&](size_t begin, size_t end, double* total) {
      for (size_t i = begin; i < end; ++i) *total += xLogY(rows.rowSum(i), rows.rowSum(i));
    })[0];
  };
  const double entryTerms = graph.volume() + logFactorials(context, graph.out());
  if (graph.isDirected()) return degreeTerms(graph.out()) + degreeTerms(graph.in()) - entryTerms;
  return degreeTerms(graph.out()) - entryTerms / 2;
}

double logLikelihood(Context& context, const Graph& graph, const BlockCounts& counts, Model model) {
  return counts.blockLogLikelihood(model) + (model == Model::Dcsbm ? degreeLogLikelihood(context, graph) : 0);
}

Array<double> degreeParameters(const Csr& rows, LabelView labels, const std::vector<double>& sizes,
                               const std::vector<double>& volumes) {
  Array<double> thetas(labels.size());
  for (size_t i = 0; i < thetas.size(); ++i) {
    thetas[i] = volumes[labels[i]] > 0 ? rows.rowSum(i) * sizes[labels[i]] / volumes[labels[i]] : 1;
  }
  return thetas;
}

}  // namespace blockfit
