#include "auto/engine.h"
#include "auto/size_limits.h"
#include "auto/stages.h"
#include "core/error.h"

namespace blockfit {
namespace {

// Which blocks hold no more edges than their degrees explain, although they could join another.
std::vector<bool> looseBlocks(Context& context, const PartGraph& links, LabelView labels) {
  const PartGraph blocks = aggregate(context, links, labels, labelCount(labels));
  const double volume = links.volume();
  std::vector<bool> isLoose(blocks.size());
  for (size_t a = 0; a < blocks.size(); ++a) {
    isLoose[a] = blocks.rows().rowLength(a) > 0 && !blocks.isPinned(a) &&
                 2 * blocks.inners[a] * volume <= blocks.masses[a] * blocks.masses[a];
  }
  return isLoose;
}

// Makes every block connected, and denser inside than its degrees explain. A stray piece or a block that is
// not joins the block that it is closest to; an island becomes a block of its own. Pinned nodes keep their
// block.
void makeCommunities(Context& context, const PartGraph& links, Labels& labels) {
  // Taking in strays can leave a block loose in turn, though seldom twice.
  for (bool hasLoose = true; hasLoose;) {
    const size_t count = compact(labels);
    const Labels pieces = connectedPieces(context, links, labels);
    const PartGraph graph = aggregate(context, links, pieces, labelCount(pieces));
    Labels blocks = parentsOf(pieces, labels);
    const Labels mainPiece = largestParts(pieces, labels);
    const std::vector<bool> isLoose = looseBlocks(context, links, labels);
    hasLoose = std::find(isLoose.begin(), isLoose.end(), true) != isLoose.end() || graph.size() > count;
    for (Label piece = 0; piece < static_cast<Label>(graph.size()); ++piece) {
      // A piece with most of its edges inside can stand alone.
      const bool standsAlone = 4 * graph.inners[piece] > graph.masses[piece];
      const bool isMain = mainPiece[blocks[piece]] == piece;
      if (graph.isPinned(piece)) continue;
      blocks[piece] = isLoose[blocks[piece]] ? -1
                      : isMain               ? blocks[piece]
                      : standsAlone          ? static_cast<Label>(count) + piece
                                             : -1;
    }
    spreadLabels(context, graph, blocks);
    const Labels islands = connectedPieces(context, graph, blocks);
    for (size_t piece = 0; piece < graph.size(); ++piece) {
      if (blocks[piece] < 0) blocks[piece] = static_cast<Label>(count + graph.size()) + islands[piece];
    }
    Labels next = blocksOfParts(pieces, blocks);
    compact(next);
    hasLoose = hasLoose && next != labels;
    labels = std::move(next);
  }
}

// Splits or merges connected blocks until there are k, all still connected.
void matchCount(Context& context, const PartGraph& links, Labels& labels, size_t k, uint64_t seed) {
  labels = connectedPieces(context, links, splitUpTo(context, links, labels, k, seed));
  labels = mergeDownTo(context, links, std::move(labels), k);
  if (labelCount(connectedPieces(context, links, labels)) > k) {
    fail(ErrorCode::InvalidArgument,
         "With structure 'communities', each of the components of the graph's positive "
         "edges needs a community of its own, but k is too small for that; raise k");
  }
}

}  // namespace

void keepPromises(Fitting& fitting) {
  const DefaultRequest& request = fitting.request;
  if (request.allowsRoles() && !request.limits.areSet()) return;
  const PartGraph& links = fitting.problem.links();
  Labels before = fitting.chosen.blocks;
  compact(before);
  Labels labels = before;
  if (!request.allowsRoles()) {
    makeCommunities(fitting.context, links, labels);
    if (fitting.k && request.fixed.empty())
      matchCount(fitting.context, links, labels, *fitting.k, fitting.seed());
  }
  if (request.limits.areSet()) limitSizes(fitting.context, links, labels, request.limits, fitting.seed());
  if (labels == before) return;
  fitting.chosen = {.blocks = std::move(labels), .start = fitting.chosen.start};
  fitting.confidence = {};
}

}  // namespace blockfit
