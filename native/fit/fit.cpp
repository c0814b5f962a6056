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
#include "spectral/bethe_hessian.h"

namespace blockfit {
namespace {

// Sizes are in edges × K.
constexpr double kSmall = 1e5;
constexpr double kHuge = 5e7;
// Soft labels cost K² a node.
constexpr size_t kMostSoftBlocks = 128;
constexpr size_t kRestarts = 6;
// Beyond either, mean field is as accurate as message passing, or the sparse approximation fails.
constexpr double kDenseDegree = 60;
constexpr double kDenseShare = 0.2;

double workOf(const Graph& graph, size_t k) { return (graph.edgeCount() + graph.nodeCount() / 2.0) * k; }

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

class Search {
 public:
  Search(Context& context, const Graph& graph, const FitRequest& request)
      : context_(context),
        graph_(graph),
        request_(request),
        method_(request.method.value_or(chooseMethod(graph, request.k))) {}

  Fit run(const Starts& starts, std::span<const Start> planned) {
    std::vector<Labels> labels(planned.size());
    context_.forEach(planned.size(), [&](size_t i) {
      const LabelView given = request_.givenLabels;
      labels[i] = planned[i] >= Start::Given ? Labels(given.begin(), given.end())
                                             : starts.labels(context_, planned[i], request_.k);
    });
    std::vector<const Labels*> startOf;
    for (size_t i = 0; i < planned.size(); ++i) {
      for (const Model model : modelsFor(planned[i], labels[i])) {
        attempts_.push_back({planned[i], model});
        startOf.push_back(&labels[i]);
      }
    }
    isCompared_ = request_.isCandidate || attempts_.size() > 1;
    // Large attempts take turns, to hold the memory of only one.
    context_.forRanges(attempts_.size(), isSmall(graph_, request_.k) ? 1 : attempts_.size(),
                       [&](size_t begin, size_t end) {
                         for (size_t i = begin; i < end; ++i) attempt(i, *startOf[i]);
                       });
    if (isCompared_ && !request_.model && !graph_.isWeighted()) putModelsOnOneScale();
    const Model model = attempts_[bestAttempt()].model;
    if (isSmall(graph_, request_.k) && !request_.start && !request_.isCandidate && isRugged()) restart(model);
    const size_t best = bestAttempt();
    Fit result{std::move(leaderOf(model).refinement), request_.k, method_, attempts_[best], attempts_};
    if (!request_.method && !request_.isCandidate) {
      fillEmptyBlocks(context_, graph_, result, request_.seed, [&](LabelView start) {
        return refine(context_, graph_, method_, start, optionsFor(model));
      });
    }
    orderBlocks(context_, result);
    return result;
  }

 private:
  // The best attempt under one model.
  struct Leader {
    Refinement refinement;
    size_t index = 0;
    double evidence = -kInfinity;
    // What is added to this model's evidence to give a score.
    double shift = 0;
  };

  Leader& leaderOf(Model model) { return leaders_[static_cast<size_t>(model)]; }

  size_t bestAttempt() const {
    const auto& [plain, corrected] = leaders_;
    return plain.evidence + plain.shift >= corrected.evidence + corrected.shift ? plain.index
                                                                                : corrected.index;
  }

  std::vector<Model> modelsFor(Start start, LabelView labels) const {
    if (request_.model) return {*request_.model};
    if (graph_.isWeighted()) return {Model::Dcsbm};
    if (start == Start::Degrees && !request_.start) return {Model::Sbm};
    if (isSmall(graph_, request_.k)) return {Model::Sbm, Model::Dcsbm};
    return {degreeDispersion(graph_, labels, request_.k) > kUneven ? Model::Dcsbm : Model::Sbm};
  }

  RefineOptions optionsFor(Model model) const {
    return {request_.k, model, request_.maxIterations, request_.tolerance, isCompared_};
  }

  void attempt(size_t index, LabelView start) {
    const Model model = attempts_[index].model;
    Refinement refinement = refine(context_, graph_, method_, start, optionsFor(model));
    const double evidence = evidenceOf(context_, graph_, refinement, method_, model);
    const std::lock_guard lock(mutex_);
    Leader& leader = leaderOf(model);
    attempts_[index].score = evidence + leader.shift;
    if (std::pair(evidence, leader.index) > std::pair(leader.evidence, index))
      leader = {std::move(refinement), index, evidence, leader.shift};
  }

  void putModelsOnOneScale() {
    Leader& corrected = leaderOf(Model::Dcsbm);
    if (corrected.evidence > -kInfinity) {
      corrected.shift = degreeLawCorrection(graph_);
      // Belief propagation has Poisson edges under both models.
      if (method_ != Method::Bp)
        corrected.shift += binaryEdgeGain(context_, graph_, corrected.refinement.labels, request_.k);
    }
    // Sbm can spend its blocks on uneven degrees. Where there are communities to find instead, it must win
    // clearly.
    Leader& plain = leaderOf(Model::Sbm);
    const double margin = 3 * std::log(graph_.nodeCount()) * request_.k;
    const double lead = plain.evidence - corrected.evidence - corrected.shift;
    if (!request_.isCandidate && lead >= 0 && lead < margin && degreeDispersion(graph_) > kUneven &&
        betheHessian(context_, graph_, kStartTolerance, 2, request_.seed).sureCount > 1) {
      plain.shift = -margin;
    }
    for (Attempt& entry : attempts_) entry.score += leaderOf(entry.model).shift;
  }

  // Whether the best optimum was reached only once, so that a better one may well exist.
  bool isRugged() const {
    const Attempt& best = attempts_[bestAttempt()];
    return request_.k > 1 && std::count_if(attempts_.begin(), attempts_.end(), [&](const Attempt& other) {
                               return other.model == best.model && other.score > best.score - 1;
                             }) < 2;
  }

  void restart(Model model) {
    const size_t first = attempts_.size();
    attempts_.resize(first + kRestarts, {Start::Modularity, model});
    context_.forEach(kRestarts, [&](size_t i) {
      Starts starts(graph_, request_.k, keyedHash(request_.seed, i));
      starts.prepare(context_, std::array{Start::Modularity});
      attempt(first + i, starts.labels(context_, Start::Modularity, request_.k));
    });
  }

  Context& context_;
  const Graph& graph_;
  const FitRequest& request_;
  Method method_;
  bool isCompared_ = false;
  std::mutex mutex_;
  std::array<Leader, 2> leaders_;
  std::vector<Attempt> attempts_;
};

}  // namespace

double densityOf(const Graph& graph) {
  const double n = graph.nodeCount();
  return ratioOrZero(graph.out().entryCount(), n * (n - 1));
}

bool isSmall(const Graph& graph, size_t k) { return workOf(graph, k) <= kSmall; }

Method chooseMethod(const Graph& graph, size_t k) {
  if (k > 2 * kFewBlocks && (workOf(graph, k) > kHuge || k > kMostSoftBlocks)) return Method::Greedy;
  const double n = graph.nodeCount();
  const double degree = graph.out().entryCount() / n;
  return graph.isWeighted() || degree > std::min(kDenseDegree, kDenseShare * n) ? Method::Vem : Method::Bp;
}

std::vector<Start> plannedStarts(const Graph& graph, const FitRequest& request) {
  if (request.start) return {*request.start};
  if (request.k == 1) return {Start::Random};
  std::vector<Start> starts{Start::Scp, Start::Spherical, Start::Assortative, Start::Modularity};
  if (!isSmall(graph, request.k)) {
    if (request.k <= kFewBlocks && degreeDispersion(graph) <= kUneven) return {Start::Scp};
    starts = {Start::Spherical, Start::Modularity};
  }
  if (request.k <= kFewBlocks && !graph.isWeighted() && request.model != Model::Dcsbm)
    starts.push_back(Start::Degrees);
  return starts;
}

void requireModelSuits(const Graph& graph, const FitRequest& request) {
  if (graph.isWeighted() && request.model == Model::Sbm) {
    fail(ErrorCode::InvalidArgument,
         "Model 'sbm' has binary edges, but the graph is weighted; use 'dcsbm', or build the graph without "
         "weights");
  }
}

Fit fitFrom(Context& context, const Graph& graph, const FitRequest& request, const Starts& starts,
            std::span<const Start> planned) {
  return Search(context, graph, request).run(starts, planned);
}

void requireFitMemory(const Graph& graph, size_t k) {
  // Memberships, in up to three copies; the eigensolver's blocks; and what either holds for each edge.
  const double bytes = graph.byteSize() + (24.0 * k + 100) * graph.nodeCount() + 100.0 * k * k +
                       40.0 * std::min(graph.edgeCount(), 16 * graph.nodeCount());
  requireMemory(bytes, describe("Fitting ", k, " blocks to ", graph.nodeCount(), " nodes"));
}

Fit fit(Context& context, const Graph& graph, const FitRequest& request) {
  requireModelSuits(graph, request);
  requireFitMemory(graph, request.k);
  const std::vector<Start> planned = plannedStarts(graph, request);
  Starts starts(graph, request.k, request.seed);
  starts.prepare(context, planned);
  return fitFrom(context, graph, request, starts, planned);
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
