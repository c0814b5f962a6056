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
    EigenPairs pairs = leadingEigenpairs(context, op, {wanted, Order::Magnitude, 0.03, seed, threshold});
    const auto countBeyond = [&](double edge) -> size_t {
      return std::count_if(pairs.values.begin(), pairs.values.end(),
                           [&](double value) { return std::abs(value) > edge; });
    };
    const size_t count = countBeyond(threshold);
    outliers = {count, countBeyond(threshold * noiseMargin(n)), count == most, std::move(pairs.vectors)};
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

void mergeWithinSides(Context& context, const Problem& problem, Proposal& proposal) {
  if (proposal.score.k > kFewBlocks) return;
  for (Labels labels = intersect(proposal.labels(), problem.sides);;) {
    const BlockGraph blocks(context, problem, labels);
    const Labels sideOf = parentsOf(labels, problem.sides);
    double most = blocks.score(context).evidence;
    Labels best;
    for (size_t a = 0; a < sideOf.size(); ++a) {
      for (size_t b = 0; b < a; ++b) {
        if (sideOf[a] != sideOf[b]) continue;
        Labels groups = singletons(sideOf.size());
        groups[a] = groups[b];
        compact(groups);
        const double evidence = BlockGraph(blocks, groups).score(context).evidence;
        if (evidence > most) best = std::move(groups);
        most = std::max(most, evidence);
      }
    }
    if (best.empty()) return;
    labels = blocksOfParts(labels, best);
    proposal = {{labelCount(labels), most, proposal.score.entropy, false}, Start::Spherical, labels};
  }
}

}  // namespace blockfit
