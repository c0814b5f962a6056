#pragma once

#include "graph/graph.h"

namespace blockfit {

// Each node's neighbours, divided into pieces that link more within than between (Epasto, Lattanzi and Paes
// Leme 2017). A node has one piece unless the links among its neighbours give evidence for more.
struct NeighbourPieces {
  // Of a neighbour that was not looked at, where there are several pieces.
  static constexpr uint8_t kUnknown = UINT8_MAX;

  // For each entry of the graph's rows, the piece of that neighbour.
  Array<uint8_t> pieces;
  Array<uint8_t> pieceCounts;
  // 1 for each node whose pieces have hardly any links between them.
  Array<uint8_t> fallsApart;
};

// At most 64 neighbours of a node are looked at, which keeps the time linear. The rows must be sorted, and
// their weights are ignored.
NeighbourPieces divideNeighbourhoods(Context& context, const Csr& rows, uint64_t seed);

}  // namespace blockfit
