#include "covariates/covariate.h"

#include <cmath>
#include <numeric>

#include "core/error.h"
#include "core/simd.h"
#include "covariates/sides.h"

namespace blockfit {
namespace {

double largestDeviation(std::span<const double> values, double centre) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value - centre));
  return largest;
}

// Below 1e-300 the reciprocal would overflow.
double unitFor(double spread) { return spread > 1e-300 ? spread : 1; }

void adopt(Covariate& covariate, Array<double>&& values) {
  covariate.storage = std::make_shared<const Array<double>>(std::move(values));
  covariate.values = *covariate.storage;
}

template <class Feature>
void fill(size_t count, double* __restrict out, const Feature& feature) {
  for (size_t t = 0; t < count; ++t) out[t] = feature(t);
}

[[gnu::always_inline]] inline void fillFeatures(const Covariate& covariate, size_t i, size_t begin,
                                                size_t count, double* out) {
  const double own = covariate.values[i];
  const double* others = covariate.values.data() + begin;
  switch (covariate.kind) {
    case CovariateKind::Same:
      return fill(count, out, [=](size_t t) { return others[t] == own ? 1.0 : 0.0; });
    case CovariateKind::Both:
      return fill(count, out, [=](size_t t) { return others[t] * own; });
    case CovariateKind::Sum:
      return fill(count, out, [own, targets = others + covariate.values.size() - covariate.size](size_t t) {
        return targets[t] + own;
      });
    case CovariateKind::AbsDiff:
      return fill(count, out, [=](size_t t) { return std::abs(others[t] - own); });
    case CovariateKind::Matrix:
      return fill(count, out,
                  [row = others + i * covariate.size, origin = covariate.origin,
                   scale = 1 / covariate.unit](size_t t) { return (row[t] - origin) * scale; });
    default:
      fill(count, out, [=](size_t t) { return (others[t] - own) * (others[t] - own); });
      for (size_t axis = covariate.size; axis < covariate.values.size(); axis += covariate.size) {
        const double position = covariate.values[axis + i];
        for (size_t t = 0; t < count; ++t)
          out[t] += (others[axis + t] - position) * (others[axis + t] - position);
      }
      for (size_t t = 0; t < count; ++t) out[t] = std::sqrt(out[t]);
  }
}

}  // namespace

Covariate Covariate::ofNodes(std::string name, CovariateKind kind, size_t n, std::span<const double> values) {
  if (n == 0 || values.empty() || values.size() % n != 0)
    fail(ErrorCode::InvalidCovariate, "Expected covariate ", name, " to have values for ", n, " nodes");
  Covariate covariate{std::move(name), kind, n};
  const size_t dimension = values.size() / n;
  Array<double> columns(values.size());
  for (size_t i = 0; i < n; ++i) {
    for (size_t axis = 0; axis < dimension; ++axis) columns[axis * n + i] = values[i * dimension + axis];
  }
  if (kind != CovariateKind::Same && kind != CovariateKind::Both) {
    double spread = 0;
    for (size_t axis = 0; axis < dimension; ++axis) {
      const std::span<double> column(columns.data() + axis * n, n);
      // About the median, an outlier does not cost the other values their digits.
      Array<double> sorted(column.begin(), column.end());
      std::nth_element(sorted.data(), sorted.data() + n / 2, sorted.data() + n);
      const double median = sorted[n / 2];
      spread = std::max(spread, largestDeviation(column, median));
      for (double& value : column) value -= median;
      if (kind == CovariateKind::Sum) covariate.origin += 2 * median / dimension;
    }
    covariate.unit = unitFor(spread);
    for (double& value : columns) value /= covariate.unit;
  }
  adopt(covariate, std::move(columns));
  return covariate;
}

Covariate Covariate::ofMatrix(std::string name, size_t n, std::span<const double> values) {
  if (values.size() != uint64_t{n} * n)
    fail(ErrorCode::InvalidCovariate, "Expected covariate ", name, " to have ", n, " rows and columns");
  const double origin = n > 1 ? values[1] : 0;
  double spread = 0;
  for (size_t i = 0; i < n; ++i)
    spread = std::max(spread, largestDeviation(values.subspan(i * n, i), origin));
  return {std::move(name), CovariateKind::Matrix, n, origin, unitFor(spread), values};
}

Covariate Covariate::ofPairs(std::string name, size_t n, std::span<const Node> ends,
                             std::span<const double> values, bool isDirected) {
  if (ends.size() != 2 * values.size() ||
      std::any_of(ends.begin(), ends.end(), [&](Node i) { return i >= n; }))
    fail(ErrorCode::InvalidCovariate, "Expected covariate ", name, " to list pairs among ", n, " nodes");
  Covariate covariate{std::move(name), CovariateKind::Pairs, n, 0, unitFor(largestDeviation(values, 0))};
  Array<size_t> order;
  for (size_t end = 0; end < ends.size(); end += sideCount(isDirected)) order.push_back(end);
  std::sort(order.begin(), order.end(), [&](size_t a, size_t b) {
    return std::pair(ends[a], ends[a ^ 1U]) < std::pair(ends[b], ends[b ^ 1U]);
  });
  Csr rows;
  rows.offsets.assign(n + 1, 0);
  for (const size_t end : order) {
    ++rows.offsets[ends[end] + 1];
    rows.targets.push_back(ends[end ^ 1U]);
    rows.weights.push_back(values[end / 2] / covariate.unit);
  }
  std::partial_sum(rows.offsets.begin(), rows.offsets.end(), rows.offsets.begin());
  covariate.listed = std::make_shared<const Csr>(std::move(rows));
  return covariate;
}

Covariate Covariate::restrictedTo(std::span<const Node> nodes) const {
  Array<double> columns;
  columns.reserve(dimension() * nodes.size());
  for (size_t axis = 0; axis < values.size(); axis += size) {
    for (const Node node : nodes) columns.push_back(values[axis + node]);
  }
  return withValues(nodes.size(), std::move(columns));
}

Covariate Covariate::withValues(size_t size, Array<double>&& columns) const {
  Covariate result = *this;
  result.size = size;
  adopt(result, std::move(columns));
  return result;
}

double Covariate::feature(size_t i, size_t j) const {
  double result = 0;
  if (kind != CovariateKind::Pairs) {
    fillFeatures(*this, i, j, 1, &result);
    return result;
  }
  const std::span<const Node> row = listed->row(i);
  const auto place = std::lower_bound(row.begin(), row.end(), j);
  return place != row.end() && *place == j ? listed->weights[listed->offsets[i] + (place - row.begin())] : 0;
}

void Covariate::features(size_t i, size_t begin, size_t count, double* out) const {
  vectorized([&] { fillFeatures(*this, i, begin, count, out); });
}

}  // namespace blockfit
