#include "constraints/connection.h"

namespace blockfit {
namespace {

// Each piece whose block is −1 joins the closest piece that has a block. Pieces that can reach none form new
// blocks, one for each connected set. `labels` goes in as each node's piece, and comes out as its block.
void rehouse(const Context& context, const PartGraph& pieces, Labels blocks, Labels& labels) {
  const auto count = static_cast<Label>(labelCount(blocks));
  spreadLabels(context, pieces, blocks);
  const Labels islands = connectedPieces(context, pieces, blocks);
  for (size_t piece = 0; piece < pieces.size(); ++piece) {
    if (blocks[piece] < 0) blocks[piece] = count + islands[piece];
  }
  labels = blocksOfParts(labels, blocks);
  compact(labels);
}

}  // namespace

void connectBlocks(Context& context, const PartGraph& links, Labels& labels) {
  const auto count = static_cast<Label>(compact(labels));
  Labels pieces = connectedPieces(context, links, labels);
  if (pieces == labels) return;
  const PartGraph graph = aggregate(context, links, pieces, labelCount(pieces));
  Labels blocks = parentsOf(pieces, labels);
  Labels mainPieces = largestParts(pieces, labels);
  for (Label piece = 0; piece < static_cast<Label>(graph.size()); ++piece) {
    if (graph.isPinned(piece)) mainPieces[blocks[piece]] = piece;
  }
  for (Label piece = 0; piece < static_cast<Label>(graph.size()); ++piece) {
    if (graph.isPinned(piece) || mainPieces[blocks[piece]] == piece) continue;
    // A piece with most of its edges inside can stand alone.
    blocks[piece] = 4 * graph.inners[piece] > graph.masses[piece] ? count + piece : -1;
  }
  rehouse(context, graph, std::move(blocks), pieces);
  labels = std::move(pieces);
}

void dissolveLoose(Context& context, const PartGraph& links, Labels& labels, std::span<const uint8_t> held) {
  const double volume = links.volume();
  // A block that absorbs another may itself become too sparse, so this repeats. It seldom takes many rounds.
  for (size_t count = compact(labels), before = 0; count != before; count = labelCount(labels)) {
    before = count;
    const PartGraph graph = aggregate(context, links, labels, count);
    std::vector<bool> mayEnd(count, held.empty());
    for (size_t node = 0; node < held.size(); ++node) {
      if (held[node] == 0) mayEnd[labels[node]] = true;
    }
    Labels blocks = singletons(count);
    for (size_t a = 0; a < count; ++a) {
      if (mayEnd[a] && graph.rows().rowLength(a) > 0 && !graph.isPinned(a) &&
          2 * graph.inners[a] * volume <= graph.masses[a] * graph.masses[a])
        blocks[a] = -1;
    }
    rehouse(context, graph, std::move(blocks), labels);
  }
}

}  // namespace blockfit
