#include "auto/runs.h"

#include <mutex>

#include "auto/requested_fit.h"
#include "core/error.h"
#include "graph/weights.h"
#include "stability/thinning.h"

namespace blockfit {
namespace {

constexpr std::string_view kRunsStage = "runs";

// `run` counts the refits that leave out edges from 0. Those of the whole graph come after them.
DefaultFit fitOfRun(Context& context, DefaultRequest request, size_t run, bool isWhole) {
  request.isRefit = true;
  request.wantsLevels = request.wantsNodeModel = request.scoresLayers = false;
  for (GraphLayer& layer : request.layers) {
    if (!isWhole)
      layer.graph = graphOfRun(context, *layer.graph, request.fit.seed, run, needsComponentsKept(request));
  }
  request.fit.seed = seedOfRun(request.fit.seed, run);
  return fitAsRequested(context, request);
}

// Fills `labels`, of which the first `wholeCount` are of the whole graph.
Refits refitsOf(Context& context, const DefaultRequest& request, std::span<KeptLabels> labels,
                size_t wholeCount) {
  double work = request.nodeCount();
  for (const GraphLayer& layer : request.layers) work += 2.0 * layer.graph->edgeCount();
  for (const FeatureReading& reading : request.features) work += reading.feature->work();
  const size_t width = runsSideBySide(work);
  const size_t runs = labels.size() - wholeCount;
  std::mutex counting;
  size_t done = 0;
  size_t doubts = 0;
  size_t reported = 0;
  context.reportOnly(kRunsStage);
  context.report(kRunsStage, 0, runs);
  for (size_t first = 0; first < labels.size(); first += width) {
    context.forEach(std::min(width, labels.size() - first), [&](size_t task) {
      const size_t i = first + task;
      DefaultFit fit = fitOfRun(context, request, (i + runs) % labels.size(), i < wholeCount);
      labels[i] = KeptLabels(std::move(fit.labels));
      const std::lock_guard lock(counting);
      doubts += fit.modelFits == false;
      if (uint64_t{++done} * runs / labels.size() > reported) context.report(kRunsStage, ++reported, runs);
    });
  }
  return {labels, wholeCount, {}, 2 * doubts > labels.size()};
}

DefaultFit fitByConsensus(Context& context, DefaultRequest request, size_t runs) {
  const size_t n = request.nodeCount();
  requireMemory(1.0 * sizeof(Label) * n * runs, describe("Keeping the labels of ", runs, " runs"));
  // The fit itself is one of those of the whole graph.
  const size_t wholeCount = (runs - 1) / kTuning.refits.runsPerWholeFit;
  std::vector<KeptLabels> refits(wholeCount + runs);
  request.refits = refitsOf(context, request, refits, wholeCount);
  DefaultFit fit = fitAsRequested(context, request);
  Recurrences& recurrences = fit.recurrences.emplace(n, fit.k);
  for (const KeptLabels& refit : std::span(refits).last(runs)) {
    context.poll();
    recurrences.add(fit.labels, refit.unpacked(), fit.scraps);
  }
  return fit;
}

}  // namespace

// It must be a whole number in JavaScript too.
uint64_t seedOfRun(uint64_t seed, size_t run) { return keyedHash(seed, run) >> 11U; }

SharedGraph graphOfRun(Context& context, const Graph& graph, uint64_t seed, size_t run,
                       bool keepsComponents) {
  const size_t folds = kTuning.refits.folds;
  const Fold fold{run % folds, folds, seedOfRun(seed, run - run % folds)};
  // Where most pairs have an edge, a missing one would say more than any weight does.
  if (graph.isWeighted() && densityOf(graph) > 0.5) return blurred(context, graph, fold);
  return thinned(context, graph, fold, keepsComponents);
}

bool needsComponentsKept(const DefaultRequest& request) {
  return !request.allowsRoles() || request.limits.areSet() || request.namesMethod() || request.namesStart();
}

size_t runsSideBySide(double work) {
  return static_cast<size_t>(std::max(1.0, kTuning.effort.sideBySideWork / std::max(work, 1.0)));
}

DefaultFit fitInFull(Context& context, DefaultRequest request, std::optional<size_t> runs) {
  {
    DefaultFit fit = runs ? fitByConsensus(context, request, *runs) : fitAsRequested(context, request);
    const auto tells = [&](const UsedFeature& used) {
      return fitOfFeature(context, *used.feature, fit.labels).evidence > 0;
    };
    if (request.features.empty() || std::ranges::any_of(fit.features, tells)) return fit;
  }
  // They may still have left a trace: in a region, a refit, a rival reading or the moves of single nodes.
  request.features.clear();
  return fitInFull(context, std::move(request), runs);
}

}  // namespace blockfit
