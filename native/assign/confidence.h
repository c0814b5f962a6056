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

// Builds the Confidence from chancesOf(node), which gives the node's probability of each of the k blocks.
template <class ChancesOf>
Confidence topTwo(Context& context, LabelView labels, size_t k, size_t grain, const ChancesOf& chancesOf) {
  const size_t n = labels.size();
  Confidence result{Array<double>(n), Labels(n, -1), Array<double>(n, 0.0)};
  context.forRanges(n, grain, [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const auto chances = chancesOf(node);
      result.own[node] = chances[labels[node]];
      for (Label block = 0; block < static_cast<Label>(k); ++block) {
        if (block == labels[node] || chances[block] <= result.ofRunnersUp[node]) continue;
        result.runnersUp[node] = block;
        result.ofRunnersUp[node] = chances[block];
      }
    }
  });
  return result;
}

// From n × K memberships.
Confidence confidenceOf(Context& context, const Matrix& memberships, LabelView labels);

// A node may be held in its block: by a pin, a limit, an earlier label or the need to stay connected. That is
// knowledge too, so its own block is made at least as likely as any other, and certain if it is pinned.
void favourOwnBlocks(const PartGraph& links, size_t k, Confidence& confidence);

}  // namespace blockfit
