#include "spectral/embedding.h"

#include <cmath>

#include "core/numeric.h"
#include "graph/subgraph.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// [[0, A], [Aᵀ, 0]], whose positive eigenpairs are the singular triples of A.
Csr dilation(const Graph& graph) {
  const size_t n = graph.nodeCount();
  Csr rows = graph.out();
  for (Node& target : rows.targets) target += n;
  for (size_t i = 1; i <= n; ++i) rows.offsets.push_back(graph.edgeCount() + graph.in().offsets[i]);
  rows.targets.insert(rows.targets.end(), graph.in().targets.begin(), graph.in().targets.end());
  rows.weights.insert(rows.weights.end(), graph.in().weights.begin(), graph.in().weights.end());
  return rows;
}

// Adds t/n to every entry of A, and removes the known first eigenvector √(d + t), whose eigenvalue is 1.
// Ordered by value it must go below all others; by magnitude, to 0.
Operator perturbedLaplacian(Context& context, const Csr& rows, double volume, double t, Order order) {
  Operator op = normalizedAdjacency(context, rows, t);
  const size_t n = op.size();
  const double shift = order == Order::Value ? 2 : 1;
  op.lowRank = {Matrix(2, n), {t / n, -shift * ratioOrZero(1, volume + t * n)}};
  context.forRanges(n, size_t{1} << 18, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      op.lowRank.factors(0, i) = 1;
      op.lowRank.factors(1, i) = rows.rowSum(i) + t;
    }
  });
  return op;
}

// SCORE divides by the first eigenvector, which vanishes outside one component. A faint link between all
// pairs makes it positive everywhere.
Operator scoreAdjacency(Context& context, const Csr& rows, double volume) {
  Operator op = adjacency(rows);
  if (labelCount(components(context, rows, true)) > 1) {
    const double t = 1e-3 * volume / op.size();
    op.lowRank = {Matrix(1, op.size(), 1.0), {t / op.size()}};
    op.bound += t;
  }
  return op;
}

void normalize(double* values, size_t count) {
  double squares = 0;
  for (size_t j = 0; j < count; ++j) squares += values[j] * values[j];
  const double scale = ratioOrZero(1, std::sqrt(squares));
  for (size_t j = 0; j < count; ++j) values[j] *= scale;
}

}  // namespace

Spectrum::Spectrum(Context& context, const Graph& graph, size_t count, const SpectralOptions& options)
    : options_(options), nodeCount_(graph.nodeCount()) {
  if (graph.isDirected()) {
    options_.order = Order::Value;
    solve(context, dilation(graph), 2 * graph.volume(), count);
  } else {
    solve(context, graph.out(), graph.volume(), count);
  }
}

void Spectrum::solve(Context& context, const Csr& rows, double volume, size_t count) {
  const double meanDegree = volume / rows.rowCount();
  EigenRequest request{count, options_.order, options_.tolerance, options_.seed, options_.threshold};
  Operator op;
  double perturbation = 0;
  if (options_.method == SpectralMethod::Spherical) {
    op = normalizedAdjacency(context, rows, options_.regularization.value_or(1) * meanDegree);
  } else if (options_.method == SpectralMethod::Score) {
    op = scoreAdjacency(context, rows, volume);
    request.tolerance = std::min(request.tolerance, 1e-6);  // ratios magnify errors in small entries
  } else {
    if (options_.method == SpectralMethod::Scp)
      perturbation = options_.regularization.value_or(0.25) * meanDegree;
    op = perturbedLaplacian(context, rows, volume, perturbation, options_.order);
    values_.push_back(volume > 0 ? 1 : 0);
    --request.count;
  }
  EigenPairs pairs = leadingEigenpairs(context, op, request);
  values_.insert(values_.end(), pairs.values.begin(), pairs.values.end());
  vectors_ = std::move(pairs.vectors);
  converged_ = pairs.converged;
  for (size_t i = 0; i < vectors_.rows && options_.isRandomWalk; ++i) {
    const double scale = ratioOrZero(1, std::sqrt(rows.rowSum(i) + perturbation));
    for (size_t j = 0; j < vectors_.columns; ++j) vectors_(i, j) *= scale;
  }
  // A node without edges is 0 in the vector of any non-zero eigenvalue; scaling must not blow up its noise.
  for (size_t i = 0; i < vectors_.rows && options_.method == SpectralMethod::Spherical; ++i) {
    if (rows.rowLength(i) == 0) std::fill_n(vectors_.row(i), vectors_.columns, 0.0);
  }
}

Matrix Spectrum::embedding(Context& context, size_t k) const {
  const size_t sides = vectors_.rows / nodeCount_;
  const size_t width = options_.method == SpectralMethod::Spherical ? k : k - 1;
  const double limit = std::log(nodeCount_);
  Matrix points(nodeCount_, sides * width);
  context.forRanges(nodeCount_, grainFor(points.columns), [&](size_t begin, size_t end) {
    for (size_t side = 0; side < sides; ++side) {
      for (size_t i = begin; i < end; ++i) {
        const double* source = vectors_.row(side * nodeCount_ + i);
        double* point = points.row(i) + side * width;
        for (size_t j = 0; j < width; ++j) {
          point[j] = options_.method == SpectralMethod::Score
                         ? std::clamp(ratioOrZero(source[j + 1], std::abs(source[0])), -limit, limit)
                         : source[j];
        }
        if (options_.method == SpectralMethod::Spherical) normalize(point, width);
      }
    }
  });
  return points;
}

Labels Spectrum::cluster(Context& context, size_t k) const {
  return cluster(context, embedding(context, k), k);
}

Labels Spectrum::cluster(Context& context, const Matrix& points, size_t k) const {
  return kMeans(context, points, k, {options_.restarts, options_.seed});
}

void normalizeRows(Context& context, Matrix& points) {
  context.forRanges(points.rows, grainFor(points.columns), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) normalize(points.row(i), points.columns);
  });
}

}  // namespace blockfit
