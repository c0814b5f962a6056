#include "covariates/sandwich.h"

#include "fit/refinement.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

// Above this dispersion of the degrees, errors are clustered by node. The dispersion multiplies the variance
// of a node covariate's estimate, and at 1.1 that lowers the coverage of a 95% interval by about one
// percentage point.
constexpr double kUnevenDegrees = 1.1;

class Scores {
 public:
  Scores(Context& context, const Graph& graph, const Whitening& whitening, LabelView labels,
         const ConditionalFit& fit)
      : context_(context),
        graph_(graph),
        whitening_(whitening),
        labels_(labels),
        fit_(fit),
        p_(whitening.size()),
        k_(fit.rates.rows),
        byNode_(labels.size(), 1 + p_, 0.0),
        expected_(expectedDegrees(std::vector(p_, 0.0))) {
    ofPairs_ = sumOverNodes([&](size_t i, double* y, double* totals) {
      for (size_t side = 0; side < sideCount(graph); ++side)
        rowsOn(graph, side).forRow(i, [&](Node j, double weight) { addEdge(side, i, j, weight, y, totals); });
    });
  }

  // The variance of the score if pairs are independent, whatever their own variances.
  const Matrix& ofPairs() const { return ofPairs_; }

  double degreeDispersion() const {
    double squares = 0;
    double total = 0;
    for (size_t i = 0; i < labels_.size(); ++i) {
      const double expected = expected_(i, labels_[i]);
      squares += (byNode_(i, 0) - expected) * (byNode_(i, 0) - expected);
      total += expected;
    }
    return squares / total;
  }

  // Σ s sᵀ over the nodes' own scores, in which each pair stands twice.
  Matrix ofNodes() {
    findSlopes();
    return sumOverNodes([&](size_t i, double* score, double* totals) {
      for (size_t axis = 0; axis < p_; ++axis)
        score[axis] = byNode_(i, 1 + axis) - slopes_[axis](i, labels_[i]);
      addSquare(totals, 1, score);
    });
  }

  // The variance of the score as each node's label varies by itself: the missing information, to first order.
  Matrix ofLabels(const Matrix& marginals) {
    findSlopes();
    return sumOverNodes([&](size_t i, double* score, double* totals) {
      std::vector<double> mean(p_, 0.0);
      for (size_t a = 0; a < k_; ++a) {
        if (marginals(i, a) == 0) continue;
        for (size_t axis = 0; axis < p_; ++axis) score[axis] = slopes_[axis](i, a);
        for (size_t side = 0; side < sideCount(graph_); ++side) {
          rowsOn(graph_, side).forRow(i, [&](Node j, double count) {
            const auto [from, to] = fromSide<size_t>(side, a, labels_[j]);
            addMultiple(score, count, fit_.rateSlopes.row(from * k_ + to), p_);
          });
        }
        addSquare(totals, marginals(i, a), score);
        addMultiple(mean.data(), marginals(i, a), score, p_);
      }
      addSquare(totals, -1, mean.data());
    });
  }

 private:
  void addEdge(size_t side, size_t i, size_t j, double weight, double* y, double* totals) {
    const auto [source, target] = fromSide(side, i, j);
    const size_t cell = labels_[source] * k_ + labels_[target];
    const double mean =
        fit_.rates.values[cell] * std::exp(whitening_.features(fit_.gamma, source, target, y));
    addMultiple(y, -1, fit_.rateSlopes.row(cell), p_);
    const double count = expectedCount(fit_.law, weight, mean);
    byNode_(i, 0) += count;
    addMultiple(byNode_.row(i) + 1, count, y, p_);
    // A (A − μ) has the mean Var A, and is 0 without an edge. Each edge comes twice.
    addSquare(totals, count * (count - mean) / 2, y);
  }

  void addSquare(double* totals, double factor, const double* vector) const {
    for (size_t a = 0; a < p_; ++a) addMultiple(totals + a * p_, factor * vector[a], vector, p_);
  }

  // body(node, room for p values, p × p totals)
  template <class Body>
  Matrix sumOverNodes(const Body& body) const {
    const auto sums = context_.sum(labels_.size(), grainFor(256.0 * p_), p_ * p_,
                                   [&](size_t begin, size_t end, double* totals) {
                                     std::vector<double> scratch(p_);
                                     for (size_t i = begin; i < end; ++i) body(i, scratch.data(), totals);
                                   });
    return Matrix::copyOf(p_, p_, sums.data());
  }

  // Of each node under each label, with γ moved by a whitened step and the rates following it.
  Matrix expectedDegrees(const std::vector<double>& step) const {
    return degreesUnderLabels(context_, whitening_.weightsAt(context_, whitening_.moved(fit_.gamma, step)),
                              labels_, fit_.ratesAfter(step));
  }

  void findSlopes() {
    requireMemory(8.0 * expected_.values.size() * (p_ + 4), "The coefficients' standard errors");
    for (size_t axis = slopes_.size(); axis < p_; ++axis) {
      std::vector<double> step(p_, 0.0);
      step[axis] = kDifferenceStep;
      Matrix& slope = slopes_.emplace_back(expectedDegrees(step));
      for (size_t cell = 0; cell < slope.values.size(); ++cell)
        slope.values[cell] = (slope.values[cell] - expected_.values[cell]) / kDifferenceStep;
    }
  }

  Context& context_;
  const Graph& graph_;
  const Whitening& whitening_;
  LabelView labels_;
  const ConditionalFit& fit_;
  size_t p_;
  size_t k_;
  // Over each node's edges: the expected counts, and those times the features less the rates' slopes.
  Matrix byNode_;
  // expectedDegrees() at the estimate, and their slopes along each axis.
  Matrix expected_;
  std::vector<Matrix> slopes_;
  Matrix ofPairs_;
};

}  // namespace

Matrix degreesUnderLabels(Context& context, const PairWeights& weights, LabelView labels,
                          const Matrix& rates) {
  const Matrix members = oneHot(labels, rates.rows);
  Matrix degrees = multiply(weights.times(context, members), rates.transposed());
  if (weights.design().isDirected)
    addMultiple(degrees.row(0), 1, multiply(weights.times(context, members, 1), rates).row(0),
                degrees.values.size());
  return degrees;
}

CoefficientErrors coefficientErrors(Context& context, const Graph& graph, const Whitening& whitening,
                                    LabelView labels, const ConditionalFit& fit,
                                    std::optional<ErrorKind> kind, const Matrix* marginals) {
  const size_t p = whitening.size();
  CoefficientErrors result{kind.value_or(ErrorKind::Model), std::vector(p, 0.0)};
  if (p == 0) return result;
  Scores scores(context, graph, whitening, labels, fit);
  const auto sandwich = [&](const Matrix& meat) {
    return multiply(fit.covariance, multiply(meat, fit.covariance));
  };
  const Matrix doubt = marginals ? sandwich(scores.ofLabels(*marginals)) : Matrix(p, p, 0.0);
  const auto admit = [&](Matrix whitened) {
    addMultiple(whitened.values.data(), 1, doubt.values.data(), p * p);
    const Matrix covariance = multiply(whitening.axes(), multiply(whitened, whitening.axes().transposed()));
    for (size_t a = 0; a < p; ++a) result.variances[a] = std::max(result.variances[a], covariance(a, a));
  };
  admit(fit.covariance);
  if (graph.isWeighted()) admit(sandwich(scores.ofPairs()));
  result.degreeDispersion = scores.degreeDispersion();
  // Degree parameters leave no sign of how uneven nodes are in other ways.
  if (!kind && (result.degreeDispersion > kUnevenDegrees || !whitening.thetas.logs.empty()))
    result.kind = ErrorKind::Clustered;
  if (result.kind == ErrorKind::Clustered) {
    Matrix meat = scores.ofNodes();
    addMultiple(meat.values.data(), -1, scores.ofPairs().values.data(), p * p);
    admit(sandwich(meat));
  }
  return result;
}

}  // namespace blockfit
