#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace blockfit {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Stands in for a rate or probability of zero under a logarithm, so that sums of logs stay finite.
constexpr double kTiny = 1e-100;

inline double safeLog(double x) { return std::log(std::max(x, kTiny)); }

// x log y, with 0 log 0 = 0.
inline double xLogY(double x, double y) { return x > 0 ? x * std::log(y) : 0; }

inline double ratioOrZero(double numerator, double denominator) {
  return denominator > 0 ? numerator / denominator : 0;
}

// For x > 0. Unlike std::lgamma it writes no global, so threads may share it.
double logGamma(double x);
// ln x! for x ≥ 0, by one logarithm. It is exact to 0.003 at 0, and far better beyond.
inline double roughLogFactorial(double x) {
  return (x + 0.5) * std::log(x + 1) - x - 0.08106146679532733 + 1 / (12 * (x + 1));
}

// f(x) for x ≥ 0, looked up where x is a small whole number, as most sums of a block are.
class WholeTable {
 public:
  explicit WholeTable(double (*function)(double)) noexcept : function_(function) {
    for (size_t i = 0; i < kSize; ++i) values_[i] = function(i);
  }
  double operator()(double x) const {
    x = std::max(x, 0.0);
    const auto index = static_cast<size_t>(static_cast<int64_t>(std::min(x, kSize - 1.0)));
    return static_cast<double>(index) == x ? values_[index] : function_(x);
  }

 private:
  static constexpr size_t kSize = 4096;
  double (*function_)(double);
  std::array<double, kSize> values_{};
};
inline const WholeTable kLogFactorial(roughLogFactorial);

// The derivative of logGamma, for x > 0.
double digamma(double x);

// The first of the largest. Written so that it compiles without branches.
template <class T>
size_t argMax(const T* values, size_t count) {
  size_t best = 0;
  T peak = values[0];
  for (size_t i = 1; i < count; ++i) {
    best += (i - best) * static_cast<size_t>(values[i] > peak);
    peak = std::max(peak, values[i]);
  }
  return best;
}

// A sum of exponentials, as e^peak · scaled.
struct ExpSum {
  double peak;
  double scaled;
};

// Turns log weights into probabilities in place.
inline ExpSum normalizeExp(double* values, size_t count) {
  const double peak = values[argMax(values, count)];
  double total = 0;
  for (size_t i = 0; i < count; ++i) {
    const double gap = values[i] - peak;
    // Below e^-60 a weight is lost in any sum, and would only breed slow subnormal numbers.
    values[i] = gap < -60 ? 0 : std::exp(gap);
    total += values[i];
  }
  const double scale = 1 / total;
  for (size_t i = 0; i < count; ++i) values[i] *= scale;
  return {peak, total};
}

// The same, returning the log of the weights' sum.
inline double softmax(double* values, size_t count) {
  const ExpSum sum = normalizeExp(values, count);
  return sum.peak + std::log(sum.scaled);
}

}  // namespace blockfit
