#include "neighbours/points.h"

#include <numeric>

#include "core/random.h"

namespace blockfit {

DistinctRows::DistinctRows(Context& context, const Vectors& vectors, size_t n) : ofRows(n) {
  Array<uint64_t> hashes(n);
  context.forRanges(n, grainFor(4.0 * vectors.columns), [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row) {
      uint64_t hash = 0;
      // Adding 0 turns −0 into 0.
      for (const float value : std::span(vectors.row(row), vectors.columns))
        hash = std::rotl(hash * 0x9e3779b97f4a7c15ULL, 29) + std::bit_cast<uint32_t>(value + 0.0F);
      hashes[row] = keyedHash(0, hash);
    }
  });
  Labels table(std::bit_ceil(2 * n), -1);
  for (size_t row = 0; row < n; ++row) {
    if (row % 4096 == 0) context.poll();
    const auto isSame = [&](Node other) {
      return hashes[other] == hashes[row] &&
             std::equal(vectors.row(row), vectors.row(row + 1), vectors.row(other));
    };
    size_t slot = hashes[row] & (table.size() - 1);
    while (table[slot] >= 0 && !isSame(firsts[table[slot]])) slot = (slot + 1) & (table.size() - 1);
    if (table[slot] < 0) {
      table[slot] = static_cast<Label>(firsts.size());
      firsts.push_back(row);
    }
    ofRows[row] = table[slot];
  }
}

Array<Node> firstRows(size_t count) {
  Array<Node> rows(count);
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

}  // namespace blockfit
