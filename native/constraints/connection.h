#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// Makes every block connected. A piece that is cut off from its block joins the closest block, or becomes a
// block itself. Pieces with pinned nodes keep their label, and the block's other pieces then lose it. Labels
// end up numbered from 0.
void connectBlocks(Context& context, const PartGraph& links, Labels& labels);

// Dissolves connected blocks into their neighbours, until each is denser inside than its degrees explain.
// Blocks with pins stay, as do those whose nodes are all held.
void dissolveLoose(Context& context, const PartGraph& links, Labels& labels, std::span<const uint8_t> held);

}  // namespace blockfit
