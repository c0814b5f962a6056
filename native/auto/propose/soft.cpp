#include "auto/propose/soft.h"

#include "core/random.h"
#include "fit/degree_law.h"

#include "auto/named.h"
#include "features/field.h"
#include "fit/repair.h"

namespace blockfit {
namespace {

// Unseen nodes start out as those of degree 1 are spread, lest they thin out one block and skew its rates.
Labels withUnseen(const Problem& problem, LabelView labels) {
  Labels all(labels.begin(), labels.end());
  Labels models;
  for (size_t node = 0; node < problem.size() && all.size() < problem.whole->nodeCount(); ++node) {
    if (problem.whole->out().rowLength(node) == 1) models.push_back(labels[node]);
  }
  if (models.empty()) models = all;
  while (all.size() < problem.whole->nodeCount())
    all.push_back(models[keyedHash(0, all.size()) % models.size()]);
  return all;
}

// The result leaves the unseen nodes out again.
Refinement refined(const Problem& problem, LabelView all, size_t k, Model model) {
  const double work = problem.work();
  const Tuning::Effort& effort = kTuning.effort;
  const bool isLarge = work > effort.largeWork;
  // What features say must first grow out of the noise.
  const double fewest =
      problem.features.empty() || isLarge ? effort.fewestSweeps : effort.fewestFeatureSweeps;
  // Surplus blocks drift for as long as they are allowed to, so a costly sweep is allowed less often.
  const auto sweeps =
      static_cast<size_t>(std::clamp(effort.sweepWork / (work * k), fewest, effort.mostSweeps));
  const FitRequest& request = problem.request.fit;
  Array<uint8_t> pinned = problem.links().pinned;
  if (!pinned.empty()) pinned.resize(all.size(), 0);
  // Rates settle slowly where they hang on nodes with few edges.
  const bool isSparse = all.size() > problem.size() && !isLarge;
  const std::optional<double> tolerance =
      request.tolerance || !isSparse ? request.tolerance : effort.sparseTolerance;
  // On a big graph, the error of a moving estimate is small beside any difference that matters.
  Refinement result = refine(problem.context, *problem.whole, softMethodFor(*problem.whole), all,
                             {k, model, request.maxIterations.value_or(sweeps), tolerance, !isLarge, pinned,
                              featureField(problem.context, problem.features, problem.size())});
  result.labels.resize(result.memberships.rows = problem.size());
  result.memberships.values.resize(arrayLength(problem.size(), k));
  return result;
}

}  // namespace

bool canSoften(const Problem& problem, size_t k) {
  return problem.whole != nullptr && (problem.features.empty() || keepsPins(problem)) &&
         !problem.isForest() && problem.request.fit.method != Method::Multilevel &&
         (k <= kTuning.fewBlocks ||
          (k <= kTuning.mostRoles && problem.work() * k <= kTuning.effort.softWork));
}

bool keepsPins(const Problem& problem) { return softMethodFor(*problem.whole) == Method::Bp; }

Candidate softened(const Problem& problem, LabelView labels, size_t k, Start start,
                   std::optional<Model> given) {
  const Graph& graph = *problem.whole;
  const Labels all = withUnseen(problem, labels);
  const Model model = graph.isWeighted() || !problem.sides.empty()
                          ? Model::Dcsbm
                          : problem.request.fit.model.value_or(given.value_or(simplestModel(graph, all, k)));
  const auto fit = std::make_shared<Fit>(
      Fit{refined(problem, all, k, model), k, softMethodFor(graph), {start, model}, {}});
  return {fit->labels, {}, Structure::Roles, start, fit};
}

Candidate softenedAroundPins(const Problem& problem, Candidate candidate) {
  const size_t count = candidate.score.k;
  if (!canSoften(problem, count) || !keepsPins(problem)) return candidate;
  Candidate soft = softened(problem, candidate.blocks, count, Start::Given);
  judge(problem, soft);
  return std::move(soft.score.k == count ? soft : candidate);
}

void fillBlocks(const Problem& problem, Candidate& candidate) {
  Fit& fit = *candidate.soft;
  if (candidate.score.k == fit.k) return;
  fillEmptyBlocks(problem.context, *problem.layers[0].graph, fit, problem.seed(), [&](LabelView start) {
    return refined(problem, withUnseen(problem, start), fit.k, fit.chosen.model);
  });
  candidate.blocks = fit.labels;
  judge(problem, candidate);
}

}  // namespace blockfit
