#pragma once

#include "graph/graph.h"

// Graphs with other weights, and measures of how weights are spread.
namespace blockfit {

// A copy with weightOf(source, target, old weight) on each edge.
template <class Weight>
SharedGraph reweighted(Context& context, const Graph& graph, const Weight& weightOf) {
  const auto convert = [&](const Csr& rows, bool isTransposed) {
    Csr result{rows.offsets, rows.targets, Array<double>(rows.entryCount())};
    context.forRanges(rows.rowCount(), rows.grain(20), [&](size_t begin, size_t end) {
      for (Node row = begin; row < end; ++row) {
        double* weight = result.weights.data() + rows.offsets[row];
        rows.forRow(row, [&](Node other, double old) {
          *weight++ = isTransposed ? weightOf(other, row, old) : weightOf(row, other, old);
        });
      }
    });
    return result;
  };
  return std::make_shared<Graph>(
      graph.isDirected() ? Graph::directed(convert(graph.out(), false), convert(graph.in(), true), true)
                         : Graph::undirected(convert(graph.out(), false), true));
}

// A graph of the same kind without weights, whose rows in either direction are convert(old rows).
template <class Convert>
SharedGraph withRows(const Graph& graph, const Convert& convert) {
  return std::make_shared<Graph>(graph.isDirected()
                                     ? Graph::directed(convert(graph.out()), convert(graph.in()), false)
                                     : Graph::undirected(convert(graph.out()), false));
}

SharedGraph withoutWeights(const SharedGraph& graph);

// The sum of the matrices, each times its positive factor. Their rows must be sorted.
struct ScaledRows {
  const Csr* rows;
  double factor;
};
Csr addRows(Context& context, std::span<const ScaledRows> terms);

// What each pair would weigh if degrees were all the structure.
class ExpectedWeights {
 public:
  explicit ExpectedWeights(const Graph& graph) : out_(graph.nodeCount()), in_(graph.nodeCount()) {
    double outSquares = 0;
    double inSquares = 0;
    double own = 0;
    double ownSquares = 0;
    for (size_t i = 0; i < out_.size(); ++i) {
      out_[i] = graph.out().rowSum(i);
      in_[i] = graph.in().rowSum(i);
      outSquares += out_[i] * out_[i];
      inSquares += in_[i] * in_[i];
      own += out_[i] * in_[i];
      ownSquares += out_[i] * in_[i] * out_[i] * in_[i];
    }
    scale_ = graph.volume() / (graph.volume() * graph.volume() - own);
    squares_ = scale_ * scale_ * (outSquares * inSquares - ownSquares);
  }

  double operator()(Node source, Node target) const { return scale_ * (out_[source] * in_[target]); }
  // Over all pairs of distinct nodes.
  double sumOfSquares() const { return squares_; }

 private:
  Array<double> out_;
  Array<double> in_;
  double scale_;
  double squares_;
};

// The share of pairs that have an edge.
double densityOf(const Graph& graph);

// Variance over mean, about what degrees explain and with absent pairs included. Poisson counts have 1.
double dispersionOf(Context& context, const Graph& graph);

// The same as a mean over the pairs, which the heaviest pairs do not dominate.
double pearsonDispersionOf(Context& context, const Graph& graph);

// Each node's activity as a source and as a target, in logarithms, such that their sum comes near the log of
// an edge's weight. It is the best linear prediction under random effects, and so 0 where the edges of one
// node are no more alike than any others. O(m) for each sweep.
struct Activities {
  Array<double> out;
  // Empty if the graph is undirected.
  Array<double> in;
  // The share of the logarithms' variance that is left.
  double unexplained;

  double operator()(Node source, Node target) const { return out[source] + (in.empty() ? out : in)[target]; }
};
Activities activitiesOf(Context& context, const Graph& logWeights, size_t sweeps, double tolerance);

// The arcs of a directed graph, of which two opposite ones together weigh only as much as the heavier.
SharedGraph withPairsOnce(Context& context, const Graph& graph);

// The same without weights: of two opposite arcs, one stays by lot.
SharedGraph withOneArcOfPairs(Context& context, const Graph& graph);

// The share of a directed graph's weight that the opposite arcs match; 0 if it is undirected.
double reciprocityOf(Context& context, const Graph& graph);

}  // namespace blockfit
