#include "mixed/mixed_roles.h"

#include <cmath>
#include <numeric>

#include "core/simd.h"

namespace blockfit {
namespace {

using Four = Pack<double, 4>;
constexpr size_t kTile = 16;

// Σ log, with one logarithm for many factors. No Z is below 1e-20, so a product cannot underflow unseen.
class LogSum {
 public:
  void add(double factor) {
    product_ *= factor;
    if (product_ < 1e-30) total_ += std::log(std::exchange(product_, 1));
  }
  double total() const { return total_ + std::log(product_); }

 private:
  double product_ = 1;
  double total_ = 0;
};

}  // namespace

RolePosterior::RolePosterior(Context& context, const Csr& rows, const Matrix& weights, Matrix connectivity)
    : weights_(weights),
      connectivity_(std::move(connectivity)),
      linked_(weights.rows, weights.columns, 0.0),
      unlinked_(weights.rows, weights.columns) {
  const size_t n = weights.rows;
  const size_t k = weights.columns;
  Matrix byRole(k, (n + kTile - 1) / kTile * kTile, 0.0);
  for (size_t cell = 0; cell < n * k; ++cell) byRole(cell % k, cell / k) = weights.values[cell];
  logNormalizer_ = context.sum(n, grainFor(n * k / 8.0), 1, [&](size_t begin, size_t end, double* total) {
    std::vector<double> mix(k);
    std::vector<double> normalizers(byRole.columns);
    vectorized([&] {
      for (size_t i = begin; i < end; ++i) {
        *total += sumEdges(i, rows.row(i), mix);
        *total += sumNonEdges(i, rows.row(i), byRole, mix, normalizers);
      }
    });
  })[0];
}

double RolePosterior::sumEdges(size_t node, std::span<const Node> neighbours, std::vector<double>& mix) {
  const size_t k = mix.size();
  for (size_t b = 0; b < k; ++b) {
    mix[b] = 0;
    for (size_t a = 0; a < k; ++a) mix[b] += weights_(node, a) * connectivity_(a, b);
  }
  LogSum logs;
  for (const Node j : neighbours) {
    const double normalizer = std::inner_product(mix.begin(), mix.end(), weights_.row(j), 0.0);
    logs.add(normalizer);
    const double inverse = 1 / normalizer;
    for (size_t b = 0; b < k; ++b) linked_(node, b) += inverse * weights_(j, b);
  }
  return logs.total();
}

// Must run after sumEdges. It converts the `mix` computed there for B into the one for 1 − B.
double RolePosterior::sumNonEdges(size_t node, std::span<const Node> neighbours, const Matrix& byRole,
                                  std::vector<double>& mix, std::vector<double>& normalizers) {
  const size_t k = mix.size();
  const size_t width = normalizers.size();
  const double mass = std::accumulate(weights_.row(node), weights_.row(node) + k, 0.0);
  for (double& share : mix) share = mass - share;
  double* z = normalizers.data();
  for (size_t j = 0; j < width; j += kTile) {
    Four sums[4] = {};
    for (size_t b = 0; b < k; ++b) {
      for (size_t lane = 0; lane < 4; ++lane) sums[lane] += mix[b] * packAt<4>(byRole.row(b) + j + 4 * lane);
    }
    for (size_t lane = 0; lane < 4; ++lane) packAt<4>(z + j + 4 * lane) = sums[lane];
  }
  const auto setOthers = [&](double value) {
    for (const Node j : neighbours) z[j] = value;
    z[node] = value;
    std::fill(z + weights_.rows, z + width, value);
  };
  setOthers(1);
  LogSum logs;
  for (size_t j = 0; j < width; j += kTile) {
    Four product = {1, 1, 1, 1};
    for (size_t at = j; at < j + kTile; at += 4) {
      product *= packAt<4>(z + at);
      packAt<4>(z + at) = 1 / packAt<4>(z + at);
    }
    logs.add(product[0] * product[1]);
    logs.add(product[2] * product[3]);
  }
  setOthers(0);
  for (size_t b = 0; b < k; ++b) {
    Four sums[4] = {};
    for (size_t j = 0; j < width; j += kTile) {
      for (size_t lane = 0; lane < 4; ++lane)
        sums[lane] += packAt<4>(z + j + 4 * lane) * packAt<4>(byRole.row(b) + j + 4 * lane);
    }
    const Four sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    unlinked_(node, b) = (sum[0] + sum[1]) + (sum[2] + sum[3]);
  }
  return logs.total();
}

}  // namespace blockfit
