#include "multilevel/level.h"

#include <numeric>

#include "graph/tally_rows.h"

namespace blockfit {
namespace {

// Cuts the parts into runs of about equal work, a few a thread. Each needs a tally as long as the new level.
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

}  // namespace

double Level::volume() const { return std::accumulate(masses.begin(), masses.end(), 0.0); }

Level levelOf(Context& context, std::shared_ptr<const Csr> rows) {
  Array<double> masses(rows->rowCount());
  context.forRanges(masses.size(), rows->grain(), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) masses[node] = rows->rowSum(node);
  });
  return {std::move(rows), std::move(masses)};
}

Level levelOf(Context& context, const Graph& graph) {
  if (!graph.isDirected()) return levelOf(context, {std::shared_ptr<void>(), &graph.out()});
  const std::array<ScaledRows, 2> terms{{{&graph.out(), 1}, {&graph.in(), 1}}};
  return levelOf(context, std::make_shared<Csr>(addRows(context, terms)));
}

Csr addRows(Context& context, std::span<const ScaledRows> terms) {
  const size_t n = terms[0].rows->rowCount();
  const size_t grain = terms[0].rows->grain(terms.size());
  std::vector<Csr> pieces((n + grain - 1) / grain);
  Csr sum{Array<Offset>(n + 1, 0), {}, {}};
  context.forRanges(n, grain, [&](size_t begin, size_t end) {
    Csr& piece = pieces[begin / grain];
    std::vector<std::pair<Node, double>> merged;
    for (size_t row = begin; row < end; ++row) {
      merged.clear();
      for (const ScaledRows& term : terms) {
        term.rows->forRow(row, [&](Node j, double weight) { merged.emplace_back(j, term.factor * weight); });
      }
      std::sort(merged.begin(), merged.end());
      for (size_t i = 0; i < merged.size(); ++i) {
        if (i > 0 && merged[i].first == merged[i - 1].first) {
          piece.weights.back() += merged[i].second;
          continue;
        }
        piece.targets.push_back(merged[i].first);
        piece.weights.push_back(merged[i].second);
        ++sum.offsets[row + 1];
      }
    }
  });
  joinPieces(context, pieces, grain, sum);
  return sum;
}

Level aggregate(Context& context, const Level& level, LabelView parts, size_t count) {
  const Members members(parts, count);
  const auto rows = std::make_shared<Csr>();
  Level coarse{rows, Array<double>(count, 0.0), Array<double>(count, 0.0), Array<double>(count, 0.0)};
  if (!level.pinned.empty()) coarse.pinned.assign(count, 0);
  Array<Offset> work(count + 1, 0);
  for (size_t node = 0; node < level.size(); ++node) {
    const Label part = parts[node];
    work[part + 1] += level.rows().rowLength(node);
    coarse.masses[part] += level.masses[node];
    coarse.inners[part] += level.innerOf(node);
    coarse.sizes[part] += level.sizeOf(node);
    if (level.isPinned(node)) coarse.pinned[part] = 1;
  }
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
      tallyBlock(context, level.rows(), members, part, parts, tally);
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

Level fenced(Context& context, const Level& level, LabelView parts) {
  Level inside = level;
  inside.links = std::make_shared<Csr>(
      filterRows(context, level.rows(), [&](Node node, Node other) { return parts[node] == parts[other]; }));
  return inside;
}

Labels connectedPieces(const Context& context, const Level& level, LabelView blocks) {
  Labels pieces(level.size(), -1);
  Array<Node> stack;
  Label count = 0;
  for (Node root = 0; root < level.size(); ++root) {
    if (pieces[root] >= 0) continue;
    pieces[root] = count++;
    for (stack.push_back(root); !stack.empty();) {
      context.poll();
      const Node node = stack.back();
      stack.pop_back();
      for (const Node neighbour : level.rows().row(node)) {
        if (blocks[neighbour] != blocks[root] || pieces[neighbour] >= 0) continue;
        pieces[neighbour] = pieces[root];
        stack.push_back(neighbour);
      }
    }
  }
  return pieces;
}

}  // namespace blockfit
