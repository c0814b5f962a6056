#pragma once

#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"

namespace blockfit {

using Vectors = MatrixOf<float>;

// Some rows of a matrix, which must outlive it.
struct Points {
  const Vectors* vectors;
  std::span<const Node> rows;

  size_t size() const { return rows.size(); }
  size_t dimension() const { return vectors->columns; }
  const float* operator[](size_t point) const { return vectors->row(rows[point]); }
};

// The distinct vectors of a matrix.
struct DistinctRows {
  // The first row of each, rising.
  Array<Node> firsts;
  // For each row, which of them it is.
  Labels ofRows;

  // It looks only at the first `n` rows.
  DistinctRows(Context& context, const Vectors& vectors, size_t n);
};

// 0, 1, 2, …
Array<Node> firstRows(size_t count);

}  // namespace blockfit
