#include "auto/propose/start.h"

#include "auto/propose/soft.h"
#include "constraints/pins.h"
#include "model/objectives.h"
#include "search/engine.h"

namespace blockfit {
namespace {

Structure structureFor(const Problem& problem, size_t k) {
  return k <= kTuning.mostRoles && problem.request.allowsRoles() ? Structure::Roles : Structure::Communities;
}

}  // namespace

size_t startCount(const Problem& problem, const Search& search) {
  Labels labels = completedStart(problem);
  return std::max(compact(labels), problem.request.allowsRoles() ? 1 : search.candidates[0].score.k);
}

Search proposeStart(const Problem& problem, Search search) {
  Context& context = problem.context;
  const PartGraph& links = problem.links();
  Labels labels = completedStart(problem);
  if (!problem.request.k) compact(labels);
  const size_t k = *problem.k;
  // The start may have more than k blocks, since islands may have used up part of the user's k.
  if (labelCount(labels) > k) labels = mergeDownTo(context, links, std::move(labels), k);
  search.candidates.resize(1);
  const bool isSoft = canSoften(problem, k);
  if (isSoft) offer(problem, search, softened(problem, labels, k, Start::Given));
  if (isSoft && compact(labels) == k) return search;
  labels = mergeDownTo(context, links, splitUpTo(context, links, std::move(labels), k, problem.seed()), k);
  // Soft labels seldom fill an empty block, so they are also tried from the start that was split up to k
  // blocks.
  if (isSoft) {
    offer(problem, search, softened(problem, labels, k, Start::Given));
    return search;
  }
  if (structureFor(problem, k) == Structure::Communities) {
    Random random(problem.seed());
    CommunityObjective objective = communityObjective();
    climb(context, links, labels, objective, random, {.moves = {.keepsCount = true}});
  }
  offer(problem, search, {std::move(labels), {}, structureFor(problem, k), Start::Given});
  return search;
}

Search proposeEarlier(const Problem& problem, Search search) {
  if (problem.layers.size() == 1 && !problem.layers[0].graph->isWeighted()) return search;
  Labels labels = completedStart(problem);
  compact(labels);
  offer(problem, search, {std::move(labels)});
  return search;
}

Candidate pinnedStart(const Problem& problem) {
  Labels labels = completedStart(problem);
  gatherPins(problem.classes(), labels);
  const Structure structure = structureFor(problem, compact(labels));
  Candidate start{std::move(labels), {}, structure, Start::Given};
  judge(problem, start);
  return softenedAroundPins(problem, std::move(start));
}

}  // namespace blockfit
