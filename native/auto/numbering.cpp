#include "auto/numbering.h"

namespace blockfit {
namespace {

// The block of each class keeps its number. The others come above all of those, by falling size.
Labels fixedNumbers(const DefaultRequest& request, const DefaultFit& result) {
  Labels numbers(result.k, -1);
  for (size_t node = 0; node < request.fixed.size(); ++node) {
    if (request.fixed[node] >= 0) numbers[result.labels[node]] = request.fixedNumbers[request.fixed[node]];
  }
  auto next = static_cast<Label>(labelCount(request.fixedNumbers));
  // With k given, they fill the gaps instead.
  std::vector<bool> isTaken(request.k.value_or(0));
  for (const Label number : request.k ? request.fixedNumbers : LabelView()) isTaken[number] = true;
  if (request.k) next = 0;
  for (Label& number : numbers) {
    while (static_cast<size_t>(next) < isTaken.size() && isTaken[next]) ++next;
    if (number < 0) number = next++;
  }
  return numbers;
}

Labels rowsFirst(LabelView sides, const DefaultFit& result) {
  const Labels sideOf = parentsOf(result.labels, sides);
  std::array<Label, 2> next{0, static_cast<Label>(std::count(sideOf.begin(), sideOf.end(), 0))};
  Labels numbers(sideOf.size());
  for (size_t block = 0; block < numbers.size(); ++block) numbers[block] = next[sideOf[block]]++;
  return numbers;
}

void applyNumbers(LabelView numbers, size_t k, DefaultFit& result) {
  result.k = k;
  for (Label& label : result.labels) label = numbers[label];
  for (Label& label : result.confidence.runnersUp) label = label < 0 ? label : numbers[label];
  // They would have to be spread over the unused numbers.
  result.memberships = {};
  result.proportions.clear();
  result.connectivity = {};
}

}  // namespace

Labels splitBySide(LabelView labels, LabelView sides, Confidence& confidence) {
  Labels split = intersect(labels, sides);
  Labels partOf(2 * labelCount(labels), -1);
  for (size_t node = 0; node < split.size(); ++node) partOf[2 * labels[node] + sides[node]] = split[node];
  for (size_t node = 0; node < split.size(); ++node) {
    Label& other = confidence.runnersUp[node];
    other = other < 0 ? other : partOf[2 * other + sides[node]];
    if (other < 0) confidence.own[node] += std::exchange(confidence.ofRunnersUp[node], 0);
  }
  return split;
}

void placeScraps(Hierarchy& hierarchy, LabelView labels) {
  // Each scrap follows the first placed node of its block, or if there is none, stays apart with its like.
  Labels guide(labelCount(labels), -1);
  const Labels& chosen = hierarchy.levels[hierarchy.chosen];
  for (size_t node = labels.size(); node-- > 0;) {
    if (chosen[node] >= 0) guide[labels[node]] = static_cast<Label>(node);
  }
  for (Labels& level : hierarchy.levels) {
    const auto count = static_cast<Label>(labelCount(level));
    for (size_t node = 0; node < level.size(); ++node) {
      if (level[node] < 0)
        level[node] = guide[labels[node]] < 0 ? count + labels[node] : level[guide[labels[node]]];
    }
  }
}

void renumber(Context& context, const DefaultRequest& request, DefaultFit& result) {
  Labels bySize = result.labels;
  const std::vector<Label> order = numberBySize(bySize, result.k);
  Labels ranks(result.k);
  for (size_t rank = 0; rank < order.size(); ++rank) ranks[order[rank]] = static_cast<Label>(rank);
  for (Label& label : result.confidence.runnersUp) label = label < 0 ? label : ranks[label];
  if (result.memberships.rows > 0) {
    orderBlocks(context, result);
  } else {
    result.labels = std::move(bySize);
  }
  if (!request.fixed.empty()) {
    const Labels numbers = fixedNumbers(request, result);
    applyNumbers(numbers, std::max(labelCount(numbers), request.k.value_or(0)), result);
  } else if (!request.sides.empty()) {
    applyNumbers(rowsFirst(request.sides, result), result.k, result);
  } else if (!request.previous.empty()) {
    const Lineage& lineage =
        result.lineage.emplace(traceLineage(request.previous, request.previousSizes, result.labels));
    applyNumbers(lineage.numbers, request.previousSizes.size() + lineage.born.size(), result);
  }
  for (size_t level = 0; level < result.hierarchy.levels.size(); ++level) {
    Labels& labels = result.hierarchy.levels[level];
    if (level == result.hierarchy.chosen) {
      labels = result.labels;
    } else {
      numberBySize(labels, compact(labels));
    }
  }
}

}  // namespace blockfit
