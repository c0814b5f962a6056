#pragma once

#include "auto/default_fit.h"

// The last steps of the default fit, which give blocks their numbers and change no partition.
namespace blockfit {

// Parts each block's rows from its columns, and points runners-up to blocks of the node's own side.
Labels splitBySide(LabelView labels, LabelView sides, Confidence& confidence);

// Gives the nodes that have −1 on every level the blocks that go with their `labels`, which become the chosen
// level.
void placeScraps(Hierarchy& hierarchy, LabelView labels);

// Numbers the blocks as the request has them, or else by falling size, and those of other levels by size.
void renumber(Context& context, const DefaultRequest& request, DefaultFit& result);

}  // namespace blockfit
