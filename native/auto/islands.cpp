#include "auto/islands.h"

#include "core/error.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

struct Component {
  double size = 0;
  double edges = 0;
  double widest = 0;
  bool isPinned = false;
};

std::vector<Component> surveyed(const Context& context, const Csr& rows, LabelView labels, LabelView fixed) {
  std::vector<Component> found(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    if (node % 4096 == 0) context.poll();
    Component& own = found[labels[node]];
    ++own.size;
    own.edges += rows.rowLength(node) / 2.0;
    own.widest = std::max<double>(own.widest, rows.rowLength(node));
    own.isPinned = own.isPinned || (!fixed.empty() && fixed[node] >= 0);
  }
  return found;
}

}  // namespace

Islands findIslands(Context& context, const DefaultRequest& request) {
  const PartGraph links = unionOf(context, request.layers);
  Islands islands{.labels = components(links.rows(), true, &context)};
  const std::vector<Component> found = surveyed(context, links.rows(), islands.labels, request.fixed);
  const double edges = links.rows().entryCount() / 2.0;
  // The resolution limit of Fortunato and Barthélemy (2007): one stray edge would tie such a component on.
  const auto isSmall = [&](const Component& own) { return own.edges < std::sqrt(edges); };
  // Chance leaves small trees beside a sparse graph, but no cycles, and no node with over ln m neighbours.
  const auto isScrap = [&](const Component& own) {
    return own.edges < own.size && own.widest <= std::log(edges);
  };
  double lead = 0;
  // The blocks that there can be without dividing an island.
  double room = 0;
  for (const Component& own : found) {
    if (own.edges == 0) continue;
    lead += isSmall(own) ? -own.size : own.size;
    room += isSmall(own) ? 1 : own.size;
  }
  islands.areMost = lead < 0;
  const bool allStand = (islands.areMost && !request.k) || !request.allowsRoles() || request.limits.areSet();
  // These may have to be divided or joined, as any other part of the graph.
  const bool keepsLinked = islands.areMost || request.k > room || !request.fit.givenLabels.empty();
  Labels numbers(found.size(), -1);
  for (const bool stands : {true, false}) {
    for (size_t c = 0; c < found.size(); ++c) {
      const Component& own = found[c];
      const bool mayChange = own.edges > 0 && (keepsLinked || own.size > request.limits.most);
      const bool isAside = isSmall(own) && !own.isPinned && !mayChange;
      if (isAside && stands == (allStand || !isScrap(own))) numbers[c] = static_cast<Label>(islands.count++);
    }
    if (stands) islands.standing = islands.count;
  }
  for (Node node = 0; node < links.size(); ++node) {
    Label& label = islands.labels[node];
    if (numbers[label] >= 0 && found[label].edges > 0 && isScrap(found[label])) islands.trees.push_back(node);
    label = numbers[label];
  }
  islands.mainland = nodesLabelled(islands.labels, -1);
  if (request.k && !request.allowsRoles() && request.fixed.empty() && found.size() > *request.k) {
    fail(ErrorCode::InvalidArgument, "With structure 'communities', each of the graph's ", found.size(),
         " components needs a community of its own, but k is ", *request.k,
         "; raise k, or fit the largest component");
  }
  if (islands.count == 0 || islands.mainland.empty())
    return {.mainlandComponents = found.size(), .areMost = islands.areMost};
  islands.mainlandComponents = found.size() - islands.count;
  return islands;
}

std::vector<GraphLayer> Islands::restricted(Context& context, std::vector<GraphLayer> layers) const {
  for (GraphLayer& layer : layers) {
    if (count > 0) layer.graph = amongComponents(context, *layer.graph, mainland);
  }
  return layers;
}

SharedGraph Islands::withTrees(Context& context, const Graph& graph) const {
  Array<Node> nodes = mainland;
  nodes.insert(nodes.end(), trees.begin(), trees.end());
  return amongComponents(context, graph, nodes);
}

Labels Islands::restricted(LabelView values) const {
  if (count == 0 || values.empty()) return {values.begin(), values.end()};
  Labels kept(mainland.size());
  for (size_t i = 0; i < kept.size(); ++i) kept[i] = values[mainland[i]];
  return kept;
}

}  // namespace blockfit
