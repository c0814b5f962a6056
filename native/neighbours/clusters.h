#pragma once

#include "auto/plans.h"
#include "neighbours/cloud.h"

namespace blockfit {

// Clusters of vectors: the default fit's communities in the graph of their distinct points, with the patches
// of each cloud joined. The request's graph must be the cloud's, but may lack some edges.
class CloudFinder final : public BlockFinder {
 public:
  explicit CloudFinder(const Cloud& cloud) : cloud_(cloud) {}

  Hierarchy find(Context& context, const DefaultRequest& request) const override;

 private:
  const Cloud& cloud_;
};

}  // namespace blockfit
