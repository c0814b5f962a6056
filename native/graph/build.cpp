#include "graph/build.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/error.h"

namespace blockfit {
namespace {

enum class Direction : uint8_t { Forward, Backward, Both };

constexpr size_t kPollInterval = size_t{1} << 16;

BuildReport inspect(Context& context, size_t nodeCount, std::span<const EdgeView> parts,
                    BuildOptions options) {
  BuildReport report;
  size_t position = 0;
  for (const EdgeView& part : parts) {
    context.poll();
    for (size_t i = 0; i < part.sources.size(); ++i, ++position) {
      const double weight = part.weights.empty() ? 1 : part.weights[i];
      checkEdge(nodeCount, position, std::max(part.sources[i], part.targets[i]), weight, false);
      if (weight == 0) {
        ++report.zeroWeights;
      } else if (part.sources[i] == part.targets[i]) {
        ++report.loops;
      } else {
        ++report.repeats;  // until the distinct edges are subtracted
        report.weightsIgnored |= weight != 1 && !options.weighted;
      }
    }
  }
  return report;
}

// visit(row, target, weight) for every entry. A thread owns a range of rows and reads all edges, so it needs
// no atomics and each row sees its entries in input order.
template <class Visit>
void forEntries(Context& context, size_t nodeCount, std::span<const EdgeView> parts, Direction direction,
                size_t entryCount, const Visit& visit) {
  const size_t owners = entryCount < kPollInterval ? 1 : std::min(context.threads(), 8);
  context.forRanges(nodeCount, nodeCount / owners + 1, [&](size_t begin, size_t end) {
    struct Entry {
      Node row;
      Node target;
      double weight;
    };
    // Filtering into a batch without branches lets the cache misses of the visits overlap.
    constexpr size_t kBatch = 1024;
    Array<Entry> batch(2 * kBatch + 1);
    for (const EdgeView& part : parts) {
      for (size_t first = 0; first < part.sources.size(); first += kBatch) {
        context.poll();
        size_t count = 0;
        for (size_t i = first; i < std::min(part.sources.size(), first + kBatch); ++i) {
          const Node source = part.sources[i];
          const Node target = part.targets[i];
          const double weight = part.weights.empty() ? 1 : part.weights[i];
          if (source == target || weight == 0) continue;
          batch[count] = {source, target, weight};
          count += direction != Direction::Backward && source - begin < end - begin;
          batch[count] = {target, source, weight};
          count += direction != Direction::Forward && target - begin < end - begin;
        }
        for (size_t i = 0; i < count; ++i) {
          // At first each visit may touch a fresh huge page, which can take a millisecond.
          if (i % 32 == 31) context.poll();
          visit(batch[i].row, batch[i].target, batch[i].weight);
        }
      }
    }
  });
}

// Sorts a row and merges its repeats at its front; returns the new length.
size_t mergeRow(Csr& rows, size_t row, std::vector<std::pair<Node, double>>& scratch) {
  Node* targets = rows.targets.data() + rows.offsets[row];
  const size_t length = rows.rowLength(row);
  if (rows.weights.empty()) {
    if (!std::is_sorted(targets, targets + length)) std::sort(targets, targets + length);
    return std::unique(targets, targets + length) - targets;
  }
  double* weights = rows.weights.data() + rows.offsets[row];
  scratch.clear();
  for (size_t i = 0; i < length; ++i) scratch.emplace_back(targets[i], weights[i]);
  std::sort(scratch.begin(), scratch.end());
  size_t kept = 0;
  for (const auto& [target, weight] : scratch) {
    if (kept > 0 && targets[kept - 1] == target) {
      weights[kept - 1] += weight;
    } else {
      targets[kept] = target;
      weights[kept++] = weight;
    }
  }
  return kept;
}

void mergeRepeats(Context& context, Csr& rows) {
  Array<Offset> offsets(rows.offsets.size());
  offsets[0] = 0;
  context.forRanges(rows.rowCount(), rows.grain(4), [&](size_t begin, size_t end) {
    std::vector<std::pair<Node, double>> scratch;
    for (size_t row = begin; row < end; ++row) offsets[row + 1] = mergeRow(rows, row, scratch);
  });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  if (offsets.back() == rows.entryCount()) return;

  Csr merged{std::move(offsets), {}, {}};
  merged.targets.resize(merged.offsets.back());
  merged.weights.resize(rows.weights.empty() ? 0 : merged.offsets.back());
  context.forRanges(rows.rowCount(), rows.grain(), [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row) {
      const Offset from = rows.offsets[row];
      const Offset to = merged.offsets[row];
      std::copy_n(rows.targets.data() + from, merged.rowLength(row), merged.targets.data() + to);
      if (rows.weights.empty()) continue;
      std::copy_n(rows.weights.data() + from, merged.rowLength(row), merged.weights.data() + to);
    }
  });
  rows = std::move(merged);
}

Csr buildRows(Context& context, size_t nodeCount, std::span<const EdgeView> parts, Direction direction,
              size_t entryCount, bool weighted) {
  // Shifted by one place, so that filling a row moves its start to where its end belongs.
  Csr rows{Array<Offset>(nodeCount + 2, 0), Array<Node>(entryCount),
           Array<double>(weighted ? entryCount : 0)};
  forEntries(context, nodeCount, parts, direction, entryCount,
             [&](size_t row, Node /*target*/, double /*weight*/) { ++rows.offsets[row + 2]; });
  std::partial_sum(rows.offsets.begin(), rows.offsets.end(), rows.offsets.begin());
  forEntries(context, nodeCount, parts, direction, entryCount, [&](size_t row, Node target, double weight) {
    const Offset entry = rows.offsets[row + 1]++;
    rows.targets[entry] = target;
    if (weighted) rows.weights[entry] = weight;
  });
  rows.offsets.pop_back();
  mergeRepeats(context, rows);
  return rows;
}

}  // namespace

void refuseEdge(size_t nodeCount, size_t position, Node largest, double weight, bool isSigned) {
  if (largest >= nodeCount) {
    fail(ErrorCode::InvalidGraph, "Expected node indices below ", nodeCount, ", but edge ", position, " has ",
         largest);
  }
  fail(ErrorCode::InvalidGraph, "Expected weights from ", isSigned ? "-1e15" : "0", " to 1e15, but edge ",
       position, " has ", weight, weight < 0 && !isSigned ? kSignedAdvice : "");
}

BuiltGraph buildGraph(Context& context, size_t nodeCount, std::span<const EdgeView> parts,
                      BuildOptions options) {
  if (nodeCount > kMaxNodes)
    fail(ErrorCode::TooLarge, "Expected at most ", kMaxNodes, " nodes, got ", nodeCount);
  BuildReport report = inspect(context, nodeCount, parts, options);
  const size_t edges = report.repeats;
  requireMemory((options.directed ? 24.0 : 16.0) * nodeCount + (options.weighted ? 24.0 : 8.0) * edges,
                describe("A graph of ", nodeCount, " nodes and ", edges, " edges"));
  auto rows = [&](Direction direction, size_t entryCount) {
    return buildRows(context, nodeCount, parts, direction, entryCount, options.weighted);
  };
  Graph graph = options.directed ? Graph::directed(rows(Direction::Forward, edges),
                                                   rows(Direction::Backward, edges), options.weighted)
                                 : Graph::undirected(rows(Direction::Both, 2 * edges), options.weighted);
  report.repeats -= graph.edgeCount();
  return {std::move(graph), report};
}

EdgeList listEdges(const Graph& graph) {
  EdgeList edges;
  edges.sources.reserve(graph.edgeCount());
  edges.targets.reserve(graph.edgeCount());
  for (Node source = 0; source < graph.nodeCount(); ++source) {
    graph.out().forRow(source, [&](Node target, double weight) {
      if (!graph.isDirected() && target < source) return;
      edges.add(source, target);
      if (graph.isWeighted()) edges.weights.push_back(weight);
    });
  }
  return edges;
}

}  // namespace blockfit
