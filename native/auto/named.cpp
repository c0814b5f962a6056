#include "auto/named.h"

#include "auto/tuning.h"
#include "fit/degree_law.h"

namespace blockfit {
namespace {

// Soft labels cost K² a node, which beyond this outweighs all else.
constexpr size_t kMostSoftBlocks = 64;

}  // namespace

Plan planFor(const Graph& graph, const FitRequest& request) {
  const bool isAmple = (2.0 * graph.edgeCount() + graph.nodeCount()) * request.k <= kTuning.effort.ampleWork;
  const Method method =
      request.method.value_or(request.k > kMostSoftBlocks ? Method::Greedy : softMethodFor(graph));
  if (request.start || request.k == 1) return {method, {request.start.value_or(Start::Random)}};
  const bool isEven = degreeDispersion(graph) <= kUneven;
  if (!isAmple && isEven && request.k <= kTuning.fewBlocks) return {method, {Start::Scp}};
  Plan plan{method, {Start::Spherical, Start::Modularity}, isAmple};
  if (isAmple) plan.starts.insert(plan.starts.begin(), {Start::Scp, Start::Assortative});
  if (request.model == Model::Sbm && !isEven && request.k <= kTuning.fewBlocks)
    plan.starts.push_back(Start::Degrees);
  return plan;
}

Fit fitAsNamed(Context& context, const Graph& graph, const FitRequest& request) {
  requireFitMemory(graph, request.k);
  const Plan plan = planFor(graph, request);
  Starts starts(graph, request.k, request.seed);
  starts.prepare(context, plan.starts);
  return fitFrom(context, graph, request, plan, starts);
}

}  // namespace blockfit
