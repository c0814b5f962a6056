#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// Whether this share of the nodes lie in cliques or stars. A block counts as one if some member links to all
// the others, and it has at least three edges inside and fewer that leave it. Anyone would call such blocks
// communities, though a tree or a graph of six nodes cannot give evidence for them.
bool isPlain(const Context& context, const PartGraph& links, LabelView labels, double share);

}  // namespace blockfit
