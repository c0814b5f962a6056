#include "covariates/coefficients.h"

#include <cmath>
#include <utility>

#include "core/error.h"
#include "covariates/moments.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

constexpr size_t kMaxSteps = 200;
// Newton's method stops once a step's squared length, in standard errors, is below this. That step is still
// taken, and leaves an error of about its square.
constexpr double kSettled = 1e-5;
// A variance below this share of the second moment is rounding error.
constexpr double kNoVariance = 1e-12;
constexpr double kCollinear = 1e-9;

// body(i, j, count, totals) for each edge once.
template <class Body>
std::vector<double> sumOverEdges(Context& context, const Graph& graph, size_t width, const Body& body) {
  return context.sum(graph.nodeCount(), graph.out().grain(16), width,
                     [&](size_t begin, size_t end, double* totals) {
                       for (size_t i = begin; i < end; ++i) {
                         forOwnEdges(graph, i, [&](Node j, double count) { body(i, j, count, totals); });
                       }
                     });
}

// The features' distribution over pairs, weighted by W.
struct Tilt {
  double total;
  std::vector<double> means;
  Matrix covariance;

  explicit Tilt(const Matrix& moments)
      : total(moments(0, 0)), means(moments.rows - 1), covariance(means.size(), means.size()) {
    for (size_t a = 0; a < means.size(); ++a) means[a] = moments(a + 1, 0) / total;
    for (size_t a = 0; a < means.size(); ++a) {
      for (size_t b = 0; b < means.size(); ++b)
        covariance(a, b) = moments(a + 1, b + 1) / total - means[a] * means[b];
    }
  }
};

// "Covariate 'a' is" or "Covariates 'a', 'b' are", of those that `matches` picks.
template <class Matches>
std::string subject(const Design& design, const Matches& matches) {
  std::string names;
  size_t count = 0;
  for (size_t a = 0; a < design.covariates.size(); ++a) {
    if (matches(a)) names += (count++ > 0 ? ", " : "") + design.covariates[a].name;
  }
  if (count == 0) return "The covariates are";
  return count == 1 ? describe("Covariate ", names, " is") : describe("Covariates ", names, " are");
}

// The covariates that have no variance, or else those of a combination that has none; if any.
std::optional<std::string> degenerate(const Design& design, const Tilt& tilt, bool& isConstant) {
  const size_t p = tilt.means.size();
  const auto constant = [&](size_t a) {
    return !(tilt.covariance(a, a) > kNoVariance * tilt.means[a] * tilt.means[a]);
  };
  Matrix correlation(p, p);
  for (size_t a = 0; a < p; ++a) {
    isConstant = constant(a);
    if (isConstant) return subject(design, constant);
    for (size_t b = 0; b <= a; ++b) {
      correlation(a, b) = correlation(b, a) =
          tilt.covariance(a, b) / std::sqrt(tilt.covariance(a, a)) / std::sqrt(tilt.covariance(b, b));
    }
  }
  const DenseEigen eigen = symmetricEigen(correlation);
  if (eigen.values[0] > kCollinear) return std::nullopt;
  return subject(design, [&](size_t a) { return std::abs(eigen.vectors(a, 0)) > 1e-3; });
}

[[noreturn]] void failAsSeparating(const std::string& subject) {
  fail(ErrorCode::InvalidCovariate, subject,
       " perfectly separating: all edges lie at one extreme of the values, so the estimate is infinite");
}

Matrix checkedInverse(const Design& design, const Tilt& tilt, bool isFirst) {
  bool isConstant = false;
  if (const auto found = degenerate(design, tilt, isConstant)) {
    if (!isFirst) failAsSeparating(*found);
    fail(ErrorCode::InvalidCovariate, *found,
         isConstant ? " constant over all pairs of nodes"
                    : " collinear: one follows from the others; leave it out");
  }
  std::optional<Matrix> inverse = invertPositiveDefinite(tilt.covariance);
  if (!inverse) fail(ErrorCode::Numerical, "The covariates' information matrix cannot be inverted");
  return *std::move(inverse);
}

double largestMagnitude(const std::vector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

}  // namespace

std::vector<double> edgeMeans(Context& context, const Graph& graph,
                              const std::vector<Covariate>& covariates) {
  const size_t p = covariates.size();
  auto means = sumOverEdges(context, graph, p, [&](size_t i, size_t j, double count, double* totals) {
    for (size_t a = 0; a < p; ++a) totals[a] += count * covariates[a].feature(i, j);
  });
  for (double& mean : means) mean /= totalCount(graph);
  return means;
}

Coefficients estimateCoefficients(Context& context, const Graph& graph, const Design& design) {
  const size_t p = design.covariates.size();
  const double edges = totalCount(graph);
  const std::vector<double> centre = edgeMeans(context, graph, design.covariates);
  const auto tiltAt = [&](const std::vector<double>& gamma) {
    return Tilt(weightMoments(context, PairWeights(context, design, gamma, centre)));
  };
  std::vector<double> gamma(p, 0.0);
  Tilt tilt = tiltAt(gamma);
  const std::vector<double> pairMeans = tilt.means;
  Matrix inverse(p, p);
  for (size_t round = 0; p > 0; ++round) {
    context.report("coefficients", round, 0);
    const Matrix before = std::exchange(inverse, checkedInverse(design, tilt, round == 0));
    std::vector<double> step(p, 0.0);
    double decrement = 0;
    for (size_t a = 0; a < p; ++a) {
      for (size_t b = 0; b < p; ++b) step[a] += inverse(a, b) * (centre[b] - tilt.means[b]);
      decrement += step[a] * (centre[a] - tilt.means[a]);
    }
    // Near a finite maximum the Hessian hardly changes. If the estimate is heading for infinity, it shrinks
    // by a factor e at each step.
    const auto isEscaping = [&](size_t a) { return round > 0 && inverse(a, a) > 1.5 * before(a, a); };
    if (decrement * graph.edgeCount() < kSettled) {
      for (size_t a = 0; a < p; ++a) {
        if (isEscaping(a)) failAsSeparating(subject(design, isEscaping));
        gamma[a] += step[a];
      }
      tilt.total *= std::exp(-decrement / 2);
      break;
    }
    // Far from the maximum the quadratic model overshoots wildly, so γ may at most double.
    double length = std::min(1.0, std::max(4.0, largestMagnitude(gamma)) / largestMagnitude(step));
    for (size_t halvings = 0;; ++halvings, length /= 2) {
      if (round == kMaxSteps || halvings == 40) {
        fail(ErrorCode::InvalidCovariate,
             subject(design, [&](size_t a) { return std::abs(step[a]) >= largestMagnitude(step) / 2; }),
             " too extreme to estimate; look for outliers, or take logarithms");
      }
      std::vector<double> trial = gamma;
      addMultiple(trial.data(), length, step.data(), p);
      Tilt next = tiltAt(trial);
      if (!(next.total > 0 && next.total <= tilt.total * (1 + 1e-12))) continue;
      gamma = std::move(trial);
      tilt = std::move(next);
      break;
    }
  }
  for (double& value : inverse.values) value /= edges;
  const double meanLogWeight = dot(gamma.data(), pairMeans.data(), p) - dot(gamma.data(), centre.data(), p);
  Coefficients result{PairWeights(context, design, gamma, centre), tilt.total, meanLogWeight,
                      std::move(inverse)};
  result.weights.keepCellWeights(context);
  return result;
}

Matrix coefficientCovariance(Context& context, const Graph& graph, const Coefficients& coefficients) {
  const PairWeights& weights = coefficients.weights;
  const size_t p = weights.gamma().size();
  if (graph.out().weights.empty() || p == 0) return coefficients.covariance;
  const double edges = totalCount(graph);
  const double rate = edges / coefficients.totalWeight;
  // E[A(A − 1) / μ] = (1 + φ) μ. The floor keeps one surprising count from deciding φ.
  const double floor = 0.02 * edges / graph.nodeCount() / graph.nodeCount();
  const auto excess = sumOverEdges(context, graph, 1, [&](size_t i, size_t j, double count, double* totals) {
    if (count != 1) totals[0] += count * (count - 1) / std::max(rate * weights.at(i, j), floor);
  });
  const double dispersion = excess[0] / edges - 1;
  if (!(dispersion > 0)) return coefficients.covariance;

  const std::vector<double>& centre = weights.centre();
  std::vector<double> doubled = weights.gamma();
  for (double& value : doubled) value *= 2;
  const Tilt squares(weightMoments(context, PairWeights(context, weights.design(), doubled, centre)));
  Matrix extra(p, p);
  for (size_t a = 0; a < p; ++a) {
    for (size_t b = 0; b < p; ++b) {
      extra(a, b) =
          dispersion * rate * rate * squares.total *
          (squares.covariance(a, b) + (squares.means[a] - centre[a]) * (squares.means[b] - centre[b]));
    }
  }
  Matrix covariance = multiply(coefficients.covariance, multiply(extra, coefficients.covariance));
  addMultiple(covariance.row(0), 1, coefficients.covariance.row(0), p * p);
  return covariance;
}

}  // namespace blockfit
