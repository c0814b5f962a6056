#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// Whether this share of the nodes lie in cliques or stars: next to the best linked member of a block whose
// inner edges outweigh those that leave it. Most of these nodes must be in blocks of three edges or more.
// Anyone would call such blocks communities, though a tree or a graph of six nodes cannot give evidence for
// them.
bool isPlain(const Context& context, const PartGraph& links, LabelView labels, double share);

}  // namespace blockfit
