#pragma once

#include <algorithm>
#include <cstddef>

#include "core/memory.h"

namespace blockfit {

// A dense row-major matrix. It only stores: decompositions are in spectral/dense.h.
template <class T>
struct MatrixOf {
  size_t rows = 0;
  size_t columns = 0;
  Array<T> values;

  MatrixOf() = default;
  // Leaves the values unset.
  MatrixOf(size_t rows, size_t columns) : rows(rows), columns(columns), values(arrayLength(rows, columns)) {}
  MatrixOf(size_t rows, size_t columns, T fill)
      : rows(rows), columns(columns), values(arrayLength(rows, columns), fill) {}

  static MatrixOf copyOf(size_t rows, size_t columns, const T* source) {
    MatrixOf matrix(rows, columns);
    std::copy_n(source, rows * columns, matrix.values.data());
    return matrix;
  }

  T* row(size_t i) { return values.data() + i * columns; }
  const T* row(size_t i) const { return values.data() + i * columns; }
  T& operator()(size_t i, size_t j) { return values[i * columns + j]; }
  const T& operator()(size_t i, size_t j) const { return values[i * columns + j]; }

  MatrixOf transposed() const {
    MatrixOf result(columns, rows);
    for (size_t i = 0; i < rows; ++i) {
      for (size_t j = 0; j < columns; ++j) result(j, i) = (*this)(i, j);
    }
    return result;
  }
};

using Matrix = MatrixOf<double>;

}  // namespace blockfit
