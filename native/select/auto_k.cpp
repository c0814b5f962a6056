#include "select/auto_k.h"

#include <map>

#include "fit/degree_law.h"
#include "fit/merge.h"
#include "select/criteria.h"
#include "spectral/bethe_hessian.h"

namespace blockfit {
namespace {

// Above this, the members of a block differ by more than chance, and further splits would gain without end.
constexpr double kMisfit = 1.15;
// A finer split must then gain this share of what the best split gains for each nat that its labels take.
constexpr double kSalience = 0.3;

// Whether Dcsbm expects more than one edge between the hubs. A simple graph cannot have that, and the
// likelihood would take the shortfall for a block.
bool hasSaturatedHubs(const Graph& graph) {
  double mostOut = 0;
  double mostIn = 0;
  for (size_t i = 0; i < graph.nodeCount(); ++i) {
    mostOut = std::max(mostOut, graph.out().rowSum(i));
    mostIn = std::max(mostIn, graph.in().rowSum(i));
  }
  return mostOut * mostIn > graph.volume();
}

class KSearch {
 public:
  KSearch(Context& context, const Graph& graph, const FitRequest& request)
      : context_(context), graph_(graph), request_(request), limit_(std::min(graph.nodeCount(), kMaxBlocks)) {
    requireModelSuits(graph, request);
    // Scores must not depend on which method the final fit is to use.
    trial_ = {.model = request.model, .seed = request.seed, .isCandidate = true};
    if (!trial_.model && !isDense(graph)) trial_.model = Model::Dcsbm;
  }

  void compare(const std::vector<size_t>& candidates) {
    trial_.method = chooseMethod(graph_, largestFeasible(graph_, candidates));
    evaluate(candidates);
  }

  void search() {
    BetheHessian bethe = betheHessian(context_, graph_, kStartTolerance, limit_, request_.seed);
    // On a dense or weighted graph the spectrum undercounts, and says only where to begin.
    const bool isSharp = !isDense(graph_) && !graph_.isWeighted();
    if (isSharp && hasSaturatedHubs(graph_)) {
      // The shortfall shows in the spectrum too, as one weak negative eigenvalue.
      limit_ = bethe.sureCount == 1 ? 1 : bethe.count - (bethe.hasWeakNegative ? 1 : 0);
    }
    const size_t guess = std::min(bethe.count, limit_);
    least_ = std::min<size_t>({2, bethe.sureCount, limit_});
    trial_.method = chooseMethod(graph_, guess);
    if (isSharp && bethe.spectrum && !suitsScp(guess + 2)) {
      prepareStarts(std::min(limit_, guess + 1), std::move(bethe.spectrum));
    } else {
      prepareStarts(std::min(limit_, guess + 2));
    }
    evaluate({guess - 1, guess, std::min(limit_, guess + 1)});
    isMisfit_ = isSharp && trials_.at(bestK()).dispersion > kMisfit;
    if (isMisfit_) {
      std::vector<size_t> coarse;
      for (size_t k = 1; k < guess; k += (k + 1) / 2) coarse.push_back(k);
      evaluate(coarse);
      updatePrice();
    }
    while (evaluate(nextCandidates()) || yieldsToMerge()) updatePrice();
  }

  Selection finish() {
    starts_.reset();
    for (auto& entry : trials_) entry.second.labels = Labels();
    Selection selection;
    selection.table = table();
    FitRequest request = request_;
    request.k = bestK();
    selection.fit = fit(context_, graph_, request);
    if (price_ > 0) {
      selection.warnings.emplace_back(
          "No block model fits this graph closely, so k is that of its most salient division; finer ones "
          "exist.");
    }
    return selection;
  }

 private:
  struct Trial {
    Candidate candidate;
    double labelCost = 0;
    double dispersion = 1;
    Labels labels{};
    bool wasMerged = false;
  };

  // Its lighter regularisation lifts a block out of the noise that the Bethe Hessian barely sees.
  bool suitsScp(size_t k) const { return k <= kFewBlocks && degreeDispersion(graph_) <= kUneven; }

  void prepareStarts(size_t largestK, std::optional<Spectrum> spectrum = {}) {
    const bool isScp = !spectrum && suitsScp(largestK);
    planned_ = {isScp ? Start::Scp : Start::Spherical};
    if (isSmall(graph_, largestK) || !isScp) planned_.push_back(Start::Modularity);
    // The last eigenvectors are usually noise, and slow to converge.
    Starts& starts = starts_.emplace(graph_, largestK, request_.seed, 3 * kStartTolerance);
    if (spectrum) starts.adopt(Start::Spherical, std::move(*spectrum));
    starts.prepare(context_, planned_);
    preparedK_ = largestK;
  }

  // BIC's penalty, with each rate counted as observed through its share of the edges.
  double penalty(double k) const {
    const double rates = graph_.isDirected() ? k * k : k * (k + 1) / 2;
    return ((rates - 1) * std::log1p(graph_.edgeCount() / rates) + (k - 1) * std::log(graph_.nodeCount())) /
           2;
  }

  // From the planned starts, or from `given`. Keeps the trial as it was if that was better.
  void run(Trial& trial, const Starts& starts, LabelView given = {}) {
    FitRequest request = trial_;
    request.k = trial.candidate.k;
    request.givenLabels = given;
    request.maxIterations = isSmall(graph_, request.k) ? 30 : 8;
    const std::array single{given.empty() ? Start::Random : Start::Given};
    scoreCandidate(graph_, trial.candidate, [&] {
      Fit fitted = fitFrom(context_, graph_, request, starts,
                           request.k == 1 || !given.empty() ? std::span<const Start>(single) : planned_);
      const double score = fitted.chosen.score - penalty(request.k);
      if (score <= trial.candidate.score) return trial.candidate.score.value_or(score);
      trial.labelCost = 0;
      for (const double size : blockSizes(fitted.labels, request.k))
        trial.labelCost -= xLogY(size, size / graph_.nodeCount());
      trial.dispersion = neighbourDispersion(context_, graph_, fitted.labels, request.k);
      trial.labels = std::move(fitted.labels);
      return score;
    });
  }

  // The best K may lead only because K − 1 had a poor start. Returns whether merging two of its blocks does
  // better.
  bool yieldsToMerge() {
    const size_t k = bestK();
    const auto coarser = trials_.find(k - 1);
    if (k <= 2 || !starts_ || coarser == trials_.end() || std::exchange(coarser->second.wasMerged, true))
      return false;
    run(coarser->second, *starts_, BlockMerger(context_, graph_, trials_.at(k).labels, k).mergeDownTo(k - 1));
    return bestK() != k;
  }

  // Returns whether any of them was new.
  bool evaluate(const std::vector<size_t>& candidates) {
    std::vector<Trial*> fresh;
    std::vector<size_t> sizes;
    for (const size_t k : candidates) {
      if (k == 0 || trials_.contains(k)) continue;
      fresh.push_back(&trials_.emplace(k, Trial{{k}}).first->second);
      sizes.push_back(k);
    }
    if (fresh.empty()) return false;
    std::sort(sizes.begin(), sizes.end());
    const size_t largest = largestFeasible(graph_, sizes);
    if (largest > preparedK_) prepareStarts(largest);
    const Starts& starts = starts_.value();  // NOLINT(bugprone-unchecked-optional-access): prepared above
    // Large trials take turns, to hold the memory of only one.
    context_.forRanges(fresh.size(), graph_.edgeCount() < 1000000 ? 1 : fresh.size(),
                       [&](size_t begin, size_t end) {
                         for (size_t i = begin; i < end; ++i) run(*fresh[fresh.size() - 1 - i], starts);
                       });
    context_.report("candidates", trials_.size(), 0);
    return true;
  }

  size_t bestK() const {
    const std::vector<Candidate> rows = table();
    return rows[bestCandidate(rows, true)].k;
  }

  void updatePrice() {
    const Trial& coarsest = trials_.begin()->second;
    for (const auto& [k, trial] : trials_) {
      if (!isMisfit_ || coarsest.candidate.k != 1 || !trial.candidate.score || !coarsest.candidate.score)
        continue;
      // A few nodes that split off cheaply say nothing of the scale of the whole.
      const double cost = std::max(trial.labelCost, 0.5 * graph_.nodeCount());
      price_ = std::max(price_, kSalience * (*trial.candidate.score - *coarsest.candidate.score) / cost);
    }
  }

  std::vector<Candidate> table() const {
    std::vector<Candidate> rows;
    for (const auto& [k, trial] : trials_) {
      if (k < least_) continue;
      rows.push_back(trial.candidate);
      if (auto& score = rows.back().score) *score -= price_ * trial.labelCost;
    }
    return rows;
  }

  // Halfway to each neighbour of the best so far, or a step past the end.
  std::vector<size_t> nextCandidates() const {
    const std::vector<Candidate> rows = table();
    const size_t best = bestCandidate(rows, true);
    const size_t k = rows[best].k;
    const size_t step = std::max<size_t>(1, k / 3);
    return {best > 0 ? (rows[best - 1].k + k) / 2 : k - step,
            best + 1 < rows.size() ? (k + rows[best + 1].k) / 2 : std::min(limit_, k + step)};
  }

  Context& context_;
  const Graph& graph_;
  const FitRequest& request_;
  FitRequest trial_;
  size_t limit_;
  // K = 1 is out once the spectrum shows structure.
  size_t least_ = 1;
  std::optional<Starts> starts_;
  std::vector<Start> planned_;
  size_t preparedK_ = 0;
  std::map<size_t, Trial> trials_;
  bool isMisfit_ = false;
  // Of each nat that labels take.
  double price_ = 0;
};

}  // namespace

Selection chooseK(Context& context, const Graph& graph, const FitRequest& request,
                  const std::vector<size_t>& candidates) {
  KSearch search(context, graph, request);
  if (candidates.empty()) {
    search.search();
  } else {
    search.compare(candidates);
  }
  return search.finish();
}

}  // namespace blockfit
