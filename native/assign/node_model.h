#pragma once

#include <memory>

#include "assign/confidence.h"
#include "model/feature.h"
#include "multilevel/moves.h"

namespace blockfit {

struct Improvement {
  bool converged = true;
  // Empty unless the moves gave it on their way.
  Confidence confidence{};
};

// A node's chances of each block, given its links, its features and the other nodes' labels. Labels must have
// no gaps. The graph and the features must outlive the model.
class NodeModel {
 public:
  virtual ~NodeModel() = default;

  // Moves each node to a block that is `odds` times as likely as its own. No block is emptied.
  virtual Improvement improve(Context& context, Labels& labels, const MoveOptions& options, double odds,
                              uint64_t seed) const = 0;
  virtual Confidence confidence(Context& context, LabelView labels) const = 0;
};

// Each block has its own inner rate, and one rate holds between all. A pass is O(m) at any K.
std::unique_ptr<NodeModel> communityModel(const PartGraph& links, std::span<const UsedFeature> features);

// Each pair of blocks has its own rate in each layer. K must be below FreeRates::kCapacity.
std::unique_ptr<NodeModel> freeRateModel(const LayeredGraph& graph, std::span<const UsedFeature> features);

// The features' terms of the objective, with their priors learned from these labels. Call reset() before use.
FeatureTerms termsOf(Context& context, std::span<const UsedFeature> features, LabelView labels);

}  // namespace blockfit
