#include "graph/transpose.h"

#include <numeric>

namespace blockfit {

Csr transposed(const Csr& rows, size_t columnCount) {
  Csr columns{Array<Offset>(columnCount + 1, 0), Array<Node>(rows.entryCount()),
              Array<double>(rows.weights.size())};
  for (const Node column : rows.targets) ++columns.offsets[column + 1];
  std::partial_sum(columns.offsets.begin(), columns.offsets.end(), columns.offsets.begin());
  Array<Offset> next = columns.offsets;
  for (Node row = 0; row < rows.rowCount(); ++row) {
    rows.forRow(row, [&](Node column, double weight) {
      if (!rows.weights.empty()) columns.weights[next[column]] = weight;
      columns.targets[next[column]++] = row;
    });
  }
  return columns;
}

}  // namespace blockfit
