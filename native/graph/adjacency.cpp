#include "graph/adjacency.h"

#include <cmath>

#include "core/error.h"

namespace blockfit {

AdjacencyGraph buildFromAdjacency(Context& context, size_t nodeCount, const EdgeView& entries,
                                  BuildOptions options) {
  BuiltGraph arcs = buildGraph(context, nodeCount, entries, {.directed = true, .weighted = options.weighted});
  if (options.directed) return {std::move(arcs)};

  const Csr& rows = arcs.graph.out();
  EdgeList edges;
  bool hasLoneAbove = false;
  bool hasLoneBelow = false;
  bool hasMirrored = false;
  for (Node i = 0; i < nodeCount; ++i) {
    rows.forRow(i, [&](Node j, double weight) {
      const auto mirrorRow = rows.row(j);
      const auto mirror = std::lower_bound(mirrorRow.begin(), mirrorRow.end(), i);
      if (mirror == mirrorRow.end() || *mirror != i) {
        (i < j ? hasLoneAbove : hasLoneBelow) = true;
        return edges.add(i, j, weight);
      }
      hasMirrored = true;
      const double mirrorWeight = rows.weight(rows.offsets[j] + (mirror - mirrorRow.begin()));
      if (std::abs(weight - mirrorWeight) > 1e-12 * weight) {
        fail(ErrorCode::InvalidGraph, "Expected a symmetric matrix, but entry (", i, ", ", j, ") is ", weight,
             " and entry (", j, ", ", i, ") is ", mirrorWeight, "; set `directed` to keep both");
      }
      if (i < j) edges.add(i, j, weight);
    });
  }
  const bool isSymmetric = !hasLoneAbove && !hasLoneBelow;
  const bool isTriangle = !hasMirrored && hasLoneAbove != hasLoneBelow;
  return {{buildGraph(context, nodeCount, edges.view(), options).graph, arcs.report},
          !isSymmetric && !isTriangle};
}

EdgeList denseEntries(size_t nodeCount, std::span<const double> values, bool isSigned) {
  EdgeList entries;
  for (Node i = 0; i < nodeCount; ++i) {
    for (Node j = 0; j < nodeCount; ++j) {
      const double value = values[i * nodeCount + j];
      if (!std::isfinite(value) || (value < 0 && !isSigned)) {
        fail(ErrorCode::InvalidGraph, "Expected finite entries", isSigned ? "" : " of at least 0",
             ", but row ", i, ", column ", j, " is ", value, value < 0 && !isSigned ? kSignedAdvice : "");
      }
      if (value != 0) entries.add(i, j, value);
    }
  }
  return entries;
}

Array<Node> expandOffsets(std::span<const double> offsets, size_t entryCount) {
  if (offsets.empty() || offsets.front() != 0 || offsets.back() != static_cast<double>(entryCount)) {
    fail(ErrorCode::InvalidGraph, "Expected offsets to run from 0 to ", entryCount,
         ", the number of indices");
  }
  Array<Node> rows(entryCount);
  for (size_t row = 0; row + 1 < offsets.size(); ++row) {
    const double end = offsets[row + 1];
    if (!(end >= offsets[row] && end <= offsets.back()) || end != std::floor(end)) {
      fail(ErrorCode::InvalidGraph, "Expected whole offsets that never fall, but offsets[", row + 1, "] is ",
           end);
    }
    std::fill(rows.data() + static_cast<size_t>(offsets[row]), rows.data() + static_cast<size_t>(end),
              static_cast<Node>(row));
  }
  return rows;
}

}  // namespace blockfit
