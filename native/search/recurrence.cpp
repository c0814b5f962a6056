#include "search/recurrence.h"

#include "core/numeric.h"

#include "search/engine.h"

namespace blockfit {

double recurrenceOf(Context& context, const PartGraph& graph, LabelView blocks, size_t searchCount,
                    uint64_t seed) {
  std::vector<Labels> found(searchCount);
  context.forEach(searchCount, [&](size_t i) {
    Random random(seed, i);
    found[i] = modularityBlocks(context, graph, random, 1);
  });
  const auto sums = context.sum(
      graph.size(), graph.rows().grain(searchCount), 4, [&](size_t begin, size_t end, double* sum) {
        for (size_t node = begin; node < end; ++node) {
          graph.rows().forRow(node, [&](Node other, double weight) {
            const bool isCut = blocks[node] != blocks[other];
            const double cuts =
                std::ranges::count_if(found, [&](const Labels& own) { return own[node] != own[other]; });
            sum[0] += weight;
            sum[1] += weight * isCut;
            sum[2] += weight * cuts / searchCount;
            sum[3] += weight * isCut * cuts / searchCount;
          });
        }
      });
  const double byChance = ratioOrZero(sums[1] * sums[2], sums[0]);
  const double most = std::min(sums[1], sums[2]) - byChance;
  return most > 0 ? (sums[3] - byChance) / most : 1;
}

}  // namespace blockfit
