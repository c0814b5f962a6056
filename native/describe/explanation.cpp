#include "describe/explanation.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

#include "compare/agreement.h"
#include "core/numeric.h"
#include "core/tally.h"

namespace blockfit {
namespace {

// Numbers are cut at quantiles. The coarser cuts divide the finest, so one sort serves all.
constexpr size_t kQuantiles = 48;
constexpr std::array<size_t, 7> kRangeCounts = {2, 3, 4, 6, 12, 24, kQuantiles};
// An attribute with at most this many distinct numbers, such as grades, is described value by value and not
// by ranges.
constexpr size_t kMostSteps = 12;
// The chance that an unrelated attribute marks any block.
constexpr double kFalseMarkRate = 0.05;

// A labelling renumbered without gaps, as a contingency table expects.
Labels withoutGaps(Labels labels) {
  std::vector<Label> renumbered(labelCount(labels), -1);
  Label used = 0;
  for (Label& label : labels) {
    if (renumbered[label] < 0) renumbered[label] = used++;
    label = renumbered[label];
  }
  return labels;
}

double adjustedInformation(Context& context, LabelView blocks, Labels values) {
  const Contingency table(blocks, withoutGaps(std::move(values)));
  if (table.pairsInSecond() == 0 || table.pairsInFirst() == 0) return 0;
  const double expected = table.expectedMutualInformation(context);
  const double room = (table.firstEntropy() + table.secondEntropy()) / 2 - expected;
  return room > 0 ? std::clamp((table.mutualInformation() - expected) / room, 0.0, 1.0) : 0;
}

// Equal numbers share the quantile of their middle rank.
Labels quantileOfCode(std::span<const double> numbers, const std::vector<double>& counts, double known) {
  std::vector<std::pair<double, size_t>> rising(numbers.size());
  for (size_t code = 0; code < numbers.size(); ++code) rising[code] = {numbers[code], code};
  std::sort(rising.begin(), rising.end());
  Labels quantiles(numbers.size());
  double below = 0;
  for (const auto& [number, code] : rising) {
    quantiles[code] =
        static_cast<Label>(std::min<double>(kQuantiles - 1, kQuantiles * (below + counts[code] / 2) / known));
    below += counts[code];
  }
  return quantiles;
}

// The 2 × 2 table of being in a block against having some values, among the nodes that have any.
struct Overlap {
  double known = 0;
  double members = 0;
  double inside = 0;
  double inAll = 0;

  // The correlation, up to a factor that is fixed for the block.
  double correlation() const {
    return ratioOrZero(inside - members * inAll / known, std::sqrt(inAll * (known - inAll)));
  }
  // The log-likelihood ratio against independence, which bounds the log of the p-value.
  double evidence() const {
    const auto term = [](double count) { return xLogY(count, count); };
    return term(inside) + term(members - inside) + term(inAll - inside) +
           term(known - members - inAll + inside) + term(known) - term(members) - term(known - members) -
           term(inAll) - term(known - inAll);
  }
};

struct Mark {
  Overlap overlap;
  // Categories, or the first and last quantile of a range.
  std::vector<uint32_t> keys;
};

Mark bestCategories(const Tally& own, const std::vector<double>& counts, const Overlap& none) {
  const auto alone = [&](uint32_t key) { return Overlap{none.known, none.members, own[key], counts[key]}; };
  std::vector<uint32_t> keys(own.keys().begin(), own.keys().end());
  const size_t most = std::min(kValuesInMark, keys.size());
  std::partial_sort(keys.data(), keys.data() + most, keys.data() + keys.size(), [&](uint32_t a, uint32_t b) {
    return std::pair(alone(a).correlation(), b) > std::pair(alone(b).correlation(), a);
  });
  Mark best{none, {}};
  Overlap grown = none;
  // Each value must be significant by itself, not only together with the others.
  for (size_t i = 0; i < most && alone(keys[i]).evidence() > std::log(counts.size() / kFalseMarkRate); ++i) {
    grown.inside += own[keys[i]];
    grown.inAll += counts[keys[i]];
    if (grown.correlation() > best.overlap.correlation()) best = {grown, {keys.data(), keys.data() + i + 1}};
  }
  return best;
}

Mark bestRange(const Tally& own, const std::vector<double>& counts, const Overlap& none) {
  Mark best{none, {}};
  double highest = 0;
  for (const uint32_t low : own.keys()) {
    Overlap grown = none;
    for (uint32_t high = low; high < counts.size(); ++high) {
      grown.inside += own[high];
      grown.inAll += counts[high];
      if (own[high] == 0 || grown.correlation() <= highest) continue;
      highest = grown.correlation();
      best.overlap = grown;
      best.keys.assign({low, high});
    }
  }
  return best;
}

// `keyOf` gives each code's category or quantile.
void markBlocks(Context& context, const Members& members, LabelView codes, LabelView keyOf,
                std::span<const double> numbers, Explanation& result) {
  const size_t k = result.markedInside.size();
  std::vector<double> counts(labelCount(keyOf), 0.0);
  for (const Label code : codes) {
    if (code >= 0) ++counts[keyOf[code]];
  }
  const double known = std::accumulate(counts.begin(), counts.end(), 0.0);
  const double choices = std::count_if(counts.begin(), counts.end(), [](double count) { return count > 0; });
  Tally own(counts.size());
  for (size_t block = 0; block < k; ++block) {
    context.poll();
    own.clear();
    Overlap none{known};
    for (const uint32_t node : members.of(block)) {
      if (codes[node] < 0) continue;
      own.add(keyOf[codes[node]], 1);
      ++none.members;
    }
    const auto [overlap, keys] = (result.isRanges ? bestRange : bestCategories)(own, counts, none);
    if (keys.empty()) continue;
    const double picks = keys.front() == keys.back() ? 1 : keys.size();
    if (overlap.evidence() <= picks * std::log(choices) + std::log(k / kFalseMarkRate)) continue;
    result.markedInside[block] = overlap.inside;
    result.markedInAll[block] = overlap.inAll;
    Label* marks = result.marks.data() + block * kValuesInMark;
    if (!result.isRanges) {
      std::copy(keys.begin(), keys.end(), marks);
      continue;
    }
    for (const uint32_t node : members.of(block)) {
      const Label code = codes[node];
      if (code < 0 || keyOf[code] < static_cast<Label>(keys[0]) || keyOf[code] > static_cast<Label>(keys[1]))
        continue;
      if (marks[0] < 0 || numbers[code] < numbers[marks[0]]) marks[0] = code;
      if (marks[1] < 0 || numbers[code] > numbers[marks[1]]) marks[1] = code;
    }
  }
}

}  // namespace

Explanation explainBlocks(Context& context, LabelView labels, size_t k, LabelView codes, size_t valueCount,
                          std::span<const double> numbers) {
  Explanation result{0, false, Labels(k * kValuesInMark, -1), Array<double>(k, 0.0), Array<double>(k, 0.0)};
  const Members members(labels, k);
  // In the order of the blocks, each table below is one pass through memory.
  Labels blocks;
  Labels values;
  for (size_t block = 0; block < k; ++block) {
    for (const uint32_t node : members.of(block)) {
      if (codes[node] < 0) continue;
      blocks.push_back(static_cast<Label>(block));
      values.push_back(codes[node]);
    }
  }
  if (values.empty()) return result;
  blocks = withoutGaps(std::move(blocks));
  const double known = values.size();
  Labels keyOf(valueCount);
  std::iota(keyOf.begin(), keyOf.end(), 0);
  if (valueCount < values.size()) result.score = adjustedInformation(context, blocks, values);
  if (numbers.size() > kMostSteps) {
    const Labels quantiles = quantileOfCode(numbers, blockSizes(values, valueCount), known);
    Labels finest = values;
    for (Label& value : finest) value = quantiles[value];
    std::array<double, kRangeCounts.size()> scores{};
    context.forEach(scores.size(), [&](size_t i) {
      Labels ranges = finest;
      for (Label& range : ranges) range /= static_cast<Label>(kQuantiles / kRangeCounts[i]);
      scores[i] = adjustedInformation(context, blocks, std::move(ranges));
    });
    const double best = *std::max_element(scores.begin(), scores.end());
    result.isRanges = best > result.score;
    if (result.isRanges) {
      result.score = best;
      keyOf = quantiles;
    }
  }
  result.score *= known / labels.size();
  if (result.score > 0) markBlocks(context, members, codes, keyOf, numbers, result);
  return result;
}

}  // namespace blockfit
