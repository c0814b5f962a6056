#include "auto/soft.h"
#include "auto/stages.h"
#include "fit/degree_law.h"
#include "spectral/bethe_hessian.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

bool hasSpectrum(const Fitting& fitting) {
  const SharedGraph& graph = fitting.problem.whole;
  return canSoften(fitting, fitting.k.value_or(1)) && !graph->isWeighted() && !graph->isDirected();
}

// Counts the eigenvalues that stand out from the noise, by the threshold of the Bethe Hessian (Saade,
// Krzakala and Zdeborová 2014). The eigenvalue that only reflects the degrees is removed first, so K blocks
// give at most K − 1. The eigenvectors are kept in `fitting`.
size_t countOutliers(Fitting& fitting, const Graph& graph) {
  const size_t n = graph.nodeCount();
  const double branching = branchingOf(graph);
  if (branching <= 1) return 0;
  Operator op = normalizedAdjacency(fitting.context, graph.out(), branching - 1);
  op.lowRank = {Matrix::copyOf(1, n, graph.degrees().data()), {-1 / graph.volume()}};
  const double threshold = 1 / std::sqrt(branching);
  size_t count = 0;
  // With the solver's spare vector, these fill half a vector register or a whole one.
  for (const size_t most : {kTuning.fewBlocks / 2 - 1, kTuning.fewBlocks - 1}) {
    if (most < kTuning.fewBlocks - 1 && fitting.problem.graph.work() <= kTuning.effort.ampleWork) continue;
    EigenPairs pairs = leadingEigenpairs(
        fitting.context, op, {std::min(most, n - 1), Order::Magnitude, 0.03, fitting.seed(), threshold});
    count = std::ranges::count_if(pairs.values, [&](double value) { return std::abs(value) > threshold; });
    fitting.eigenvectors =
        firstColumns(pairs.vectors, std::clamp<size_t>(fitting.k.value_or(1) - 1, std::max<size_t>(count, 1),
                                                       std::max<size_t>(1, pairs.values.size())));
    if (count < most) break;
  }
  return count;
}

// The candidate with most evidence among those with k blocks, or null. Soft labels without evidence are
// passed over, as they come from a start that failed.
const Candidate* strongestWith(const Fitting& fitting, std::optional<size_t> k) {
  const Candidate* best = nullptr;
  for (const Candidate& own : fitting.candidates) {
    if (own.soft && own.score.evidence <= 0) continue;
    if (k.value_or(own.score.k) == own.score.k &&
        (best == nullptr || own.score.evidence > best->score.evidence))
      best = &own;
  }
  return best;
}

// Soft labels gain little where the model does not fit, so they are then tried only if they cost little.
bool isWorthSoftening(Fitting& fitting, const Candidate& candidate) {
  const size_t k = fitting.k.value_or(candidate.score.k);
  if (k > kTuning.fewBlocks) return fitting.k && fits(fitting, candidate);
  const bool isCheap = fitting.k || k * fitting.problem.graph.work() <= 5 * kTuning.effort.slightWork;
  return isCheap || k == 1 || fits(fitting, candidate);
}

Labels spectralStart(const Fitting& fitting, const Graph& graph, size_t k, Start start) {
  Starts starts(graph, k, fitting.seed(), 3 * kStartTolerance);
  starts.prepare(fitting.context, std::array{start});
  return starts.labels(fitting.context, start, k);
}

// k blocks from the counted eigenvectors.
Candidate fromOutliers(const Fitting& fitting, size_t k) {
  const Matrix points = firstColumns(fitting.eigenvectors, std::min(k - 1, fitting.eigenvectors.columns));
  return softened(fitting, kMeans(fitting.context, points, k, {2, fitting.seed()}), k, Start::Spherical);
}

}  // namespace

void proposeCounted(Fitting& fitting) {
  if (fitting.isExplained || !hasSpectrum(fitting) || fitting.eigenvectors.rows > 0) return;
  Context& context = fitting.context;
  const Graph& graph = *fitting.problem.whole;
  if (leavesNoRoom(fitting.problem, evidenceOfCommunities(fitting)) ||
      !isWorthSoftening(fitting, strongestOf(fitting.candidates)))
    return;
  const size_t count = countOutliers(fitting, *fitting.problem.layers[0].graph) + 1;
  if (count >= kTuning.fewBlocks) return;
  const size_t k = fitting.k.value_or(count);
  // Where blocks differ in degree, the sparsest can hide in the noise until a lighter regularisation lifts it
  // out.
  const double dispersion = degreeDispersion(graph);
  const bool mayHide = k > 1 && dispersion > 1 + kTuning.mostMisfit && dispersion < 2 * kUneven &&
                       fitting.problem.graph.work() <= 4 * kTuning.effort.ampleWork;
  const size_t lifted = fitting.k.value_or(k + 1);
  Candidates found(2);
  context.forEach(2, [&](size_t i) {
    if (i == 0 && k > 1 && fitting.eigenvectors.rows > 0) found[0] = fromOutliers(fitting, k);
    if (i == 1 && (fitting.k ? k > count : mayHide))
      found[1] = softened(fitting, spectralStart(fitting, graph, lifted, Start::Scp), lifted, Start::Scp);
  });
  for (Candidate& candidate : found) {
    if (candidate.soft) offer(fitting, std::move(candidate));
  }
  // The count can be too low, as for blocks that form a ring. If degrees are even and the model does not fit
  // yet, one more block is tried at a time.
  for (size_t more = count + 1;; ++more) {
    const Candidate& best = strongestOf(fitting.candidates);
    const bool isWanted = best.score.k >= count && best.score.k == fitting.k.value_or(best.score.k) &&
                          (fitting.request.allowsRoles() || best.score.isAssortative);
    fitting.isExplained = isWanted && fits(fitting, best);
    if (fitting.isExplained || fitting.k || count < 2 ||
        more > std::min(kTuning.fewBlocks, fitting.problem.size()) || best.score.k + 1 < more ||
        !hasEvenDegrees(graph))
      return;
    offer(fitting, fromOutliers(fitting, more));
  }
}

bool countsFirst(const Fitting& fitting) {
  return hasSpectrum(fitting) && hasEvenDegrees(*fitting.problem.layers[0].graph);
}

void proposeCountedIfEven(Fitting& fitting) {
  if (countsFirst(fitting)) proposeCounted(fitting);
}

void proposeSoftened(Fitting& fitting) {
  const Candidate* best = strongestWith(fitting, fitting.k);
  if (best == nullptr || best->soft || best->isFinal) return;
  const Score score = best->score;
  // Soft labels add nothing once the evidence exceeds the length of the labels, which it is already net of.
  if (score.evidence > score.entropy && !(fitting.k && score.k <= kTuning.fewBlocks)) return;
  if (!isWorthSoftening(fitting, *best)) return;
  if ((score.evidence > 0 || fitting.k) && canSoften(fitting, score.k))
    offer(fitting, softened(fitting, best->labels(), score.k, best->start));
  if (fitting.eigenvectors.rows > 0 && !fitting.k) return;
  // Where the spectrum could not count them, hard labels may have missed some blocks, or spoiled their start.
  const size_t most =
      std::min({fitting.k.value_or(kTuning.fewBlocks), kTuning.fewBlocks, fitting.problem.size() - 1});
  for (size_t k = fitting.k.value_or(score.k + 1); k <= most && canSoften(fitting, k); ++k) {
    offer(fitting,
          softened(fitting, spectralStart(fitting, *fitting.problem.layers[0].graph, k, Start::Spherical), k,
                   Start::Spherical));
    if (k > 2 && strongestOf(fitting.candidates).score.k < k) return;
  }
}

}  // namespace blockfit
