#include "graph/weights.h"

#include "core/numeric.h"
#include "core/random.h"

namespace blockfit {
namespace {

// visit(weight, the opposite arc's weight or 0) for each entry of the row.
template <class Visit>
void forReturns(const Csr& rows, const Csr& opposite, size_t row, const Visit& visit) {
  Offset back = opposite.offsets[row];
  const Offset end = opposite.offsets[row + 1];
  rows.forRow(row, [&](Node other, double weight) {
    while (back < end && opposite.targets[back] < other) ++back;
    visit(weight, back < end && opposite.targets[back] == other ? opposite.weight(back) : 0);
  });
}

// The covariance of two entries of one row, which is the variance of the nodes' activities; at least 0.
double covarianceInRows(Context& context, const Csr& rows, double mean) {
  const auto totals =
      context.sum(rows.rowCount(), rows.grain(), 2, [&](size_t begin, size_t end, double* total) {
        for (size_t row = begin; row < end; ++row) {
          const double count = rows.rowLength(row);
          if (count < 2) continue;
          double sum = 0;
          double squares = 0;
          rows.forRow(row, [&](Node /*other*/, double value) {
            sum += value - mean;
            squares += (value - mean) * (value - mean);
          });
          total[0] += (sum * sum - squares) / (count - 1);
          total[1] += count;
        }
      });
  return std::max(0.0, ratioOrZero(totals[0], totals[1]));
}

}  // namespace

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

double pearsonDispersionOf(Context& context, const Graph& graph) {
  const ExpectedWeights expected(graph);
  const Csr& rows = graph.out();
  const double present =
      context.sum(rows.rowCount(), rows.grain(4), 1, [&](size_t begin, size_t end, double* total) {
        for (Node i = begin; i < end; ++i)
          rows.forRow(i, [&](Node j, double weight) { *total += weight * (weight / expected(i, j)); });
      })[0];
  return (present - graph.volume()) * densityOf(graph) / rows.entryCount();
}

Activities activitiesOf(Context& context, const Graph& logWeights, size_t sweeps, double tolerance) {
  const size_t n = logWeights.nodeCount();
  const size_t sideCount = logWeights.isDirected() ? 2 : 1;
  const std::array rows{&logWeights.out(), &logWeights.in()};
  const double mean = logWeights.volume() / rows[0]->entryCount();
  std::array<Array<double>, 2> values;
  std::array<double, 2> variances{};
  for (size_t side = 0; side < sideCount; ++side) {
    values[side].assign(n, mean / 2);
    variances[side] = covarianceInRows(context, *rows[side], mean);
  }
  std::array<Array<double>, 2> next = values;
  // Each node is fitted to its neighbours' last values. A full step would swing, as both ends of an edge
  // move.
  constexpr double kStep = 2.0 / 3;
  double noise = kInfinity;
  double first = 0;
  double squares = 0;
  double last = kInfinity;
  for (size_t sweep = 0; sweep <= sweeps && (sweep < 3 || squares < (1 - tolerance) * last);
       ++sweep, values.swap(next)) {
    last = std::exchange(squares, 0);
    double freedom = logWeights.edgeCount();
    for (size_t side = 0; side < sideCount; ++side) {
      const Array<double>& others = values[sideCount - 1 - side];
      const double shrinkage = variances[side] > 0 ? noise / variances[side] : kInfinity;
      const auto totals =
          context.sum(n, rows[side]->grain(2), 2, [&](size_t begin, size_t end, double* total) {
            for (size_t node = begin; node < end; ++node) {
              const double own = values[side][node];
              double sum = 0;
              double ownSquares = 0;
              rows[side]->forRow(node, [&](Node other, double value) {
                const double residual = value - own - others[other];
                sum += residual;
                ownSquares += residual * residual;
              });
              const double count = rows[side]->rowLength(node);
              const double fitted = mean / 2 + ratioOrZero(sum + count * (own - mean / 2), count + shrinkage);
              next[side][node] = own + kStep * (fitted - own);
              total[0] += ownSquares / 2;
              total[1] += ratioOrZero(count, count + shrinkage);
            }
          });
      squares += totals[0];
      freedom -= totals[1];
    }
    if (sweep == 0) first = squares;
    noise = std::min(noise, squares / std::max(freedom, 1.0));
  }
  return {std::move(values[0]), std::move(values[1]), ratioOrZero(noise * logWeights.edgeCount(), first)};
}

SharedGraph withPairsOnce(Context& context, const Graph& graph) {
  const auto convert = [&](const Csr& rows, const Csr& opposite) {
    Csr result{rows.offsets, rows.targets, Array<double>(rows.entryCount())};
    context.forRanges(rows.rowCount(), rows.grain(4), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        double* kept = result.weights.data() + rows.offsets[i];
        forReturns(rows, opposite, i,
                   [&](double weight, double back) { *kept++ = weight - std::min(weight, back) / 2; });
      }
    });
    return result;
  };
  return std::make_shared<Graph>(
      Graph::directed(convert(graph.out(), graph.in()), convert(graph.in(), graph.out()), true));
}

SharedGraph withOneArcOfPairs(Context& context, const Graph& graph) {
  const auto convert = [&](const Csr& rows, const Csr& opposite, bool isTransposed) {
    Csr kept;
    for (Node i = 0; i < rows.rowCount(); ++i) {
      context.poll();
      const Node* next = rows.row(i).data();
      forReturns(rows, opposite, i, [&](double /*weight*/, double back) {
        const Node j = *next++;
        const bool rises = keyedHash(std::min(i, j), std::max(i, j)) % 2 == 0;
        if (back == 0 || rises == ((i < j) != isTransposed)) kept.targets.push_back(j);
      });
      kept.offsets.push_back(kept.entryCount());
    }
    return kept;
  };
  Csr out = convert(graph.out(), graph.in(), false);
  return std::make_shared<Graph>(
      Graph::directed(std::move(out), convert(graph.in(), graph.out(), true), false));
}

double reciprocityOf(Context& context, const Graph& graph) {
  if (!graph.isDirected()) return 0;
  const Csr& out = graph.out();
  const Csr& in = graph.in();
  const double matched =
      context.sum(out.rowCount(), out.grain(4), 1, [&](size_t begin, size_t end, double* total) {
        for (size_t i = begin; i < end; ++i)
          forReturns(out, in, i, [&](double weight, double back) { *total += std::min(weight, back); });
      })[0];
  return ratioOrZero(matched, graph.volume());
}

}  // namespace blockfit
