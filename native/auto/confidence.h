#pragma once

#include "core/matrix.h"
#include "multilevel/level.h"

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

// Belief propagation for assortative blocks that keeps one block and its odds a node, so that a sweep is O(m)
// at any K. A node moves where another block is `leastOdds` times as likely, unless that would empty its own.
Confidence weighCommunities(Context& context, const Level& links, Labels& labels, double leastOdds);

}  // namespace blockfit
