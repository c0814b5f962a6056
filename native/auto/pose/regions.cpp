#include "auto/pose/regions.h"

#include <numeric>

#include "graph/subgraph.h"
#include "graph/weights.h"

#include "multilevel/merges.h"
#include "search/recurrence.h"

namespace blockfit {
namespace {

// A negative edge ties two regions together too, as it says that its ends differ.
PartGraph tiesOf(const Problem& problem, const LayeredGraph& blocks) {
  PartGraph ties = blocks.links();
  std::vector<ScaledRows> terms{{&ties.rows(), 1}};
  for (size_t i = 0; i < problem.layers.size(); ++i) {
    if (problem.layers[i].isPositive) continue;
    for (const PartGraph& direction : blocks.layers[i].directions)
      terms.push_back({&direction.rows(), blocks.layers[i].evidenceScale});
  }
  if (terms.size() > 1) ties.links = std::make_shared<Csr>(addRows(problem.context, terms));
  return ties;
}

// Gives each region its rows of the features, which come in the order of the regions' nodes. Picking rows
// costs a pass over all of them, so the regions are halved again and again.
void shareFeatures(Context& context, std::span<Region> regions, std::vector<FeatureReading> features) {
  if (regions.size() == 1) {
    regions[0].request.features = std::move(features);
    return;
  }
  const std::array halves{regions.first(regions.size() / 2), regions.subspan(regions.size() / 2)};
  std::array<size_t, 2> sizes{};
  for (const size_t half : {0, 1}) {
    for (const Region& region : halves[half]) sizes[half] += region.nodes.size();
  }
  for (const size_t half : {0, 1}) {
    Labels places(sizes[0] + sizes[1], -1);
    std::iota(places.begin() + half * sizes[0], places.end() - (1 - half) * sizes[1], 0);
    std::vector<FeatureReading> own = features;
    for (FeatureReading& reading : own)
      reading.feature = reading.feature->summed(context, places, sizes[half]);
    shareFeatures(context, halves[half], std::move(own));
  }
}

// A layer without edges in a region would only make it differ from the same network alone.
std::vector<GraphLayer> withoutEmpty(const std::vector<GraphLayer>& layers) {
  std::vector<GraphLayer> kept;
  for (size_t i = 0; i < layers.size(); ++i) {
    const bool hasNegative =
        i + 1 < layers.size() && !layers[i + 1].isPositive && layers[i + 1].graph->edgeCount() > 0;
    if (layers[i].graph->edgeCount() > 0 || hasNegative) kept.push_back(layers[i]);
  }
  return kept.empty() ? layers : kept;
}

}  // namespace

bool isMesh(const PartGraph& links) {
  size_t sparse = 0;
  for (size_t node = 0; node < links.size(); ++node)
    sparse += uint64_t{2} * links.rows().rowLength(node) * links.size() < links.rows().entryCount();
  return sparse <= kTuning.regions.sparseShare * links.size();
}

bool recurs(Context& context, const PartGraph& graph, LabelView blocks, uint64_t seed) {
  return recurrenceOf(context, graph, blocks, kTuning.regions.searchCount, seed) >=
         kTuning.regions.leastRecurrence;
}

Labels regionsOf(const Problem& problem, const LayeredGraph& blocks) {
  Context& context = problem.context;
  const PartGraph ties = tiesOf(problem, blocks);
  const double edge = ratioOrZero(problem.links().volume(), problem.links().rows().entryCount());
  const auto isOpen = [&](const PartGraph& groups, size_t a) {
    // A region must be large enough to bear one stray edge. A tree can be cut cheaply anywhere.
    return std::max(edge, groups.rows().rowSum(a)) > kTuning.regions.mostLeak * groups.masses[a] ||
           groups.innerOf(a) < edge * groups.sizeOf(a) || groups.sizeOf(a) < problem.request.limits.least;
  };
  PartGraph graph = ties;
  Labels regions = gatherWhileOpen(context, graph, isOpen);
  // A large mesh has thin borders wherever one looks.
  if (graph.rows().entryCount() > 0 && isMesh(problem.links()) &&
      !recurs(context, ties, regions, problem.seed()))
    regions = blocksOfParts(regions,
                            gatherWhileOpen(context, graph, [](const PartGraph&, size_t) { return true; }));
  // What is still open is a component without a region's size. Together they are one.
  for (Label& region : regions) region = isOpen(graph, region) ? static_cast<Label>(graph.size()) : region;
  compact(regions);
  return labelCount(regions) > 1 ? regions : Labels();
}

std::vector<Region> cutIntoRegions(const Problem& problem, LabelView regionOfNode, LabelView finest) {
  Context& context = problem.context;
  const DefaultRequest& whole = problem.request;
  std::vector<Region> regions(labelCount(regionOfNode));
  const Members members(regionOfNode, regions.size());
  // The same in the request's numbers, which count the islands too.
  const Members given(problem.islands.extended(Labels(regionOfNode.begin(), regionOfNode.end()),
                                               static_cast<Label>(regions.size())),
                      regions.size() + 1);
  Array<Node> places(whole.nodeCount());
  for (Node place = 0; place < places.size(); ++place) places[given.items[place]] = place;
  context.forEach(regions.size(), [&](size_t i) {
    Region& region = regions[i];
    region.nodes.assign(members.of(i).begin(), members.of(i).end());
    DefaultRequest& request = region.request;
    request.layers = whole.layers;
    for (GraphLayer& layer : request.layers)
      layer.graph = amongRun(context, *layer.graph, given.of(i), places);
    request.layers = withoutEmpty(request.layers);
    request.isRegion = true;
    request.fit = whole.fit;
    request.structure = whole.structure;
    request.hasCounts = whole.hasCounts;
    request.limits = whole.limits;
    request.wantsLevels = whole.wantsLevels;
    request.splitsSides = whole.splitsSides && problem.sides.empty();
    // Refits with pins vote on classes, which are made of the regions' blocks afterwards.
    if (whole.fixed.empty() && !whole.refits.labels.empty()) {
      region.places = whole.refits.placesOf(given.of(i));
      request.refits = {whole.refits.labels, whole.refits.wholeCount, region.places};
    }
    double mass = 0;
    for (const Node node : region.nodes) {
      request.showsBlocks = request.showsBlocks || finest[node] != finest[region.nodes[0]];
      mass += problem.links().rows().rowLength(node);
      if (!problem.sides.empty()) region.sides.push_back(problem.sides[node]);
    }
    request.sides = region.sides;
    // The finest blocks depend on the size of the graph only through its logarithm.
    if (2 * mass <= problem.links().rows().entryCount()) return;
    for (const Node node : region.nodes) region.finest.push_back(finest[node]);
    request.finest = region.finest;
  });
  std::vector<FeatureReading> features = whole.features;
  for (FeatureReading& reading : features) {
    Labels rows(places.size());
    std::ranges::transform(places, rows.begin(), [&](Node place) {
      return place < problem.size() ? static_cast<Label>(place) : -1;
    });
    reading.feature = reading.feature->summed(context, rows, problem.size());
  }
  if (!features.empty()) shareFeatures(context, regions, std::move(features));
  return regions;
}

}  // namespace blockfit
