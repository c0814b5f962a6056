#include "covariates/given_blocks.h"

#include "core/numeric.h"
#include "covariates/thetas.h"
#include "fit/block_counts.h"
#include "fit/refinement.h"
#include "graph/weights.h"

namespace blockfit {
namespace {

// Counts take two or three. Under Presence, the θ of a node that links to nearly all would grow for ever.
constexpr size_t kMaxThetaRounds = 12;

}  // namespace

GivenBlocks::GivenBlocks(Context& context, const Graph& graph, Whitening start, const Labels& labels,
                         size_t k, std::vector<double> gamma)
    : GivenBlocks(graph, std::move(start), oneHot(labels, k),
                  countEdges(context, graph.out(), labels, k, labels, k), std::move(gamma)) {
  labels_ = labels;
}

GivenBlocks::GivenBlocks(const Graph& graph, Whitening start, Matrix memberships, Matrix edges,
                         std::vector<double> gamma)
    : graph_(graph),
      whitening_(std::move(start)),
      memberships_(std::move(memberships)),
      edges_(std::move(edges)),
      estimate_{.gamma = std::move(gamma)} {}

// Under Presence it is a step of EM, in which each edge has its expected count.
bool GivenBlocks::rebalance(Context& context, EdgeLaw law, bool mayKeep) {
  if (whitening_.thetas.logs.empty()) return false;
  SharedGraph counts;
  Matrix edges = edges_;
  if (law == EdgeLaw::Presence) {
    const PairWeights weights = whitening_.weightsAt(context, estimate_.gamma);
    counts = reweighted(context, graph_, [&](Node i, Node j, double weight) {
      return expectedCount(law, weight, estimate_.rates(labels_[i], labels_[j]) * weights.at(i, j));
    });
    edges = countEdges(context, counts->out(), labels_, edges.rows, labels_, edges.rows);
  }
  std::optional<Thetas> thetas = balancedThetas(context, counts ? *counts : graph_, whitening_,
                                                estimate_.gamma, memberships_, edges, mayKeep);
  if (!thetas) return false;
  whitening_.thetas = *std::move(thetas);
  return true;
}

const ConditionalFit& GivenBlocks::fit(Context& context, EdgeLaw law) {
  double gain = 0;
  for (size_t round = 0; round < kMaxThetaRounds; ++round) {
    const bool isChanged = rebalance(context, law, estimator_.has_value());
    if (round > 0 && !isChanged) break;
    if (isChanged || !estimator_)
      estimator_.emplace(context, graph_, whitening_, labels_, memberships_, edges_, estimate_.gamma);
    estimate_ = estimator_->fit(context, law);
    gain += estimate_.gain;
  }
  estimate_.gain = gain;
  return estimate_;
}

bool GivenBlocks::allowForPresence(Context& context) {
  if (graph_.isWeighted() || estimate_.isDegenerate) return true;
  ConditionalFit before = estimate_;
  Thetas thetas = whitening_.thetas;
  if (!fit(context, EdgeLaw::Presence).isDegenerate) return true;
  estimate_ = std::move(before);
  whitening_.thetas = std::move(thetas);
  return false;
}

BlockParameters GivenBlocks::parameters(Context& context, const std::vector<double>& step) const {
  const size_t n = labels_.size();
  const size_t k = edges_.rows;
  const PairWeights weights = whitening_.weightsAt(context, whitening_.moved(estimate_.gamma, step));
  BlockParameters result{estimate_.ratesAfter(step), weights.logThetas(), weights.logOffset()};
  if (result.thetas.empty()) return result;
  const std::vector<double> sizes = blockSizes(labels_, k);
  Matrix means(sideCount(graph_), k, 0.0);
  for (size_t side = 0; side < means.rows; ++side) {
    double* thetas = result.thetas.data() + side * n;
    for (size_t i = 0; i < n; ++i) {
      thetas[i] = rowsOn(graph_, side).rowLength(i) > 0 ? std::exp(thetas[i]) : 0;
      means(side, labels_[i]) += thetas[i] / sizes[labels_[i]];
    }
    for (size_t i = 0; i < n; ++i) thetas[i] = ratioOrZero(thetas[i], means(side, labels_[i]));
  }
  for (size_t cell = 0; cell < k * k; ++cell)
    result.rates.values[cell] *= means(0, cell / k) * means(means.rows - 1, cell % k);
  return result;
}

}  // namespace blockfit
