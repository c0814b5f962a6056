#include "covariates/forward_selection.h"

#include <cmath>
#include <numeric>

#include "core/error.h"

namespace blockfit {

CovariateSelection selectForward(Context& context, const Graph& graph,
                                 const std::vector<Covariate>& covariates, size_t k, double minGain,
                                 ValidationOptions options) {
  const double n = graph.nodeCount();
  const double shrinkage = std::min(1.0, 0.2 * n * (n - 1) / graph.volume());
  std::vector<Covariate> model;
  const auto lossOfModel = [&] {
    const Design design(context, graph.nodeCount(), false, model);
    const Coefficients coefficients = estimateCoefficients(context, graph, design);
    options.scale = shrinkage * std::exp(coefficients.meanLogWeight);
    return heldOutLosses(context, graph, coefficients, {&k, 1}, options)[0];
  };
  CovariateSelection result;
  double loss = result.emptyLoss = lossOfModel();
  std::vector<size_t> left(covariates.size());
  std::iota(left.begin(), left.end(), 0);
  while (!left.empty()) {
    std::optional<CovariateTrial> best;
    for (const size_t a : left) {
      CovariateTrial trial{result.chosen.size(), a};
      model.push_back(covariates[a]);
      try {
        trial.loss = lossOfModel();
        trial.gain = (loss - trial.loss) / std::abs(loss);
        if (!best || trial.gain > best->gain) best = trial;
      } catch (const Error& error) {
        // A covariate that fails alone is bad input; one that repeats the chosen ones is left out.
        if (error.code() != ErrorCode::InvalidCovariate || result.chosen.empty()) throw;
        trial.error = error.what();
      }
      model.pop_back();
      result.trials.push_back(trial);
    }
    if (!best || !(best->gain >= minGain)) break;
    loss = best->loss;
    model.push_back(covariates[best->covariate]);
    result.chosen.push_back(best->covariate);
    std::erase(left, best->covariate);
  }
  return result;
}

}  // namespace blockfit
