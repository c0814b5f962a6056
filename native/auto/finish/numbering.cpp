#include "auto/finish/numbering.h"

#include "compare/pairwise.h"
#include "core/numeric.h"

namespace blockfit {
namespace {

// The other blocks come above all classes, by falling size.
Labels fixedNumbers(const DefaultRequest& request, const DefaultFit& result) {
  Labels numbers = numbersOfClasses(request, result.labels, result.k);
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
  result.forgetMemberships();
}

// The labels of pieces, numbered by falling size. In an update, blocks take their numbers from the earlier
// level with the nearest count.
Labels numberedLevel(Labels labels, std::span<const Labels> earlier, std::span<const double> pieceSizes) {
  const size_t count = compact(labels);
  if (earlier.empty()) {
    numberBySize(labels, count, pieceSizes);
    return labels;
  }
  std::vector<double> nearness;
  for (const Labels& level : earlier) nearness.push_back(-std::abs(safeLog(1.0 * labelCount(level) / count)));
  const Labels& nearest = earlier[argMax(nearness.data(), nearness.size())];
  const std::vector<double> sizes(labelCount(nearest), 1.0);
  return blocksOfParts(labels, traceLineage(nearest, sizes, labels, {}, true, pieceSizes).numbers);
}

// Numbers all levels but the chosen one.
void numberLevels(Context& context, const EarlierFit* earlier, Hierarchy& hierarchy) {
  std::vector<Labels>& levels = hierarchy.levels;
  if (levels.size() < 2) return;
  std::vector<LabelView> all(levels.begin(), levels.end());
  if (earlier != nullptr) {
    all.insert(all.end(), earlier->finer.begin(), earlier->finer.end());
    all.insert(all.end(), earlier->coarser.begin(), earlier->coarser.end());
  }
  const CommonPieces pieces = commonPiecesOf(context, all);
  const auto old = std::span(pieces.blocks).subspan(levels.size());
  const size_t finerCount = earlier != nullptr ? earlier->finer.size() : 0;
  context.forRanges(levels.size(), grainFor(2.0 * pieces.ofNodes.size()), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      if (i == hierarchy.chosen) continue;
      const auto own = i < hierarchy.chosen ? old.first(finerCount) : old.subspan(finerCount);
      levels[i] = blocksOfParts(pieces.ofNodes, numberedLevel(pieces.blocks[i], own, pieces.sizes));
    }
  });
}

}  // namespace

Labels numbersOfClasses(const DefaultRequest& request, LabelView labels, size_t k) {
  Labels numbers(k, -1);
  for (size_t node = 0; node < request.fixed.size(); ++node) {
    if (request.fixed[node] >= 0) numbers[labels[node]] = request.fixedNumbers[request.fixed[node]];
  }
  return numbers;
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
  if (const EarlierFit* earlier = request.earlier) {
    const Lineage& lineage = result.lineage.emplace(
        traceLineage(earlier->labels, earlier->sizes, result.labels,
                     numbersOfClasses(request, result.labels, result.k), request.k.has_value()));
    applyNumbers(lineage.numbers,
                 request.k.value_or(std::max(earlier->sizes.size(), labelCount(lineage.numbers))), result);
  } else if (!request.fixed.empty()) {
    const Labels numbers = fixedNumbers(request, result);
    applyNumbers(numbers, labelCount(numbers), result);
  } else if (!request.sides.empty()) {
    applyNumbers(rowsFirst(request.sides, result), result.k, result);
  }
  numberLevels(context, request.earlier, result.hierarchy);
  if (!result.hierarchy.levels.empty()) result.hierarchy.levels[result.hierarchy.chosen] = result.labels;
}

}  // namespace blockfit
