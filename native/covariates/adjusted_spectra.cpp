#include "covariates/adjusted_spectra.h"

#include <cmath>
#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "covariates/covariate_sampler.h"
#include "spectral/embedding.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// Adjusted degrees above this many times their mean are shrunk. It is λᴿ in Huang, Sun and Feng (2024).
constexpr double kDegreeCap = 2;
// The bound on the entries of A − W, as a multiple of the median count of an edge.
constexpr double kCountCap = 3;
constexpr size_t kFewEntries = 1000000;

// The number of graphs to draw from W, whose sum stands in for it. Using r of them adds the share 1/r to the
// variance of A − W. It aims at two million edges in all, with 4 to 32 graphs.
double copiesFor(const Graph& graph) { return std::clamp(2e6 / graph.edgeCount(), 4.0, 32.0); }

}  // namespace

Matrix AdjustedSpectra::vectors(Context& context, AdjustedStart start, const Csr& rows, double share,
                                size_t k) {
  if (k == 1) return {rows.rowCount(), 0};
  if (start == AdjustedStart::Scwa) return scwaVectors(context, rows, k);
  return residualVectors(context, rows, share, k,
                         start == AdjustedStart::Magnitude ? Order::Magnitude : Order::Value);
}

Labels AdjustedSpectra::cluster(Context& context, AdjustedStart start, const Matrix& vectors,
                                size_t k) const {
  if (k == 1) return Labels(vectors.rows, 0);
  Matrix points(vectors.rows, start == AdjustedStart::Scwa ? k : k - 1);
  for (size_t i = 0; i < points.rows; ++i) std::copy_n(vectors.row(i), points.columns, points.row(i));
  if (start == AdjustedStart::Spherical) normalizeRows(context, points);
  return kMeans(context, points, k, {.seed = seed_});
}

Matrix AdjustedSpectra::scwaVectors(Context& context, const Csr& rows, size_t k) const {
  const size_t n = rows.rowCount();
  Csr adjusted{rows.offsets, rows.targets, Array<double>(rows.entryCount())};
  const auto forEntries = [&](const auto& update) {
    context.forRanges(n, rows.grain(32), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        for (Offset e = rows.offsets[i]; e < rows.offsets[i + 1]; ++e) update(i, rows.targets[e], e);
      }
    });
  };
  forEntries([&](size_t i, size_t j, Offset e) {
    adjusted.weights[e] = rows.weight(e) / coefficients_.weights.between(i, j);
  });
  Array<double> factors(n);
  for (size_t i = 0; i < n; ++i) factors[i] = adjusted.rowSum(i);
  const double meanDegree = std::accumulate(factors.begin(), factors.end(), 0.0) / n;
  // Dividing by the mean degree as well changes no vector, and keeps the entries within single precision.
  for (double& factor : factors)
    factor = std::sqrt(ratioOrZero(1, std::max(factor / kDegreeCap, meanDegree)));
  forEntries([&](size_t i, size_t j, Offset e) { adjusted.weights[e] *= factors[i] * factors[j]; });
  if (rows.entryCount() == 0) return {n, k, 0.0};
  const double tolerance = rows.entryCount() <= kFewEntries ? 1e-3 : kStartTolerance;
  return leadingEigenpairs(context, adjacency(adjusted), {k, Order::Magnitude, tolerance, seed_}).vectors;
}

void AdjustedSpectra::addExpected(Context& context, const Matrix& x, Matrix& y, double scale) {
  const PairWeights& weights = coefficients_.weights;
  const double rate = graph_.volume() / 2 / coefficients_.totalWeight;
  const Design& design = weights.design();
  const auto addProducts = [&](const PairWeights& own) {
    for (size_t side = 0; side < sideCount(design.isDirected); ++side)
      own.multiply(context, x, y, scale * rate, side);
  };
  if (design.isApproximate()) {
    if (!roughDesign_)
      roughDesign_.emplace(context, design.nodeCount, design.isDirected, design.covariates,
                           kRoughDistanceError);
    return addProducts(
        PairWeights(context, *roughDesign_, weights.gamma(), weights.centre(), weights.logThetas()));
  }
  const double n = graph_.nodeCount();
  const double copies = copiesFor(graph_);
  const double passCost = design.cellPairs();
  const bool isWorthDrawing = passCost > 4 * copies * graph_.edgeCount() && 32 * passCost > n * n;
  if (!weights.isStreaming() || !isWorthDrawing || n * n > kMaxCellPairs) return addProducts(weights);
  if (!drawn_) {
    drawn_ = sampleWeighted(context, weights, Labels(x.rows, 0), Matrix(1, 1, copies * rate), true,
                            keyedHash(seed_, x.rows));
  }
  context.forRanges(x.rows, drawn_->out().grain(x.columns), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      drawn_->forNeighbours(i, [&](Node j, double count) {
        addMultiple(y.row(i), scale / copies * count, x.row(j), x.columns);
      });
    }
  });
}

Csr AdjustedSpectra::clipResiduals(Context& context, const Csr& rows, double share,
                                   Array<double>& mass) const {
  const Csr& all = graph_.out();
  Csr clipped = all;
  const auto median = clipped.weights.begin() + static_cast<ptrdiff_t>(all.entryCount() / 2);
  std::nth_element(clipped.weights.begin(), median, clipped.weights.end());
  const double cap = kCountCap * *median;
  const double rate = graph_.volume() / 2 / coefficients_.totalWeight;
  context.forRanges(all.rowCount(), all.grain(32), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      mass[i] = 0;
      Offset next = rows.offsets[i];
      for (Offset e = all.offsets[i]; e < all.offsets[i + 1]; ++e) {
        const bool isKept = next < rows.offsets[i + 1] && rows.targets[next] == all.targets[e];
        const double count = isKept ? rows.weight(next++) : 0;
        const double mean = rate * coefficients_.weights.between(i, all.targets[e]);
        mass[i] += std::min(count, cap);
        // A pair with a large mean is an edge anyway, so giving it no residual when held out betrays nothing.
        const double residual = isKept ? std::clamp(count - mean, -cap, cap) : 0;
        clipped.weights[e] =
            mean > cap ? std::max(0.0, share * mean + residual) : std::min(count, mean + cap);
      }
    }
  });
  const double meanDegree = std::accumulate(mass.begin(), mass.end(), 0.0) / mass.size();
  for (double& degree : mass) degree += meanDegree > 0 ? meanDegree : 1;
  return clipped;
}

Matrix AdjustedSpectra::residualVectors(Context& context, const Csr& rows, double share, size_t k,
                                        Order order) {
  const size_t n = rows.rowCount();
  Operator op = normalizedAdjacency(context, rows, share * graph_.volume() / n);
  Csr clipped;
  if (!graph_.out().weights.empty()) {
    clipped = clipResiduals(context, rows, share, op.mass);
    op.sparse = &clipped;
  }
  op.extra = [&](Context& inner, const Matrix& x, Matrix& y) { addExpected(inner, x, y, -share); };
  Matrix expectedDegrees(n, 1, 0.0);
  addExpected(context, Matrix(n, 1, 1.0), expectedDegrees, share);
  for (size_t i = 0; i < n; ++i)
    op.bound = std::max(op.bound, (op.sparse->rowSum(i) + expectedDegrees(i, 0)) / op.mass[i]);
  // Rows of unit length magnify the errors of small entries, so precision pays wherever it is cheap.
  const bool isCheap = order == Order::Value && share == 1 && rows.entryCount() <= kFewEntries &&
                       !coefficients_.weights.isStreaming();
  return leadingEigenpairs(context, op, {k - 1, order, isCheap ? 1e-4 : kStartTolerance, seed_}).vectors;
}

}  // namespace blockfit
