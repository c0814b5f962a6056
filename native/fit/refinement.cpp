#include "fit/refinement.h"

#include "core/numeric.h"

namespace blockfit {

Labels likeliestLabels(Context& context, const Matrix& memberships) {
  Labels labels(memberships.rows);
  context.forRanges(labels.size(), grainFor(memberships.columns), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i)
      labels[i] = static_cast<Label>(argMax(memberships.row(i), memberships.columns));
  });
  return labels;
}

Matrix oneHot(LabelView labels, size_t width) {
  Matrix result(labels.size(), width, 0.0);
  for (size_t i = 0; i < labels.size(); ++i) result(i, labels[i]) = 1;
  return result;
}

Matrix firstColumns(Matrix matrix, size_t columns) {
  for (size_t i = 1; i < matrix.rows && columns < matrix.columns; ++i) {
    std::copy(matrix.row(i), matrix.row(i) + columns, matrix.values.data() + i * columns);
  }
  matrix.columns = columns;
  matrix.values.resize(arrayLength(matrix.rows, columns));
  return matrix;
}

}  // namespace blockfit
