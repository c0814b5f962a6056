#include "auto/features.h"

#include "auto/beliefs.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// Whether each pair of blocks gets its own rate during refinement. Communities that the edges of a single
// graph chose do not, and are refined as communities.
bool mayDifferFreely(const Fitting& fitting, size_t k) {
  const Problem& problem = fitting.problem;
  return k <= kTuning.mostRoles && (problem.scoresFeatures || problem.layers.size() > 1 ||
                                    fitting.chosen.structure == Structure::Roles);
}

// Without free rates, a node looks only at the blocks of its neighbours and of its values.
Beliefs beliefsWithFeatures(const Fitting& fitting, Labels& labels, BeliefOptions options) {
  const Problem& problem = fitting.problem;
  FeatureTerms terms = termsOf(fitting.context, problem.features, labels);
  terms.reset(fitting.context, problem.links(), labels, labelCount(labels));
  options.features = &terms;
  return weighCommunities(fitting.context, problem.links(), labels, options);
}

}  // namespace

FeatureTerms termsOf(Context& context, std::span<const Witness> features, LabelView labels) {
  FeatureTerms terms;
  for (const Witness& witness : features) terms.add(witness, lessonOf(context, *witness.feature, labels));
  return terms;
}

Beliefs moveWithFeatures(const Fitting& fitting, Labels& labels, const MoveOptions& options, double odds) {
  const Problem& problem = fitting.problem;
  if (!mayDifferFreely(fitting, labelCount(labels)))
    return beliefsWithFeatures(fitting, labels, {odds, options.tolerance, options.mostRounds, options.rules});
  const Labels before = labels;
  FeatureObjective objective(problem.graph, termsOf(fitting.context, problem.features, labels),
                             Staying(before, odds));
  Random random(fitting.seed());
  return {{}, moveNodes(fitting.context, problem.links(), labels, objective, random, options).converged};
}

Confidence weighWithFeatures(const Fitting& fitting, Labels labels) {
  const Problem& problem = fitting.problem;
  const size_t k = labelCount(labels);
  if (!mayDifferFreely(fitting, k))
    return beliefsWithFeatures(fitting, labels, {.leastOdds = kInfinity}).confidence;
  FeatureObjective objective(problem.graph, termsOf(fitting.context, problem.features, labels));
  objective.reset(fitting.context, problem.links(), labels, k);
  return topTwo(fitting.context, labels, k, 64, [&](size_t node) {
    FreeRates::ByBlock chances = objective.jointLogChances(node);
    normalizeExp(chances.data(), k);
    return chances;
  });
}

}  // namespace blockfit
