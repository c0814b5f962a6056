#include "covariates/screening.h"

#include <numeric>

#include "core/numeric.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

// With less of its variance left by the others, a covariate repeats them.
constexpr double kLeastOwnVariance = 1e-9;
// Each penalty of a path is the next one times the fourth root of 2.
constexpr int kPenaltiesPerHalving = 4;

// The fit with one more covariate, and the z of that; nothing if it cannot be told from the others.
std::optional<std::pair<Rivals::Fit, double>> withCovariate(Context& context, const Rivals& rivals,
                                                            const Rivals::Fit& before, size_t covariate) {
  Rivals::Fit fit = before;
  fit.model.push_back(covariate);
  fit.gamma.push_back(0);
  fit = rivals.minimize(context, std::move(fit));
  const size_t last = before.model.size();
  const std::optional<Matrix> covariance = invertPositiveDefinite(fit.information);
  if (!covariance || !((*covariance)(last, last) * fit.information(last, last) * kLeastOwnVariance < 1))
    return std::nullopt;
  // By the ratio of likelihoods, as an estimate over its error fails where a covariate all but names the
  // edges.
  const double inflation =
      rivals.varianceOf(context, fit, {covariance->row(last), last + 1}) / (*covariance)(last, last);
  const double z = std::sqrt(2 * std::max(0.0, before.loss - fit.loss) / inflation);
  return std::pair(std::move(fit), z);
}

}  // namespace

CovariateSelection selectBySignificance(Context& context, const Rivals& rivals, size_t covariateCount,
                                        double leastZ, const std::optional<std::vector<size_t>>& order) {
  Rivals::Fit current = rivals.minimize(context, {});
  CovariateSelection result;
  result.emptyLoss = current.loss;
  for (size_t step = 0; step < covariateCount; ++step) {
    context.report("selection", step, covariateCount);
    std::optional<Rivals::Fit> best;
    for (size_t a = 0; a < covariateCount; ++a) {
      if (std::ranges::count(current.model, a) > 0) continue;
      CovariateTrial& trial = result.trials.emplace_back(CovariateTrial{step, a});
      auto tried = withCovariate(context, rivals, current, a);
      if (!tried) {
        trial.error = "It is constant, or collinear with the communities and the covariates before it";
        continue;
      }
      trial.loss = tried->first.loss + step + 1;
      trial.gain = 1 - trial.loss / (current.loss + step);
      if (order ? step < order->size() && (*order)[step] == a
                : tried->second >= leastZ && (!best || tried->first.loss < best->loss))
        best = std::move(tried->first);
    }
    if (!best) break;
    current = *std::move(best);
  }
  result.chosen = current.model;
  return result;
}

LassoPath lassoPath(Context& context, const Rivals& rivals, size_t covariateCount, double leastZ) {
  const size_t p = covariateCount;
  Rivals::Fit fit{std::vector<size_t>(p), std::vector(p, 0.0)};
  std::iota(fit.model.begin(), fit.model.end(), 0);
  fit = rivals.minimize(context, std::move(fit), std::vector(p, std::numeric_limits<double>::max()));
  // The scores' errors are taken near the solution, as at 0 a true effect would count as noise.
  std::vector<double> errors(p);
  for (size_t a = 0; a < p; ++a) errors[a] = leastZ * std::sqrt(std::max(0.0, fit.information(a, a)));
  const Rivals::Fit rough = rivals.minimize(context, fit, errors);
  double largestZ = leastZ;
  for (size_t a = 0; a < p; ++a) {
    std::vector<double> alone(p, 0.0);
    alone[a] = 1;
    errors[a] = std::sqrt(rivals.varianceOf(context, rough, alone));
    largestZ = std::max(largestZ, ratioOrZero(std::abs(fit.gradient[a]), errors[a]));
  }
  const auto above = static_cast<int>(std::ceil(kPenaltiesPerHalving * std::log2(largestZ / leastZ)));
  LassoPath path{{}, Matrix(above + kPenaltiesPerHalving + 1, p), {}};
  for (int place = above; place >= -kPenaltiesPerHalving; --place) {
    context.report("selection", path.penalties.size(), path.coefficients.rows);
    const double penalty = leastZ * std::exp2(1.0 * place / kPenaltiesPerHalving);
    std::vector<double> penalties = errors;
    for (double& own : penalties) own *= penalty;
    fit = rivals.minimize(context, std::move(fit), penalties);
    std::ranges::copy(fit.gamma, path.coefficients.row(path.penalties.size()));
    path.penalties.push_back(penalty);
    for (size_t a = 0; a < p && place >= 0; ++a) {
      if (fit.gamma[a] == 0)
        std::erase(path.chosen, a);
      else if (std::ranges::count(path.chosen, a) == 0)
        path.chosen.push_back(a);
    }
  }
  // Of covariates that repeat each other, the lasso may keep all.
  Rivals::Fit kept = rivals.minimize(context, {});
  for (const size_t a : path.chosen) {
    if (auto larger = withCovariate(context, rivals, kept, a)) kept = std::move(larger->first);
  }
  path.chosen = kept.model;
  return path;
}

}  // namespace blockfit
