#include "fit/fit.h"

#include <mutex>

#include "core/error.h"
#include "core/random.h"
#include "fit/bp.h"
#include "fit/degree_law.h"
#include "fit/greedy.h"
#include "fit/pl.h"
#include "fit/ppl.h"
#include "fit/repair.h"
#include "fit/vem.h"

namespace blockfit {
namespace {

// An estimate of log P(graph) that can rank starts under one model.
double evidenceOf(Context& context, const Graph& graph, const Refinement& refinement, Method method,
                  Model model) {
  double evidence = refinement.trace.back();
  if (method != Method::Bp && method != Method::Vem) {
    const BlockCounts counts(context, graph, refinement.labels, refinement.memberships.columns);
    evidence = logLikelihood(context, graph, counts, model) + counts.labelLogLikelihood();
  }
  if (!std::isfinite(evidence))
    fail(ErrorCode::Numerical, "The likelihood is not finite; weights may span too many orders of magnitude");
  return evidence;
}

}  // namespace

void requireModelSuits(const Graph& graph, const FitRequest& request) {
  if (graph.isWeighted() && request.model == Model::Sbm) {
    fail(ErrorCode::InvalidArgument,
         "Model 'sbm' has binary edges, but the graph is weighted; use 'dcsbm', or build the graph without "
         "weights");
  }
}

Fit fitFrom(Context& context, const Graph& graph, const FitRequest& request, const Plan& plan,
            const Starts& starts) {
  const size_t planned = request.k == 1 ? 1 : plan.starts.size();
  const size_t count = planned + (request.k == 1 ? 0 : request.restarts);
  std::vector<Labels> labels(planned);
  context.forEach(planned, [&](size_t i) {
    const LabelView given = request.givenLabels;
    labels[i] = plan.starts[i] >= Start::Given ? Labels(given.begin(), given.end())
                                               : starts.labels(context, plan.starts[i], request.k);
  });
  const Model model = request.model ? *request.model : simplestModel(graph, labels[0], request.k);
  const RefineOptions options{request.k, model, request.maxIterations, request.tolerance, count > 1};
  Fit result{{}, request.k, plan.method, {}, std::vector<Attempt>(count)};
  std::mutex mutex;
  std::pair<double, double> lead{-kInfinity, 0};
  context.forRanges(count, plan.isParallel ? 1 : count, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const bool isRestart = i >= planned;
      const Labels start =
          isRestart ? randomStart(graph.nodeCount(), request.k, keyedHash(request.seed, i - planned))
                    : std::move(labels[i]);
      Refinement refinement = refine(context, graph, plan.method, start, options);
      result.attempts[i] = {isRestart ? Start::Random : plan.starts[i], model,
                            evidenceOf(context, graph, refinement, plan.method, model)};
      const std::pair rank{result.attempts[i].score, -1.0 * i};
      const std::lock_guard lock(mutex);
      if (rank < lead) continue;
      lead = rank;
      static_cast<Refinement&>(result) = std::move(refinement);
      result.chosen = result.attempts[i];
    }
  });
  if (!request.method) {
    fillEmptyBlocks(context, graph, result, request.seed,
                    [&](LabelView start) { return refine(context, graph, plan.method, start, options); });
  }
  orderBlocks(context, result);
  return result;
}

void requireFitMemory(const Graph& graph, size_t k) {
  // The estimate covers up to three copies of the memberships, the eigensolver's vectors, and what the fit or
  // the eigensolver stores for each edge.
  const double bytes = graph.byteSize() + (24.0 * k + 100) * graph.nodeCount() + 100.0 * k * k +
                       40.0 * std::min(graph.edgeCount(), 16 * graph.nodeCount());
  requireMemory(bytes, describe("Fitting ", k, " blocks to ", graph.nodeCount(), " nodes"));
}

Refinement refine(Context& context, const Graph& graph, Method method, LabelView start,
                  const RefineOptions& options) {
  constexpr std::array kMethods{refineByPpl, refineByPl, refineByVem, refineByBp, refineGreedily};
  return kMethods[static_cast<size_t>(method)](context, graph, start, options);
}

void orderBlocks(Context& context, Refinement& refinement) {
  const size_t k = refinement.memberships.columns;
  const std::vector<Label> order = numberBySize(refinement.labels, k);
  auto reorder = [&](double* values, std::vector<double>& scratch) {
    scratch.assign(values, values + k);
    for (size_t block = 0; block < k; ++block) values[block] = scratch[order[block]];
  };
  auto reorderColumns = [&](Matrix& matrix) {
    context.forRanges(matrix.rows, grainFor(k), [&](size_t begin, size_t end) {
      std::vector<double> scratch;
      for (size_t i = begin; i < end; ++i) reorder(matrix.row(i), scratch);
    });
  };
  reorderColumns(refinement.memberships);
  if (refinement.proportions.empty()) return;
  std::vector<double> scratch;
  reorder(refinement.proportions.data(), scratch);
  for (int axis = 0; axis < 2; ++axis) {
    reorderColumns(refinement.connectivity);
    refinement.connectivity = refinement.connectivity.transposed();
  }
}

}  // namespace blockfit
