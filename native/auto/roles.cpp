#include "auto/roles.h"

#include "auto/evidence.h"
#include "auto/role_moves.h"
#include "fit/merge.h"
#include "spectral/bethe_hessian.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// Eigenvectors that carry structure converge long before those of noise reach even this.
constexpr double kRough = 0.15;
// Moves mend what k-means gets wrong, so it needs few restarts.
constexpr size_t kFewRestarts = 2;

}  // namespace

Labels Outliers::cluster(Context& context, size_t k, uint64_t seed) const {
  return kMeans(context, firstColumns(vectors, k - 1), k, {kFewRestarts, seed});
}

Outliers findOutliers(Context& context, const Graph& graph, uint64_t seed) {
  const size_t n = graph.nodeCount();
  const double branching = branchingOf(graph);
  Outliers outliers;
  if (branching <= 1) return outliers;
  Operator op = normalizedAdjacency(context, graph.out(), branching - 1);
  op.lowRank = {Matrix::copyOf(1, n, graph.degrees().data()), {-1 / graph.volume()}};
  const double threshold = 1 / std::sqrt(branching);
  // With the solver's spare vector, these fill half a vector register or a whole one.
  for (const size_t most : {3, 7}) {
    const size_t wanted = std::min(most, n - 1);
    EigenPairs pairs =
        leadingEigenpairs(context, op, {wanted, Order::Magnitude, 3 * kStartTolerance, seed, threshold});
    const auto countBeyond = [&](double edge) -> size_t {
      return std::count_if(pairs.values.begin(), pairs.values.end(),
                           [&](double value) { return std::abs(value) > edge; });
    };
    const size_t count = countBeyond(threshold);
    outliers = {count, countBeyond(threshold * noiseMargin(n)), count == most,
                count > 0 && std::abs(pairs.values[count - 1]) < 1.25 * threshold, std::move(pairs.vectors)};
    if (!outliers.isCut) break;
  }
  return outliers;
}

Labels spectralRoles(Context& context, const Problem& problem, size_t k, size_t vectorCount, uint64_t seed) {
  const SpectralOptions options{.method = SpectralMethod::Spherical, .tolerance = kRough, .seed = seed};
  const size_t count =
      std::min(problem.size(), std::max<size_t>(2, 2 * vectorCount / (problem.layers.size() + 1)));
  std::vector<Matrix> parts;
  size_t width = 0;
  for (const Problem::Layer& layer : problem.layers)
    width +=
        parts.emplace_back(Spectrum(context, *layer.graph, count, options).embedding(context, count)).columns;
  Matrix points(problem.size(), width);
  for (size_t node = 0; node < points.rows; ++node) {
    double* point = points.row(node);
    for (const Matrix& part : parts) point = std::copy_n(part.row(node), part.columns, point);
  }
  return kMeans(context, points, k, {kFewRestarts, seed});
}

Proposals descendRoles(Context& context, const Problem& problem, Labels labels, size_t least, Start start) {
  Proposals rungs;
  while (true) {
    const size_t count = compact(labels);
    context.report("roles", rungs.size(), 0);
    // Only the start is far from an optimum.
    moveAmongRoles(context, problem, labels, rungs.empty() ? 10 : 4);
    rungs.push_back({scoreOf(context, problem, labels), start, labels});
    if (count <= least) return rungs;
    std::vector<BlockCounts> counts;
    counts.reserve(problem.layers.size());
    for (const Problem::Layer& layer : problem.layers)
      counts.emplace_back(context, *layer.graph, labels, count);
    labels = BlockMerger(context, std::move(counts), labels)
                 .mergeDownTo(std::max(least, count - std::max<size_t>(1, count / 8)));
  }
}

}  // namespace blockfit
