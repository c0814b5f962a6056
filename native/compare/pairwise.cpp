#include "compare/pairwise.h"

#include "core/numeric.h"
#include "core/tally.h"

namespace blockfit {
namespace {

const WholeTable kCountLogCount([](double count) { return xLogY(count, count); });

}  // namespace

CommonPieces commonPiecesOf(const Context& context, std::span<const Partition> partitions) {
  Labels pieces;
  std::vector<const Labels*> seen;
  for (const Partition& partition : partitions) {
    context.poll();
    const Labels* own = partition.parts != nullptr ? partition.parts : partition.blocks;
    if (std::ranges::count(seen, own) == 0) pieces = pieces.empty() ? *own : intersect(pieces, *own);
    seen.push_back(own);
  }
  Labels members(labelCount(pieces), 0);
  for (size_t node = 0; node < pieces.size(); ++node) members[pieces[node]] = static_cast<Label>(node);
  std::vector<Labels> blocks;
  for (const Partition& partition : partitions) {
    blocks.push_back(blocksOfParts(
        partition.parts != nullptr ? blocksOfParts(members, *partition.parts) : members, *partition.blocks));
  }
  std::vector<double> sizes = blockSizes(pieces, members.size());
  return {std::move(pieces), std::move(sizes), std::move(blocks)};
}

Matrix agreementsOf(Context& context, std::span<const Partition> partitions) {
  const size_t count = partitions.size();
  const CommonPieces pieces = commonPiecesOf(context, partitions);
  const std::vector<double>& sizes = pieces.sizes;
  const std::vector<Labels>& blocks = pieces.blocks;
  const double n = pieces.ofNodes.size();
  size_t widest = 0;
  for (const Labels& own : blocks) widest = std::max(widest, labelCount(own));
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
