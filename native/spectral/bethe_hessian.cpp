#include "spectral/bethe_hessian.h"

#include "core/numeric.h"
#include "graph/build.h"

namespace blockfit {

double branchingOf(const Graph& graph) {
  double squares = 0;
  for (size_t i = 0; i < graph.nodeCount(); ++i) squares += graph.degree(i) * graph.degree(i);
  return ratioOrZero(squares, graph.volume()) - 1;
}

// The edge wanders by about n^(-2/3) of itself (Tracy and Widom), around a point that lies further in on
// small graphs. The constants follow the 99th percentile on Erdős–Rényi graphs of 40 to 1,000 nodes.
double noiseMargin(size_t nodeCount) {
  return 1 + std::max(0.0, 0.75 * std::pow(nodeCount, -2.0 / 3) - 3.0 / nodeCount);
}

BetheHessian betheHessian(Context& context, const Graph& graph, double tolerance, size_t limit,
                          uint64_t seed) {
  if (graph.isDirected() || graph.isWeighted()) {
    const Graph skeleton = buildGraph(context, graph.nodeCount(), listEdges(graph).view(), {}).graph;
    BetheHessian result = betheHessian(context, skeleton, tolerance, limit, seed);
    result.spectrum.reset();
    return result;
  }
  const size_t n = graph.nodeCount();
  const double rSquared = branchingOf(graph);
  BetheHessian result;
  if (rSquared <= 1) return result;
  const SpectralOptions options{.method = SpectralMethod::Spherical,
                                .regularization = (rSquared - 1) * n / graph.volume(),
                                .tolerance = tolerance,
                                .seed = seed,
                                .threshold = 1 / std::sqrt(rSquared)};
  const double margin = noiseMargin(n);
  for (size_t wanted = std::min<size_t>(n < 100000 ? 7 : 3, limit);;
       wanted = std::min(limit, wanted < 7 ? 7 : 2 * wanted + 12)) {
    const std::vector<double>& values = result.spectrum.emplace(context, graph, wanted, options).values();
    auto countBeyond = [&](double threshold) {
      return std::max<size_t>(1, std::count_if(values.begin(), values.end(),
                                               [&](double value) { return std::abs(value) > threshold; }));
    };
    result.count = countBeyond(options.threshold);
    result.sureCount = countBeyond(options.threshold * margin);
    result.hasWeakNegative = std::any_of(values.begin(), values.end(), [&](double value) {
      return -value > options.threshold && -value < values[0] * 2 / 3;
    });
    if (result.count < wanted || wanted == limit) return result;
  }
}

}  // namespace blockfit
