#include "groups/group_fit.h"

#include "fit/fit.h"
#include "fit/merge.h"
#include "select/criteria.h"

namespace blockfit {
namespace {

class GroupSearch {
 public:
  GroupSearch(Context& context, const Graph& graph, const GroupRequest& request)
      : context_(context),
        graph_(graph),
        request_(request),
        limit_(graph.edgeCount() == 0 ? 1 : std::min(request.maxK, graph.nodeCount() / kNodesPerBlock)) {}

  GroupFit run() {
    offer({Labels(graph_.nodeCount(), 0)});
    if (limit_ < 2) return std::move(best_);
    if (request_.method == GroupMethod::Auto) {
      climb();
      mergeSurplus();
      if (bestK_ > 1) offer(refined(Method::Greedy, best_.labels, 20, 1e-4));
    } else {
      tryEveryK();
    }
    return std::move(best_);
  }

 private:
  // No K is tried that leaves fewer nodes than this to a block, on average.
  static constexpr size_t kNodesPerBlock = 4;
  static constexpr size_t kFirstVectorCount = 10;
  // Eigenvectors that carry structure converge long before those of noise reach even this.
  static constexpr double kRoughTolerance = 0.15;
  static constexpr size_t kPatience = 2;

  // Keeps the candidate unless it is worse than the best; says whether it was better.
  bool offer(GroupFit candidate) {
    numberBySize(candidate.labels, labelCount(candidate.labels));
    const size_t k = labelCount(candidate.labels);
    const BlockCounts counts(context_, graph_, candidate.labels, k);
    const double score = lrbicOf(counts, counts.blockLogLikelihood(request_.model));
    if (score < bestScore_) return false;
    best_ = std::move(candidate);
    bestK_ = k;
    return score > std::exchange(bestScore_, score);
  }

  GroupFit refined(Method method, LabelView start, std::optional<size_t> iterations,
                   std::optional<double> tolerance) const {
    Refinement result =
        refine(context_, graph_, method, start, {labelCount(start), request_.model, iterations, tolerance});
    // A short run of PPL is not meant to converge.
    return {std::move(result.labels), result.converged || method == Method::Ppl};
  }

  GroupFit briefly(LabelView start) const { return refined(Method::Ppl, start, 3, 1e-3); }

  void tryEveryK() {
    const bool isScore = request_.method == GroupMethod::Score;
    const Spectrum spectrum(
        context_, graph_, limit_,
        {.method = isScore ? SpectralMethod::Score : SpectralMethod::Spherical, .seed = request_.seed});
    std::vector<GroupFit> candidates(limit_ - 1);
    context_.forEach(candidates.size(), [&](size_t i) {
      candidates[i] = {spectrum.cluster(context_, i + 2), spectrum.converged()};
      if (request_.method == GroupMethod::Variational)
        candidates[i] = refined(Method::Vem, candidates[i].labels, {}, {});
    });
    for (GroupFit& candidate : candidates) offer(std::move(candidate));
  }

  void climb() {
    const SpectralOptions options{.method = SpectralMethod::Spherical,
                                  .tolerance = kRoughTolerance,
                                  .restarts = 2,
                                  .seed = request_.seed};
    std::optional<Spectrum> spectrum;
    for (size_t k = 1, misses = 0; k < limit_ && misses < kPatience;) {
      k = std::min(limit_, k + std::max<size_t>(1, k / 4));
      if (!spectrum || spectrum->values().size() < k)
        spectrum.emplace(context_, graph_, std::min(limit_, std::max(kFirstVectorCount, 2 * k)), options);
      Labels start = spectrum->cluster(context_, k);
      GroupFit candidate = briefly(start);
      // Pseudo-likelihood can spoil a good start on a dense graph.
      const bool startWon = offer({std::move(start)});
      misses = offer(std::move(candidate)) || startWon ? 0 : misses + 1;
    }
  }

  // Spectral clustering often cuts one community in two before it separates two others, so the best K can be
  // too large. This merges blocks while the score improves.
  void mergeSurplus() {
    while (bestK_ > 2) {
      const Labels merged = BlockMerger(context_, graph_, best_.labels, bestK_).mergeDownTo(bestK_ - 1);
      if (!offer({merged}) && !offer(briefly(merged))) return;
    }
  }

  Context& context_;
  const Graph& graph_;
  GroupRequest request_;
  size_t limit_;
  GroupFit best_;
  double bestScore_ = -kInfinity;
  size_t bestK_ = 1;
};

}  // namespace

GroupFit fitGroup(Context& context, const Graph& graph, const GroupRequest& request) {
  return GroupSearch(context, graph, request).run();
}

}  // namespace blockfit
