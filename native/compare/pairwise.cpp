#include "compare/pairwise.h"

#include "core/numeric.h"
#include "core/tally.h"

namespace blockfit {
namespace {

const WholeTable kCountLogCount([](double count) { return xLogY(count, count); });

// Whether each node has the label that `ofPieces` gives its piece.
bool keepsWhole(Context& context, LabelView labels, LabelView pieces, LabelView ofPieces) {
  return context.sum(labels.size(), grainFor(1), 1, [&](size_t begin, size_t end, double* strays) {
    size_t count = 0;
    for (size_t node = begin; node < end; ++node) count += labels[node] != ofPieces[pieces[node]];
    *strays += count;
  })[0] == 0;
}

}  // namespace

CommonPieces commonPiecesOf(Context& context, std::span<const LabelView> partitions) {
  if (partitions.empty()) return {};
  Labels pieces(partitions[0].begin(), partitions[0].end());
  compact(pieces);
  const Labels nodes = singletons(pieces.size());
  Labels members = parentsOf(pieces, nodes);
  // Nested levels divide no piece, and that is far quicker to see than to intersect.
  for (const LabelView labels : partitions.subspan(1)) {
    if (keepsWhole(context, labels, pieces, blocksOfParts(members, labels))) continue;
    pieces = intersect(pieces, labels);
    members = parentsOf(pieces, nodes);
  }
  std::vector<Labels> blocks;
  for (const LabelView labels : partitions) blocks.push_back(blocksOfParts(members, labels));
  std::vector<double> sizes = blockSizes(pieces, members.size());
  return {std::move(pieces), std::move(sizes), std::move(blocks)};
}

CommonPieces commonPiecesOf(Context& context, std::span<const Partition> partitions) {
  // Many partitions share their parts.
  std::vector<LabelView> distinct;
  std::vector<size_t> places;
  for (const Partition& partition : partitions) {
    const Labels& own = partition.parts != nullptr ? *partition.parts : *partition.blocks;
    places.push_back(std::ranges::find(distinct, own.data(), [](LabelView seen) { return seen.data(); }) -
                     distinct.begin());
    if (places.back() == distinct.size()) distinct.emplace_back(own);
  }
  CommonPieces pieces = commonPiecesOf(context, distinct);
  const std::vector<Labels> ofDistinct = std::exchange(pieces.blocks, {});
  for (size_t i = 0; i < partitions.size(); ++i) {
    const Labels& own = ofDistinct[places[i]];
    pieces.blocks.push_back(partitions[i].parts != nullptr ? blocksOfParts(own, *partitions[i].blocks) : own);
  }
  return pieces;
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
