#pragma once

#include "core/context.h"
#include "core/labels.h"
#include "core/matrix.h"

namespace blockfit {

// A partition in two steps: `parts` gives each node's part, and `blocks` each part's block. Without `parts`,
// `blocks` is indexed by node.
struct Partition {
  const Labels* blocks;
  const Labels* parts;
  size_t k;
};

// The pieces that none of some partitions divides, which are often far fewer than the nodes.
struct CommonPieces {
  Labels ofNodes;
  std::vector<double> sizes;
  // For each partition, the block of each piece.
  std::vector<Labels> blocks;
};

// Pieces are numbered in order of first appearance. All partitions but the first may have the label −1.
CommonPieces commonPiecesOf(Context& context, std::span<const LabelView> partitions);
CommonPieces commonPiecesOf(Context& context, std::span<const Partition> partitions);

// How well each two partitions agree, from 0 to 1: their normalised mutual information, less what chance
// gives.
Matrix agreementsOf(Context& context, std::span<const Partition> partitions);

}  // namespace blockfit
