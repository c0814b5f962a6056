#include "compare/lineage.h"

#include <algorithm>

namespace blockfit {

Lineage traceLineage(LabelView previous, std::span<const double> previousSizes, LabelView labels) {
  const size_t k = labelCount(labels);
  const auto oldCount = static_cast<Label>(previousSizes.size());
  Labels shifted(previous.begin(), previous.end());
  for (Label& label : shifted) ++label;
  const Labels shares = intersect(shifted, labels);
  const std::vector<double> counts = blockSizes(shares, labelCount(shares));
  const Labels oldOf = parentsOf(shares, previous);
  const Labels newOf = parentsOf(shares, labels);
  const std::vector<double> sizes = blockSizes(labels, k);
  std::vector<double> survivors(oldCount, 0.0);
  Labels order = singletons(counts.size());
  std::erase_if(order, [&](Label share) { return oldOf[share] < 0; });
  std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) { return counts[a] > counts[b]; });
  for (const Label share : order) survivors[oldOf[share]] += counts[share];
  Lineage lineage{Labels(k, -1), {}, {}, {}, {}, {}};
  std::vector<bool> livesOn(oldCount);
  for (const Label share : order) {
    // A few strays do not carry a number into a block of strangers.
    const bool isSubstantial = 4 * counts[share] >= std::min(survivors[oldOf[share]], sizes[newOf[share]]);
    if (livesOn[oldOf[share]] || lineage.numbers[newOf[share]] >= 0 || !isSubstantial) continue;
    livesOn[lineage.numbers[newOf[share]] = oldOf[share]] = true;
  }
  for (Label& number : lineage.numbers) {
    if (number < 0) number = lineage.born.emplace_back(oldCount + static_cast<Label>(lineage.born.size()));
  }
  for (Label old = 0; old < oldCount; ++old) {
    if (!livesOn[old] && previousSizes[old] > 0) lineage.ended.push_back(old);
  }
  for (const Label share : order) {
    const Label number = lineage.numbers[newOf[share]];
    if (number >= oldCount && 2 * counts[share] > sizes[newOf[share]])
      lineage.splits.emplace_back(oldOf[share], number);
    if (!livesOn[oldOf[share]] && 2 * counts[share] > previousSizes[oldOf[share]])
      lineage.merges.emplace_back(oldOf[share], number);
  }
  for (Node node = 0; node < labels.size(); ++node) {
    if (previous[node] >= 0 && previous[node] != lineage.numbers[labels[node]]) lineage.moved.push_back(node);
  }
  return lineage;
}

}  // namespace blockfit
