#include "multilevel/part_graph.h"

#include <numeric>
#include <optional>

#include "graph/row_writer.h"
#include "graph/subgraph.h"
#include "graph/tally_rows.h"
#include "graph/transpose.h"
#include "graph/weights.h"

namespace blockfit {
namespace {

// Consecutive parts that make one task.
struct Run {
  size_t begin;
  size_t end;
  // A bound on the entries of their rows.
  size_t mostEntries;
};

// Runs of about equal work, given each part's entries. They are short enough for their rows to stay in cache.
std::vector<Run> runsOf(const Array<Offset>& entries, size_t total) {
  const size_t length = std::clamp<size_t>(total / 8, 16384, 65536);
  std::vector<Run> runs;
  for (size_t part = 0, work = length; part < entries.size(); ++part) {
    if (work >= length) {
      runs.push_back({part, part, 0});
      work = 0;
    }
    work += entries[part] + 1;
    runs.back().end = part + 1;
    runs.back().mostEntries += std::min<size_t>(entries[part], entries.size());
  }
  return runs;
}

// Adds some nodes' entries to a table of `count` parts. Entries take turns between two copies of it, as each
// sum would otherwise wait for the last.
template <class Weight>
void addToTable(const Csr& fine, LabelView parts, size_t count, size_t begin, size_t end, double* table) {
  const size_t cells = count * count;
  std::vector<Weight> copies(2 * cells);
  for (size_t node = begin; node < end; ++node) {
    if (node + 3 < end && parts.size() > kCachedNodes) {
      for (const Node other : fine.row(node + 3)) prefetch(&parts[other]);
    }
    Weight* own = copies.data() + count * parts[node];
    Weight* spare = own + cells;
    fine.forRow(node, [&](Node other, double weight) {
      own[parts[other]] += std::is_integral_v<Weight> ? 1 : static_cast<Weight>(weight);
      std::swap(own, spare);
    });
  }
  for (size_t cell = 0; cell < cells; ++cell) table[cell] += copies[cell] + copies[cells + cell];
}

// Few parts fill a table, for which the nodes can be taken in order and no keys need be kept.
void fillFromTable(Context& context, const Csr& fine, LabelView parts, PartGraph& coarse, Csr& rows) {
  const size_t count = coarse.size();
  const std::vector<double> table =
      context.sum(fine.rowCount(), fine.grain(), count * count, [&](size_t begin, size_t end, double* cells) {
        (fine.weights.empty() ? addToTable<uint64_t> : addToTable<double>)(fine, parts, count, begin, end,
                                                                           cells);
      });
  rows.targets.reserve(count * count);
  rows.weights.reserve(count * count);
  for (size_t a = 0; a < count; ++a) {
    for (size_t b = 0; b < count; ++b) {
      const double weight = table[count * a + b];
      if (a == b) coarse.inners[a] += weight / 2;
      if (a == b || weight == 0) continue;
      rows.targets.push_back(b);
      rows.weights.push_back(weight);
    }
    rows.offsets.push_back(rows.entryCount());
  }
}

// Adds up all that the members of each part bring, apart from their links. Calls visit(node, its part).
template <class Visit>
PartGraph sumOfMembers(const Context& context, const PartGraph& graph, LabelView parts, size_t count,
                       const Visit& visit) {
  PartGraph coarse{{}, Array<double>(count, 0.0), Array<double>(count, 0.0), Array<double>(count, 0.0)};
  if (!graph.pinned.empty()) coarse.pinned.assign(count, 0);
  for (size_t node = 0; node < graph.size(); ++node) {
    if (node % 65536 == 0) context.poll();
    const Label part = parts[node];
    coarse.masses[part] += graph.masses[node];
    coarse.inners[part] += graph.innerOf(node);
    coarse.sizes[part] += graph.sizeOf(node);
    if (graph.isPinned(node)) coarse.pinned[part] = 1;
    visit(node, part);
  }
  return coarse;
}

// Appends a row of a matrix with weights.
void appendRow(const Csr& from, size_t row, Csr& to) {
  const Offset begin = from.offsets[row];
  const Offset end = from.offsets[row + 1];
  to.targets.insert(to.targets.end(), from.targets.data() + begin, from.targets.data() + end);
  to.weights.insert(to.weights.end(), from.weights.data() + begin, from.weights.data() + end);
  to.offsets.push_back(to.targets.size());
}

}  // namespace

double PartGraph::volume() const { return std::accumulate(masses.begin(), masses.end(), 0.0); }

PartGraph partGraphOf(Context& context, std::shared_ptr<const Csr> rows) {
  Array<double> masses(rows->rowCount());
  context.forRanges(masses.size(), rows->grain(), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) masses[node] = rows->rowSum(node);
  });
  return {std::move(rows), std::move(masses)};
}

PartGraph partGraphOf(Context& context, const Graph& graph) {
  if (!graph.isDirected()) return partGraphOf(context, {std::shared_ptr<void>(), &graph.out()});
  const std::array<ScaledRows, 2> terms{{{&graph.out(), 1}, {&graph.in(), 1}}};
  return partGraphOf(context, std::make_shared<Csr>(addRows(context, terms)));
}

PartGraph aggregate(Context& context, const PartGraph& graph, LabelView parts, size_t count) {
  const auto rows = std::make_shared<Csr>();
  Array<Offset> entries(count, 0);
  const bool areFew = count <= 64 && count * count <= graph.rows().entryCount();
  PartGraph coarse;
  std::optional<BlockTallies> tallies;
  const auto addEntries = [&](size_t node, Label part) { entries[part] += graph.rows().rowLength(node); };
  context.sideBySide(
      graph.size(), [&] { coarse = sumOfMembers(context, graph, parts, count, addEntries); },
      [&] {
        if (!areFew) tallies.emplace(graph.rows(), parts, count);
      });
  coarse.links = rows;
  if (!tallies) {
    fillFromTable(context, graph.rows(), parts, coarse, *rows);
    return coarse;
  }
  const std::vector<Run> runs = runsOf(entries, graph.rows().entryCount());
  size_t most = 0;
  for (const Run& run : runs) most += run.mostEntries;
  RowWriter writer(count, most, runs.size());
  context.forEach(runs.size(), [&](size_t number) {
    const Run& run = runs[number];
    auto piece = writer.open(run.mostEntries);
    tallies->forBlocks(context, run.begin, run.end, [&](size_t part, auto& tally) {
      coarse.inners[part] += tally[part] / 2.0;
      Node* targets = piece->targets.data() + piece->filled;
      double* weights = piece->weights.data() + piece->filled;
      size_t length = 0;
      tally.drain([&](uint32_t target, double weight) {
        targets[length] = target;
        weights[length] = weight;
        length += target != part;
      });
      writer.setLength(part, length);
      piece->filled += length;
    });
    writer.close(number, std::move(piece));
  });
  *rows = writer.finish();
  return coarse;
}

PartGraph totalsOf(Context& context, const PartGraph& graph, LabelView parts, size_t count) {
  const Array<double> within = linksWithin(context, graph, parts);
  std::vector<double> ends(count, 0.0);
  PartGraph totals = sumOfMembers(context, graph, parts, count,
                                  [&](size_t node, Label part) { ends[part] += within[node]; });
  for (size_t part = 0; part < count; ++part) totals.inners[part] += ends[part] / 2;
  totals.links = std::make_shared<Csr>(Csr{Array<Offset>(count + 1, 0), {}, {}});
  return totals;
}

Csr linksAround(Context& context, const PartGraph& graph, LabelView parts, const std::vector<bool>& isOpen) {
  const size_t count = isOpen.size();
  const size_t grain = count / 64 + 1;
  BlockTallies tallies(graph.rows(), parts, count);
  std::vector<Csr> pieces((count + grain - 1) / grain);
  Csr open{Array<Offset>(count + 1, 0), {}, {}};
  context.forRanges(count, grain, [&](size_t begin, size_t end) {
    Csr& piece = pieces[begin / grain];
    const auto writeRow = [&](size_t part, auto& tally) {
      tally.drain([&](uint32_t target, double weight) {
        if (target == part) return;
        piece.targets.push_back(target);
        piece.weights.push_back(weight);
        ++open.offsets[part + 1];
      });
    };
    for (size_t part = begin; part < end; ++part) {
      if (isOpen[part]) tallies.forBlocks(context, part, part + 1, writeRow);
    }
  });
  joinPieces(context, pieces, grain, open);
  pieces.clear();
  const Csr reversed = transposed(open, count);
  Csr rows;
  rows.targets.reserve(2 * open.entryCount());
  rows.weights.reserve(2 * open.entryCount());
  for (size_t part = 0; part < count; ++part) appendRow(isOpen[part] ? open : reversed, part, rows);
  return rows;
}

PartGraph fenced(Context& context, const PartGraph& graph, LabelView parts) {
  PartGraph inside = graph;
  inside.links = std::make_shared<Csr>(
      filterRows(context, graph.rows(), [&](Node node, Node other) { return parts[node] == parts[other]; }));
  return inside;
}

Array<double> linksWithin(Context& context, const PartGraph& graph, LabelView labels) {
  const Csr& rows = graph.rows();
  Array<double> within(graph.size());
  context.forRanges(graph.size(), rows.grain(2), [&](size_t begin, size_t end) {
    const Offset first = rows.offsets[begin];
    // All labels are fetched first, so that the waits for memory overlap.
    Labels met(rows.offsets[end] - first);
    for (size_t i = 0; i < met.size(); ++i) met[i] = labels[rows.targets[first + i]];
    const Label* next = met.data();
    for (size_t node = begin; node < end; ++node) {
      const Label own = labels[node];
      const size_t length = rows.rowLength(node);
      uint32_t count = 0;
      double total = 0;
      if (rows.weights.empty()) {
        for (size_t i = 0; i < length; ++i) count += next[i] == own;
      } else {
        for (size_t i = 0; i < length; ++i) total += rows.weights[rows.offsets[node] + i] * (next[i] == own);
      }
      within[node] = total + count;
      next += length;
    }
  });
  return within;
}

PartGraph induced(const Context& context, const PartGraph& graph, std::span<const Node> nodes,
                  LabelView blocks, LabelView places) {
  const auto rows = std::make_shared<Csr>();
  PartGraph inside{rows, {}};
  const Csr& all = graph.rows();
  size_t most = 1;
  for (const Node node : nodes) most += all.rowLength(node);
  // Pages that are never written cost nothing.
  rows->targets.resize(most);
  rows->weights.resize(all.weights.empty() ? 0 : most);
  size_t filled = 0;
  for (size_t i = 0; i < nodes.size(); ++i) {
    context.poll();
    if (i + 4 < nodes.size()) prefetchRow(all, nodes[i + 4]);
    const Label own = blocks[nodes[i]];
    all.forRow(nodes[i], [&](Node other, double weight) {
      rows->targets[filled] = places[other];
      if (!all.weights.empty()) rows->weights[filled] = weight;
      filled += blocks[other] == own;
    });
    rows->offsets.push_back(filled);
    inside.masses.push_back(rows->rowSum(i));
  }
  rows->targets.resize(filled);
  rows->weights.resize(all.weights.empty() ? 0 : filled);
  return inside;
}

void spreadLabels(const Context& context, const PartGraph& links, Labels& labels, LabelView fences) {
  const auto reaches = [&](Node node, Node other) { return fences.empty() || fences[node] == fences[other]; };
  Tally tally(labelCount(labels));
  Array<Node> wave = nodesLabelled(labels, -1);
  std::vector<bool> isNext(labels.size());
  while (!wave.empty()) {
    std::vector<std::pair<Node, Label>> reached;
    for (const Node node : wave) {
      context.poll();
      isNext[node] = false;
      links.rows().forRow(node, [&](Node other, double weight) {
        if (labels[other] >= 0 && reaches(node, other)) tally.add(labels[other], weight);
      });
      std::pair<double, Label> best{0, -1};
      tally.drain([&](uint32_t label, double weight) {
        if (weight > best.first) best = {weight, static_cast<Label>(label)};
      });
      if (best.second >= 0) reached.emplace_back(node, best.second);
    }
    for (const auto& [node, label] : reached) labels[node] = label;
    wave.clear();
    for (const auto& [node, label] : reached) {
      for (const Node other : links.rows().row(node)) {
        if (labels[other] >= 0 || isNext[other]) continue;
        isNext[other] = true;
        wave.push_back(other);
      }
    }
  }
}

Labels connectedPieces(const Context& context, const PartGraph& graph, LabelView blocks) {
  Labels pieces(graph.size(), -1);
  Array<Node> stack;
  Label count = 0;
  for (Node root = 0; root < graph.size(); ++root) {
    if (pieces[root] >= 0) continue;
    pieces[root] = count++;
    for (stack.push_back(root); !stack.empty();) {
      context.poll();
      const Node node = stack.back();
      stack.pop_back();
      for (const Node neighbour : graph.rows().row(node)) {
        if (blocks[neighbour] != blocks[root] || pieces[neighbour] >= 0) continue;
        pieces[neighbour] = pieces[root];
        stack.push_back(neighbour);
      }
    }
  }
  return pieces;
}

}  // namespace blockfit
