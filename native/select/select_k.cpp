#include "select/select_k.h"

#include <numeric>

#include "core/error.h"
#include "fit/degree_law.h"
#include "select/criteria.h"
#include "select/cross_validation.h"
#include "select/variational_bayes.h"
#include "spectral/bethe_hessian.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

size_t blockLimit(const Graph& graph) { return std::min(graph.nodeCount(), kMaxBlocks); }

void requireFeasible(const Graph& graph, size_t k) {
  if (k > blockLimit(graph))
    fail(ErrorCode::InvalidArgument, "Expected k to be at most ", blockLimit(graph), ", got ", k);
  requireFitMemory(graph, k);
}

// Runs score() for a candidate and records its value, or why it failed. Only cancellation is thrown.
void scoreCandidate(const Graph& graph, ScoredK& candidate, const std::function<double()>& score) {
  try {
    requireFeasible(graph, candidate.k);
    candidate.score = score();
  } catch (const Error& error) {
    if (error.code() == ErrorCode::Aborted) throw;
    candidate.error = error.what();
    candidate.errorCode = error.code();
  }
}

// The largest of the rising candidates that the graph can hold, or 1.
size_t largestFeasible(const Graph& graph, const std::vector<size_t>& candidates) {
  for (size_t i = candidates.size(); i-- > 0;) {
    ScoredK probe{candidates[i]};
    scoreCandidate(graph, probe, [] { return 0.0; });
    if (probe.score) return probe.k;
  }
  return 1;
}

// The index of the best score, the first if tied. Throws if every candidate failed.
size_t bestCandidate(const std::vector<ScoredK>& table, bool higherIsBetter) {
  std::vector<double> merits;
  merits.reserve(table.size());
  for (const ScoredK& candidate : table)
    merits.push_back(candidate.score ? *candidate.score * (higherIsBetter ? 1 : -1) : -kInfinity);
  const size_t best = argMax(merits.data(), merits.size());
  if (!table[best].score) fail(table[best].errorCode, table[best].error);
  return best;
}

// Scores compare only under one model, so it is settled before the sweep.
Model modelOf(const Graph& graph, const SelectRequest& request) {
  if (request.criterion == Criterion::VariationalBayes) {
    if (graph.isWeighted() || request.fit.model == Model::Dcsbm)
      fail(ErrorCode::InvalidArgument,
           "Criterion 'variational-bayes' needs model 'sbm' and an unweighted graph");
    return Model::Sbm;
  }
  return request.fit.model.value_or(simplestModel(graph, Labels(graph.nodeCount(), 0), 1));
}

// How often to restart k-means. A poor local optimum could make the right K lose to another. A restart costs
// about n K², and each candidate gets some tens of milliseconds of them.
size_t affordableRestarts(const Graph& graph, size_t k) {
  return static_cast<size_t>(std::clamp(5e6 / graph.nodeCount() / k / k, 10.0, 200.0));
}

// Blocks of one node fit their pairs exactly, and the jackknife of CL-BIC charges nothing for them. Beyond
// this K they are inevitable, and the score falls to 0.
size_t largestUnsaturated(const Graph& graph) { return std::max<size_t>(1, graph.nodeCount() / 2); }

// Fits any K up to the largest from shared eigenvectors.
class Fitter {
 public:
  Fitter(Context& context, const Graph& graph, const SelectRequest& request, Model model, size_t largestK)
      : graph_(graph), request_(request.fit), model_(model), starts_(graph, largestK, request.fit.seed) {
    request_.model = model;
    request_.k = largestK;
    // A fit with too many blocks may never converge, so its iterations are capped.
    if (!request_.method && !request_.maxIterations) request_.maxIterations = 30;
    requireModelSuits(graph, request_);
    if (request.spectral) {
      spectrum_.emplace(
          context, graph, largestK,
          SpectralOptions{.method = *request.spectral, .tolerance = 1e-4, .seed = request_.seed});
    } else {
      plan_ = request.planner(request_);
      starts_.prepare(context, plan_.starts);
    }
  }

  Fit operator()(Context& context, size_t k) const {
    FitRequest request = request_;
    request.k = k;
    if (!spectrum_) return fitFrom(context, graph_, request, plan_, starts_);
    Labels labels =
        kMeans(context, spectrum_->embedding(context, k), k, {affordableRestarts(graph_, k), request_.seed});
    numberBySize(labels, k);
    const BlockCounts counts(context, graph_, labels, k);
    Matrix memberships = oneHot(labels, k);
    return {{std::move(labels),
             std::move(memberships),
             {},
             spectrum_->converged(),
             counts.proportions(),
             counts.connectivity(model_),
             {}},
            k,
            Method::Ppl,
            {Start::Scp, model_},
            {}};
  }

 private:
  const Graph& graph_;
  FitRequest request_;
  Model model_;
  Starts starts_;
  Plan plan_{};
  std::optional<Spectrum> spectrum_;
};

double scoreOf(Context& context, const Graph& graph, const SelectRequest& request, const Fit& fit) {
  if (request.criterion == Criterion::VariationalBayes)
    return variationalBayesBound(context, graph, fit.labels, fit.k);
  const Criteria all = criteriaOf(context, graph, fit.labels, fit.k, fit.chosen.model, request.lambda);
  if (request.criterion == Criterion::Clbic) return all.clbic;
  if (request.criterion == Criterion::Bic) return all.bic;
  return request.criterion == Criterion::Icl ? all.icl : all.lrbic;
}

Selection sweep(Context& context, const Graph& graph, const SelectRequest& request) {
  const Criterion criterion = request.criterion;
  const Model model = modelOf(graph, request);
  const uint64_t seed = request.fit.seed;
  std::vector<size_t> candidates = request.candidates;
  size_t betheCount = 0;
  if (candidates.empty() || criterion == Criterion::BetheHessian) {
    betheCount =
        betheHessianCount(context, graph, criterion == Criterion::BetheHessian ? 1e-4 : kStartTolerance,
                          blockLimit(graph), seed);
  }
  const size_t mostBlocks = criterion == Criterion::Clbic ? largestUnsaturated(graph) : kMaxBlocks;
  if (candidates.empty()) {
    candidates.resize(std::min({blockLimit(graph), mostBlocks, std::max<size_t>(10, betheCount + 3)}));
    std::iota(candidates.begin(), candidates.end(), 1);
  }
  const size_t largest = largestFeasible(graph, candidates);
  std::optional<Fitter> fitter;
  std::optional<EdgeCrossValidation> validation;
  if (criterion == Criterion::CrossValidation) {
    validation.emplace(context, graph, model, largest, seed);
  } else if (criterion != Criterion::BetheHessian) {
    fitter.emplace(context, graph, request, model, largest);
  }

  Selection selection;
  selection.higherIsBetter = criterion == Criterion::Icl || criterion == Criterion::Lrbic ||
                             criterion == Criterion::VariationalBayes;
  for (const size_t k : candidates) selection.table.push_back({k});
  std::mutex mutex;
  std::pair<double, double> leader{-kInfinity, 0};
  std::atomic<size_t> done{0};
  // The costly ones first, so that the threads finish together.
  context.forEach(candidates.size(), [&](size_t turn) {
    ScoredK& candidate = selection.table[candidates.size() - 1 - turn];
    scoreCandidate(graph, candidate, [&] {
      if (candidate.k > mostBlocks) {
        fail(ErrorCode::InvalidArgument, "CL-BIC cannot judge a saturated model: expected k to be at most ",
             mostBlocks, ", half the nodes, got ", candidate.k);
      }
      if (validation) return validation->loss(context, candidate.k);
      if (!fitter) return std::abs(1.0 * candidate.k - betheCount);
      Fit fitted = (*fitter)(context, candidate.k);
      const double score = scoreOf(context, graph, request, fitted);
      const std::pair rank{selection.higherIsBetter ? score : -score, -1.0 * candidate.k};
      const std::lock_guard lock(mutex);
      if (rank > leader) selection.fit = std::move(fitted);
      leader = std::max(leader, rank);
      return score;
    });
    context.report("candidates", ++done, candidates.size());
  });
  const size_t k = selection.table[bestCandidate(selection.table, selection.higherIsBetter)].k;
  if (!fitter) selection.fit = Fitter(context, graph, request, model, k)(context, k);
  return selection;
}

}  // namespace

Selection selectK(Context& context, const Graph& graph, const SelectRequest& request) {
  Selection selection = sweep(context, graph, request);
  size_t scored = 0;
  size_t largest = 0;
  for (const ScoredK& candidate : selection.table) {
    if (candidate.score) {
      ++scored;
      largest = candidate.k;
    } else {
      selection.warnings.push_back(describe("Candidate k = ", candidate.k, " failed: ", candidate.error));
    }
  }
  if (scored > 1 && selection.fit.k == largest && largest < graph.nodeCount()) {
    selection.warnings.push_back(
        describe("The best k, ", largest, ", is the largest that was tried; a larger one may be better."));
  }
  return selection;
}

}  // namespace blockfit
