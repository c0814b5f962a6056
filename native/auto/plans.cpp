#include "auto/plans.h"

#include "auto/by_regions.h"
#include "auto/pose/readings.h"
#include "auto/propose/features.h"
#include "auto/propose/start.h"

namespace blockfit {
namespace {

Decision decideBySearch(Problem problem) {
  Search search = propose(problem);
  const bool hasRegions = search.ending == Ending::Regions;
  Choice choice = hasRegions ? Choice() : choose(problem, search);
  Decision free = (hasRegions ? decideByRegions
                              : consultFeatures)({std::move(problem), std::move(search), std::move(choice)});
  if (free.problem.request.fixed.empty()) return free;
  Problem pinned = withPins(std::move(free.problem));
  choice = classify(pinned, free.search, std::move(free.choice));
  return {std::move(pinned), std::move(free.search), std::move(choice)};
}

Decision decideFromStart(Problem posed) {
  Search search = proposeComponents(posed);
  Problem problem = withPins(withAdmittedFeatures(std::move(posed)));
  Choice choice{.modelFits = search.hasEnded()};
  if (problem.request.fixed.empty()) {
    if (!problem.k) problem.k = startCount(problem, search);
    search = proposeStart(problem, std::move(search));
    choice = choose(problem, search);
  } else {
    choice.chosen = pinnedStart(problem);
  }
  return {std::move(problem), std::move(search), std::move(choice)};
}

// Nothing is chosen, as follow() adapts the earlier labels.
Decision decideToFollow(Problem posed) {
  Search search = proposeEarlier(posed, proposeComponents(posed));
  Problem problem = withPins(withAdmittedFeatures(std::move(posed)));
  Choice choice{.modelFits = search.hasEnded()};
  return {std::move(problem), std::move(search), std::move(choice)};
}

// Its levels are kept as those of regions are. Features only describe the blocks.
Decision decideByFinder(Problem posed) {
  Choice choice;
  choice.hierarchy = posed.request.finder->find(posed.context, posed.request);
  Search search = proposeComponents(posed);
  search.ending = Ending::Regions;
  choice.chosen.blocks = choice.hierarchy.levels[choice.hierarchy.chosen];
  choice.chosen.isFinal = true;
  judge(posed, choice.chosen);
  search.candidates.push_back(choice.chosen);
  Problem problem = withAdmittedFeatures(std::move(posed), choice.chosen.blocks);
  problem.scoresFeatures = false;
  return {std::move(problem), std::move(search), std::move(choice)};
}

Decision decideOn(Problem problem) {
  if (problem.request.finder != nullptr) return decideByFinder(std::move(problem));
  if (problem.request.follows()) return decideToFollow(std::move(problem));
  if (problem.request.fit.givenLabels.empty()) return decideBySearch(std::move(problem));
  return decideFromStart(std::move(problem));
}

// Faint blocks may lie in the weights, which the first reading compressed, or be hidden by weights that are
// only noise. Layers that repeat each other may say more as one graph, which has fewer rates to pay for.
std::vector<std::vector<GraphLayer>> rivalReadings(const Decision& first,
                                                   const std::vector<GraphLayer>& layers) {
  const Problem& problem = first.problem;
  Context& context = problem.context;
  if (first.search.ending == Ending::Regions) return {};
  if (layers.size() == 1) {
    const bool isOpen = !problem.request.hasCounts && isFaint(strongestOf(first.search.candidates).score);
    return isOpen ? otherReadings(context, layers[0].graph) : std::vector<std::vector<GraphLayer>>();
  }
  if (problem.layers[0].evidenceScale >= layers[0].weight / kTuning.repeatedLayers ||
      !std::ranges::all_of(layers, &GraphLayer::isPositive))
    return {};
  return {{{asEvidence(context, std::make_shared<Graph>(Graph::undirected(problem.links().rows(), true)))}}};
}

}  // namespace

Decision decide(Context& context, const DefaultRequest& request, const Islands& islands,
                const std::vector<GraphLayer>& layers, std::optional<size_t> k) {
  const auto evidenceOf = [](const Decision& own) {
    return std::max(0.0, strongestOf(own.search.candidates).score.evidence);
  };
  std::optional best(
      decideOn(poseProblem(context, request, islands, asEvidence(context, request, layers), k)));
  const std::vector<std::vector<GraphLayer>> rivals = rivalReadings(*best, layers);
  if (rivals.empty()) return std::move(*best);
  const PartGraph weighted = best->problem.links();
  for (const std::vector<GraphLayer>& reading : rivals) {
    Decision rival = decideOn(poseProblem(context, request, islands, reading, k));
    // The sum of the classes of weights has none, but communities should still be dense by weight.
    if (reading.size() > layers.size()) rival.problem.graph.summed = weighted;
    if (evidenceOf(rival) > evidenceOf(*best)) best.emplace(std::move(rival));
  }
  return std::move(*best);
}

Decision widened(const Decision& mainland) {
  static const Islands kNone;
  Context& context = mainland.problem.context;
  const DefaultRequest& request = mainland.problem.request;
  const Islands& islands = mainland.problem.islands;
  Reading reading =
      readingOf(context, asEvidence(context, request, request.layers), mainland.problem.nullModel);
  Problem whole = withPins({std::move(reading), context, request, kNone, request.k});
  whole.holdsIslands = islands.count > 0 || mainland.problem.holdsIslands;
  whole.features = request.widened(mainland.problem.features);
  whole.scoresFeatures = mainland.problem.scoresFeatures;
  const auto widen = [&](const Candidate& own) {
    Labels labels = islands.extended(own.labels(), Label{0});
    const auto count = static_cast<Label>(labelCount(labels));
    for (size_t node = 0; node < islands.labels.size(); ++node) {
      if (islands.labels[node] >= 0) labels[node] = count + islands.labels[node];
    }
    compact(labels);
    Candidate wide{std::move(labels), {}, own.structure, own.start, {}, own.isFinal};
    judge(whole, wide);
    return wide;
  };
  Search search;
  for (const Candidate& own : mainland.search.candidates) search.candidates.push_back(widen(own));
  Choice choice{.modelFits = mainland.choice.modelFits};
  if (!request.follows()) choice.chosen = widen(mainland.choice.chosen);
  choice.attempts = mainland.choice.attempts;
  return {std::move(whole), std::move(search), std::move(choice)};
}

Answer finish(const Decision& decision) {
  const DefaultRequest& request = decision.problem.request;
  if (request.follows()) return follow(decision);
  Answer answer;
  answer.chosen = decision.choice.chosen;
  answer.chosen.blocks = answer.chosen.labels();
  answer.chosen.parts = {};
  answer.confidence = decision.choice.confidence;
  answer.converged = decision.choice.converged;
  answer.hasOnlySides = decision.choice.hasOnlySides;
  const bool renews = request.earlier != nullptr && request.fit.givenLabels.empty();
  answer = renews ? renew(decision, std::move(answer)) : settle(decision, std::move(answer));

  if (!request.refits.labels.empty()) answer = reconcile(decision, std::move(answer));
  if (!request.wantsLevels) return answer;
  return addLevels(decision, std::move(answer));
}

}  // namespace blockfit
