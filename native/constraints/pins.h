#pragma once

#include "multilevel/part_graph.h"

// A "pin" is a node whose label the user has fixed, and its "class" is that label. `classes` has each pin's
// class, from 0, and −1 for the other nodes.
namespace blockfit {

// Puts each class's pins in one block of its own: that which holds most of them, or a new one. Labels may
// be −1, and may have gaps afterwards.
void gatherPins(LabelView classes, Labels& labels);

// Where a class's pins lie in several pieces of its block, adds the nodes on short paths between them, if
// there are such paths and they fit in `most` nodes.
void linkPins(const Context& context, const PartGraph& links, LabelView classes, Labels& labels, double most);

}  // namespace blockfit
