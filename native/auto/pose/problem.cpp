#include "auto/pose/problem.h"

#include "auto/pose/readings.h"
#include "fit/bipartite.h"
#include "fit/degree_law.h"
#include "model/evidence.h"
#include "model/free_rates.h"
#include "search/engine.h"

namespace blockfit {
namespace {

SharedGraph fromRowsToColumns(Context& context, const Graph& graph, LabelView sides) {
  const PartGraph both = partGraphOf(context, graph);
  const auto ofSide = [&](Label side) {
    return filterRows(context, both.rows(), [&](Node node, Node /*other*/) { return sides[node] == side; });
  };
  return std::make_shared<Graph>(Graph::directed(ofSide(0), ofSide(1), !both.rows().weights.empty()));
}

// Layers that share their edges, such as one network in many years, are worth less than their sum. So are
// those that exclude each other.
double independenceOf(Context& context, const std::vector<GraphLayer>& layers) {
  if (layers.size() == 1) return 1;
  const auto varianceOf = [&](const std::vector<GraphLayer>& some) {
    const PartGraph links = unionOf(context, some);
    const Graph sum = Graph::undirected(links.rows(), !links.rows().weights.empty());
    return dispersionOf(context, sum) * sum.volume();
  };
  double apart = 0;
  for (const GraphLayer& layer : layers) apart += varianceOf({layer});
  const double correlation = apart > 0 ? varianceOf(layers) / apart - 1 : 0;
  return 1 / (1 + std::abs(correlation));
}

// Adds as many nodes without edges as chance would have left. Their number is estimated from the nodes of
// degree 1 and 2 (Chao 1984), so that real ones change nothing.
SharedGraph withUnseenNodes(Context& context, const SharedGraph& graph) {
  std::array<uint64_t, 4> counts{};
  for (size_t node = 0; node < graph->nodeCount(); ++node)
    ++counts[std::min<size_t>(3, graph->out().rowLength(node))];
  const size_t unseen = std::min(counts[1], counts[1] * counts[1] / (2 * counts[2] + 2));
  if (unseen == 0 || counts[0] > 0) return graph;
  const Csr& seen = graph->out();
  Csr rows{Array<Offset>(seen.offsets.size() + unseen), Array<Node>(seen.entryCount()), {}};
  context.forRanges(seen.rowCount(), seen.grain(), [&](size_t begin, size_t end) {
    std::copy(&seen.offsets[begin], &seen.offsets[end], &rows.offsets[begin]);
    const Node* targets = seen.targets.data();
    std::copy(targets + seen.offsets[begin], targets + seen.offsets[end],
              rows.targets.data() + seen.offsets[begin]);
  });
  std::fill_n(&rows.offsets[seen.rowCount()], unseen + 1, seen.entryCount());
  return std::make_shared<Graph>(Graph::undirected(std::move(rows), false));
}

// The two sides of a graph without an odd cycle, if its edges are evidence for them; otherwise empty.
Labels evidentSides(Context& context, const std::vector<GraphLayer>& layers) {
  Labels sides = twoColouring(*layers[0].graph);
  if (sides.empty() || !std::ranges::all_of(layers, &GraphLayer::isPositive)) return {};
  SharedGraph all = layers[0].graph;
  if (layers.size() > 1) {
    all = std::make_shared<Graph>(Graph::undirected(unionOf(context, layers).rows(), true));
    sides = twoColouring(*all);
  }
  // Any forest has two sides; it takes cycles, all even, to show them.
  if (labelCount(sides) < 2 || all->edgeCount() < sides.size()) return {};
  const LayeredGraph graph = layeredGraphOf(context, layers, Model::Dcsbm);
  return scoreOf(context, aggregate(context, graph, sides, 2)).evidence > 0 ? sides : Labels();
}

}  // namespace

bool hasEvenDegrees(const Graph& graph) {
  double squares = 0;
  for (size_t node = 0; node < graph.nodeCount(); ++node) squares += std::pow(graph.out().rowLength(node), 2);
  const double entries = graph.out().entryCount();
  return ratioOrZero(squares, entries) - 1 <= kTuning.evenBranching * entries / graph.nodeCount();
}

Reading readingOf(Context& context, std::vector<GraphLayer> layers, Model nullModel, Labels sides) {
  const double independence = independenceOf(context, layers);
  std::vector<GraphLayer> counted;
  for (GraphLayer& layer : layers) {
    if (!sides.empty()) layer.graph = fromRowsToColumns(context, *layer.graph, sides);
    layer.evidenceScale = layer.weight * std::min(layer.evidenceScale, independence);
    // An arc and its return are one observation. In a dense graph chance returns many, and it is enough to
    // discount all arcs alike. So does all that is worked out from the layer itself.
    const double reciprocity = reciprocityOf(context, *layer.graph);
    GraphLayer& own = counted.emplace_back(layer);
    layer.evidenceScale /= 1 + reciprocity;
    if (reciprocity == 0) continue;
    const auto discounted = [&](Node, Node, double weight) { return weight / (1 + reciprocity); };
    own.graph = isDense(*layer.graph) ? reweighted(context, *layer.graph, discounted)
                                      : withPairsOnce(context, *layer.graph);
  }
  LayeredGraph graph = layeredGraphOf(context, counted, nullModel, sides);
  SharedGraph whole =
      layers.size() == 1 && (sides.empty() || nullModel == Model::Dcsbm) ? counted[0].graph : nullptr;
  // Belief propagation takes no weights.
  if (whole && whole->isWeighted() && !layers[0].graph->isWeighted())
    whole = withOneArcOfPairs(context, *layers[0].graph);
  return {std::move(layers), std::move(graph), nullModel, std::move(sides), std::move(whole)};
}

Problem poseProblem(Context& context, const DefaultRequest& request, const Islands& islands,
                    std::vector<GraphLayer> layers, std::optional<size_t> k) {
  Labels sides = islands.restricted(request.sides);
  const bool isFree = request.startLabels().empty() && request.allowsRoles() && request.finder == nullptr;
  if (sides.empty() && isFree && !islands.areMost) sides = evidentSides(context, layers);
  Reading reading =
      readingOf(context, std::move(layers), request.fit.model.value_or(Model::Dcsbm), std::move(sides));
  SharedGraph& whole = reading.whole;
  // With k given, each block of a two-mode graph may have to keep to one side, which soft labels do not.
  if (!reading.sides.empty() && k) whole = nullptr;
  if (whole && !whole->isWeighted() && !whole->isDirected() && hasEvenDegrees(*whole)) {
    const bool hasTrees = !islands.trees.empty() && request.layers.size() == 1;
    whole = withUnseenNodes(
        context, hasTrees ? withoutWeights(islands.withTrees(context, *request.layers[0].graph)) : whole);
  }
  return {std::move(reading), context, request, islands, k};
}

Problem withPins(Problem problem) {
  const Labels classes = problem.classes();
  Array<uint8_t>& pinned = problem.graph.links().pinned;
  pinned.resize(classes.size());
  std::ranges::transform(classes, pinned.begin(), [](Label own) { return own >= 0; });
  return problem;
}

Labels completedStart(const Problem& problem) {
  Labels labels = problem.islands.restricted(problem.request.startLabels());
  completeLabels(problem.context, problem.links(), labels);
  return labels;
}

bool takesFreeRates(const Problem& problem, Structure structure, size_t k) {
  static_assert(kTuning.mostRoles < FreeRates::kCapacity);
  return k <= kTuning.mostRoles &&
         (structure == Structure::Roles || problem.layers.size() > 1 || problem.scoresFeatures);
}

std::unique_ptr<NodeModel> nodeModelFor(const Problem& problem, Structure structure, size_t k) {
  return takesFreeRates(problem, structure, k) ? freeRateModel(problem.graph, problem.features)
                                               : communityModel(problem.links(), problem.features);
}

}  // namespace blockfit
