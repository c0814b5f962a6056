#include "auto/propose/feature_merges.h"

#include "features/merging.h"

namespace blockfit {
namespace {

// The same nodes with only the edges between blocks. Those within say nothing of which blocks belong
// together, and would only favour groups of equal size.
LayeredGraph edgesBetween(Context& context, const LayeredGraph& graph, LabelView blocks) {
  const auto filtered = [&](const PartGraph& own) {
    const auto isBetween = [&](Node node, Node other) { return blocks[node] != blocks[other]; };
    return partGraphOf(context, std::make_shared<Csr>(filterRows(context, own.rows(), isBetween)));
  };
  LayeredGraph between;
  for (const LayeredGraph::Edges& layer : graph.layers) {
    LayeredGraph::Edges edges{{}, layer.evidenceScale};
    for (const PartGraph& direction : layer.directions) edges.directions.push_back(filtered(direction));
    between.layers.push_back(std::move(edges));
  }
  if (graph.summed) between.summed = filtered(*graph.summed);
  return between;
}

}  // namespace

void guideMerges(Decision& decision, std::span<const FeatureAxes> axes) {
  const Problem& problem = decision.problem;
  Context& context = problem.context;
  const Labels finest = strongestOf(decision.search.candidates).labels();
  const LayeredGraph between = edgesBetween(context, problem.graph, finest);
  Candidate merged{.start = Start::Features};
  merged.blocks = mergedByFeatures(
      context, between.links(), problem.features,
      smoothedPoints(context, problem.links(), axes, kTuning.features.ownWeight), finest,
      {*problem.k, kTuning.effort.blocksPerMerge, problem.request.allowsRoles(), problem.seed()});
  judge(problem, merged);
  if (!merged.score.isAssortative) merged.structure = Structure::Roles;
  if (merged.score.k != problem.k || !isAllowed(problem, merged)) return;
  const auto evidenceOf = [&](const Candidate& own) {
    Labels labels = own.labels();
    const size_t count = compact(labels);
    return scoreOf(context, aggregate(context, between, labels, count)).ofEdges() +
           creditOfFeatures(problem, labels, own.score);
  };
  Choice& choice = decision.choice;
  if (evidenceOf(merged) <= evidenceOf(choice.chosen)) return;
  choice.attempts.push_back({merged.start, problem.nullModel, merged.score.evidence});
  choice.chosen = std::move(merged);
}

}  // namespace blockfit
