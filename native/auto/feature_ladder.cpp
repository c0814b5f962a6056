#include "auto/feature_ladder.h"

#include <bit>

#include "auto/choice.h"
#include "auto/features.h"
#include "auto/soft.h"

namespace blockfit {
namespace {

// The numbers of blocks to try, or "rungs" of the ladder: each up to six, and then steps of about a third.
constexpr std::array<size_t, 15> kRungs{2, 3, 4, 5, 6, 8, 10, 13, 16, 23, 32, 45, 64, 90, kMostFeatureBlocks};
// The best number so far is then tried with one block more and one fewer, at most this many times.
constexpr int kMostSteps = 4;

}  // namespace

FeatureLadder::FeatureLadder(Fitting& fitting, std::span<const FeatureAxes> axes)
    : fitting_(fitting),
      points_(smoothedPoints(fitting.context, fitting.problem.links(), axes)),
      isSpared_(fitting.problem.work() > kTuning.effort.featureWork) {
  // Computed here, so that it is ready when several threads score candidates at once.
  saturationFor(fitting);
}

Candidate FeatureLadder::polished(Labels labels, Start start) const {
  if (compact(labels) > 1 && !isSpared_)
    moveWithFeatures(fitting_, labels,
                     {.tolerance = kTuning.effort.roughTolerance / 2, .mostRounds = 10, .keepsCount = true});
  Candidate candidate{.blocks = std::move(labels), .start = start};
  judge(fitting_, candidate);
  if (!candidate.score.isAssortative) candidate.structure = Structure::Roles;
  return candidate;
}

void FeatureLadder::climb(size_t most) {
  most = std::min(most, fitting_.problem.size() / 2);
  std::vector<size_t> counts;
  for (const size_t k : kRungs) {
    // With k given, the others only serve as levels.
    if (k <= std::min(most, kTuning.mostRoles) && (std::has_single_bit(k) || !(isSpared_ || fitting_.k)))
      counts.push_back(k);
  }
  // k-means depends much on its random start, so the k that was asked for gets three tries.
  if (fitting_.k) counts.insert(counts.end(), 3, *fitting_.k);
  add(counts);
  if (fitting_.k || found_.empty()) return;
  for (const size_t k : kRungs) {
    const size_t top = tried_.back();
    if (k > top && k <= most && 3 * best().score.k > 2 * top) add({k});
  }
  for (int step = 0; step < kMostSteps; ++step) {
    counts = {best().score.k - 1, best().score.k + 1};
    std::erase_if(counts, [&](size_t k) { return k < 2 || k > most || std::ranges::count(tried_, k) > 0; });
    add(counts);
  }
}

void FeatureLadder::soften() {
  const auto addSoft = [&](LabelView labels, size_t k, Start start) {
    Candidate candidate = softened(fitting_, labels, k, start);
    // The formulas for soft labels assume that every word is common. With rare words they can find blocks in
    // noise, so the candidate is dropped unless some feature has exact evidence for its labels.
    const auto tells = [&](const Witness& own) {
      return lessonOf(fitting_.context, *own.feature, candidate.blocks).evidence > 0;
    };
    if (std::ranges::none_of(fitting_.problem.features, tells)) return -kInfinity;
    judge(fitting_, candidate);
    return found_.emplace_back(std::move(candidate)).score.evidence;
  };
  const Candidate& chosen = fitting_.chosen;
  const size_t count = fitting_.k.value_or(labelCount(chosen.blocks));
  if (chosen.score.evidence > 0 && count >= labelCount(chosen.blocks) && count <= kTuning.fewBlocks &&
      canSoften(fitting_, count))
    addSoft(chosen.labels(), count, chosen.start);
  double most = -kInfinity;
  const size_t last = fitting_.k.value_or(std::min(2 * kTuning.fewBlocks, fitting_.problem.size() / 2));
  for (size_t k = fitting_.k.value_or(2), misses = 0; k <= last && misses < 2 && canSoften(fitting_, k);
       ++k) {
    const double evidence =
        addSoft(clustered(fitting_.context, points_, k, fitting_.seed()), k, Start::Features);
    misses = evidence > most ? 0 : misses + 1;
    most = std::max(most, evidence);
  }
}

const Candidate& FeatureLadder::best() const {
  return *std::ranges::max_element(
      found_, {}, [&](const Candidate& own) { return evidencePerLength(fitting_, own.score); });
}

void FeatureLadder::add(const std::vector<size_t>& counts) {
  const size_t first = found_.size();
  found_.resize(first + counts.size());
  tried_.insert(tried_.end(), counts.begin(), counts.end());
  fitting_.context.report("features", first, 0);
  // The largest take longest, and go first.
  fitting_.context.forEach(counts.size(), [&](size_t task) {
    const size_t i = counts.size() - 1 - task;
    const uint64_t seed = keyedHash(fitting_.seed(), first + i);
    found_[first + i] = polished(clustered(fitting_.context, points_, counts[i], seed), Start::Features);
  });
}

}  // namespace blockfit
