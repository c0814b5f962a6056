#include "covariates/conditional.h"

#include "core/numeric.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

constexpr uint32_t kNoPlace = UINT32_MAX;
constexpr size_t kMaxEvaluations = 60;
// A step is negligible if its squared length, in standard errors, is below this.
constexpr double kNegligibleStep = 1e-6;
// The share of the information for one block below which finite differences cannot tell it from none.
constexpr double kLeastInformation = 1e-3;

double largestOf(std::span<const double> values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

}  // namespace

// Of the log-likelihood in γ and in logCounts_; second derivatives have their sign changed.
struct ConditionalEstimator::Derivatives {
  double value = 0;
  std::vector<double> gradient{};
  Matrix information{};
  // A row a pair of blocks: the gradient of its count, that count's information, and the information shared
  // with γ.
  Matrix byPair{};
};

struct ConditionalEstimator::Step {
  std::vector<double> ofGamma{};
  std::vector<double> ofCounts{};
  Matrix covariance{};
  double squaredLength = 0;
  bool isDegenerate = false;
};

Matrix ConditionalFit::ratesAfter(const std::vector<double>& step) const {
  Matrix moved = rates;
  for (size_t cell = 0; cell < moved.values.size(); ++cell)
    moved.values[cell] *= std::exp(-dot(rateSlopes.row(cell), step.data(), step.size()));
  return moved;
}

ConditionalEstimator::ConditionalEstimator(Context& context, const Graph& graph, const Whitening& whitening,
                                           LabelView labels, const Matrix& memberships, const Matrix& edges,
                                           std::vector<double> gamma)
    : graph_(graph),
      whitening_(whitening),
      labels_(labels),
      memberships_(memberships),
      k_(memberships_.columns),
      gamma_(std::move(gamma)),
      placeOf_(k_, k_, kNoPlace),
      drift_(whitening.size(), 0.0) {
  forBlockPairs(graph.isDirected(), k_, [&](size_t a, size_t b, double repeats) {
    if (edges(a, b) == 0) return;
    placeOf_(a, b) = pairs_.size();
    if (!graph.isDirected()) placeOf_(b, a) = pairs_.size();
    pairs_.push_back({a, b, edges(a, b) / repeats, repeats});
    logCounts_.push_back(std::log(pairs_.back().count));
  });
  exposures_.emplace(context, whitening, gamma_, memberships_, pairs_);
}

// An edge adds the gradient of log μ times its expected count, and takes the variance of that count off the
// information. Under Count these sums need no pass, as the features are centred on the edges.
ConditionalEstimator::Derivatives ConditionalEstimator::derivatives(Context& context, EdgeLaw law) const {
  const size_t p = whitening_.size();
  const size_t stride = 2 + p;
  const size_t shared = pairs_.size() * stride;
  const BlockExposures& exposures = *exposures_;
  std::vector<double> sums(shared + p + p * p + 1, 0.0);
  const auto addEdges = [&](size_t begin, size_t end, double* totals) {
    std::vector<double> y(p);
    for (size_t i = begin; i < end; ++i) {
      for (const Node j : graph_.out().row(i)) {
        if (j > i && !graph_.isDirected()) break;
        const size_t c = placeOf_(labels_[i], labels_[j]);
        if (isFull_[c]) continue;
        const double logWeight = whitening_.features(gamma_, i, j, y.data());
        addMultiple(y.data(), -1, exposures.means.row(c), p);
        const double mean =
            std::exp(std::min(logCounts_[c] - exposures.logTotals[c] + logWeight, kLargestExponent));
        const double count = expectedCount(law, 1, mean);
        const double variance = count * (1 - (count - mean));
        totals[c * stride] += count;
        totals[c * stride + 1] -= variance;
        addMultiple(totals + c * stride + 2, -variance, y.data(), p);
        addMultiple(totals + shared, count, y.data(), p);
        for (size_t a = 0; a < p; ++a)
          addMultiple(totals + shared + p + a * p, -variance * y[a], y.data(), p);
        totals[shared + p + p * p] += mean + safeLog(mean / count);
      }
    }
  };
  if (law == EdgeLaw::Presence)
    sums = context.sum(labels_.size(), graph_.out().grain(32.0 + p * p), sums.size(), addEdges);
  Derivatives at{sums.back(),
                 {sums.data() + shared, sums.data() + shared + p},
                 Matrix::copyOf(p, p, sums.data() + shared + p),
                 Matrix::copyOf(pairs_.size(), stride, sums.data())};
  for (size_t c = 0; c < pairs_.size(); ++c) {
    double* own = at.byPair.row(c);
    if (law == EdgeLaw::Presence && isFull_[c]) {
      own[1] = 1;
      continue;
    }
    if (law == EdgeLaw::Count) {
      own[0] = pairs_[c].count;
      at.value += own[0] * (logCounts_[c] - exposures.logTotals[c]);
      addMultiple(at.gradient.data(), -own[0], exposures.means.row(c), p);
    }
    addMultiple(at.information.values.data(), own[0], exposures.covariances.row(c), p * p);
    const double expected = std::exp(logCounts_[c]);
    at.value -= expected;
    own[0] -= expected;
    // Far from the top, the difference may fall below 0.
    own[1] = std::max(own[1] + expected, kLeastInformation * expected);
  }
  return at;
}

// The counts' block of the information is diagonal, so they are eliminated first.
ConditionalEstimator::Step ConditionalEstimator::newtonStep(const Derivatives& at) const {
  const size_t p = whitening_.size();
  std::vector<double> gradient = at.gradient;
  Matrix information = at.information;
  for (size_t c = 0; c < pairs_.size(); ++c) {
    const double* own = at.byPair.row(c);
    addMultiple(gradient.data(), -own[0] / own[1], own + 2, p);
    for (size_t a = 0; a < p; ++a) addMultiple(information.row(a), -own[2 + a] / own[1], own + 2, p);
  }
  Step step{.ofGamma = std::vector(p, 0.0), .covariance = Matrix(p, p, 0.0)};
  const DenseEigen eigen = p > 0 ? symmetricEigen(information) : DenseEigen{};
  const Matrix vectors = eigen.vectors.transposed();
  const double least = kLeastInformation * totalCount(graph_);
  for (size_t axis = 0; axis < p; ++axis) {
    const double* vector = vectors.row(axis);
    const double variance = 1 / std::max(eigen.values[axis], least);
    for (size_t a = 0; a < p; ++a) addMultiple(step.covariance.row(a), variance * vector[a], vector, p);
    if (eigen.values[axis] < least) {
      step.isDegenerate = true;
      continue;
    }
    const double slope = dot(vector, gradient.data(), p);
    addMultiple(step.ofGamma.data(), variance * slope, vector, p);
    step.squaredLength += variance * slope * slope;
  }
  for (size_t c = 0; c < pairs_.size(); ++c) {
    const double* own = at.byPair.row(c);
    step.ofCounts.push_back(std::clamp((own[0] - dot(own + 2, step.ofGamma.data(), p)) / own[1], -1.0, 1.0));
    step.squaredLength += own[0] * own[0] / own[1];
  }
  return step;
}

void ConditionalEstimator::move(Context& context, const Step& step, double length) {
  const size_t p = whitening_.size();
  std::vector<double> change(p, 0.0);
  addMultiple(change.data(), length, step.ofGamma.data(), p);
  addMultiple(logCounts_.data(), length, step.ofCounts.data(), logCounts_.size());
  addMultiple(drift_.data(), 1, change.data(), p);
  gamma_ = whitening_.moved(gamma_, change);
  // The quadratics miss the gradient by about |drift|², where a standard error is 1 / √edges. The second test
  // is for rare features, which a small whitened step can move far.
  const double squaredDrift = dot(drift_.data(), drift_.data(), p);
  const bool isInReach = squaredDrift * std::sqrt(totalCount(graph_)) < 0.02 &&
                         (squaredDrift * totalCount(graph_) < 0.005 ||
                          largestOf(whitening_.moved(std::vector(p, 0.0), drift_)) < 0.02);
  if (isInReach) return exposures_->advance(change);
  exposures_.emplace(context, whitening_, gamma_, memberships_, pairs_);
  drift_.assign(p, 0.0);
}

ConditionalFit ConditionalEstimator::resultOf(EdgeLaw law, const Derivatives& at, const Step& step) const {
  const size_t p = whitening_.size();
  ConditionalFit result{law,
                        gamma_,
                        Matrix(k_, k_, 0.0),
                        at.value,
                        step.covariance,
                        Matrix(k_ * k_, p, 0.0),
                        step.isDegenerate};
  for (size_t cell = 0; cell < k_ * k_; ++cell) {
    const size_t c = placeOf_.values[cell];
    if (c == kNoPlace) continue;
    result.rates.values[cell] = std::exp(logCounts_[c] - exposures_->logTotals[c]);
    for (size_t axis = 0; axis < p; ++axis)
      result.rateSlopes(cell, axis) = exposures_->means(c, axis) + at.byPair(c, 2 + axis) / at.byPair(c, 1);
  }
  return result;
}

// Sets aside the pairs of blocks in which every pair of nodes is linked. Their best rate is infinite, so they
// say nothing about γ. They get the rate at which half a pair is expected to be unlinked.
void ConditionalEstimator::setAsideFullPairs() {
  const std::vector<double> sizes = blockSizes(labels_, k_);
  isFull_.clear();
  for (const auto& [a, b, count, repeats] : pairs_) {
    isFull_.push_back(count * repeats == sizes[a] * (sizes[b] - (a == b ? 1 : 0)));
    if (isFull_.back()) logCounts_[isFull_.size() - 1] = std::log(count * std::log(2 * count));
  }
}

ConditionalFit ConditionalEstimator::fit(Context& context, EdgeLaw law) {
  if (law == EdgeLaw::Presence) setAsideFullPairs();
  Derivatives at = derivatives(context, law);
  Step step = newtonStep(at);
  const double before = at.value;
  size_t evaluations = 0;
  while (step.squaredLength > kNegligibleStep && evaluations < kMaxEvaluations) {
    // A unit step changes a typical pair's weight by the factor e; beyond that the quadratic model is wild.
    double length = 1 / std::max(1.0, largestOf(step.ofGamma));
    move(context, step, length);
    Derivatives next = derivatives(context, law);
    // Within a standard error of the maximum, the error of the quadratic approximations could look like a
    // fall in the likelihood.
    while (++evaluations < kMaxEvaluations && step.squaredLength > 1 && !(next.value >= at.value)) {
      length /= 2;
      move(context, step, -length);
      next = derivatives(context, law);
    }
    at = std::move(next);
    step = newtonStep(at);
  }
  step.isDegenerate |= step.squaredLength > 1;
  ConditionalFit result = resultOf(law, at, step);
  result.gain = at.value - before;
  return result;
}

}  // namespace blockfit
