#pragma once

#include "graph/graph.h"

namespace blockfit {

// Visits scattered rows, each with the values of its targets, such as their labels.
//
// Work on a row would otherwise wait for memory three times: for its offsets, its targets and their values.
// Here the first two are asked for well ahead, and the values of many rows are copied in a loop that does
// nothing else, so that the waits overlap. On a million nodes that is several times as fast.
template <class Value>
class Gatherer {
 public:
  Gatherer(const Csr& rows, const Value* values) : rows_(rows), values_(values) {}

  // Calls visit(i, the values for nodes[i]) in order. The values must not change meanwhile. Before each few
  // rows, prepare(their nodes, all their values) may prefetch what the visits will need.
  template <class Visit, class Prepare>
  void forRows(std::span<const Node> nodes, const Visit& visit, const Prepare& prepare) {
    const size_t count = nodes.size();
    const auto fetchAhead = [&](size_t i) {
      if (i + 2 * kRows < count) prefetch(&rows_.offsets[nodes[i + 2 * kRows]]);
      if (i + kRows < count) prefetchRow(rows_, nodes[i + kRows]);
    };
    for (size_t first = 0; first < count; first += kRows) {
      const std::span<const Node> some = nodes.subspan(first, std::min(kRows, count - first));
      const std::span<const Value> gathered = gather(some);
      prepare(some, gathered);
      const Value* next = gathered.data();
      for (size_t i = first; i < first + some.size(); ++i) {
        fetchAhead(i);
        visit(i, next);
        next += rows_.rowLength(nodes[i]);
      }
    }
  }

  template <class Visit>
  void forRows(std::span<const Node> nodes, const Visit& visit) {
    forRows(nodes, visit, [](std::span<const Node> /*nodes*/, std::span<const Value> /*values*/) {});
  }

  // The values for the rows of `nodes`, end to end. They last until the next call.
  std::span<const Value> gather(std::span<const Node> nodes) {
    size_t total = 0;
    for (const Node node : nodes) total += rows_.rowLength(node);
    if (buffer_.size() < total) buffer_ = Array<Value>(2 * total);
    const Node* targets = rows_.targets.data();
    const Value* values = values_;
    Value* next = buffer_.data();
    for (size_t i = 0; i < nodes.size(); ++i) {
      const Offset first = rows_.offsets[nodes[i]];
      // The rows of consecutive nodes lie end to end already.
      while (i + 1 < nodes.size() && nodes[i + 1] == nodes[i] + 1) ++i;
      const Offset end = rows_.offsets[nodes[i] + 1];
      for (Offset entry = first; entry < end; ++entry) *next++ = values[targets[entry]];
    }
    return {buffer_.data(), total};
  }

 private:
  // Their entries fit the nearest cache, and visiting them takes longer than a read from memory.
  static constexpr size_t kRows = 32;

  const Csr& rows_;
  const Value* values_;
  Array<Value> buffer_;
};

}  // namespace blockfit
