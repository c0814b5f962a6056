#include "compare/pairwise.h"

#include "core/numeric.h"
#include "core/tally.h"

namespace blockfit {
namespace {

const WholeTable kCountLogCount([](double count) { return xLogY(count, count); });

Labels commonPieces(const Context& context, std::span<const Partition> partitions) {
  Labels pieces;
  const Labels* last = nullptr;
  for (const Partition& partition : partitions) {
    context.poll();
    const Labels* own = partition.parts != nullptr ? partition.parts : partition.blocks;
    if (own != std::exchange(last, own)) pieces = pieces.empty() ? *own : intersect(pieces, *own);
  }
  return pieces;
}

}  // namespace

Matrix agreementsOf(Context& context, std::span<const Partition> partitions) {
  const size_t count = partitions.size();
  const Labels pieces = commonPieces(context, partitions);
  const double n = pieces.size();
  const std::vector<double> sizes = blockSizes(pieces, labelCount(pieces));
  const Labels members = parentsOf(pieces, singletons(pieces.size()));
  std::vector<Labels> blocks;
  size_t widest = 0;
  for (const Partition& partition : partitions) {
    blocks.push_back(blocksOfParts(
        partition.parts != nullptr ? blocksOfParts(members, *partition.parts) : members, *partition.blocks));
    widest = std::max(widest, labelCount(blocks.back()));
  }
  // The joint entropy of each two partitions. The diagonal has the entropy of each alone.
  Matrix entropies(count, count);
  context.forRanges(count, grainFor(2.0 * count * sizes.size()), [&](size_t begin, size_t end) {
    Tally tally(widest);
    for (size_t i = begin; i < end; ++i) {
      const Members own(blocks[i], labelCount(blocks[i]));
      for (size_t j = 0; j <= i; ++j) {
        context.poll();
        double sum = 0;
        for (size_t block = 0; block + 1 < own.starts.size(); ++block) {
          for (const uint32_t piece : own.of(block)) tally.add(blocks[j][piece], sizes[piece]);
          tally.drain([&](uint32_t /*other*/, double shared) { sum += kCountLogCount(shared); });
        }
        entropies(i, j) = entropies(j, i) = std::log(n) - sum / n;
      }
    }
  });
  Matrix agreements(count, count);
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = 0; j < count; ++j) {
      const double mean = (entropies(i, i) + entropies(j, j)) / 2;
      // The mutual information expected by chance, from the χ² law. It is capped, as that law overstates it
      // where cells are many and nearly empty.
      const double chance = std::min((partitions[i].k - 1.0) * (partitions[j].k - 1.0) / (2 * n), mean / 2);
      agreements(i, j) = std::max(0.0, ratioOrZero(2 * mean - entropies(i, j) - chance, mean - chance));
    }
  }
  return agreements;
}

}  // namespace blockfit
