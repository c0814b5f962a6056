#include "graph/sparse.h"

#include <numeric>

#include "core/error.h"
#include "core/spare_pages.h"
#include "graph/tally_rows.h"

namespace blockfit {
namespace {

void requireNarrowOffsets(size_t entries) {
  if (entries > kMaxNodes)
    fail(ErrorCode::TooLarge, "A sparse matrix holds at most ", kMaxNodes, " cells, but this one has ",
         entries);
}

// Appends the tally's cells by rising column, and empties it.
template <class Weight>
void appendSorted(TallyOf<Weight>& tally, size_t k, Csr& piece) {
  const size_t first = piece.targets.size();
  const size_t count = tally.keys().size();
  piece.targets.resize(first + count + 1);
  Node* columns = piece.targets.data() + first;
  // A scan takes about a nanosecond a column, and a sort some thirty a cell.
  if (k < 32 * count) {
    for (size_t column = 0, found = 0; found < count; ++column) {
      columns[found] = column;
      found += tally.has(column);
    }
  } else {
    std::sort(columns, std::copy(tally.keys().begin(), tally.keys().end(), columns));
  }
  piece.targets.pop_back();
  for (size_t i = 0; i < count; ++i) piece.weights.push_back(tally[columns[i]]);
  tally.clear();
}

}  // namespace

Eigen::Map<const SparseMatrix> MappedRows::tile(size_t begin, size_t end) {
  const Offset first = rows_.offsets[begin];
  const size_t entries = rows_.offsets[end] - first;
  requireNarrowOffsets(entries);
  offsets_.resize(end - begin + 1);
  for (size_t row = begin; row <= end; ++row)
    offsets_[row - begin] = static_cast<int32_t>(rows_.offsets[row] - first);
  if (rows_.weights.empty() && ones_.size() < entries) ones_.resize(entries, 1.0);
  return {static_cast<Eigen::Index>(end - begin),
          static_cast<Eigen::Index>(columnCount_),
          static_cast<Eigen::Index>(entries),
          offsets_.data(),
          reinterpret_cast<const int32_t*>(rows_.targets.data() + first),
          rows_.weights.empty() ? ones_.data() : rows_.weights.data() + first};
}

SparseMatrix blockSums(Context& context, const Csr& rows, LabelView labels, size_t k) {
  // The cells go on the heap, which cannot use spare pages, and would add to them at a fit's peak of memory.
  SparePages::shared().release();
  BlockTallies tallies(rows, labels, k);
  const size_t grain = rows.entryCount() < 65536 ? k + 1 : k / 64 + 1;
  std::vector<Csr> pieces((k + grain - 1) / grain);
  Array<size_t> offsets(k + 1, 0);
  context.forRanges(k, grain, [&](size_t begin, size_t end) {
    tallies.forBlocks(context, begin, end, [&](size_t block, auto& tally) {
      offsets[block + 1] = tally.keys().size();
      appendSorted(tally, k, pieces[begin / grain]);
    });
  });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  requireNarrowOffsets(offsets.back());
  SparseMatrix sums(k, k);
  sums.resizeNonZeros(offsets.back());
  std::copy(offsets.begin(), offsets.end(), sums.outerIndexPtr());
  context.forEach(pieces.size(), [&](size_t i) {
    std::copy(pieces[i].targets.begin(), pieces[i].targets.end(), sums.innerIndexPtr() + offsets[i * grain]);
    std::copy(pieces[i].weights.begin(), pieces[i].weights.end(), sums.valuePtr() + offsets[i * grain]);
  });
  return sums;
}

Array<double> multiplyVector(Context& context, const Csr& rows, std::span<const double> x) {
  Array<double> product(rows.rowCount());
  const Eigen::Map<const Eigen::VectorXd> vector(x.data(), x.size());
  context.forRanges(product.size(), rows.grain(), [&](size_t begin, size_t end) {
    MappedRows mapped(rows, x.size());
    Eigen::Map<Eigen::VectorXd>(product.data() + begin, end - begin).noalias() =
        mapped.tile(begin, end) * vector;
  });
  return product;
}

Csr rowsOf(const SparseMatrix& matrix, bool upperOnly) {
  Csr rows;
  rows.targets.reserve(matrix.nonZeros());
  rows.weights.reserve(matrix.nonZeros());
  for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
    const int32_t* columns = matrix.innerIndexPtr();
    const int32_t* last = columns + matrix.outerIndexPtr()[row + 1];
    const int32_t* first = std::lower_bound(columns + matrix.outerIndexPtr()[row], last, upperOnly ? row : 0);
    rows.targets.insert(rows.targets.end(), first, last);
    rows.weights.insert(rows.weights.end(), matrix.valuePtr() + (first - columns),
                        matrix.valuePtr() + (last - columns));
    rows.offsets.push_back(rows.targets.size());
  }
  return rows;
}

}  // namespace blockfit
