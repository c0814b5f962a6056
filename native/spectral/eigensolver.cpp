#include "spectral/eigensolver.h"

#include <array>
#include <cmath>
#include <numeric>

#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"
#include "graph/product.h"
#include "spectral/block_algebra.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

constexpr size_t kMaxProducts = 20000;
constexpr size_t kAlwaysDense = 64;
constexpr double kGapShare = 0.25;

std::vector<size_t> fallingOrder(const std::vector<double>& keys) {
  std::vector<size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return keys[a] > keys[b]; });
  return order;
}

// Of λ and −λ, equal but for rounding, the positive one leads.
double magnitudeKey(double value, double magnitude, double slack) {
  return value > 0 ? magnitude * (1 + slack) : magnitude;
}

EigenPairs solveDensely(Context& context, const Operator& op, const EigenRequest& request) {
  const size_t n = op.size();
  requireMemory(40.0 * n * n, describe("Finding ", request.count, " eigenvectors of ", n, " nodes"));
  Matrix basis(n, paddedWidth(n), 0.0);
  for (size_t i = 0; i < n; ++i) basis(i, i) = 1 / std::sqrt(op.mass[i]);
  Matrix product(n, basis.columns);
  BlockOperator<double>(context, op, basis.columns).apply(context, basis, product);
  Matrix dense(n, n);
  for (size_t i = 0; i < n; ++i) {
    for (size_t j = 0; j < n; ++j) dense(i, j) = std::sqrt(op.mass[i]) * product(i, j);
  }
  const DenseEigen all = symmetricEigen(dense);
  std::vector<double> keys = all.values;
  if (request.order == Order::Magnitude) {
    for (double& key : keys) key = magnitudeKey(key, std::abs(key), 1e-10);
  }
  const std::vector<size_t> order = fallingOrder(keys);
  EigenPairs result{{}, Matrix(n, request.count), true, 1};
  for (size_t j = 0; j < request.count; ++j) {
    result.values.push_back(all.values[order[j]]);
    for (size_t i = 0; i < n; ++i) result.vectors(i, j) = all.vectors(i, order[j]);
  }
  return result;
}

template <class T>
class SubspaceIteration {
 public:
  SubspaceIteration(Context& context, const Operator& op, const EigenRequest& request, size_t width)
      : context_(context),
        op_(op),
        block_(context, op, width),
        request_(request),
        width_(width),
        x_(op.size(), width),
        y_(op.size(), width),
        lastSizes_(width, 0.0) {}

  EigenPairs solve() {
    randomize(width_);
    if (request_.tolerance >= kStartTolerance) addDegreeHints();
    extractRitzPairs();
    // The edge of a semicircle law is twice its root mean square; checked against Ritz values from here on.
    const double rootMeanSquare = *std::min_element(sizes_.begin(), sizes_.end());
    lowest_ = -std::min(op_.bound, 2.2 * rootMeanSquare);
    firstCutoff_ = 1.7 * rootMeanSquare;
    while (!hasConverged() && products_ < kMaxProducts) {
      context_.report("eigenvectors", products_, 0);
      if (!separateOppositePairs()) filter();
      extractRitzPairs();
    }
    return result();
  }

 private:
  static constexpr bool kSingle = sizeof(T) == 4;
  // The log of how much one filter may favour one vector over another before rounding buries the other.
  static constexpr double kLogGain = kSingle ? 9 : 20;
  static constexpr double kLogOverflow = kSingle ? 60 : 300;
  static constexpr double kNoise = kSingle ? 4e-6 : 1e-13;
  static constexpr double kWellConditioned = kSingle ? 1e-7 : 1e-6;

  // The polynomial stays within ±1 on centre ± radius, and grows outside.
  struct Interval {
    double centre;
    double radius;
    double growthAt(double value) const {
      return std::acosh(std::max(1.0, std::abs(value - centre) / radius));
    }
  };

  bool byMagnitude() const { return request_.order == Order::Magnitude; }

  // Draws the first `columns` vectors anew.
  void randomize(size_t columns) {
    const uint64_t seed = keyedHash(request_.seed, products_);
    context_.forRanges(x_.rows, grainFor(width_), [&](size_t begin, size_t end) {
      Random random(seed, begin);
      for (size_t i = begin; i < end; ++i) {
        const double scale = 1 / std::sqrt(op_.mass[i]);
        for (size_t j = 0; j < columns; ++j) x_(i, j) = static_cast<T>(scale * (random.uniform() - 0.5));
      }
    });
  }

  // Blocks often differ in degree. Functions of the degree then overlap their eigenvectors by far more than
  // the 1/√n of noise, and save half the products. Other eigenvectors still grow from the noise, but one
  // whose eigenvalue is barely larger may not have emerged by the time a rough tolerance is met.
  void addDegreeHints() {
    const size_t n = x_.rows;
    const double typical = std::accumulate(op_.mass.begin(), op_.mass.end(), 0.0) / n;
    auto levelOf = [&](size_t i) { return (op_.mass[i] - typical) / (op_.mass[i] + typical); };
    // Of level⁰ to level⁴.
    const auto moments = context_.sum(n, grainFor(4), 5, [&](size_t begin, size_t end, double* totals) {
      std::array<double, 5> sums{};
      for (size_t i = begin; i < end; ++i) {
        double term = op_.mass[i];
        for (double& sum : sums) sum += std::exchange(term, term * levelOf(i));
      }
      for (size_t power = 0; power < sums.size(); ++power) totals[power] += sums[power];
    });
    std::array<double, 2> means{};
    std::array<double, 2> scales{};
    for (size_t j = 0; j < 2; ++j) {
      means[j] = moments[j + 1] / moments[0];
      scales[j] = std::sqrt(n / std::max(moments[2 * j + 2] - means[j] * moments[j + 1], 1e-9 * moments[0]));
    }
    context_.forRanges(n, grainFor(4), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        const double level = levelOf(i);
        x_(i, 0) += static_cast<T>(scales[0] * (level - means[0]));
        x_(i, 1) += static_cast<T>(scales[1] * (level * level - means[1]));
      }
    });
  }

  // W with WᵀGW = I, and how many of its first columns are unusable because G is singular there.
  struct Whitening {
    Matrix basis;
    double smallest;
    size_t lost;
  };

  Whitening whiten(Matrix gram) const {
    std::vector<double> scales(width_);
    for (size_t j = 0; j < width_; ++j) scales[j] = ratioOrZero(1, std::sqrt(gram(j, j)));
    for (size_t i = 0; i < gram.values.size(); ++i) gram.values[i] *= scales[i / width_] * scales[i % width_];
    DenseEigen eigen = symmetricEigen(gram);
    size_t lost = 0;
    for (size_t j = 0; j < width_; ++j) {
      const bool isLost = eigen.values[j] < 1e-13 * width_;
      lost += isLost;
      for (size_t i = 0; i < width_; ++i)
        eigen.vectors(i, j) *= isLost ? 0 : scales[i] / std::sqrt(eigen.values[j]);
    }
    return {std::move(eigen.vectors), eigen.values[0], lost};
  }

  // Rayleigh–Ritz: leaves Ritz vectors in x_, and the operator times them in y_.
  void extractRitzPairs() {
    for (int attempt = 0;; ++attempt) {
      if (attempt == 8)
        fail(ErrorCode::Numerical,
             "The eigensolver lost rank; weights may span too many orders of magnitude");
      block_.apply(context_, x_, y_);
      ++products_;
      auto [gram, projected] = innerProducts(context_, x_, y_, op_.mass);
      const Whitening white = whiten(std::move(gram));
      if (white.smallest > kWellConditioned) {
        DenseEigen ritz =
            symmetricEigen(multiply(white.basis.transposed(), multiply(projected, white.basis)));
        values_ = std::move(ritz.values);
        residuals_ = rotate(context_, x_, y_, multiply(white.basis, ritz.vectors), values_, op_.mass);
        break;
      }
      rotate(context_, x_, y_, white.basis, lastSizes_, op_.mass);
      if (white.lost > 0) randomize(white.lost);
    }
    // ‖Ax‖ ranks by magnitude better than the Ritz value, which cancels when x mixes λ and −λ.
    sizes_.resize(width_);
    keys_.resize(width_);
    for (size_t j = 0; j < width_; ++j) {
      sizes_[j] = std::hypot(values_[j], residuals_[j]);
      keys_[j] = byMagnitude() ? magnitudeKey(values_[j], sizes_[j], std::min(request_.tolerance, 1e-4))
                               : values_[j];
    }
    order_ = fallingOrder(keys_);
    largest_ = *std::max_element(sizes_.begin(), sizes_.end());
    if (values_[0] < 0 && -sizes_[0] < lowest_) lowest_ = -op_.bound;
  }

  // A vector's error is its residual over the gap to the unwanted ones, so a rough tolerance tightens as that
  // closes.
  double allowedResidual(size_t j) const {
    const double asked = request_.tolerance * sizes_[j];
    return std::clamp(kGapShare * (keys_[j] - keys_[order_[request_.count]]), asked / 5, asked) +
           kNoise * largest_;
  }

  bool isDone(size_t j) const {
    return residuals_[j] <= allowedResidual(j) || sizes_[j] < request_.threshold;
  }

  double leastResolved() const { return request_.threshold * (1 + 3 * request_.tolerance); }

  // How many more products are needed before an eigenvector beyond the threshold, if there is one, must have
  // grown visible from its 1/√n share of the random start.
  double productsToEmerge() const {
    if (sizes_[order_[request_.count - 1]] >= request_.threshold) return 0;
    return (std::log(x_.rows) / 2 + 2) / std::acosh(leastResolved() / request_.threshold) - products_;
  }

  bool hasConverged() const {
    return productsToEmerge() <= 0 &&
           std::all_of(order_.begin(), order_.begin() + request_.count, [&](size_t j) { return isDone(j); });
  }

  // An even filter cannot tell λ from −λ. Where a wanted vector has settled on such a mixture, as happens on
  // bipartite graphs, x ← Ax ± ‖Ax‖x keeps one of them.
  bool separateOppositePairs() {
    std::vector<size_t> mixed;
    for (size_t rank = 0; rank < request_.count && byMagnitude(); ++rank) {
      const size_t j = order_[rank];
      const bool hasSettled = std::abs(sizes_[j] - lastSizes_[rank]) < 0.02 * residuals_[j];
      if (hasSettled && !isDone(j) && !justSeparated_) mixed.push_back(j);
      lastSizes_[rank] = sizes_[j];
    }
    justSeparated_ = !mixed.empty();
    for (const size_t j : mixed) {
      const auto shift = static_cast<T>(std::copysign(sizes_[j], values_[j]));
      for (size_t i = 0; i < x_.rows; ++i) x_(i, j) = y_(i, j) + shift * x_(i, j);
    }
    return justSeparated_;
  }

  // The eigenvalues for the filter to damp: all below the block's weakest vector. The interval ends short of
  // the last wanted eigenvalue, so that the longest filter still amplifies it even if its repeats fill the
  // whole block.
  Interval unwantedInterval() const {
    const double lastWanted = keys_[order_[request_.count - 1]];
    const double span = std::max(byMagnitude() ? 2 * lastWanted : lastWanted - lowest_, 1e-3 * largest_);
    double top = std::min(keys_[order_.back()], lastWanted - span / (degreeLimit_ * degreeLimit_));
    if (products_ == 1 && request_.threshold == 0)
      top = std::max(top, firstCutoff_);  // Ritz values of noise say little
    if (request_.threshold > 0) top = std::max(top, request_.threshold * (1 - request_.tolerance));
    if (byMagnitude()) return {0, std::max(top, 1e-4 * largest_)};
    const double bottom = std::min(lowest_, top - 1e-3 * largest_);
    return {(top + bottom) / 2, (top - bottom) / 2};
  }

  // Converged vectors far outside the interval would grow so fast as to limit the filter's degree. This term
  // shifts their eigenvalues to the interval's centre.
  LowRank<T> deflationOf(const std::vector<size_t>& columns, double centre) const {
    LowRank<T> deflation{MatrixOf<T>(columns.size(), x_.rows), {}};
    for (size_t r = 0; r < columns.size(); ++r) {
      deflation.coefficients.push_back(centre - values_[columns[r]]);
      for (size_t i = 0; i < x_.rows; ++i)
        deflation.factors(r, i) = static_cast<T>(op_.mass[i] * x_(i, columns[r]));
    }
    return deflation;
  }

  size_t chooseDegree(const Interval& interval, const std::vector<size_t>& locked) const {
    double fastest = products_ == 1 ? interval.growthAt(op_.bound) : 0;
    double needed = productsToEmerge();
    for (size_t rank = 0; rank < width_; ++rank) {
      const size_t j = order_[rank];
      if (std::find(locked.begin(), locked.end(), j) != locked.end()) continue;
      const double growth = interval.growthAt(keys_[j]);
      fastest = std::max(fastest, growth);
      if (rank >= request_.count || isDone(j)) continue;
      needed = std::max(needed, (std::log(residuals_[j] / allowedResidual(j)) + 1) / std::max(growth, 1e-9));
    }
    const double safe = std::min(kLogGain / std::max(fastest, 1e-9),
                                 kLogOverflow / std::max(interval.growthAt(op_.bound), 1e-9));
    return static_cast<size_t>(std::max(2.0, std::min({std::ceil(needed), safe, degreeLimit_})));
  }

  void filter() {
    const Interval interval = unwantedInterval();
    std::vector<size_t> locked;
    for (size_t j = 0; j < width_; ++j) {
      const bool isAccurate =
          residuals_[j] <= std::max(0.1 * request_.tolerance * interval.radius, kNoise * largest_);
      if (isAccurate && interval.growthAt(values_[j]) > kLogGain / 8) locked.push_back(j);
    }
    const LowRank<T> deflation = deflationOf(locked, interval.centre);
    const size_t degree = chooseDegree(interval, locked);
    degreeLimit_ = std::min(degreeLimit_ * 1.3, 400.0);

    const auto scale = static_cast<T>(1 / interval.radius);
    const auto centre = static_cast<T>(interval.centre);
    context_.forRanges(x_.values.size(), size_t{1} << 16, [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) y_.values[i] = scale * (y_.values[i] - centre * x_.values[i]);
    });
    std::swap(x_, y_);
    for (size_t step = 1; step < degree; ++step, ++products_) {
      block_.apply(context_, x_, y_, {2 / interval.radius, -2 * interval.centre / interval.radius, -1},
                   &deflation);
      std::swap(x_, y_);
    }
    for (size_t r = 0; r < locked.size(); ++r) {
      for (size_t i = 0; i < x_.rows; ++i)
        x_(i, locked[r]) = static_cast<T>(deflation.factors(r, i) / op_.mass[i]);
    }
  }

  EigenPairs result() {
    y_ = {};
    EigenPairs pairs{{}, Matrix(x_.rows, request_.count), hasConverged(), products_};
    for (size_t rank = 0; rank < request_.count; ++rank) pairs.values.push_back(values_[order_[rank]]);
    context_.forRanges(x_.rows, grainFor(width_), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        const double scale = std::sqrt(op_.mass[i]);
        for (size_t rank = 0; rank < request_.count; ++rank)
          pairs.vectors(i, rank) = scale * x_(i, order_[rank]);
      }
    });
    return pairs;
  }

  Context& context_;
  const Operator& op_;
  BlockOperator<T> block_;
  EigenRequest request_;
  size_t width_;
  MatrixOf<T> x_;
  MatrixOf<T> y_;
  std::vector<double> values_;
  std::vector<double> residuals_;
  std::vector<double> sizes_;
  std::vector<double> keys_;
  std::vector<double> lastSizes_;
  std::vector<size_t> order_;
  double largest_ = 0;
  double firstCutoff_ = 0;
  double lowest_ = -kInfinity;
  // Grows from round to round: early intervals are poor guesses, and not worth a long filter.
  double degreeLimit_ = 9;
  size_t products_ = 0;
  bool justSeparated_ = false;
};

}  // namespace

EigenPairs leadingEigenpairs(Context& context, const Operator& op, const EigenRequest& request) {
  const size_t n = op.size();
  if (request.count > n)
    fail(ErrorCode::InvalidArgument, "Expected at most ", n, " eigenvectors, got ", request.count);
  if (request.count == 0) return {{}, Matrix(n, 0)};
  const bool single = request.tolerance >= 1e-4;
  const size_t width = paddedWidth(request.count + request.count / 8 + (single ? 1 : 2));
  if (n <= std::max(kAlwaysDense, 3 * width)) return solveDensely(context, op, request);
  requireMemory((single ? 16.0 : 24.0) * n * width,
                describe("Finding ", request.count, " eigenvectors of ", n, " nodes"));
  if (single) return SubspaceIteration<float>(context, op, request, width).solve();
  return SubspaceIteration<double>(context, op, request, width).solve();
}

}  // namespace blockfit
