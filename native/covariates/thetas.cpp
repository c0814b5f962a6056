#include "covariates/thetas.h"

#include <cmath>

#include "core/numeric.h"

namespace blockfit {
namespace {

constexpr size_t kMaxBalancingSweeps = 60;
// All nodes move at once, so a full step would overshoot by as much again where neighbours move alike. This
// share leaves a third of the error both there and where they do not.
constexpr double kDamping = 2.0 / 3;
// The mean squared error of a degree, over its variance. γ feels it only to second order.
constexpr double kBalancedDegrees = 1e-4;
// The share of a feature's variance that single nodes may still explain.
constexpr double kBalancedFeature = 1e-5;
// Stands for the θ of 0 that a node without edges has.
constexpr double kLogOfNoTheta = -40;

Array<double> degreesBySide(const Graph& graph) {
  Array<double> degrees;
  for (size_t side = 0; side < sideCount(graph); ++side) {
    for (size_t i = 0; i < graph.nodeCount(); ++i) degrees.push_back(rowsOn(graph, side).rowSum(i));
  }
  return degrees;
}

// Gives each side's values the mean 0 over the ends of the edges.
void centreOnEdges(Array<double>& values, const Array<double>& degrees, const Graph& graph) {
  const size_t n = graph.nodeCount();
  for (size_t first = 0; first < values.size(); first += n) {
    const double mean = dot(values.data() + first, degrees.data() + first, n) / graph.volume();
    for (size_t i = first; i < first + n; ++i) values[i] -= degrees[i] > 0 ? mean : 0;
  }
}

class Balancer {
 public:
  Balancer(Context& context, const Graph& counts, const Matrix& memberships, const Matrix& edges)
      : context_(context),
        counts_(counts),
        memberships_(memberships),
        edges_(edges),
        degrees_(degreesBySide(counts)) {}

  // Returns whether any had to change.
  bool balance(const PairWeights& plain, Array<double>& logs) const {
    size_t sweep = 0;
    for (; sweep < kMaxBalancingSweeps; ++sweep) {
      const Array<double> expected = expectedDegrees(plain, logs);
      Array<double> steps(logs.size(), 0.0);
      for (size_t i = 0; i < logs.size(); ++i) {
        if (degrees_[i] > 0) steps[i] = std::log(degrees_[i]) - safeLog(expected[i]);
      }
      // Relative to an edge's weight, so that the unit of the weights does not matter.
      if (!moveBy(logs, steps, kBalancedDegrees * logs.size() * totalCount(counts_) / counts_.edgeCount()))
        break;
    }
    centreOnEdges(logs, degrees_, counts_);
    return sweep > 0;
  }

  // `moved` has one coefficient larger by `step`, which is kDifferenceStep in whitened units.
  void findSlopes(const PairWeights& moved, double step, const Array<double>& logs,
                  const Array<double>& expected, Array<double>& slopes) const {
    for (size_t sweep = 0; sweep < kMaxBalancingSweeps; ++sweep) {
      Array<double> following = logs;
      addMultiple(following.data(), -step, slopes.data(), logs.size());
      Array<double> steps = expectedDegrees(moved, following);
      for (size_t i = 0; i < logs.size(); ++i)
        steps[i] = ratioOrZero(steps[i] - expected[i], expected[i]) / step;
      if (!moveBy(slopes, steps,
                  kBalancedFeature * totalCount(counts_) * std::pow(kDifferenceStep / step, 2)))
        break;
    }
    centreOnEdges(slopes, degrees_, counts_);
  }

  // `plain` has no θ, so its kept weights serve every sweep.
  Array<double> expectedDegrees(const PairWeights& plain, const Array<double>& logs) const {
    const size_t n = memberships_.rows;
    const size_t k = memberships_.columns;
    const size_t last = sideCount(counts_) - 1;
    const auto scaled = [&](Matrix rows, size_t side) {
      context_.forRanges(n, grainFor(16.0 + k), [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
          const double theta = std::exp(logs[side * n + i]);
          for (double& value : std::span(rows.row(i), k)) value *= theta;
        }
      });
      return rows;
    };
    Array<double> expected(logs.size(), 0.0);
    Matrix rates;
    for (size_t side = 0; side <= last; ++side) {
      const Matrix exposures = scaled(plain.times(context_, scaled(memberships_, last - side), side), side);
      rates = side == 0 ? crossProduct(context_, memberships_, exposures) : rates.transposed();
      for (size_t cell = 0; side == 0 && cell < k * k; ++cell)
        rates.values[cell] = ratioOrZero(edges_.values[cell], rates.values[cell]);
      context_.forRanges(n, grainFor(4.0 * k), [&](size_t begin, size_t end) {
        for (size_t i = begin; i < end; ++i) {
          for (size_t a = 0; a < k; ++a) {
            if (memberships_(i, a) > 0)
              expected[side * n + i] += memberships_(i, a) * dot(rates.row(a), exposures.row(i), k);
          }
        }
      });
    }
    return expected;
  }

 private:
  // Unless the steps' squares, summed over the ends of the edges, are within the tolerance.
  bool moveBy(Array<double>& values, const Array<double>& steps, double tolerance) const {
    double squares = 0;
    for (size_t i = 0; i < values.size(); ++i) squares += degrees_[i] * steps[i] * steps[i];
    if (!(squares > tolerance)) return false;
    for (size_t i = 0; i < values.size(); ++i) values[i] += degrees_[i] > 0 ? kDamping * steps[i] : 0;
    return true;
  }

  Context& context_;
  const Graph& counts_;
  const Matrix& memberships_;
  const Matrix& edges_;
  Array<double> degrees_;
};

}  // namespace

Thetas thetasOfDegrees(const Graph& graph, size_t covariateCount) {
  const Array<double> degrees = degreesBySide(graph);
  requireMemory(16.0 * degrees.size() * covariateCount, "Correcting the covariates for degree");
  Thetas thetas{degrees, Matrix(degrees.size(), covariateCount, 0.0)};
  for (double& value : thetas.logs) value = value > 0 ? std::log(value) : kLogOfNoTheta;
  centreOnEdges(thetas.logs, degrees, graph);
  return thetas;
}

std::optional<Thetas> balancedThetas(Context& context, const Graph& counts, const Whitening& whitening,
                                     const std::vector<double>& gamma, const Matrix& memberships,
                                     const Matrix& edges, bool mayKeep) {
  const size_t p = gamma.size();
  const Balancer balancer(context, counts, memberships, edges);
  const PairWeights start = whitening.weightsAt(context, gamma);
  const auto plainAt = [&](std::vector<double> own) {
    PairWeights plain(context, start.design(), std::move(own), start.centre());
    plain.keepCellWeights(context);
    return plain;
  };
  Array<double> logs = start.logThetas();
  const PairWeights plain = plainAt(gamma);
  if (!balancer.balance(plain, logs) && mayKeep) return std::nullopt;
  const Array<double> expected = balancer.expectedDegrees(plain, logs);
  Thetas thetas{logs, whitening.thetas.slopes};
  Array<double> slopes(logs.size());
  for (size_t a = 0; a < p; ++a) {
    const double step = kDifferenceStep * std::sqrt(dot(whitening.axes().row(a), whitening.axes().row(a), p));
    std::vector<double> moved = gamma;
    moved[a] += step;
    for (size_t i = 0; i < logs.size(); ++i) slopes[i] = thetas.slopes(i, a);
    balancer.findSlopes(plainAt(moved), step, logs, expected, slopes);
    for (size_t i = 0; i < logs.size(); ++i) thetas.slopes(i, a) = slopes[i];
    addMultiple(thetas.logs.data(), gamma[a], slopes.data(), logs.size());
  }
  return thetas;
}

}  // namespace blockfit
