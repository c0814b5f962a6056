#pragma once

#include "multilevel/part_graph.h"

namespace blockfit {

// Whether nearly all nodes lie in cliques or stars: blocks of three or more edges, more than leave them, in
// which one member is linked to all others. Anyone would call those communities, though a tree or a graph of
// six nodes can hold no evidence for them.
bool isPlain(const Context& context, const PartGraph& links, LabelView labels);

}  // namespace blockfit
