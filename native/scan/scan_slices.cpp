#include "scan/scan_slices.h"

#include "core/error.h"

namespace blockfit {
namespace {

// A few milliseconds of cache misses.
constexpr size_t kDealtPerPoll = size_t{1} << 16;
constexpr Node kUnplaced = ~Node{0};

// `places` has kUnplaced for every node, before and after, so that a slice costs nothing for those it lacks.
void renumberSlice(Context& context, EdgeSlice& slice, Array<Node>& places) {
  const auto forEnds = [&](const auto& visit) {
    for (size_t edge = 0; edge < slice.edges.sources.size(); ++edge) {
      if (edge % kDealtPerPoll == 0) context.poll();
      visit(slice.edges.sources[edge]);
      visit(slice.edges.targets[edge]);
    }
  };
  forEnds([&](Node node) {
    if (places[node] == kUnplaced) slice.nodes.push_back(node);
    places[node] = 0;
  });
  std::sort(slice.nodes.begin(), slice.nodes.end());
  for (Node place = 0; place < slice.nodes.size(); ++place) places[slice.nodes[place]] = place;
  forEnds([&](Node& node) { node = places[node]; });
  for (const Node node : slice.nodes) places[node] = kUnplaced;
}

}  // namespace

std::vector<EdgeSlice> cutIntoSlices(Context& context, size_t nodeCount, const EdgeView& edges,
                                     std::span<const uint32_t> sliceOfEdge, size_t sliceCount) {
  const bool hasWeights = !edges.weights.empty();
  // The dealt edges, and their graphs.
  requireMemory(4.0 * nodeCount + (hasWeights ? 40.0 : 16.0) * sliceOfEdge.size(),
                describe("Slices of ", sliceOfEdge.size(), " edges"));
  Array<size_t> sizes(sliceCount, 0);
  for (const uint32_t slice : sliceOfEdge) ++sizes[slice];
  std::vector<EdgeSlice> slices(sliceCount);
  for (size_t slice = 0; slice < sliceCount; ++slice) {
    EdgeList& own = slices[slice].edges;
    own.sources.reserve(sizes[slice]);
    own.targets.reserve(sizes[slice]);
    own.weights.reserve(hasWeights ? sizes[slice] : 0);
  }
  for (size_t edge = 0; edge < sliceOfEdge.size(); ++edge) {
    if (edge % kDealtPerPoll == 0) context.poll();
    EdgeList& own = slices[sliceOfEdge[edge]].edges;
    own.add(edges.sources[edge], edges.targets[edge]);
    if (hasWeights) own.weights.push_back(edges.weights[edge]);
  }
  Array<Node> places(nodeCount, kUnplaced);
  for (EdgeSlice& slice : slices) renumberSlice(context, slice, places);
  return slices;
}

}  // namespace blockfit
