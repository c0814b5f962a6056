#include "covariates/block_exposures.h"

#include "core/numeric.h"

namespace blockfit {

BlockExposures::BlockExposures(Context& context, const Whitening& whitening, const std::vector<double>& gamma,
                               const Matrix& memberships, const std::vector<BlockPair>& pairs) {
  const size_t p = whitening.size();
  requireMemory(32.0 * pairs.size() * (p + 1) * (p + 1), "Estimating the coefficients given the labels");
  const auto logTotalsAlong = [&](std::initializer_list<size_t> axes) {
    std::vector<double> step(p, 0.0);
    for (const size_t axis : axes) step[axis] += kDifferenceStep;
    const PairWeights weights = whitening.weightsAt(context, whitening.moved(gamma, step));
    const Matrix totals = blockWeights(context, weights, memberships);
    std::vector<double> logs;
    logs.reserve(pairs.size());
    for (const auto& [a, b, count, repeats] : pairs) logs.push_back(safeLog(totals(a, b) / repeats));
    return logs;
  };
  logTotals = logTotalsAlong({});
  means = Matrix(pairs.size(), p);
  covariances = Matrix(pairs.size(), p * p);
  std::vector<std::vector<double>> single;
  for (size_t a = 0; a < p; ++a) {
    context.report("coefficients", a, p);
    single.push_back(logTotalsAlong({a}));
    for (size_t b = 0; b <= a; ++b) {
      const std::vector<double> both = logTotalsAlong({a, b});
      for (size_t c = 0; c < pairs.size(); ++c) {
        covariances(c, a * p + b) = covariances(c, b * p + a) =
            (both[c] - single[a][c] - single[b][c] + logTotals[c]) / (kDifferenceStep * kDifferenceStep);
      }
    }
    for (size_t c = 0; c < pairs.size(); ++c) {
      means(c, a) =
          (single[a][c] - logTotals[c]) / kDifferenceStep - covariances(c, a * p + a) * kDifferenceStep / 2;
    }
  }
}

void BlockExposures::advance(std::span<const double> step) {
  const size_t p = step.size();
  for (size_t c = 0; c < logTotals.size(); ++c) {
    for (size_t a = 0; a < p; ++a) {
      const double change = dot(covariances.row(c) + a * p, step.data(), p);
      logTotals[c] += step[a] * (means(c, a) + change / 2);
      means(c, a) += change;
    }
  }
}

}  // namespace blockfit
