#include "mixed/dirichlet.h"

#include <numeric>

#include "core/numeric.h"

namespace blockfit {
namespace {

// The Hessian is diagonal plus rank one.
std::vector<double> newtonStep(const std::vector<double>& alpha, const std::vector<double>& meanLogShares) {
  const double total = std::accumulate(alpha.begin(), alpha.end(), 0.0);
  const double shared = digamma(total);
  std::vector<double> step(alpha.size());
  double numerator = 0;
  double denominator = 1 / trigamma(total);
  for (size_t a = 0; a < alpha.size(); ++a) {
    step[a] = (shared - digamma(alpha[a]) + meanLogShares[a]) / trigamma(alpha[a]);
    numerator += step[a];
    denominator -= 1 / trigamma(alpha[a]);
  }
  for (size_t a = 0; a < alpha.size(); ++a)
    step[a] += ratioOrZero(numerator, denominator) / trigamma(alpha[a]);
  return step;
}

}  // namespace

// An asymptotic series, after shifting x to where it is accurate.
double trigamma(double x) {
  double shift = 0;
  while (x < 10) {
    shift += 1 / (x * x);
    ++x;
  }
  const double s = 1 / (x * x);
  return shift + s / 2 + (1 + s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s / 30)))) / x;
}

double dirichletLogDensity(std::span<const double> alpha, const double* logShares) {
  double result = logGamma(std::accumulate(alpha.begin(), alpha.end(), 0.0));
  for (size_t a = 0; a < alpha.size(); ++a) result += (alpha[a] - 1) * logShares[a] - logGamma(alpha[a]);
  return result;
}

std::vector<double> fitDirichlet(std::vector<double> alpha, const std::vector<double>& meanLogShares) {
  if (alpha.size() == 1) return alpha;
  std::vector<double> trial = alpha;
  double best = dirichletLogDensity(alpha, meanLogShares.data());
  for (int iteration = 0; iteration < 100; ++iteration) {
    const std::vector<double> step = newtonStep(alpha, meanLogShares);
    double change = 0;
    for (size_t a = 0; a < alpha.size(); ++a) change = std::max(change, std::abs(step[a]) / alpha[a]);
    if (!(change > 1e-7)) break;
    for (int halving = 0;; ++halving) {
      if (halving == 20) return alpha;
      const double length = std::ldexp(std::min(1.0, 0.9 / change), -halving);  // keeps α positive
      for (size_t a = 0; a < alpha.size(); ++a) trial[a] = alpha[a] + length * step[a];
      const double value = dirichletLogDensity(trial, meanLogShares.data());
      if (!(value > best)) continue;
      best = value;
      break;
    }
    alpha = trial;
  }
  return alpha;
}

}  // namespace blockfit
