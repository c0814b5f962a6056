#include "mixed/mixed_likelihood.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

constexpr size_t kDraws = 2048;
constexpr uint64_t kDrawStream = 48;

// The pairs in one direction, for a node of some given membership.
class DirectedPairs {
 public:
  DirectedPairs(const Csr& rows, const Matrix& connectivity, const Matrix& memberships)
      : rows_(rows), toNodes_(multiply(memberships, connectivity.transposed())) {}

  // totals[i] += the log-likelihood of row i if node i had membership `mix`, for i in [begin, end).
  void addLogLikelihoods(const double* mix, size_t begin, size_t end, std::vector<double>& totals) const {
    std::vector<double> logOdds(toNodes_.rows);
    double unlinked = 0;
    for (size_t j = 0; j < toNodes_.rows; ++j) {
      const double p = std::inner_product(mix, mix + toNodes_.columns, toNodes_.row(j), 0.0);
      const double logComplement = std::log(1 - p);
      logOdds[j] = std::log(p) - logComplement;
      unlinked += logComplement;
      if (j >= begin && j < end) totals[j] -= logComplement;
    }
    for (size_t i = begin; i < end; ++i) {
      double linked = 0;
      for (const Node j : rows_.row(i)) linked += logOdds[j];
      totals[i] += unlinked + linked;
    }
  }

 private:
  const Csr& rows_;
  Matrix toNodes_;  // row j is B π_j
};

}  // namespace

double mixedLogLikelihood(Context& context, const Graph& graph, const MixedFit& fit, uint64_t seed) {
  const size_t n = graph.nodeCount();
  const size_t k = fit.alpha.size();
  std::vector<DirectedPairs> sides{{graph.out(), fit.connectivity, fit.memberships}};
  if (graph.isDirected()) sides.emplace_back(graph.in(), fit.connectivity.transposed(), fit.memberships);
  std::vector<double> fitted(n, 0.0);
  context.forEach(n, [&](size_t i) {
    for (const DirectedPairs& side : sides) side.addLogLikelihoods(fit.memberships.row(i), i, i + 1, fitted);
  });
  double total = std::accumulate(fitted.begin(), fitted.end(), 0.0) / 2;  // a pair has two nodes
  if (k == 1) return total;
  const auto ratios = context.sum(kDraws, 1, n, [&](size_t draw, size_t /*end*/, double* sums) {
    Random random(keyedHash(seed, kDrawStream), draw);
    std::vector<double> mix(k);
    random.dirichlet(fit.alpha, mix.data());
    std::vector<double> drawn(n, 0.0);
    for (const DirectedPairs& side : sides) side.addLogLikelihoods(mix.data(), 0, n, drawn);
    for (size_t i = 0; i < n; ++i) sums[i] += std::exp(std::clamp(drawn[i] - fitted[i], -600.0, 600.0));
  });
  for (const double ratio : ratios) total += std::log(ratio / kDraws);
  return total;
}

}  // namespace blockfit
