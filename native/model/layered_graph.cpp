#include "model/layered_graph.h"

#include "graph/weights.h"

namespace blockfit {

double LayeredGraph::work() const {
  double total = size();
  for (const Edges& layer : layers) total += layer.directions.size() * layer.out().rows().entryCount();
  return total;
}

PartGraph linksOf(Context& context, std::span<const GraphLayer> layers) {
  std::vector<ScaledRows> terms;
  for (const auto& [graph, evidenceScale, isPositive, weight] : layers) {
    if (!isPositive) continue;
    if (layers.size() == 1 && !graph->isDirected() && evidenceScale == 1)
      return partGraphOf(context, {graph, &graph->out()});
    terms.push_back({&graph->out(), evidenceScale});
    if (graph->isDirected()) terms.push_back({&graph->in(), evidenceScale});
  }
  return partGraphOf(context, std::make_shared<Csr>(addRows(context, terms)));
}

PartGraph unionOf(Context& context, std::vector<GraphLayer> layers) {
  for (GraphLayer& layer : layers) layer = {layer.graph};
  return linksOf(context, layers);
}

LayeredGraph layeredGraphOf(Context& context, std::span<const GraphLayer> layers, Model nullModel,
                            LabelView sides) {
  LayeredGraph result{.layers = {}, .columns = Array<double>(sides.begin(), sides.end())};
  for (const auto& [graph, evidenceScale, isPositive, weight] : layers) {
    LayeredGraph::Edges edges{{}, evidenceScale};
    for (Label side = 0; side < (graph->isDirected() ? 2 : 1); ++side) {
      PartGraph rows = partGraphOf(context, {graph, side == 0 ? &graph->out() : &graph->in()});
      for (size_t node = 0; node < rows.size() && nullModel == Model::Sbm; ++node)
        rows.masses[node] = sides.empty() || sides[node] == side ? 1 : 0;
      edges.directions.push_back(std::move(rows));
    }
    result.layers.push_back(std::move(edges));
  }
  if (layers.size() > 1 || result.layers[0].isDirected() || layers[0].evidenceScale != 1 ||
      nullModel == Model::Sbm)
    result.summed = linksOf(context, layers);
  return result;
}

LayeredGraph aggregate(Context& context, const LayeredGraph& graph, LabelView parts, size_t count) {
  LayeredGraph coarse{.layers = {}, .columns = Array<double>(graph.columns.empty() ? 0 : count, 0.0)};
  for (size_t node = 0; node < graph.columns.size(); ++node)
    coarse.columns[parts[node]] += graph.columns[node];
  for (const LayeredGraph::Edges& layer : graph.layers) {
    LayeredGraph::Edges edges{{}, layer.evidenceScale, Array<double>(count, 0.0)};
    for (const PartGraph& rows : layer.directions)
      edges.directions.push_back(aggregate(context, rows, parts, count));
    for (size_t node = 0; node < parts.size(); ++node)
      edges.selfPairs[parts[node]] += layer.selfPairsOf(node);
    coarse.layers.push_back(std::move(edges));
  }
  if (graph.summed) coarse.summed = aggregate(context, *graph.summed, parts, count);
  return coarse;
}

}  // namespace blockfit
