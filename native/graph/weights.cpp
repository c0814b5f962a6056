#include "graph/weights.h"

#include "core/numeric.h"

namespace blockfit {

SharedGraph withoutWeights(const SharedGraph& graph) {
  if (!graph->isWeighted()) return graph;
  return withRows(*graph, [](const Csr& rows) { return Csr{rows.offsets, rows.targets, {}}; });
}

Csr addRows(Context& context, std::span<const ScaledRows> terms) {
  const size_t n = terms[0].rows->rowCount();
  const size_t grain = terms[0].rows->grain(terms.size());
  std::vector<Csr> pieces((n + grain - 1) / grain);
  Csr sum{Array<Offset>(n + 1, 0), {}, {}};
  context.forRanges(n, grain, [&](size_t begin, size_t end) {
    Csr& piece = pieces[begin / grain];
    std::vector<std::pair<Node, double>> merged;
    for (size_t row = begin; row < end; ++row) {
      merged.clear();
      for (const ScaledRows& term : terms) {
        term.rows->forRow(row, [&](Node j, double weight) { merged.emplace_back(j, term.factor * weight); });
      }
      std::sort(merged.begin(), merged.end());
      for (size_t i = 0; i < merged.size(); ++i) {
        if (i > 0 && merged[i].first == merged[i - 1].first) {
          piece.weights.back() += merged[i].second;
          continue;
        }
        piece.targets.push_back(merged[i].first);
        piece.weights.push_back(merged[i].second);
        ++sum.offsets[row + 1];
      }
    }
  });
  joinPieces(context, pieces, grain, sum);
  return sum;
}

double densityOf(const Graph& graph) {
  const double n = graph.nodeCount();
  return ratioOrZero(graph.out().entryCount(), n * (n - 1));
}

double dispersionOf(Context& context, const Graph& graph) {
  if (graph.edgeCount() == 0) return 0;
  const ExpectedWeights expected(graph);
  const Csr& rows = graph.out();
  const double present =
      context.sum(rows.rowCount(), rows.grain(4), 1, [&](size_t begin, size_t end, double* total) {
        for (Node i = begin; i < end; ++i)
          rows.forRow(i, [&](Node j, double weight) { *total += weight * (weight - 2 * expected(i, j)); });
      })[0];
  return (present + expected.sumOfSquares()) / graph.volume();
}

double reciprocityOf(Context& context, const Graph& graph) {
  if (!graph.isDirected()) return 0;
  const Csr& out = graph.out();
  const Csr& in = graph.in();
  const double matched =
      context.sum(out.rowCount(), out.grain(4), 1, [&](size_t begin, size_t end, double* total) {
        for (size_t i = begin; i < end; ++i) {
          Offset back = in.offsets[i];
          out.forRow(i, [&](Node j, double weight) {
            while (back < in.offsets[i + 1] && in.targets[back] < j) ++back;
            if (back < in.offsets[i + 1] && in.targets[back] == j)
              *total += std::min(weight, in.weight(back));
          });
        }
      })[0];
  return ratioOrZero(matched, graph.volume());
}

}  // namespace blockfit
