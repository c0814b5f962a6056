#pragma once

#include "model/layered_graph.h"

namespace blockfit {

// The edges of one stretch of time.
struct Slice {
  SharedGraph graph;
  // Each of its nodes, among those of the whole timeline.
  Array<Node> nodes;
};

// A visit is a node in a slice. Visits are numbered slice by slice, so that nothing is n × T.
struct Visits {
  // Where each slice's visits start, and at the end their number.
  std::vector<size_t> starts;
  Labels sliceOf;
  Labels nodeOf;
  // Each node's visits, in the order of time.
  Members chains;

  Visits(std::span<const Slice> slices, size_t nodeCount);

  size_t size() const { return sliceOf.size(); }
  size_t sliceCount() const { return starts.size() - 1; }
  size_t nodeCount() const { return chains.starts.size() - 1; }
  // Nodes a task, when a visit costs `operations`.
  size_t grain(double operations) const { return grainFor(operations * size() / (nodeCount() + 1.0)); }

  template <class Values>
  auto ofSlice(Values& values, size_t slice) const {
    return std::span(values).subspan(starts[slice], starts[slice + 1] - starts[slice]);
  }
};

// A run of slices, from `begin` up to but not including `end`.
struct Period {
  size_t begin;
  size_t end;
};

// The nodes that occur in a period, rising, and each of its visits' place among them.
struct Window {
  Period period;
  Array<Node> nodes;
  Labels places;

  Window(const Visits& visits, Period period);
};

// The sum of the window's slices. `rows` has those of each of them. O(m log(max degree)).
Csr pooledRows(Context& context, const Visits& visits, const Window& window,
               std::span<const Csr* const> rows);

}  // namespace blockfit
