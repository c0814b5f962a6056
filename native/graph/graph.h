#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "core/context.h"
#include "core/memory.h"

namespace blockfit {

using Node = uint32_t;
using Offset = uint64_t;

// Node indices must also fit a signed 32-bit label.
constexpr size_t kMaxNodes = 0x7fffffff;

// Compressed sparse rows, each sorted and without repeats. `weights` is empty when every weight is 1.
struct Csr {
  Array<Offset> offsets = Array<Offset>(1, 0);
  Array<Node> targets;
  Array<double> weights;

  // With constructors it is no aggregate, so it is safe within the braces of one (scripts/nested-braces.cjs).
  Csr() = default;
  Csr(Array<Offset> offsets, Array<Node> targets, Array<double> weights)
      : offsets(std::move(offsets)), targets(std::move(targets)), weights(std::move(weights)) {}

  size_t rowCount() const { return offsets.size() - 1; }
  size_t entryCount() const { return targets.size(); }
  size_t rowLength(size_t row) const { return offsets[row + 1] - offsets[row]; }
  std::span<const Node> row(size_t row) const { return {targets.data() + offsets[row], rowLength(row)}; }
  double weight(Offset entry) const { return weights.empty() ? 1.0 : weights[entry]; }

  // visit(target, weight) for each entry of the row.
  template <class Visit>
  void forRow(size_t row, const Visit& visit) const {
    const Offset end = offsets[row + 1];
    if (weights.empty()) {
      for (Offset entry = offsets[row]; entry < end; ++entry) visit(targets[entry], 1.0);
    } else {
      for (Offset entry = offsets[row]; entry < end; ++entry) visit(targets[entry], weights[entry]);
    }
  }

  double rowSum(size_t row) const {
    if (weights.empty()) return static_cast<double>(rowLength(row));
    double total = 0;
    forRow(row, [&](Node /*target*/, double weight) { total += weight; });
    return total;
  }

  // Rows a task, when an entry costs `perEntry` operations and a row `perRow` more.
  size_t grain(double perEntry = 1, double perRow = 1) const {
    return grainFor(perRow +
                    perEntry * static_cast<double>(entryCount()) / static_cast<double>(rowCount() + 1));
  }
};

// Completes weighted rows that tasks built in pieces of `grain` rows. On entry, rows.offsets[i + 1] is the
// length of row i; the pieces hold only targets and weights.
void joinPieces(Context& context, const std::vector<Csr>& pieces, size_t grain, Csr& rows);

// The entries for which keep(row, target) holds.
template <class Keep>
Csr filterRows(const Context& context, const Csr& rows, const Keep& keep) {
  Csr kept;
  kept.targets.reserve(rows.entryCount());
  kept.weights.reserve(rows.weights.size());
  for (Node row = 0; row < rows.rowCount(); ++row) {
    context.poll();
    rows.forRow(row, [&](Node target, double weight) {
      if (!keep(row, target)) return;
      kept.targets.push_back(target);
      if (!rows.weights.empty()) kept.weights.push_back(weight);
    });
    kept.offsets.push_back(kept.targets.size());
  }
  return kept;
}

// Up to this many nodes, a value for each stays in a core's own cache, and prefetching only costs.
constexpr size_t kCachedNodes = 100000;

// Asks for the first entries of a row; the hardware foresees the rest.
inline void prefetchRow(const Csr& rows, size_t row) {
  const Offset first = rows.offsets[row];
  prefetch(rows.targets.data() + first);
  prefetch(rows.targets.data() + std::min(first + 15, rows.offsets[row + 1]));
  if (!rows.weights.empty()) prefetch(rows.weights.data() + first);
}

// An immutable graph without loops or parallel edges. An undirected edge stands in both its rows.
class Graph {
 public:
  // `rows` must be symmetric.
  static Graph undirected(Csr rows, bool weighted);
  static Graph directed(Csr out, Csr in, bool weighted);

  size_t nodeCount() const { return out_.rowCount(); }
  size_t edgeCount() const { return directed_ ? out_.entryCount() : out_.entryCount() / 2; }
  bool isDirected() const { return directed_; }
  bool isWeighted() const { return weighted_; }
  const Csr& out() const { return out_; }
  const Csr& in() const { return directed_ ? in_ : out_; }
  // The sum of the adjacency matrix: twice the edges' weight if undirected.
  double volume() const { return volume_; }
  // The weight of all edges at the node, in either direction.
  double degree(size_t node) const { return out_.rowSum(node) + (directed_ ? in_.rowSum(node) : 0); }
  Array<double> degrees() const;
  size_t byteSize() const;

  // visit(neighbour, weight) for each edge at the node, in either direction.
  template <class Visit>
  void forNeighbours(size_t node, const Visit& visit) const {
    out_.forRow(node, visit);
    if (directed_) in_.forRow(node, visit);
  }

 private:
  Graph(Csr out, Csr in, bool directed, bool weighted);

  Csr out_;
  Csr in_;
  bool directed_;
  bool weighted_;
  double volume_;
};

using SharedGraph = std::shared_ptr<const Graph>;

}  // namespace blockfit
