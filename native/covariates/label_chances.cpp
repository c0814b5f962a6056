#include "covariates/label_chances.h"

#include "core/numeric.h"
#include "covariates/tile.h"

namespace blockfit {
namespace {

// Five classes by quantiles keep nine tenths of the variance of a normal covariate.
constexpr size_t kQuantileClasses = 5;
// The weight, in nodes, of a prior that draws each factor to 1; it keeps small classes from confirming
// themselves.
constexpr double kPriorNodes = 2;

Labels classesOf(std::span<const double> values, bool isCategorical) {
  std::vector<double> cuts(values.begin(), values.end());
  std::ranges::sort(cuts);
  if (!isCategorical) {
    std::vector<double> quantiles;
    for (size_t c = 1; c < kQuantileClasses; ++c)
      quantiles.push_back(cuts[c * cuts.size() / kQuantileClasses]);
    cuts = std::move(quantiles);
  }
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  Labels classes(values.size());
  for (size_t i = 0; i < values.size(); ++i)
    classes[i] = static_cast<Label>(std::ranges::lower_bound(cuts, values[i]) - cuts.begin());
  return classes;
}

// Whether Pearson's statistic is three standard deviations above its mean under independence.
bool areAssociated(LabelView classes, LabelView labels, size_t k) {
  const std::vector<double> classSizes = blockSizes(classes, labelCount(classes));
  const std::vector<double> sizes = blockSizes(labels, k);
  Matrix table(classSizes.size(), k, 0.0);
  for (size_t i = 0; i < labels.size(); ++i) table(classes[i], labels[i]) += 1;
  double statistic = -1;
  for (size_t cell = 0; cell < table.values.size(); ++cell)
    statistic += ratioOrZero(table.values[cell] * table.values[cell], classSizes[cell / k] * sizes[cell % k]);
  const double freedom = (table.rows - 1.0) * (k - 1.0);
  return freedom > 0 && statistic * labels.size() > freedom + 3 * std::sqrt(2 * freedom);
}

}  // namespace

LabelChances::LabelChances(const Design& design, LabelView labels, size_t k)
    : priors_(labels.size(), k, 1.0 / k) {
  terms_.push_back({Labels(labels.size(), 0), Matrix(1, k, 1.0)});
  for (const Covariate& covariate : design.covariates) {
    if (covariate.kind == CovariateKind::Pairs || covariate.kind == CovariateKind::Matrix) continue;
    for (size_t axis = 0; axis < covariate.dimension(); ++axis) {
      Labels classes =
          classesOf(covariate.values.subspan(axis * covariate.size, covariate.size),
                    covariate.kind == CovariateKind::Same || covariate.kind == CovariateKind::Both);
      const size_t count = labelCount(classes);
      if (areAssociated(classes, labels, k)) terms_.push_back({std::move(classes), Matrix(count, k, 1.0)});
    }
  }
}

void LabelChances::learn(const Matrix& marginals) {
  const size_t k = priors_.columns;
  for (auto& [classOf, factors] : terms_) {
    Matrix changes(factors.rows, k, kPriorNodes);
    Matrix expected = factors;
    for (double& value : expected.values) value *= kPriorNodes;
    for (size_t i = 0; i < priors_.rows; ++i) {
      addMultiple(changes.row(classOf[i]), 1, marginals.row(i), k);
      addMultiple(expected.row(classOf[i]), 1, priors_.row(i), k);
    }
    for (size_t cell = 0; cell < factors.values.size(); ++cell)
      factors.values[cell] *= changes.values[cell] /= expected.values[cell];
    for (size_t i = 0; i < priors_.rows; ++i) {
      double total = 0;
      for (size_t a = 0; a < k; ++a) total += priors_(i, a) *= changes(classOf[i], a);
      for (size_t a = 0; a < k; ++a) priors_(i, a) /= total;
    }
  }
}

}  // namespace blockfit
