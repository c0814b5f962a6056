#include "assign/confidence.h"

namespace blockfit {

Confidence confidenceOf(Context& context, const Matrix& memberships, LabelView labels) {
  return topTwo(context, labels, memberships.columns, grainFor(memberships.columns),
                [&](size_t node) { return memberships.row(node); });
}

void favourOwnBlocks(const PartGraph& links, size_t k, Confidence& confidence) {
  for (size_t node = 0; node < links.size(); ++node) {
    double& own = confidence.own[node];
    double& second = confidence.ofRunnersUp[node];
    if (own < second) own = second = (own + second) / 2;
    // What these two leave is shared by all other blocks.
    const double sharers = k - (confidence.runnersUp[node] < 0 ? 0 : 1);
    own = std::max(own, (1 - second) / sharers);
    if (!links.isPinned(node)) continue;
    own = 1;
    second = 0;
  }
}

}  // namespace blockfit
