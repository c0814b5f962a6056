#include "spectral/bethe_hessian.h"

#include "core/numeric.h"
#include "graph/build.h"

namespace blockfit {

double branchingOf(const Graph& graph) {
  double squares = 0;
  for (size_t i = 0; i < graph.nodeCount(); ++i) squares += graph.degree(i) * graph.degree(i);
  return ratioOrZero(squares, graph.volume()) - 1;
}

size_t betheHessianCount(Context& context, const Graph& graph, double tolerance, size_t limit,
                         uint64_t seed) {
  if (graph.isDirected() || graph.isWeighted()) {
    const Graph skeleton = buildGraph(context, graph.nodeCount(), listEdges(graph).view(), {}).graph;
    return betheHessianCount(context, skeleton, tolerance, limit, seed);
  }
  const size_t n = graph.nodeCount();
  const double rSquared = branchingOf(graph);
  if (rSquared <= 1) return 1;
  const SpectralOptions options{.method = SpectralMethod::Spherical,
                                .regularization = (rSquared - 1) * n / graph.volume(),
                                .tolerance = tolerance,
                                .seed = seed,
                                .threshold = 1 / std::sqrt(rSquared)};
  for (size_t wanted = std::min<size_t>(n < 100000 ? 7 : 3, limit);;
       wanted = std::min(limit, wanted < 7 ? 7 : 2 * wanted + 12)) {
    const Spectrum spectrum(context, graph, wanted, options);
    const size_t count = std::ranges::count_if(
        spectrum.values(), [&](double value) { return std::abs(value) > options.threshold; });
    if (count < wanted || wanted == limit) return std::max<size_t>(count, 1);
  }
}

}  // namespace blockfit
