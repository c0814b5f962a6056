#pragma once

#include "overlap/cover.h"
#include "overlap/neighbourhoods.h"

namespace blockfit {

// A start that can hold heavy overlaps. Each node becomes one "persona" for each piece of its neighbourhood,
// the graph of personas is partitioned, and a node is in the blocks of its personas (Epasto, Lattanzi and
// Paes Leme 2017). The shares that were found are those of the personas' edges.
Cover coverByPersonas(Context& context, const Csr& rows, const NeighbourPieces& neighbourhoods,
                      uint64_t seed);

// If the communities are cliques that hold most edges, their density times the share that they hold, and
// otherwise 0. Anyone would call them the communities, though a few small cliques cannot give evidence for
// themselves.
double plainnessOf(const Context& context, const Csr& rows, const Cover& cover);

}  // namespace blockfit
