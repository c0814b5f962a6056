#include "auto/pose/earlier.h"

#include "auto/tuning.h"

namespace blockfit {
namespace {

size_t countOf(LabelView labels) {
  std::vector<uint8_t> isUsed(labelCount(labels));
  for (const Label label : labels) isUsed[label] = 1;
  return std::ranges::count(isUsed, 1);
}

}  // namespace

EarlierFit recalled(Context& context, const StoredFit& stored, LabelView positions,
                    const Fingerprints& present) {
  const size_t n = positions.size();

  EarlierFit earlier{
      labelsAt(positions, stored.labels), blockSizes(stored.labels, stored.k), {}, {}, Array<float>(n, 1.0F)};
  const size_t count = countOf(stored.labels);
  std::vector<std::pair<size_t, Labels>> levels(stored.levels.size());
  context.forEach(levels.size(), [&](size_t i) {
    const size_t own = countOf(stored.levels[i]);
    levels[i] = {own, own == count ? Labels() : labelsAt(positions, stored.levels[i])};
  });
  for (auto& [own, level] : levels) {
    if (own != count) (own > count ? earlier.finer : earlier.coarser).push_back(std::move(level));
  }
  std::ranges::reverse(earlier.finer);
  for (size_t node = 0; node < n && !stored.fingerprints.empty(); ++node) {
    if (positions[node] >= 0)
      earlier.changes[node] = changeBetween(stored.fingerprints[positions[node]], present[node]);
  }
  for (const Label node : stored.repinned) earlier.changes[node] = 1;
  // A node that came or went has changed whole.
  double changed = stored.labels.size();
  for (size_t node = 0; node < n; ++node)
    changed += earlier.changes[node] - (positions[node] >= 0 ? 1.0 : 0.0);
  earlier.areRoles = stored.areRoles;
  earlier.modelFits = stored.modelFits;
  earlier.drift = stored.drift + changed / n;
  // Moves follow communities at any K, but only a few roles.
  const bool isFollowed = !stored.areRoles || count <= kTuning.mostRoles;
  earlier.hasChanged = changed > 0;
  earlier.isOutdated = earlier.drift >= kTuning.updates.mostDrift || (earlier.hasChanged && !isFollowed);
  return earlier;
}

}  // namespace blockfit
