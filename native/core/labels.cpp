#include "core/labels.h"

#include <algorithm>
#include <numeric>

#include "core/context.h"
#include "core/simd.h"

namespace blockfit {

size_t labelCount(LabelView labels) {
  Context::pollRunning();
  Label largest = -1;
  vectorized([&] {
    Label most = -1;
    for (const Label label : labels) most = std::max(most, label);
    largest = most;
  });
  return static_cast<size_t>(largest) + 1;
}

std::vector<double> blockSizes(LabelView labels, size_t k, std::span<const double> itemSizes) {
  Context::pollRunning();
  if (!itemSizes.empty()) {
    std::vector<double> sizes(k, 0.0);
    for (size_t i = 0; i < labels.size(); ++i) sizes[labels[i]] += itemSizes[i];
    return sizes;
  }
  std::vector<uint32_t> counts(k, 0);
  for (const Label label : labels) ++counts[label];
  return {counts.begin(), counts.end()};
}

std::vector<Label> numberBySize(Labels& labels, size_t k, std::span<const double> itemSizes) {
  const std::vector<double> sizes = blockSizes(labels, k, itemSizes);
  std::vector<size_t> firstMember(k, labels.size());
  for (size_t i = labels.size(); i-- > 0;) firstMember[labels[i]] = i;
  std::vector<Label> order(k);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) {
    return sizes[a] != sizes[b] ? sizes[a] > sizes[b] : firstMember[a] < firstMember[b];
  });
  std::vector<Label> renumbered(k);
  for (size_t rank = 0; rank < k; ++rank) renumbered[order[rank]] = static_cast<Label>(rank);
  Context::pollRunning();
  for (Label& label : labels) label = renumbered[label];
  return order;
}

size_t compact(Labels& labels) {
  Labels number(labelCount(labels), -1);
  Label count = 0;
  for (Label& label : labels) {
    if (number[label] < 0) number[label] = count++;
    label = number[label];
  }
  return count;
}

Labels singletons(size_t count) {
  Labels labels(count);
  std::iota(labels.begin(), labels.end(), 0);
  return labels;
}

Labels blocksOfParts(LabelView partOfItem, LabelView blockOfPart) {
  Labels blocks(partOfItem.size());
  for (size_t i = 0; i < blocks.size(); ++i) blocks[i] = blockOfPart[partOfItem[i]];
  return blocks;
}

Labels labelsAt(LabelView places, LabelView labels) {
  Labels found(places.size());
  for (size_t i = 0; i < found.size(); ++i) found[i] = places[i] < 0 ? -1 : labels[places[i]];
  return found;
}

Labels parentsOf(LabelView parts, LabelView blocks) {
  Labels parents(labelCount(parts), 0);
  for (size_t i = 0; i < parts.size(); ++i) parents[parts[i]] = blocks[i];
  return parents;
}

Labels intersect(LabelView first, LabelView second) {
  // Partitions mostly agree, so the pair of labels that a block met first is kept at hand.
  std::vector<std::pair<Label, Label>> usual(labelCount(first), {-1, -1});
  Labels result(first.size());
  Array<uint32_t> others;
  Label count = 0;
  for (size_t i = 0; i < first.size(); ++i) {
    auto& [partner, number] = usual[first[i]];
    if (number < 0) usual[first[i]] = {second[i], count++};
    result[i] = number;
    if (partner != second[i]) others.push_back(i);
  }
  if (others.empty()) return result;
  Labels blocks(others.size());
  for (size_t i = 0; i < others.size(); ++i) blocks[i] = first[others[i]];
  const Members members(blocks, usual.size());
  Labels latest(labelCount(second) + 1, -1);
  for (size_t block = 0; block < usual.size(); ++block) {
    const Label start = count;
    for (const uint32_t i : members.of(block)) {
      Label& number = latest[second[others[i]] + 1];
      if (number < start) number = count++;
      result[others[i]] = number;
    }
  }
  compact(result);
  return result;
}

Labels largestParts(LabelView parts, LabelView blocks) {
  const Labels parents = parentsOf(parts, blocks);
  const std::vector<double> sizes = blockSizes(parts, parents.size());
  Labels largest(labelCount(blocks), -1);
  for (Label part = 0; part < static_cast<Label>(parents.size()); ++part) {
    Label& best = largest[parents[part]];
    if (best < 0 || sizes[part] > sizes[best]) best = part;
  }
  return largest;
}

Array<uint8_t> inUnchangedBlocks(LabelView before, LabelView after) {
  const Labels heirs = parentsOf(before, after);
  const Labels sources = parentsOf(after, before);
  std::vector<bool> isChanged(heirs.size());
  for (size_t i = 0; i < before.size(); ++i) {
    if (heirs[before[i]] != after[i] || sources[after[i]] != before[i])
      isChanged[before[i]] = isChanged[sources[after[i]]] = true;
  }
  Array<uint8_t> unchanged(before.size());
  for (size_t i = 0; i < before.size(); ++i) unchanged[i] = !isChanged[before[i]];
  return unchanged;
}

Members::Members(LabelView labels, size_t k) : starts(k + 1, 0), items(labels.size()) {
  for (const Label label : labels) ++starts[label + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Array<size_t> next(starts.begin(), starts.end() - 1);
  for (size_t i = 0; i < labels.size(); ++i) {
    if (i % 65536 == 0) Context::pollRunning();
    items[next[labels[i]]++] = static_cast<uint32_t>(i);
  }
}

}  // namespace blockfit
