#include "groups/division.h"

#include <cmath>

#include "fit/fast_greedy.h"
#include "fit/leiden.h"
#include "graph/sparse.h"
#include "graph/subgraph.h"
#include "groups/cut.h"

namespace blockfit {
namespace {

// Only larger groups are divided again. A smaller one is cheap to fit even if it is really several.
constexpr size_t kLargeGroup = 750;
constexpr double kClearModularity = 0.3;

// Modularity joins distinct groups of a big graph (Fortunato and Barthélemy 2007), so large groups are
// divided again on their own, and the parts are kept if they are far clearer than a random graph's.
void subdivide(Context& context, const Graph& graph, Labels& groups, const DivisionRequest& request) {
  size_t count = labelCount(groups);
  if (count == 1) return;
  const Members members(groups, count);
  std::vector<Labels> parts(count);
  context.forEach(count, [&](size_t group) {
    if (members.of(group).size() <= kLargeGroup) return;
    const Graph inner = cutGroup(context, graph, members.of(group));
    const ModularityGraph view(context, inner, request.nullModel, 1);
    Labels found = leiden(context, view, {.seed = request.seed});
    const double ofNoise = std::sqrt(inner.nodeCount() / (2.0 * inner.edgeCount()));
    if (view.modularity(context, found) < kClearModularity + ofNoise) return;
    subdivide(context, inner, found, request);
    parts[group] = std::move(found);
  });
  for (size_t group = 0; group < parts.size(); ++group) {
    if (parts[group].empty()) continue;
    for (size_t i = 0; i < parts[group].size(); ++i) {
      if (parts[group][i] > 0) groups[members.of(group)[i]] = static_cast<Label>(count) + parts[group][i] - 1;
    }
    count += labelCount(parts[group]) - 1;
  }
}

// Counts the components too small to deserve one of `count` groups. Modularity merges separate components
// last, so each would otherwise use up a group.
size_t crumbCount(Context& context, const Graph& graph, size_t count) {
  const Labels component = components(context, graph);
  const std::vector<double> sizes = blockSizes(component, labelCount(component));
  const double least = std::max(2.0, 0.1 * graph.nodeCount() / count);
  return std::count_if(sizes.begin(), sizes.end(), [&](double size) { return size < least; });
}

// Leiden's communities, at a resolution that gives at least `least` of them.
Labels leidenAtLeast(Context& context, const Graph& graph, const DivisionRequest& request, size_t least) {
  for (int doublings = 0; doublings < 24; ++doublings) {
    const ModularityGraph view(context, graph, request.nullModel, std::ldexp(1.0, doublings));
    Labels groups = leiden(context, view, {.seed = request.seed});
    if (doublings == 0) subdivide(context, graph, groups, request);
    if (labelCount(groups) >= least) return groups;
  }
  return singletons(graph.nodeCount());
}

// The fast greedy merges that start from these parts.
Dendrogram mergeParts(Context& context, const ModularityGraph& view, LabelView parts) {
  const size_t count = labelCount(parts);
  Array<double> masses(count, 0.0);
  for (size_t node = 0; node < parts.size(); ++node) masses[parts[node]] += view.masses()[node];
  const Csr upper = rowsOf(blockSums(context, view.rows(), parts, count), true);
  return fastGreedy(context, {upper, masses, view.penalty(), view.volume()});
}

// The δ rule of Algorithm 1 of Zhang, Song, Lu and Zhu. It starts from the components, because separating a
// tiny one gains next to nothing, and would end the search at once.
size_t countByGain(const Dendrogram& tree, size_t componentCount, double delta) {
  const Array<double>& values = tree.modularities;
  size_t count = std::min(componentCount, values.size());
  while (count < values.size() && values[values.size() - count - 1] - values[values.size() - count] > delta)
    ++count;
  return count;
}

void poolIsolatedNodes(const Graph& graph, Labels& groups) {
  Label pool = -1;
  for (size_t node = 0; node < groups.size(); ++node) {
    if (graph.degree(node) > 0) continue;
    if (pool < 0) pool = groups[node];
    groups[node] = pool;
  }
}

}  // namespace

Labels divide(Context& context, const Graph& graph, const DivisionRequest& request) {
  const size_t n = graph.nodeCount();
  const bool isLeiden = request.method == Division::Leiden;
  const size_t wanted =
      request.count ? std::min(n, *request.count + crumbCount(context, graph, *request.count)) : 1;
  Labels groups = isLeiden ? leidenAtLeast(context, graph, request, wanted) : singletons(n);
  if (!isLeiden || request.count || request.delta) {
    const ModularityGraph view(context, graph, request.nullModel, 1);
    const Dendrogram tree = isLeiden ? mergeParts(context, view, groups) : fastGreedy(context, view);
    const Labels merged = tree.cut(
        request.count ? wanted
                      : countByGain(tree, labelCount(components(context, graph)), request.delta.value_or(0)));
    for (Label& group : groups) group = merged[group];
  }
  if (request.count) {
    numberBySize(groups, wanted);
    for (Label& group : groups) group = std::min(group, static_cast<Label>(*request.count - 1));
  } else {
    poolIsolatedNodes(graph, groups);
  }
  numberBySize(groups, labelCount(groups));
  return groups;
}

}  // namespace blockfit
