#include "check/intervals.h"

#include <numbers>
#include <numeric>

namespace blockfit {
namespace {

// The rates r with (count − trials · r)² ≤ z² · variance(r).
void scoreInterval(double rate, double extraVariance, double trials, bool isBinomial, double z, double* row) {
  if (trials == 0) {
    std::ranges::copy(std::array{0.0, kInfinity, 0.0, 1.0}, row);
    return;
  }
  const double ofOneTrial = isBinomial ? rate * (1 - rate) : rate;
  // Extra variance counts as fewer trials. At a rate of 0 or 1 a trial has no variance, so this takes the
  // variance one count away from there.
  trials /= 1 + extraVariance * trials / std::max(ofOneTrial, 1 / trials);
  const double count = rate * trials;
  const double variance = ofOneTrial * trials;
  const double centre = count + z * z / 2;
  const double radius = z * std::sqrt(variance + z * z / 4);
  const double scale = isBinomial ? trials + z * z : trials;
  row[0] = rate;
  row[1] = std::sqrt(variance) / trials;
  row[2] = std::clamp((centre - radius) / scale, 0.0, row[0]);
  row[3] = std::clamp((centre + radius) / scale, row[0], isBinomial ? 1 : kInfinity);
}

}  // namespace

double criticalValue(double level) {
  double low = 0;
  double high = 10;
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = (low + high) / 2;
    (std::erfc(middle / std::numbers::sqrt2) > 1 - level ? low : high) = middle;
  }
  return high;
}

BlockEstimates estimatesOf(const BlockCounts& counts, Model model) {
  std::vector<double> values = counts.proportions();
  const Matrix rates = counts.connectivity(model);
  values.insert(values.end(), rates.values.begin(), rates.values.end());
  return {values, std::vector(values.size(), 0.0)};
}

Intervals confidenceIntervals(const BlockCounts& counts, const BlockEstimates& estimates, Model model,
                              double level) {
  const auto& [values, extras] = estimates;
  const size_t k = counts.k();
  const double z = criticalValue(level);
  const double n = std::accumulate(counts.sizes.begin(), counts.sizes.end(), 0.0);
  const bool isPlain = model == Model::Sbm;
  Intervals result{Matrix(k, 4), Matrix(k * k, 4)};
  for (size_t a = 0; a < k; ++a) {
    scoreInterval(values[a], extras[a], n, true, z, result.proportions.row(a));
    for (size_t b = 0; b < k; ++b) {
      const double repeats = a == b && !counts.directed ? 2 : 1;
      const double pairs = isPlain ? counts.pairs(a, b) : counts.sizes[a] * counts.sizes[b];
      const size_t at = k + a * k + b;
      scoreInterval(values[at], extras[at], pairs / repeats, isPlain, z, result.connectivity.row(a * k + b));
    }
  }
  return result;
}

}  // namespace blockfit
