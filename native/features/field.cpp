#include "features/field.h"

#include <numeric>

#include "core/numeric.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

// The K × K sum of the outer products of the nodes' beliefs, each weighted by the node's number of
// observations.
Matrix scatterOf(Context& context, const Feature& feature, const MatrixOf<float>& beliefs, size_t nodeCount) {
  const size_t k = beliefs.columns;
  const std::vector<double> sums =
      context.sum(nodeCount, grainFor(k * k), k * k, [&](size_t begin, size_t end, double* sum) {
        for (size_t node = begin; node < end; ++node) {
          const double count = feature.countOf(node);
          for (size_t a = 0; a < k; ++a) {
            for (size_t b = 0; b < k; ++b) sum[a * k + b] += count * beliefs(node, a) * beliefs(node, b);
          }
        }
      });
  return Matrix::copyOf(k, k, sums.data());
}

std::vector<double> rowSumsOf(const Matrix& matrix) {
  std::vector<double> sums(matrix.rows, 0.0);
  for (size_t i = 0; i < matrix.values.size(); ++i) sums[i / matrix.columns] += matrix.values[i];
  return sums;
}

// How much each node's values weigh in each block's estimates. They shift the estimates directly, which
// shifts the beliefs of uncertain nodes, which shifts the estimates further. All of that must be taken out
// before the node is scored, or it would confirm its own label (the reaction term of Thouless, Anderson and
// Palmer 1977).
MatrixOf<float> influencesOf(Context& context, const MatrixOf<float>& beliefs, Matrix scatter,
                             double spread) {
  const size_t k = beliefs.columns;
  const std::vector<double> totals = rowSumsOf(scatter);
  for (size_t a = 0; a < k; ++a) scatter(a, a) += 1 / spread;
  const std::optional<Matrix> inverse = invertPositiveDefinite(scatter);
  if (!inverse) return beliefs;
  MatrixOf<float> influences(beliefs.rows, k);
  context.forRanges(beliefs.rows, grainFor(k * k), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      for (size_t a = 0; a < k; ++a) {
        const double shift = std::inner_product(inverse->row(a), inverse->row(a) + k, beliefs.row(node), 0.0);
        influences(node, a) = static_cast<float>((totals[a] + 1 / spread) * shift);
      }
    }
  });
  return influences;
}

// The effective number of observations behind each direction in which the blocks differ. Blocks with the same
// beliefs add no direction.
std::vector<double> certaintiesOf(Matrix scatter) {
  const std::vector<double> totals = rowSumsOf(scatter);
  const double total = std::accumulate(totals.begin(), totals.end(), 0.0);
  for (size_t i = 0; i < scatter.values.size(); ++i)
    scatter.values[i] -= ratioOrZero(totals[i / scatter.rows] * totals[i % scatter.rows], total);
  return symmetricEigen(scatter).values;
}

// Updates the prior variance of the blocks' parameters, by one step of MacKay's (1992) rule.
double nextSpread(double spread, const SoftEstimates& estimates, const std::vector<double>& certainties) {
  double learned = 0;
  for (const double certainty : certainties)
    learned += estimates.dimensions * (1 - 1 / (1 + std::max(0.0, certainty * spread)));
  return std::clamp(ratioOrZero(estimates.squares, learned), 1e-9, 1e3);
}

}  // namespace

Field featureField(Context& context, std::span<const UsedFeature> features, size_t nodeCount) {
  if (features.empty()) return {};
  std::vector<double> spreads;
  spreads.reserve(features.size());
  for (const UsedFeature& used : features) {
    const SharedFeature& feature = used.feature;
    double count = 0;
    for (Node node = 0; node < nodeCount; ++node) count += feature->countOf(node);
    // At first, a node's values are taken to be worth about a nat.
    spreads.push_back(nodeCount / count / feature->columnCount());
  }
  return [&context, features, nodeCount, spreads](const MatrixOf<float>& beliefs,
                                                  MatrixOf<float>& logRatios) mutable {
    for (size_t i = 0; i < features.size(); ++i) {
      const Matrix scatter = scatterOf(context, *features[i].feature, beliefs, nodeCount);
      const MatrixOf<float> influences = influencesOf(context, beliefs, scatter, spreads[i]);
      MatrixOf<float> own(logRatios.rows, logRatios.columns, 0.0F);
      const SoftEstimates estimates =
          features[i].feature->addLogRatios(context, {beliefs, influences, spreads[i]}, own);
      for (size_t j = 0; j < own.values.size(); ++j)
        logRatios.values[j] += static_cast<float>(features[i].evidenceScale) * own.values[j];
      spreads[i] = nextSpread(spreads[i], estimates, certaintiesOf(scatter));
    }
  };
}

}  // namespace blockfit
