#include "groups/adjusted_links.h"

#include <cmath>

#include "core/error.h"
#include "covariates/tile.h"

namespace blockfit {
namespace {

// Their pairs take some seconds.
constexpr size_t kMostRankedNodes = 20000;
// Each task keeps its own best pairs.
constexpr size_t kRankingTasks = 32;

}  // namespace

AdjustedLinks::AdjustedLinks(std::unique_ptr<PairModel> blocks, std::vector<Covariate> covariates,
                             std::span<const double> coefficients, double offset)
    : blocks_(std::move(blocks)), covariates_(std::move(covariates)), shift_(-offset) {
  if (coefficients.size() != covariates_.size())
    fail(ErrorCode::InvalidArgument, "Expected a coefficient for each covariate");
  for (size_t a = 0; a < coefficients.size(); ++a) {
    gamma_.push_back(coefficients[a] * covariates_[a].unit);
    shift_ += coefficients[a] * covariates_[a].origin;
  }
}

double AdjustedLinks::expected(Node source, Node target) const {
  double exponent = shift_;
  for (size_t a = 0; a < gamma_.size(); ++a) exponent += gamma_[a] * covariates_[a].feature(source, target);
  // A rate may be as small as the factor is large, and both within three times this.
  return blocks_->expected(source, target) * std::exp(std::min(exponent, 3 * kLargestExponent));
}

EdgeList AdjustedLinks::likeliest(Context& context, const Graph& graph, size_t count) const {
  const size_t n = graph.nodeCount();
  if (n > kMostRankedNodes) {
    fail(ErrorCode::TooLarge, "With covariates, the likeliest links are sought among all pairs, for at most ",
         kMostRankedNodes, " nodes; got ", n, ". Give `for` or `pairs`");
  }
  requireMemory(64.0 * std::min<double>(1.0 * count * kRankingTasks, 1.0 * n * n), "Ranking so many links");
  std::vector<EdgeList> parts(kRankingTasks);
  context.forEach(count > 0 ? parts.size() : 0, [&](size_t task) {
    EdgeList& best = parts[task];
    double floor = 0;
    for (Node i = task; i < n; i += kRankingTasks) {
      context.poll();
      for (Node j = graph.isDirected() ? 0 : i + 1; j < n; ++j) {
        const double mean = expected(i, j);
        if (mean > floor && i != j && !hasEdge(graph, i, j)) best.add(i, j, mean);
      }
      if (best.weights.size() / 2 < count) continue;
      best = bestPairs(context, best, count, 0);
      floor = best.weights.back();
    }
  });
  EdgeList all;
  for (const EdgeList& part : parts) {
    for (size_t e = 0; e < part.weights.size(); ++e)
      all.add(part.sources[e], part.targets[e], part.weights[e]);
  }
  return bestPairs(context, all, count, 0);
}

}  // namespace blockfit
