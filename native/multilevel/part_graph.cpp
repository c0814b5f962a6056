#include "multilevel/part_graph.h"

#include <numeric>

#include "graph/subgraph.h"
#include "graph/tally_rows.h"
#include "graph/weights.h"

namespace blockfit {
namespace {

// Cuts the parts into runs of about equal work, a few a thread. Each needs a tally as long as the new graph.
std::vector<size_t> balancedCuts(const Array<Offset>& workBefore, int threads) {
  const size_t count = workBefore.size() - 1;
  const size_t runs = workBefore.back() < 65536 ? 1 : 2 * threads;
  std::vector<size_t> cuts{0};
  for (size_t run = 1; run < runs; ++run) {
    const auto at = std::lower_bound(workBefore.begin(), workBefore.end(), workBefore.back() / runs * run);
    cuts.push_back(at - workBefore.begin());
  }
  cuts.push_back(count);
  return cuts;
}

// Few parts fill a table, for which the nodes can be taken in order and no keys need be kept.
void fillFromTable(Context& context, const Csr& fine, LabelView parts, PartGraph& coarse, Csr& rows) {
  const size_t count = coarse.size();
  // Entries take turns between two copies of a row, as each sum would otherwise wait for the last.
  const std::vector<double> table = context.sum(fine.rowCount(), fine.grain(), 2 * count * count,
                                                [&](size_t begin, size_t end, double* cells) {
                                                  for (size_t node = begin; node < end; ++node) {
                                                    if (node + 3 < end && parts.size() > kCachedNodes) {
                                                      for (const Node other : fine.row(node + 3))
                                                        __builtin_prefetch(&parts[other]);
                                                    }
                                                    double* own = cells + 2 * count * parts[node];
                                                    double* spare = own + count;
                                                    fine.forRow(node, [&](Node other, double weight) {
                                                      own[parts[other]] += weight;
                                                      std::swap(own, spare);
                                                    });
                                                  }
                                                });
  rows.targets.reserve(count * count);
  rows.weights.reserve(count * count);
  for (size_t a = 0; a < count; ++a) {
    for (size_t b = 0; b < count; ++b) {
      const double weight = table[2 * count * a + b] + table[2 * count * a + count + b];
      if (a == b) coarse.inners[a] += weight / 2;
      if (a == b || weight == 0) continue;
      rows.targets.push_back(b);
      rows.weights.push_back(weight);
    }
    rows.offsets.push_back(rows.entryCount());
  }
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
  PartGraph coarse{rows, Array<double>(count, 0.0), Array<double>(count, 0.0), Array<double>(count, 0.0)};
  if (!graph.pinned.empty()) coarse.pinned.assign(count, 0);
  Array<Offset> work(count + 1, 0);
  for (size_t node = 0; node < graph.size(); ++node) {
    const Label part = parts[node];
    work[part + 1] += graph.rows().rowLength(node);
    coarse.masses[part] += graph.masses[node];
    coarse.inners[part] += graph.innerOf(node);
    coarse.sizes[part] += graph.sizeOf(node);
    if (graph.isPinned(node)) coarse.pinned[part] = 1;
  }
  if (count <= 64 && count * count <= graph.rows().entryCount()) {
    fillFromTable(context, graph.rows(), parts, coarse, *rows);
    return coarse;
  }
  const Members members(parts, count);
  std::partial_sum(work.begin(), work.end(), work.begin());
  const std::vector<size_t> cuts = balancedCuts(work, context.threads());
  std::vector<Csr> pieces(cuts.size() - 1);
  rows->offsets.assign(count + 1, 0);
  context.forEach(pieces.size(), [&](size_t run) {
    const size_t most =
        std::min<size_t>(work[cuts[run + 1]] - work[cuts[run]], (cuts[run + 1] - cuts[run]) * count);
    // Pages that are never written cost nothing.
    Csr piece{{}, Array<Node>(most + 1), Array<double>(most + 1)};
    Tally tally(count);
    size_t filled = 0;
    for (size_t part = cuts[run]; part < cuts[run + 1]; ++part) {
      tallyBlock(context, graph.rows(), members, part, parts, tally);
      coarse.inners[part] += tally[part] / 2;
      const size_t first = filled;
      tally.drain([&](uint32_t target, double weight) {
        piece.targets[filled] = target;
        piece.weights[filled] = weight;
        filled += target != part;
      });
      rows->offsets[part + 1] = filled - first;
    }
    piece.targets.resize(filled);
    piece.weights.resize(filled);
    pieces[run] = std::move(piece);
  });
  joinPieces(context, pieces, cuts, *rows);
  return coarse;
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
  context.forRanges(graph.size(), rows.grain(), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const Label own = labels[node];
      if (node + 3 < end && labels.size() > kCachedNodes) {
        for (const Node other : rows.row(node + 3)) __builtin_prefetch(&labels[other]);
      }
      double total = 0;
      rows.forRow(node, [&](Node other, double weight) { total += weight * (labels[other] == own); });
      within[node] = total;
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
