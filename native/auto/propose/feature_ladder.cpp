#include "auto/propose/feature_ladder.h"

#include <bit>

#include "auto/choose/choice.h"
#include "auto/propose/soft.h"

namespace blockfit {

FeatureLadder::FeatureLadder(const Problem& problem, std::span<const FeatureAxes> axes)
    : problem_(problem),
      points_(smoothedPoints(problem.context, problem.links(), axes, kTuning.features.ownWeight)),
      isSpared_(problem.work() > kTuning.effort.featureWork) {}

Candidate FeatureLadder::polished(Labels labels, Start start) const {
  if (compact(labels) > 1 && !isSpared_)
    nodeModelFor(problem_, Structure::Roles, labelCount(labels))
        ->improve(problem_.context, labels, kTuning.effort.polishing, 1, problem_.seed());
  Candidate candidate{.blocks = std::move(labels), .start = start};
  judge(problem_, candidate);
  if (!candidate.score.isAssortative) candidate.structure = Structure::Roles;
  return candidate;
}

void FeatureLadder::climb(size_t most) {
  most = std::min(most, problem_.size() / 2);
  std::vector<size_t> counts;
  for (const size_t k : kTuning.features.rungs) {
    // With k given, the others only serve as levels.
    if (k <= std::min(most, kTuning.mostRoles) && (std::has_single_bit(k) || !(isSpared_ || problem_.k)))
      counts.push_back(k);
  }
  // k-means depends much on its random start, so the k that was asked for gets several tries.
  if (problem_.k) counts.insert(counts.end(), kTuning.features.tries, *problem_.k);
  add(counts);
  if (problem_.k || found_.empty()) return;
  for (const size_t k : kTuning.features.rungs) {
    const size_t top = tried_.back();
    if (k > top && k <= most && kTuning.levelRatio * best().score.k > top) add({k});
  }
  for (int step = 0; step < kTuning.features.mostSteps; ++step) {
    counts = {best().score.k - 1, best().score.k + 1};
    std::erase_if(counts, [&](size_t k) { return k < 2 || k > most || std::ranges::count(tried_, k) > 0; });
    add(counts);
  }
}

void FeatureLadder::soften(const Candidate& chosen) {
  const auto addSoft = [&](LabelView labels, size_t k, Start start) {
    Candidate candidate = softened(problem_, labels, k, start);
    // The formulas for soft labels assume that every word is common. With rare words they can find blocks in
    // noise, so the candidate is dropped unless some feature has exact evidence for its labels.
    const auto tells = [&](const UsedFeature& own) {
      return fitOfFeature(problem_.context, *own.feature, candidate.blocks).evidence > 0;
    };
    if (std::ranges::none_of(problem_.features, tells)) return -kInfinity;
    judge(problem_, candidate);
    return found_.emplace_back(std::move(candidate)).score.evidence;
  };

  const size_t count = problem_.k.value_or(labelCount(chosen.blocks));
  if (chosen.score.evidence > 0 && count >= labelCount(chosen.blocks) && count <= kTuning.fewBlocks &&
      canSoften(problem_, count))
    addSoft(chosen.labels(), count, chosen.start);
  double most = -kInfinity;
  const size_t last = problem_.k.value_or(std::min(kTuning.features.mostSoftBlocks, problem_.size() / 2));
  for (size_t k = problem_.k.value_or(2), misses = 0;
       k <= last && misses < kTuning.features.mostMisses && canSoften(problem_, k); ++k) {
    const double evidence =
        addSoft(clustered(problem_.context, points_, k, problem_.seed()), k, Start::Features);
    misses = evidence > most ? 0 : misses + 1;
    most = std::max(most, evidence);
  }
}

const Candidate& FeatureLadder::best() const {
  return *std::ranges::max_element(
      found_, {}, [&](const Candidate& own) { return evidencePerLength(problem_, own.score); });
}

void FeatureLadder::add(const std::vector<size_t>& counts) {
  const size_t first = found_.size();
  found_.resize(first + counts.size());
  tried_.insert(tried_.end(), counts.begin(), counts.end());
  problem_.context.report("features", first, 0);
  // The largest take longest, and go first.
  problem_.context.forEach(counts.size(), [&](size_t task) {
    const size_t i = counts.size() - 1 - task;
    const uint64_t seed = keyedHash(problem_.seed(), first + i);
    found_[first + i] = polished(clustered(problem_.context, points_, counts[i], seed), Start::Features);
  });
}

}  // namespace blockfit
