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
    : k_(start.memberships.columns),
      marginals_(start.memberships),
      edges_(countEdges(context, graph.out(), start.labels, k_, start.labels, k_)),
      prior_(design, start.labels, k_) {
  requireMemory(graph.edgeCount() * (16.0 + 8 * k_), "Belief propagation");
  for (size_t index = 0; index < sideCount(graph); ++index) {
    const Csr& rows = rowsOn(graph, index);
    Side side{&rows, MatrixOf<float>(rows.entryCount(), k_), Array<Offset>(rows.entryCount())};
    Array<Offset> next = rowsOn(graph, 1 - index).offsets;
    for (size_t entry = 0; entry < rows.entryCount(); ++entry) {
      side.opposite[entry] = next[rows.targets[entry]]++;
      std::copy_n(marginals_.row(rows.targets[entry]), k_, side.messages.row(entry));
    }
    sides_.push_back(std::move(side));
  }
}

void AdjustedBeliefs::receive(Side& side, size_t node, double* logBelief) const {
  const Csr& rows = *side.rows;
  side.factors.resize(std::max(side.factors.size(), rows.rowLength(node) * k_));
  for (size_t a = 0; a < k_; ++a) {
    double product = 1;  // of several factors, to share one logarithm
    for (Offset entry = rows.offsets[node], slot = a; entry < rows.offsets[node + 1]; ++entry, slot += k_) {
      double factor = 0;
      for (size_t b = 0; b < k_; ++b)
        factor += side.messages(entry, b) * raised(side.affinities(a, b), rows.weight(entry));
      product *= side.factors[slot] = factor;
      if (product < 1e-250) logBelief[a] += std::log(std::exchange(product, 1));
    }
    logBelief[a] += std::log(product);
  }
}

// Also adds the edges' pair marginals, as seen from this end.
void AdjustedBeliefs::send(Side& side, Side& reverse, size_t node) const {
  const Csr& rows = *side.rows;
  double* cavity = side.factors.data();
  for (Offset entry = rows.offsets[node]; entry < rows.offsets[node + 1]; ++entry, cavity += k_) {
    const double count = rows.weight(entry);
    double total = 0;
    for (size_t a = 0; a < k_; ++a) total += cavity[a] = marginals_(node, a) / cavity[a];
    for (size_t a = 0; a < k_; ++a) {
      reverse.messages(side.opposite[entry], a) = static_cast<float>(cavity[a] / total);
      for (size_t b = 0; cavity[a] > 0 && b < k_; ++b)
        side.edges(a, b) +=
            count * cavity[a] * side.messages(entry, b) * raised(side.affinities(a, b), count);
    }
  }
}

double AdjustedBeliefs::sweep(Context& context, const PairWeights& weights) {
  const size_t n = marginals_.rows;
  for (size_t index = 0; index < sides_.size(); ++index)
    sides_[index].exposures = weights.times(context, marginals_, index);
  Matrix rates = crossProduct(context, marginals_, sides_[0].exposures);
  prior_.learn(marginals_);
  const double totalWeight = std::accumulate(rates.values.begin(), rates.values.end(), 0.0);
  for (size_t cell = 0; cell < k_ * k_; ++cell)
    rates.values[cell] = ratioOrZero(edges_.values[cell], rates.values[cell]);
  const double peak = std::ranges::max(rates.values);
  for (Side& side : sides_) {
    side.affinities = side.rates = std::exchange(rates, rates.transposed());
    for (double& affinity : side.affinities.values) affinity /= peak;
    side.edges = Matrix(k_, k_, 0.0);
  }

  // If the mean field were updated only once a sweep, the blocks' sizes would oscillate. So the part of it
  // that comes from a rank-one approximation of W is updated as the nodes change.
  const size_t last = sides_.size() - 1;
  Matrix drifts(sides_.size(), k_, 0.0);
  std::array<double, 2> reaches{};
  std::vector<double> belief(k_);
  double change = 0;
  for (size_t i = 0; i < n; ++i) {
    if (i % 1024 == 0) context.poll();
    for (size_t a = 0; a < k_; ++a) belief[a] = safeLog(prior_.of(i)[a]);
    for (size_t index = 0; index <= last; ++index) {
      Side& side = sides_[index];
      double* exposed = side.exposures.row(i);
      reaches[index] = std::accumulate(exposed, exposed + k_, 0.0);
      addMultiple(exposed, reaches[index] / totalWeight, drifts.row(last - index), k_);
      for (size_t a = 0; a < k_; ++a) belief[a] -= dot(side.rates.row(a), exposed, k_);
      receive(side, i, belief.data());
    }
    normalizeExp(belief.data(), k_);
    for (size_t a = 0; a < k_; ++a) {
      const double step = belief[a] - std::exchange(marginals_(i, a), belief[a]);
      for (size_t index = 0; index <= last; ++index) drifts(index, a) += reaches[index] * step;
      change += std::max(step, 0.0);
    }
    for (size_t index = 0; index <= last; ++index) send(sides_[index], sides_[last - index], i);
  }
  for (size_t a = 0; a < k_; ++a) {
    for (size_t b = 0; b < k_; ++b) edges_(a, b) = (sides_[0].edges(a, b) + sides_[last].edges(b, a)) / 2;
  }
  return change / n;
}

}  // namespace blockfit
