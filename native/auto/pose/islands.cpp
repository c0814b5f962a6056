#include "auto/pose/islands.h"

#include "auto/tuning.h"
#include "core/error.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

struct Component {
  double size = 0;
  double edges = 0;
  double widest = 0;
  bool isPinned = false;
  bool isAside = false;
  bool isChanceTree = false;
  // Whether it is a community of its own, if it is set aside.
  bool stands = false;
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

void requireBlockForEach(const DefaultRequest& request, const std::vector<Component>& found) {
  const size_t classes = labelCount(request.fixed);
  const size_t free = found.size() - std::ranges::count_if(found, &Component::isPinned);
  if (!request.k || request.allowsRoles() || classes + free <= *request.k) return;
  fail(ErrorCode::InvalidArgument, "With structure 'communities', each of the graph's ", free, " components ",
       classes > 0 ? describe("without a node in fixed, and each of its ", classes, " classes, ") : "",
       "needs a community of its own, but k is ", *request.k, "; raise k, or fit the largest component");
}

// Marks the components that are set aside. Returns whether small ones hold most nodes that have an edge.
bool setAside(const DefaultRequest& request, std::vector<Component>& found, double edges) {
  const auto [least, most] = request.limits;
  // The resolution limit of Fortunato and Barthélemy (2007): one stray edge would tie such a component on.
  const auto isSmall = [&](const Component& own) { return own.edges < std::sqrt(edges) || own.edges == 0; };
  // Unless k has a say, one that may hold communities of its own is searched as it would be alone. That takes
  // several cycles, and either a region's size or no member that links to all.
  const auto mayDivide = [&](const Component& own) {
    return !request.k && own.edges > own.size &&
           (2 * own.edges * kTuning.regions.mostLeak >= 1 || own.widest + 1 < own.size);
  };
  double lead = 0;
  // The blocks that there can be without dividing an island.
  double room = 0;
  for (const Component& own : found) {
    if (own.edges == 0) continue;
    lead += isSmall(own) ? -own.size : own.size;
    room += isSmall(own) ? 1 : std::floor(own.size / least);
  }
  // These may have to be divided or joined, as any other part of the graph.
  const bool keepsLinked = lead < 0 || request.k > room || !request.fit.givenLabels.empty();
  for (Component& own : found) {
    const bool mayChange = own.edges > 0 && (keepsLinked || own.size > most || mayDivide(own));
    own.isAside = !own.isPinned && (own.size < least || (isSmall(own) && !mayChange));
  }
  // The search needs nodes. Without limits it takes them all, as none has an edge.
  if (std::ranges::all_of(found, &Component::isAside)) {
    for (Component& own : std::span(found).first(request.limits.areSet() ? 1 : found.size()))
      own.isAside = false;
  }
  return lead < 0;
}

// A negative edge does not connect, so these components may hold several communities.
void keepSigned(const DefaultRequest& request, LabelView labels, std::vector<Component>& found) {
  for (const GraphLayer& layer : request.layers) {
    for (size_t node = 0; node < labels.size() && !layer.isPositive; ++node) {
      if (layer.graph->out().rowLength(node) > 0) found[labels[node]].isAside = false;
    }
  }
}

// An island that has not changed is set aside only if it will be placed as it was: as a community of its own,
// or as a small tree in one of the mainland's, where no limit needs it counted.
void recall(const DefaultRequest& request, LabelView labels, std::vector<Component>& found) {
  const EarlierFit& earlier = *request.earlier;
  constexpr Label kSeveral = -2;
  Labels former(found.size(), -1);
  std::vector<bool> hasChanged(found.size());
  std::vector<double> sizes(earlier.sizes.size(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) {
    const Label own = earlier.labels[node];
    Label& common = former[labels[node]];
    common = common == -1 || common == own ? own : kSeveral;
    if (earlier.changes[node] > 0) hasChanged[labels[node]] = true;
    if (own >= 0) ++sizes[own];
  }
  for (size_t c = 0; c < found.size(); ++c) {
    if (hasChanged[c]) continue;
    found[c].stands = former[c] != kSeveral && sizes[former[c]] == found[c].size;
    const bool mayJoin = found[c].isChanceTree && !request.limits.areSet();
    if (former[c] == kSeveral || !(found[c].stands || mayJoin)) found[c].isAside = false;
  }
  std::vector<bool> isOnMainland(sizes.size());
  for (size_t node = 0; node < labels.size(); ++node) {
    if (earlier.labels[node] >= 0 && !found[labels[node]].isAside) isOnMainland[earlier.labels[node]] = true;
  }
  for (size_t c = 0; c < found.size(); ++c) {
    if (!hasChanged[c] && found[c].isAside && !found[c].stands) found[c].isAside = isOnMainland[former[c]];
  }
}

}  // namespace

Islands findIslands(Context& context, const DefaultRequest& request) {
  const PartGraph links = unionOf(context, request.layers);
  Islands islands{.labels = components(context, links.rows(), true)};
  std::vector<Component> found = surveyed(context, links.rows(), islands.labels, request.fixed);
  requireBlockForEach(request, found);
  const double edges = links.rows().entryCount() / 2.0;
  islands.areMost = setAside(request, found, edges);
  const bool allStand = !request.k && (islands.areMost || request.limits.areSet());
  // Chance leaves small trees beside a sparse graph, but hardly any cycles, and no node with over ln m
  // neighbours. So where islands with cycles far outnumber the trees, as among matched records, those are no
  // accident either.
  double leadOfCycles = 0;
  for (const Component& own : found) leadOfCycles += own.edges == 0 ? 0 : own.edges < own.size ? -1 : 1;
  const bool hasChanceTrees = edges == 0 || leadOfCycles <= 1 + std::log(edges);
  for (Component& own : found) {
    own.isChanceTree =
        own.edges < own.size && own.widest <= std::log(edges) && (hasChanceTrees || own.edges == 0);
    own.stands = allStand || (!own.isChanceTree && own.size >= request.limits.least);
  }
  if (request.follows()) recall(request, islands.labels, found);
  if (!request.allowsRoles()) keepSigned(request, islands.labels, found);
  Labels numbers(found.size(), -1);
  for (const bool stands : {true, false}) {
    for (size_t c = 0; c < found.size(); ++c) {
      if (found[c].isAside && stands == (found[c].stands || !request.allowsRoles()))
        numbers[c] = static_cast<Label>(islands.count++);
    }
    if (stands) islands.standing = islands.count;
  }
  if (islands.count == 0) return {.mainlandComponents = found.size(), .areMost = islands.areMost};
  for (Node node = 0; node < links.size(); ++node) {
    Label& label = islands.labels[node];
    if (numbers[label] >= 0 && found[label].edges > 0 && found[label].isChanceTree)
      islands.trees.push_back(node);
    label = numbers[label];
  }
  islands.mainland = nodesLabelled(islands.labels, -1);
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
  Array<Node> nodes(mainland.size() + trees.size());
  std::ranges::copy(trees, std::ranges::copy(mainland, nodes.begin()).out);
  return amongComponents(context, graph, nodes);
}

}  // namespace blockfit
