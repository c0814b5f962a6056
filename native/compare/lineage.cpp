#include "compare/lineage.h"

#include <algorithm>

namespace blockfit {

Lineage traceLineage(LabelView previous, std::span<const double> previousSizes, LabelView labels,
                     LabelView given, bool isDense, std::span<const double> itemSizes) {
  const size_t k = labelCount(labels);
  const auto oldCount = static_cast<Label>(previousSizes.size());
  const Labels shares = intersect(labels, previous);
  const std::vector<double> counts = blockSizes(shares, labelCount(shares), itemSizes);
  const Labels oldOf = parentsOf(shares, previous);
  const Labels newOf = parentsOf(shares, labels);
  const std::vector<double> sizes = blockSizes(newOf, k, counts);
  std::vector<double> survivors(oldCount, 0.0);
  Labels order = singletons(counts.size());
  std::erase_if(order, [&](Label share) { return oldOf[share] < 0; });
  std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) { return counts[a] > counts[b]; });
  for (const Label share : order) survivors[oldOf[share]] += counts[share];
  Lineage lineage{Labels(k, -1), {}, {}, {}, {}, {}};
  std::ranges::copy(given, lineage.numbers.begin());
  const size_t limit = isDense ? k : std::max(previousSizes.size(), labelCount(given));
  std::vector<bool> isTaken(std::max(limit, previousSizes.size()) + k);
  for (const Label number : given) {
    if (number >= 0) isTaken[number] = true;
  }
  for (const Label share : order) {
    // A new block inherits an old number only if the shared nodes are at least a quarter of the smaller
    // block.
    const bool isSubstantial = 4 * counts[share] >= std::min(survivors[oldOf[share]], sizes[newOf[share]]);
    const bool isFree = !isTaken[oldOf[share]] && static_cast<size_t>(oldOf[share]) < limit;
    if (isFree && isSubstantial && lineage.numbers[newOf[share]] < 0)
      isTaken[lineage.numbers[newOf[share]] = oldOf[share]] = true;
  }
  const std::vector<bool> livesOn = isTaken;
  std::vector<bool> isBorn(k);
  auto next = static_cast<Label>(isDense ? 0 : limit);
  for (size_t block = 0; block < k; ++block) {
    Label& number = lineage.numbers[block];
    isBorn[block] = number < 0 || number >= oldCount || previousSizes[number] == 0;
    while (number < 0 && isTaken[next]) ++next;
    if (number < 0) number = next++;
    if (isBorn[block]) lineage.born.push_back(number);
  }
  for (Label old = 0; old < oldCount; ++old) {
    if (!livesOn[old] && previousSizes[old] > 0) lineage.ended.push_back(old);
  }
  for (const Label share : order) {
    const Label number = lineage.numbers[newOf[share]];
    if (isBorn[newOf[share]] && 2 * counts[share] > sizes[newOf[share]])
      lineage.splits.emplace_back(oldOf[share], number);
    if (!livesOn[oldOf[share]] && 2 * counts[share] > previousSizes[oldOf[share]])
      lineage.merges.emplace_back(oldOf[share], number);
  }
  for (Node node = 0; node < labels.size(); ++node) {
    if (previous[node] >= 0 && previous[node] != lineage.numbers[labels[node]]) lineage.moved.push_back(node);
  }
  return lineage;
}

Labels heirsOf(LabelView previous, size_t count, LabelView labels) {
  Labels heirs(count, -1);
  const Labels numbers = traceLineage(previous, std::vector(count, 1.0), labels).numbers;
  for (Label block = 0; block < static_cast<Label>(numbers.size()); ++block) {
    if (static_cast<size_t>(numbers[block]) < count) heirs[numbers[block]] = block;
  }
  return heirs;
}

}  // namespace blockfit
