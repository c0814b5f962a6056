#include "mixed/mixed_membership.h"

#include <numeric>

#include "core/error.h"
#include "fit/block_counts.h"
#include "mixed/dirichlet.h"
#include "mixed/mixed_likelihood.h"
#include "mixed/mixed_roles.h"
#include "spectral/embedding.h"

namespace blockfit {
namespace {

double clampProbability(double p) { return std::clamp(p, kLeastProbability, 1 - kLeastProbability); }

struct Parameters {
  Matrix gamma;  // node i's memberships are Dirichlet(γ_i) a posteriori
  Matrix connectivity;
  std::vector<double> alpha;
};

// The E-step at some parameters, and all that follows from it.
class Posterior {
 public:
  Posterior(Context& context, const Graph& graph, const Parameters& at)
      : at_(at),
        n_(at.gamma.rows),
        k_(at.gamma.columns),
        logShares_(n_, k_),
        weights_(n_, k_),
        moments_(context.sum(n_, grainFor(200.0 * k_), k_ + 1,
                             [&](size_t begin, size_t end, double* totals) { weigh(begin, end, totals); })),
        sent_(context, graph.out(), weights_, at.connectivity) {
    if (graph.isDirected()) received_.emplace(context, graph.in(), weights_, at.connectivity.transposed());
    gammaLogDensity_ = moments_.back();
    moments_.pop_back();
    const size_t cells = k_ * k_;
    const auto sums =
        context.sum(n_, grainFor(4.0 * cells), 2 * cells, [&](size_t begin, size_t end, double* totals) {
          for (size_t i = begin; i < end; ++i) {
            forRoles([&](size_t a, size_t b) {
              totals[a * k_ + b] += sent_.edges(i, a, b);
              totals[cells + a * k_ + b] += sent_.nonEdges(i, a, b);
            });
          }
        });
    edges_ = Matrix::copyOf(k_, k_, sums.data());
    nonEdges_ = Matrix::copyOf(k_, k_, sums.data() + cells);
  }

  double bound() const { return sent_.logNormalizer() / repeats() + priorLogDensity() - gammaLogDensity_; }

  // α, B and then γ each maximise the bound given the rest.
  Parameters maximized(Context& context) const {
    Parameters next{Matrix(n_, k_), Matrix(k_, k_), fitDirichlet(at_.alpha, moments_)};
    forRoles([&](size_t a, size_t b) {
      next.connectivity(a, b) = !received_ && b < a ? next.connectivity(b, a) : clampProbability(rate(a, b));
    });
    context.forRanges(n_, grainFor(4.0 * k_ * k_), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        double* gamma = next.gamma.row(i);
        std::ranges::copy(next.alpha, gamma);
        forRoles([&](size_t a, size_t b) {
          gamma[a] += sent_.edges(i, a, b) + sent_.nonEdges(i, a, b);
          if (received_) gamma[a] += received_->edges(i, a, b) + received_->nonEdges(i, a, b);
        });
      }
    });
    return next;
  }

  // trace(jackknife covariance × Hessian), deleting a node at a time and keeping the others' posteriors.
  double effectiveDimension(Context& context) const {
    if (n_ < 2) return 0;
    const std::vector<double> alpha = fitDirichlet(at_.alpha, moments_);
    const auto total = context.sum(n_, grainFor(500.0 * k_), 1, [&](size_t begin, size_t end, double* sum) {
      for (size_t i = begin; i < end; ++i) *sum += connectivityInfluence(i) + alphaInfluence(i, alpha);
    });
    return total[0] * (n_ - 1) / n_;
  }

 private:
  template <class Visit>
  void forRoles(const Visit& visit) const {
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) visit(a, b);
    }
  }

  // How often each pair is counted: twice in an undirected graph, once from each end.
  double repeats() const { return received_ ? 1 : 2; }
  double rate(size_t a, size_t b) const { return ratioOrZero(edges_(a, b), edges_(a, b) + nonEdges_(a, b)); }
  double priorLogDensity() const { return n_ * dirichletLogDensity(at_.alpha, moments_.data()); }

  // Adds up the mean of E[log π], and then E[log q(π)].
  void weigh(size_t begin, size_t end, double* totals) {
    for (size_t i = begin; i < end; ++i) {
      const std::span<const double> gamma(at_.gamma.row(i), k_);
      const double shared = digamma(std::accumulate(gamma.begin(), gamma.end(), 0.0));
      for (size_t a = 0; a < k_; ++a) {
        const double logShare = logShares_(i, a) = digamma(gamma[a]) - shared;
        weights_(i, a) = logShare < -200 ? 0 : std::exp(logShare);  // subnormal numbers are slow
        totals[a] += logShare / n_;
      }
      totals[k_] += dirichletLogDensity(gamma, logShares_.row(i));
    }
  }

  double connectivityInfluence(size_t node) const {
    const RolePosterior& incoming = received_ ? *received_ : sent_;
    double total = 0;
    forRoles([&](size_t a, size_t b) {
      const double p = rate(a, b);
      const double pairs = edges_(a, b) + nonEdges_(a, b);
      const double ownEdges = sent_.edges(node, a, b) + incoming.edges(node, b, a);
      const double pairsLeft = pairs - ownEdges - sent_.nonEdges(node, a, b) - incoming.nonEdges(node, b, a);
      // A probability of 0 or 1 has no Hessian, and one without pairs no estimate.
      if (p <= kLeastProbability || p >= 1 - kLeastProbability || pairsLeft < 1e-6) return;
      const double shift = (edges_(a, b) - ownEdges) / pairsLeft - p;
      total += shift * shift * pairs / (p * (1 - p));
    });
    return total / repeats();
  }

  double alphaInfluence(size_t node, const std::vector<double>& alpha) const {
    std::vector<double> others(k_);
    for (size_t a = 0; a < k_; ++a) others[a] = (n_ * moments_[a] - logShares_(node, a)) / (n_ - 1);
    const std::vector<double> without = fitDirichlet(alpha, others);
    double total = 0;
    double totalShift = 0;
    for (size_t a = 0; a < k_; ++a) {
      const double shift = without[a] - alpha[a];
      total += trigamma(alpha[a]) * shift * shift;
      totalShift += shift;
    }
    return n_ *
           (total - trigamma(std::accumulate(alpha.begin(), alpha.end(), 0.0)) * totalShift * totalShift);
  }

  const Parameters& at_;
  size_t n_;
  size_t k_;
  Matrix logShares_;
  Matrix weights_;
  std::vector<double> moments_;
  RolePosterior sent_;
  std::optional<RolePosterior> received_;
  double gammaLogDensity_ = 0;
  Matrix edges_;
  Matrix nonEdges_;
};

// EM cannot raise a membership from near 0, so every node starts with some of each.
Parameters startOf(Context& context, const Graph& graph, const MixedRequest& request) {
  const size_t n = graph.nodeCount();
  const size_t k = request.k;
  const SpectralOptions spectral{.method = SpectralMethod::Spherical, .seed = request.seed};
  const Labels labels = k == 1 ? Labels(n, 0) : Spectrum(context, graph, k, spectral).cluster(context, k);
  const double roles = std::max(1.0, (graph.isDirected() ? 2.0 : 1.0) * (n - 1));
  Parameters start{Matrix(n, k, 0.2 * roles / k + 1),
                   BlockCounts(context, graph, labels, k).connectivity(Model::Sbm),
                   std::vector<double>(k, 1.0)};
  for (size_t i = 0; i < n; ++i) start.gamma(i, labels[i]) += 0.8 * roles;
  const double density = graph.volume() / n / n;
  for (double& p : start.connectivity.values) p = clampProbability(0.99 * p + 0.01 * density);
  return start;
}

// The point at `length` on the parabola through three successive EM iterates, in logarithms. At length 1 it
// is the third.
Parameters extrapolated(const Parameters& first, const Parameters& second, Parameters third, double length) {
  const auto extend = [&](const auto& from, const auto& through, auto& to, double least, double most) {
    for (size_t i = 0; i < to.size(); ++i) {
      const double step = std::log(through[i] / from[i]);
      const double bend = std::log(to[i] / through[i]) - step;
      const double jump = std::clamp(length * (2 * step + length * bend), -3.0, 3.0);
      to[i] = std::clamp(from[i] * std::exp(jump), least, most);
    }
  };
  extend(first.gamma.values, second.gamma.values, third.gamma.values, 1e-6, 1e9);
  extend(first.connectivity.values, second.connectivity.values, third.connectivity.values, kLeastProbability,
         1 - kLeastProbability);
  extend(first.alpha, second.alpha, third.alpha, 1e-6, 1e6);
  return third;
}

// How far to extrapolate: the norm of the first EM step, divided by the norm of the difference between the
// two steps.
double stepLength(const Matrix& first, const Matrix& second, const Matrix& third) {
  double steps = 0;
  double bends = 0;
  for (size_t i = 0; i < first.values.size(); ++i) {
    const double step = second.values[i] - first.values[i];
    const double bend = third.values[i] - second.values[i] - step;
    steps += step * step;
    bends += bend * bend;
  }
  return std::sqrt(ratioOrZero(steps, bends));
}

struct EmStep {
  double bound;  // before it
  Parameters next;
};

// Fills in the estimates, with communities numbered by falling size.
void describeFit(Context& context, const Parameters& parameters, MixedFit& fit) {
  const size_t k = parameters.alpha.size();
  const Matrix& gamma = parameters.gamma;
  fit.labels = likeliestLabels(context, gamma);
  const std::vector<Label> old = numberBySize(fit.labels, k);
  fit.memberships = Matrix(gamma.rows, k);
  fit.proportions.assign(k, 0.0);
  for (size_t i = 0; i < gamma.rows; ++i) {
    const double total = std::accumulate(gamma.row(i), gamma.row(i) + k, 0.0);
    for (size_t a = 0; a < k; ++a) {
      fit.memberships(i, a) = gamma(i, old[a]) / total;
      fit.proportions[a] += fit.memberships(i, a) / gamma.rows;
    }
  }
  fit.connectivity = Matrix(k, k);
  for (size_t a = 0; a < k; ++a) {
    fit.alpha.push_back(parameters.alpha[old[a]]);
    for (size_t b = 0; b < k; ++b) fit.connectivity(a, b) = parameters.connectivity(old[a], old[b]);
  }
}

}  // namespace

MixedFit fitMixedMembership(Context& context, const Graph& graph, const MixedRequest& request) {
  const auto emStep = [&](const Parameters& at) {
    const Posterior posterior(context, graph, at);
    return EmStep{posterior.bound(), posterior.maximized(context)};
  };
  MixedFit fit;
  Parameters current = startOf(context, graph, request);
  EmStep first = emStep(current);
  double longest = 2;
  size_t quietIterations = 0;
  while (!fit.converged && fit.trace.size() < request.maxIterations) {
    context.report("mixed membership", fit.trace.size(), request.maxIterations);
    EmStep second = emStep(first.next);
    const double length =
        std::clamp(stepLength(current.gamma, first.next.gamma, second.next.gamma), 1.0, longest);
    // The jump overshoots in the parameters that converge fast, and a plain EM step corrects them.
    current = emStep(extrapolated(current, first.next, second.next, length)).next;
    first = emStep(current);
    if (first.bound >= second.bound) {
      if (length == longest) longest *= 2;
    } else {
      longest = std::max(1.0, length / 2);
      current = std::move(second.next);
      first = emStep(current);
    }
    if (!std::isfinite(first.bound))
      fail(ErrorCode::Numerical, "The variational bound is not finite at k = ", request.k);
    fit.trace.push_back(first.bound);
    // One small gain may be chance, so convergence takes several in a row.
    quietIterations = hasSettled(fit.trace, request.tolerance) ? quietIterations + 1 : 0;
    fit.converged = quietIterations == 3;
  }
  fit.effectiveDimension = Posterior(context, graph, current).effectiveDimension(context);
  describeFit(context, current, fit);
  fit.logLikelihood = mixedLogLikelihood(context, graph, fit, request.seed);
  return fit;
}

}  // namespace blockfit
