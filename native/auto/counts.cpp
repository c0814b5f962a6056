#include "auto/counts.h"

#include "auto/plan.h"
#include "core/numeric.h"

namespace blockfit {
namespace {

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

// Rounds away the last bits, in which weights of different units differ.
double coarsened(double value) { return static_cast<float>(std::clamp(value, 1e-30, 1e30)); }

SharedGraph binaryEvidence(Context& context, const SharedGraph& graph) {
  if (!isDense(*graph)) return graph;
  // Even a complete graph is taken to miss an edge a node.
  const double weight = 1 / std::max(1 - densityOf(*graph), 1.0 / graph->nodeCount());
  return reweighted(context, *graph, [&](Node, Node, double) { return weight; });
}

}  // namespace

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

bool hasUnequalWeights(const Graph& graph) {
  const Array<double>& weights = graph.out().weights;
  return std::ranges::any_of(weights, [&](double weight) { return coarsened(weight / weights[0]) != 1; });
}

SharedGraph skeletonOf(const Graph& graph) {
  const auto bare = [](const Csr& rows) { return Csr{rows.offsets, rows.targets, {}}; };
  return std::make_shared<Graph>(graph.isDirected()
                                     ? Graph::directed(bare(graph.out()), bare(graph.in()), false)
                                     : Graph::undirected(bare(graph.out()), false));
}

SharedGraph asEvidence(Context& context, const SharedGraph& graph) {
  if (!graph->isWeighted()) return binaryEvidence(context, graph);
  if (!hasUnequalWeights(*graph)) return binaryEvidence(context, skeletonOf(*graph));
  Array<double> weights = graph->out().weights;
  const auto middle = weights.begin() + static_cast<ptrdiff_t>(weights.size() / 2);
  std::nth_element(weights.begin(), middle, weights.end());
  const double median = *middle;
  weights = Array<double>();
  const SharedGraph tamed = reweighted(
      context, *graph, [&](Node, Node, double weight) { return std::log1p(coarsened(weight / median)); });
  const ExpectedWeights expected(*tamed);
  // Below this, what is left of the variance is rounding.
  const double unit = std::max(dispersionOf(context, *tamed), 1e-6);
  return reweighted(context, *tamed, [&](Node source, Node target, double weight) {
    // Three standard deviations above its mean, and one more: where edges are rare, one counts once at most.
    const double mean = expected(source, target) / unit;
    return std::min(weight / unit, 1 + mean + 3 * std::sqrt(mean));
  });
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
