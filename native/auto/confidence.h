#pragma once

#include "core/matrix.h"
#include "model/layered_graph.h"

namespace blockfit {

// Each node's chance of its own block, and its likeliest other block with that one's chance.
struct Confidence {
  Array<double> own;
  // −1 where no other block stands out.
  Labels runnersUp;
  Array<double> ofRunnersUp;
};

// From n × K memberships.
Confidence confidenceOf(Context& context, const Matrix& memberships, LabelView labels);

// The chance of each block at its own rates with all others, given the other nodes' labels.
Confidence weighRoles(Context& context, const LayeredGraph& graph, LabelView labels);

// A node may be held in its block: by a pin, a limit, an earlier label or the need to stay connected. That is
// knowledge too, so its own block is made at least as likely as any other, and certain if it is pinned.
void favourOwnBlocks(const PartGraph& links, size_t k, Confidence& confidence);

}  // namespace blockfit
