#pragma once

#include <Eigen/SparseCore>

#include "core/labels.h"
#include "graph/graph.h"

// The bridge to Eigen's sparse matrices, which hold every graph of blocks.
namespace blockfit {

using SparseMatrix = Eigen::SparseMatrix<double, Eigen::RowMajor, int32_t>;

// Rows of a Csr as Eigen matrices, without a copy of their entries. Eigen wants offsets as narrow as its
// indices, and a value for each entry, so a tile of rows at a time gets its own offsets and, if the graph is
// unweighted, a shared run of ones.
class MappedRows {
 public:
  MappedRows(const Csr& rows, size_t columnCount) : rows_(rows), columnCount_(columnCount) {}

  // Valid until the next call. Throws TooLarge if the tile has 2³¹ entries.
  Eigen::Map<const SparseMatrix> tile(size_t begin, size_t end);

 private:
  const Csr& rows_;
  size_t columnCount_;
  Array<int32_t> offsets_;
  Array<double> ones_;
};

// Zᵀ A Z: the sum of the entries between each two blocks, in O(m + cells log K).
SparseMatrix blockSums(Context& context, const Csr& rows, LabelView labels, size_t k);

// A x, for a square matrix.
Array<double> multiplyVector(Context& context, const Csr& rows, std::span<const double> x);

// A copy; with `upperOnly`, of the cells from the diagonal on.
Csr rowsOf(const SparseMatrix& matrix, bool upperOnly);

}  // namespace blockfit
