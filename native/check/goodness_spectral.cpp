#include "check/goodness_spectral.h"

#include "core/numeric.h"
#include "core/random.h"

namespace blockfit {
namespace {

class Residual {
 public:
  Residual(Context& context, const Csr& rows, LabelView labels, const Matrix& rates)
      : rows_(rows), labels_(labels), means_(rates), weights_(rows.entryCount()) {
    Matrix scales = rates;
    for (size_t cell = 0; cell < rates.values.size(); ++cell) {
      const double p = rates.values[cell];
      scales.values[cell] = ratioOrZero(1, std::sqrt((labels.size() - 1) * p * (1 - p)));
      means_.values[cell] *= scales.values[cell];
    }
    context.forRanges(labels.size(), rows.grain(), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        for (Offset entry = rows.offsets[i]; entry < rows.offsets[i + 1]; ++entry)
          weights_[entry] = scales(labels[i], labels[rows.targets[entry]]);
      }
    });
  }

  // y ← R x − carry · y. Returns xᵀy.
  double apply(Context& context, const Array<double>& x, double carry, Array<double>& y) const {
    const size_t k = means_.rows;
    const auto totals = context.sum(x.size(), grainFor(2), k, [&](size_t begin, size_t end, double* sums) {
      for (size_t i = begin; i < end; ++i) sums[labels_[i]] += x[i];
    });
    std::vector<double> expected(k, 0.0);
    for (size_t a = 0; a < k; ++a) {
      for (size_t b = 0; b < k; ++b) expected[a] += means_(a, b) * totals[b];
    }
    return context.sum(x.size(), rows_.grain(), 1, [&](size_t begin, size_t end, double* dot) {
      for (size_t i = begin; i < end; ++i) {
        const Label own = labels_[i];
        y[i] = rowProduct(i, x.data()) - expected[own] + means_(own, own) * x[i] - carry * y[i];
        *dot += x[i] * y[i];
      }
    })[0];
  }

 private:
  double rowProduct(size_t row, const double* x) const {
    const std::span<const Node> targets = rows_.row(row);
    const double* weights = weights_.data() + rows_.offsets[row];
    double sums[4] = {};  // independent, so that the additions overlap
    size_t at = 0;
    for (; at + 4 <= targets.size(); at += 4) {
      for (size_t lane = 0; lane < 4; ++lane) sums[lane] += weights[at + lane] * x[targets[at + lane]];
    }
    double rest = 0;
    for (; at < targets.size(); ++at) rest += weights[at] * x[targets[at]];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]) + rest;
  }

  const Csr& rows_;
  LabelView labels_;
  Matrix means_;
  Array<double> weights_;
};

// A row of a symmetric tridiagonal matrix.
struct Step {
  double diagonal;
  double before;
};

// By bisection: x is above the norm exactly if x I − T and x I + T are both positive definite.
double tridiagonalNorm(const std::vector<Step>& steps) {
  const auto isAbove = [&](double x, double sign) {
    double pivot = 1;
    for (const Step& step : steps) {
      pivot = x + sign * step.diagonal - step.before * step.before / pivot;
      if (pivot <= 0) return false;
    }
    return true;
  };
  double low = 0;
  double high = 0;
  for (const Step& step : steps) high = std::max(high, 3 * (std::abs(step.diagonal) + step.before));
  for (int halving = 0; halving < 50; ++halving) {
    const double middle = (low + high) / 2;
    (isAbove(middle, 1) && isAbove(middle, -1) ? high : low) = middle;
  }
  return high;
}

// y ← y − along · x, scaled to unit length. Returns the length it had.
double orthonormalize(Context& context, Array<double>& y, double along, const Array<double>& x) {
  const double length =
      std::sqrt(context.sum(y.size(), grainFor(2), 1, [&](size_t begin, size_t end, double* squares) {
        for (size_t i = begin; i < end; ++i) {
          y[i] -= along * x[i];
          *squares += y[i] * y[i];
        }
      })[0]);
  const double scale = ratioOrZero(1, length);
  for (double& value : y) value *= scale;
  return length;
}

}  // namespace

double residualNorm(Context& context, const Csr& rows, LabelView labels, const Matrix& rates,
                    double precision, uint64_t seed) {
  const Residual residual(context, rows, labels, rates);
  Array<double> current(labels.size());
  Array<double> previous(labels.size(), 0.0);
  Random random(seed);
  for (double& value : current) value = random.uniform() - 0.5;
  orthonormalize(context, current, 0, previous);
  std::vector<Step> steps;
  double length = 0;
  double norm = 0;
  while (true) {
    steps.push_back({residual.apply(context, current, length, previous), length});
    length = orthonormalize(context, previous, steps.back().diagonal, current);
    if (length < 1e-10) return tridiagonalNorm(steps);
    std::swap(current, previous);
    if (steps.size() % 10 != 0) continue;
    const double earlier = std::exchange(norm, tridiagonalNorm(steps));
    if (!(norm - earlier > precision)) return norm;
  }
}

}  // namespace blockfit
