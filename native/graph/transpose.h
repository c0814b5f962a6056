#pragma once

#include "graph/graph.h"

namespace blockfit {

// The rows of the transposed matrix, each sorted. The given rows need not be. O(entries + columns).
Csr transposed(const Csr& rows, size_t columnCount);

}  // namespace blockfit
