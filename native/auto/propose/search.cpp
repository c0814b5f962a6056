#include "auto/propose/stages.h"
#include "core/error.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

void workAhead(const Problem& problem, HeadStart& headStart) {
  Reading reading = problem;
  const Problem own{std::move(reading), headStart.context, problem.request, problem.islands, problem.k};
  try {
    countsFirst(own) ? prepareCommunities(own, headStart) : prepareRoles(own, headStart);
  } catch (
      const Error&) {  // NOLINT(bugprone-empty-catch): a stage that needs the value meets the error itself
  }
}

void proposeBlocks(const Problem& problem, OpenSearch& search) {
  if (countsFirst(problem)) proposeCounted(problem, search);
  for (const auto stage : {proposeCommunities, proposeCounted, proposeRoles}) {
    if (!search.hasEnded()) stage(problem, search);
  }
}

}  // namespace

Search proposeComponents(const Problem& problem) {
  const size_t n = problem.size();
  Search search;
  if (problem.islands.mainlandComponents > 1 && problem.graph.work() > n) {
    offer(problem, search,
          {components(problem.context, unionOf(problem.context, problem.layers).rows(), true)});
  } else {
    // One block is what all scores are measured from.
    search.candidates.push_back({Labels(n, 0)});
  }
  if (problem.k == n || problem.k == 1)
    offer(problem, search, {.blocks = problem.k == n ? singletons(n) : Labels(n, 0), .isFinal = true});
  if (problem.k == n || problem.k == 1 || (!problem.k && problem.graph.work() == n))
    search.ending = Ending::Forced;
  return search;
}

Search propose(const Problem& problem) {
  HeadStart headStart(problem.context);
  OpenSearch search{proposeComponents(problem), headStart};
  std::atomic<bool> isOver{false};
  // A large graph keeps all threads busy.
  const size_t taskCount = problem.graph.work() <= kTuning.effort.mediumWork ? 2 : 1;
  problem.context.forEach(search.hasEnded() ? 0 : taskCount, [&](size_t task) {
    if (task == 1) return isOver ? void() : workAhead(problem, headStart);
    proposeBlocks(problem, search);
    isOver = true;
    headStart.context.cancel();
  });
  if (!search.hasEnded()) proposeDegreeClasses(problem, search);
  if (search.ending != Ending::Regions) proposeSoftened(problem, search);
  return {std::move(search.candidates), search.ending, std::move(search.finest)};
}

}  // namespace blockfit
