#include "covariates/beliefs.h"

#include <numeric>
#include <utility>

#include "fit/block_counts.h"

namespace blockfit {
namespace {

// Keeps a rate of 0 from ruling a label out for ever, and every quotient finite.
constexpr double kLeastFactor = 1e-30;
// The largest count that an edge may have. At this power, a ratio of rates of 1/30 is about kLeastFactor.
constexpr double kLargestCount = 20;

double raised(double affinity, double count) {
  return std::max(count == 1 ? affinity : std::pow(affinity, count), kLeastFactor);
}

}  // namespace

bool AdjustedBeliefs::suits(const Graph& graph) {
  return std::ranges::all_of(graph.out().weights,
                             [](double count) { return count >= 1 && count <= kLargestCount; });
}

AdjustedBeliefs::AdjustedBeliefs(Context& context, const Graph& graph, const Design& design,
                                 const Refinement& start)
    : rows_(graph.out()),
      k_(start.memberships.columns),
      marginals_(start.memberships),
      edges_(countEdges(context, rows_, start.labels, k_, start.labels, k_)),
      prior_(design, start.labels, k_) {
  requireMemory(rows_.entryCount() * (8.0 + 4 * k_), "Belief propagation");
  messages_ = MatrixOf<float>(rows_.entryCount(), k_);
  opposite_.resize(rows_.entryCount());
  Array<Offset> next = rows_.offsets;
  for (size_t entry = 0; entry < rows_.entryCount(); ++entry) {
    opposite_[entry] = next[rows_.targets[entry]]++;
    std::copy_n(marginals_.row(rows_.targets[entry]), k_, messages_.row(entry));
  }
}

void AdjustedBeliefs::receive(size_t node, const Matrix& affinities, double* logBelief) {
  factors_.resize(std::max(factors_.size(), rows_.rowLength(node) * k_));
  for (size_t a = 0; a < k_; ++a) {
    double product = 1;  // of several factors, to share one logarithm
    for (Offset entry = rows_.offsets[node], slot = a; entry < rows_.offsets[node + 1]; ++entry, slot += k_) {
      double factor = 0;
      for (size_t b = 0; b < k_; ++b)
        factor += messages_(entry, b) * raised(affinities(a, b), rows_.weight(entry));
      product *= factors_[slot] = factor;
      if (product < 1e-250) logBelief[a] += std::log(std::exchange(product, 1));
    }
    logBelief[a] += std::log(product);
  }
}

// Also adds the edges' pair marginals, as seen from this end.
void AdjustedBeliefs::send(size_t node, const Matrix& affinities) {
  double* cavity = factors_.data();
  for (Offset entry = rows_.offsets[node]; entry < rows_.offsets[node + 1]; ++entry, cavity += k_) {
    const double count = rows_.weight(entry);
    double total = 0;
    for (size_t a = 0; a < k_; ++a) total += cavity[a] = marginals_(node, a) / cavity[a];
    for (size_t a = 0; a < k_; ++a) {
      messages_(opposite_[entry], a) = static_cast<float>(cavity[a] / total);
      for (size_t b = 0; cavity[a] > 0 && b < k_; ++b)
        edges_(a, b) += count * cavity[a] * messages_(entry, b) * raised(affinities(a, b), count);
    }
  }
}

double AdjustedBeliefs::sweep(Context& context, const PairWeights& weights) {
  const size_t n = marginals_.rows;
  Matrix exposed(n, k_, 0.0);
  weights.multiply(context, marginals_, exposed);
  Matrix rates = crossProduct(context, marginals_, exposed);
  prior_.learn(marginals_);
  const double totalWeight = std::accumulate(rates.values.begin(), rates.values.end(), 0.0);
  for (size_t cell = 0; cell < k_ * k_; ++cell)
    rates.values[cell] = ratioOrZero(edges_.values[cell], rates.values[cell]);
  Matrix affinities = rates;
  const double peak = std::ranges::max(rates.values);
  for (double& affinity : affinities.values) affinity /= peak;

  std::ranges::fill(edges_.values, 0.0);
  // If the mean field were updated only once a sweep, the blocks' sizes would oscillate. So the part of it
  // that comes from a rank-one approximation of W is updated as the nodes change.
  std::vector<double> drift(k_, 0.0);
  std::vector<double> belief(k_);
  double change = 0;
  for (size_t i = 0; i < n; ++i) {
    if (i % 1024 == 0) context.poll();
    const double reach = std::accumulate(exposed.row(i), exposed.row(i) + k_, 0.0);
    addMultiple(exposed.row(i), reach / totalWeight, drift.data(), k_);
    for (size_t a = 0; a < k_; ++a)
      belief[a] = safeLog(prior_.of(i)[a]) - dot(rates.row(a), exposed.row(i), k_);
    receive(i, affinities, belief.data());
    normalizeExp(belief.data(), k_);
    for (size_t a = 0; a < k_; ++a) {
      const double step = belief[a] - std::exchange(marginals_(i, a), belief[a]);
      drift[a] += reach * step;
      change += std::max(step, 0.0);
    }
    send(i, affinities);
  }
  for (size_t a = 0; a < k_; ++a) {
    for (size_t b = 0; b < a; ++b) edges_(a, b) = edges_(b, a) = (edges_(a, b) + edges_(b, a)) / 2;
  }
  return change / n;
}

}  // namespace blockfit
