#include "auto/named.h"

#include "auto/tuning.h"
#include "fit/degree_law.h"

namespace blockfit {

Plan planFor(const Graph& graph, const FitRequest& request) {
  const bool isSmall = (2.0 * graph.edgeCount() + graph.nodeCount()) * request.k <= kTuning.effort.largeWork;
  const Method method = request.method.value_or(
      request.k > kTuning.mostNamedSoftBlocks ? Method::Greedy : softMethodFor(graph));
  if (request.start || request.k == 1) return {method, {request.start.value_or(Start::Random)}, isSmall};
  const bool isEven = degreeDispersion(graph) <= kUneven;
  if (!isSmall && isEven && request.k <= kTuning.fewBlocks) return {method, {Start::Scp}};
  Plan plan{method, {Start::Spherical, Start::Modularity}, isSmall};
  if (isSmall) plan.starts.insert(plan.starts.begin(), {Start::Scp, Start::Assortative});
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
