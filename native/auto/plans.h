#pragma once

#include "auto/finish/answer.h"

// The order of the stages, for each kind of request.
namespace blockfit {

// Poses the problem, proposes candidates and chooses one. `layers` are the mainland's, and k its share.
Decision decide(Context& context, const DefaultRequest& request, const Islands& islands,
                const std::vector<GraphLayer>& layers, std::optional<size_t> k);

// The same decision on the whole graph, with each island as a block of its own.
Decision widened(const Decision& mainland);

// Takes the choice to its final labels, confidence and levels.
Answer finish(const Decision& decision);

// A search that knows more than the edges. Its communities are only held to the limits, and described.
class BlockFinder {
 public:
  virtual ~BlockFinder() = default;
  // The chosen level has the request's k, if any.
  virtual Hierarchy find(Context& context, const DefaultRequest& request) const = 0;
};

}  // namespace blockfit
