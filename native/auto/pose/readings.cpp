#include "auto/pose/readings.h"

#include "core/numeric.h"

namespace blockfit {
namespace {

// Rounds to single precision, so that the same weights in another unit give the same bits.
double coarsened(double value) { return static_cast<float>(std::clamp(value, 1e-30, 1e30)); }

SharedGraph binaryEvidence(Context& context, const SharedGraph& graph) {
  if (!isDense(*graph)) return graph;
  // Even a complete graph is taken to lack one edge for each node, which keeps the weight finite.
  const double weight = 1 / std::max(1 - densityOf(*graph), 1.0 / graph->nodeCount());
  return reweighted(context, *graph, [&](Node, Node, double) { return weight; });
}

bool hasUnequalWeights(const Graph& graph) {
  const Array<double>& weights = graph.out().weights;
  return std::ranges::any_of(weights, [&](double weight) { return coarsened(weight / weights[0]) != 1; });
}

// The heaviest weight of the light class: the cut with the most variance between the classes (Otsu 1979).
double cutOfWeights(Array<double> weights) {
  std::ranges::sort(weights);
  const auto logOf = [&](size_t i) { return std::log(coarsened(weights[i] / weights[0])); };
  const double count = weights.size();
  double mean = 0;
  for (size_t i = 0; i < weights.size(); ++i) mean += logOf(i) / count;
  std::pair<double, double> best{0, weights[0]};
  double gap = 0;
  for (size_t light = 1; light < weights.size(); ++light) {
    gap += mean - logOf(light - 1);
    best = std::max(best, {gap * gap / (light * (count - light)), weights[light - 1]});
  }
  return best.second;
}

// The factor, from 1/3 to 1, on the evidence of each sign of a signed graph. Where most pairs have a value
// and the signs balance, a pair that lacks one sign has the other. The signs then repeat each other, so each
// counts half. Such values are mostly correlations, whose noise looks 1.5 times as strong as that of
// independent pairs, which brings the factor down to a third.
double worthOfSigns(const Graph& positive, const Graph& negative) {
  const double balance =
      ratioOrZero(2 * std::min(positive.volume(), negative.volume()), positive.volume() + negative.volume());
  return 1 / (1 + 2 * balance * (densityOf(positive) + densityOf(negative)));
}

}  // namespace

std::vector<SharedGraph> weightClasses(Context& context, const Graph& graph) {
  if (!hasUnequalWeights(graph)) return {};
  const double cut = cutOfWeights(graph.out().weights);
  std::vector<SharedGraph> classes;
  for (const bool isHeavy : {true, false}) {
    classes.push_back(withRows(graph, [&](const Csr& rows) {
      Offset entry = 0;
      return filterRows(context, Csr{rows.offsets, rows.targets, {}},
                        [&](Node, Node) { return (rows.weights[entry++] > cut) == isHeavy; });
    }));
  }
  return classes;
}

SharedGraph asEvidence(Context& context, const SharedGraph& graph) {
  if (!graph->isWeighted()) return binaryEvidence(context, graph);
  if (!hasUnequalWeights(*graph)) return binaryEvidence(context, withoutWeights(graph));
  Array<double> weights = graph->out().weights;
  const auto middle = weights.begin() + static_cast<ptrdiff_t>(weights.size() / 2);
  std::nth_element(weights.begin(), middle, weights.end());
  const double median = *middle;
  weights = Array<double>();
  // `tamed` has each weight as log(1 + weight / median), so that a few heavy edges cannot decide the fit.
  const SharedGraph tamed = reweighted(
      context, *graph, [&](Node, Node, double weight) { return std::log1p(coarsened(weight / median)); });
  const ExpectedWeights expected(*tamed);
  // Below this, what is left of the variance is rounding.
  const double unit = std::max(dispersionOf(context, *tamed), 1e-6);
  return reweighted(context, *tamed, [&](Node source, Node target, double weight) {
    // Caps a count at its mean plus three standard deviations plus 1. Where edges are rare, a single edge
    // then counts about once at most.
    const double mean = expected(source, target) / unit;
    return std::min(weight / unit, 1 + mean + kTuning.mostDeviations * std::sqrt(mean));
  });
}

std::vector<GraphLayer> asEvidence(Context& context, const DefaultRequest& request,
                                   std::vector<GraphLayer> layers) {
  for (size_t i = 1; i < layers.size(); ++i) {
    if (!layers[i].binds)
      layers[i - 1].worth = layers[i].worth = worthOfSigns(*layers[i - 1].graph, *layers[i].graph);
  }
  for (GraphLayer& layer : layers) {
    if (!(request.hasCounts && layer.graph->isWeighted())) layer.graph = asEvidence(context, layer.graph);
  }
  return layers;
}

}  // namespace blockfit
