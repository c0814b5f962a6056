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

// Whether the weights span a range, and yet vary about the degrees no more than counts of the lightest would.
// They then need no compressing, which would make the pairs without an edge look like a pattern.
bool areLikeCounts(Context& context, const Graph& graph) {
  const auto [least, most] = std::ranges::minmax(graph.out().weights);
  return most >= 2 * least && least > kTiny &&
         pearsonDispersionOf(context, graph) <= kTuning.countDispersion * least;
}

double medianOf(Array<double> values) {
  const auto middle = values.begin() + static_cast<ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

// The log of each weight over what the activities of its ends explain, or nothing if they explain all. Degree
// correction takes out a product of activities too, but no longer once weights have been compressed.
SharedGraph logResidualsOf(Context& context, const Graph& graph) {
  const double unit = graph.out().weights[0];
  const SharedGraph logs = reweighted(
      context, graph, [&](Node, Node, double weight) { return std::log(coarsened(weight / unit)); });
  const Activities activities =
      activitiesOf(context, *logs, kTuning.effort.activitySweeps, kTuning.effort.activityTolerance);
  if (activities.unexplained < kTuning.leastUnexplained) return nullptr;
  return reweighted(context, *logs, [&](Node source, Node target, double value) {
    return value - activities(source, target);
  });
}

// Weights that are not like counts become log(1 + residual / median), so that a few heavy edges cannot decide
// the fit. Returns nothing if they say nothing.
SharedGraph tamedWeights(Context& context, const Graph& graph) {
  const double unit = graph.out().weights[0];
  if (areLikeCounts(context, graph))
    return reweighted(context, graph, [&](Node, Node, double weight) { return coarsened(weight / unit); });
  const SharedGraph residuals = logResidualsOf(context, graph);
  if (!residuals) return nullptr;
  const double median = medianOf(residuals->out().weights);
  return reweighted(context, *residuals,
                    [&](Node, Node, double value) { return std::log1p(std::exp(value - median)); });
}

// The heaviest weight of the light class: the cut with the most variance between the classes (Otsu 1979).
double cutOfWeights(Array<double> weights) {
  std::ranges::sort(weights);

  const double count = weights.size();
  double mean = 0;
  for (size_t i = 0; i < weights.size(); ++i) mean += weights[i] / count;
  std::pair<double, double> best{0, weights[0]};
  double gap = 0;
  for (size_t light = 1; light < weights.size(); ++light) {
    gap += mean - weights[light - 1];
    best = std::max(best, {gap * gap / (light * (count - light)), weights[light - 1]});
  }
  return best.second;
}

SharedGraph classOfEdges(Context& context, const Graph& graph, double cut, bool isHeavy) {
  return withRows(graph, [&](const Csr& rows) {
    Offset entry = 0;
    return filterRows(context, Csr{rows.offsets, rows.targets, {}},
                      [&](Node, Node) { return (rows.weights[entry++] > cut) == isHeavy; });
  });
}

// The factor, from 1/3 to 1, on the evidence of each sign of a signed graph. Where most pairs have a value
// and the signs balance, a pair that lacks one sign has the other. The signs then repeat each other, so each
// counts half. Such values are mostly correlations, whose noise looks 1.5 times as strong as that of
// independent pairs, which brings the factor down to a third.
double scaleOfSigns(const Graph& positive, const Graph& negative) {
  const double balance =
      ratioOrZero(2 * std::min(positive.volume(), negative.volume()), positive.volume() + negative.volume());
  return 1 / (1 + 2 * balance * (densityOf(positive) + densityOf(negative)));
}

}  // namespace

bool hasUnequalWeights(const Graph& graph) {
  const Array<double>& weights = graph.out().weights;
  return std::ranges::any_of(weights, [&](double weight) { return coarsened(weight / weights[0]) != 1; });
}

SharedGraph heavyEdgesOf(Context& context, const Graph& graph) {
  const SharedGraph roots =
      reweighted(context, graph, [](Node, Node, double weight) { return std::sqrt(weight); });
  Array<double> ofPairs = roots->out().weights;
  ofPairs.resize(graph.nodeCount() * (graph.nodeCount() - 1), 0);
  const double cut = cutOfWeights(std::move(ofPairs));
  return cut > 0 ? classOfEdges(context, *roots, cut, true) : nullptr;
}

std::vector<std::vector<GraphLayer>> otherReadings(Context& context, const SharedGraph& given) {
  if (!hasUnequalWeights(*given) || areLikeCounts(context, *given)) return {};
  const SharedGraph relative = logResidualsOf(context, *given);
  if (!relative) return {};
  const Graph& graph = *relative;
  const double cut = cutOfWeights(graph.out().weights);
  const std::vector<GraphLayer> classes{{binaryEvidence(context, classOfEdges(context, graph, cut, true))},
                                        {binaryEvidence(context, classOfEdges(context, graph, cut, false))}};
  return {{{binaryEvidence(context, withoutWeights(given))}}, classes};
}

SharedGraph asEvidence(Context& context, const SharedGraph& graph) {
  if (!graph->isWeighted()) return binaryEvidence(context, graph);
  if (!hasUnequalWeights(*graph)) return binaryEvidence(context, withoutWeights(graph));
  const SharedGraph tamed = tamedWeights(context, *graph);
  if (!tamed) return binaryEvidence(context, withoutWeights(graph));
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
    if (!layers[i].isPositive)
      layers[i - 1].evidenceScale = layers[i].evidenceScale =
          scaleOfSigns(*layers[i - 1].graph, *layers[i].graph);
  }
  for (GraphLayer& layer : layers) {
    if (!(request.hasCounts && layer.graph->isWeighted())) layer.graph = asEvidence(context, layer.graph);
  }
  return layers;
}

}  // namespace blockfit
