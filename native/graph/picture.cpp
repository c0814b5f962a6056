#include "graph/picture.h"

#include <algorithm>
#include <vector>

#include "core/error.h"

namespace blockfit {
namespace {

constexpr size_t kNodesBetweenPolls = 4096;

Array<Node> drawingOrder(Context& context, const Graph& graph, LabelView labels, LabelView blockOrder) {
  Members members(labels, blockOrder.size());
  const Array<double> degrees = graph.degrees();
  context.forEach(blockOrder.size(), [&](size_t block) {
    Node* items = members.items.data();
    std::sort(items + members.starts[block], items + members.starts[block + 1],
              [&](Node a, Node b) { return degrees[a] != degrees[b] ? degrees[a] > degrees[b] : a < b; });
  });
  Array<Node> order;
  order.reserve(labels.size());
  for (const Label block : blockOrder) {
    for (const Node node : members.of(block)) order.push_back(node);
  }
  return order;
}

}  // namespace

Matrix binnedAdjacency(Context& context, const Graph& graph, LabelView labels, LabelView blockOrder,
                       size_t bins) {
  const size_t n = graph.nodeCount();
  const Array<Node> order = drawingOrder(context, graph, labels, blockOrder);
  if (order.size() != n || bins == 0 || bins > std::min<size_t>(n, UINT16_MAX)) {
    fail(ErrorCode::InvalidArgument, "Cannot cut ", order.size(), " of ", n, " nodes into ", bins, " bins");
  }
  const auto start = [&](uint64_t bin) { return bin * n / bins; };
  Array<uint16_t> binOf(n, 0);
  for (size_t bin = 0; bin < bins; ++bin) {
    for (size_t at = start(bin); at < start(bin + 1); ++at) binOf[order[at]] = static_cast<uint16_t>(bin);
  }
  Matrix cells(bins, bins, 0.0);
  context.forEach(bins, [&](size_t bin) {
    double* row = cells.row(bin);
    for (size_t at = start(bin); at < start(bin + 1); ++at) {
      graph.out().forRow(order[at], [&](Node target, double weight) { row[binOf[target]] += weight; });
    }
    for (size_t other = 0; other < bins; ++other) {
      const size_t partners = start(other + 1) - start(other) - (other == bin ? 1 : 0);
      if (partners > 0) row[other] /= static_cast<double>((start(bin + 1) - start(bin)) * partners);
    }
  });
  return cells;
}

Matrix blockWeights(Context& context, const Graph& graph, LabelView labels, size_t k, size_t chosen) {
  const Members members(labels, k);
  Matrix between(chosen, chosen);
  context.forEach(chosen, [&](size_t block) {
    // Local sums keep the threads off each other's cache lines. The last is for all other blocks.
    std::vector<double> row(chosen + 1, 0.0);
    size_t visited = 0;
    for (const Node node : members.of(block)) {
      if (++visited % kNodesBetweenPolls == 0) context.poll();
      graph.out().forRow(
          node, [&](Node target, double weight) { row[std::min<size_t>(labels[target], chosen)] += weight; });
    }
    std::copy_n(row.begin(), chosen, between.row(block));
  });
  return between;
}

}  // namespace blockfit
