#include "covariates/pcabm.h"

#include "core/error.h"
#include "covariates/plem.h"
#include "fit/fit.h"
#include "graph/weights.h"

namespace blockfit {
namespace {

constexpr size_t kManyEdges = 500000;
// With more blocks a start is costly, and k-means nearly always misses some.
constexpr size_t kManyBlocks = 12;

class PcabmFitter {
 public:
  PcabmFitter(Context& context, const Graph& graph, const Coefficients& coefficients,
              const PcabmRequest& request)
      : context_(context),
        graph_(graph),
        coefficients_(coefficients),
        request_(request),
        k_(request.limits.k),

        // Σ A log W is 0, as W is centred on the edges.
        constant_(-(graph.volume() + logFactorials(context, graph.out())) / pairRepeats(graph)) {}

  PcabmFit fitFrom(AdjustedStart start) { return fitFrom(start, startLabels(start)); }

  PcabmFit fitFrom(AdjustedStart start, Labels labels) {
    AdjustedCounts counts(context_, graph_, coefficients_.weights, std::move(labels), k_);
    PcabmFit fit;
    if (request_.refine) {
      static_cast<Refinement&>(fit) = refineByPlem(context_, counts, request_.limits);
    } else {
      fit.labels = counts.labels();
      fit.memberships = oneHot(fit.labels, k_);
      fit.converged = true;
    }
    AdjustedCounts::Estimate estimate = counts.estimate(context_);
    fit.connectivity = std::move(estimate.rates);
    fit.proportions = blockSizes(fit.labels, k_);
    for (double& proportion : fit.proportions) proportion /= graph_.nodeCount();
    fit.chosen = {start, constant_ + estimate.score};
    return fit;
  }

  // Whether the likelihood with that of the labels, equation 1 of the paper, beats one block's.
  bool isConvincing(const PcabmFit& fit) const {
    const double edges = totalCount(graph_);
    double gain = fit.chosen.logLikelihood - constant_ - edges * std::log(edges / coefficients_.totalWeight);
    for (const double proportion : fit.proportions)
      gain += graph_.nodeCount() * xLogY(proportion, proportion);
    return gain > 0.01 * graph_.nodeCount();
  }

 private:
  Labels startLabels(AdjustedStart start) {
    if (start == AdjustedStart::Given) return {request_.givenLabels.begin(), request_.givenLabels.end()};
    if (start == AdjustedStart::Random) return randomStart(graph_.nodeCount(), k_, request_.seed);
    if (start == AdjustedStart::Multilevel) return request_.pieces->mergedTo(context_, k_);
    if (graph_.isDirected() && !undirected_)
      undirected_ = Graph::undirected(
          addRows(context_, std::array{ScaledRows{&graph_.out(), 1}, ScaledRows{&graph_.in(), 1}}), true);
    const Graph& graph = undirected_ ? *undirected_ : graph_;
    if (!spectra_) spectra_.emplace(graph, coefficients_, request_.seed);
    // Spherical comes alone, or right after Residual, whose vectors it shares.
    if (start != AdjustedStart::Spherical || vectors_.rows == 0)
      vectors_ = spectra_->vectors(context_, start, graph.out(), 1, k_);
    return spectra_->cluster(context_, start, vectors_, k_);
  }

  Context& context_;
  const Graph& graph_;
  const Coefficients& coefficients_;
  const PcabmRequest& request_;
  size_t k_;
  std::optional<Graph> undirected_;
  std::optional<AdjustedSpectra> spectra_;
  double constant_;
  Matrix vectors_;
};

}  // namespace

PcabmFit fitPcabm(Context& context, const Graph& graph, const Coefficients& coefficients,
                  const PcabmRequest& request) {
  const size_t k = request.limits.k;
  requireMemory(56.0 * graph.nodeCount() * k,
                describe("Fitting ", k, " blocks to ", graph.nodeCount(), " nodes"));
  const bool isCostly =
      graph.edgeCount() > kManyEdges || coefficients.weights.isStreaming() || k > kManyBlocks;
  std::vector starts{request.start.value_or(AdjustedStart::Residual)};
  if (!request.start && k > 1) {
    if (!isCostly) starts.push_back(AdjustedStart::Spherical);
    starts.push_back(AdjustedStart::Magnitude);
    starts.push_back(AdjustedStart::Scwa);
    if (k <= request.pieces->count())
      starts.insert(k > kManyBlocks ? starts.begin() : starts.end(), AdjustedStart::Multilevel);
  }
  PcabmFitter fitter(context, graph, coefficients, request);
  PcabmFit best;
  std::vector<PcabmAttempt> attempts;
  for (const AdjustedStart start : starts) {
    PcabmFit fit = fitter.fitFrom(start);
    attempts.push_back(fit.chosen);
    // Equal labels under other numbers differ by rounding; the earlier start keeps such a tie.
    const double toBeat = best.chosen.logLikelihood + 1e-9 * std::abs(best.chosen.logLikelihood);
    if (attempts.size() == 1 || fit.chosen.logLikelihood > toBeat) best = std::move(fit);
    if (isCostly && start != AdjustedStart::Multilevel && fitter.isConvincing(best)) break;
  }
  if (!request.start && k > 1 && request.regions->match(context, coefficients.weights, best.labels, k))
    best = fitter.fitFrom(best.chosen.start, best.labels);
  best.attempts = std::move(attempts);
  orderBlocks(context, best);
  return best;
}

}  // namespace blockfit
