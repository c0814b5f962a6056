#pragma once

#include "assign/confidence.h"
#include "model/feature.h"
#include "multilevel/bounds.h"

namespace blockfit {

struct BeliefOptions {
  // A node moves where another block is this many times as likely, unless that would empty its own.
  double leastOdds = 1;
  // It has converged once a sweep moves no more than this share of the nodes.
  double tolerance = 0;
  size_t mostSweeps = 50;
  Rules rules{};
  // Reset to the labels, and kept so.
  FeatureTerms* features = nullptr;
};

struct Beliefs {
  Confidence confidence;
  bool converged;
};

// Belief propagation for assortative blocks that keeps one block and its odds a node, so that a sweep is O(m)
// at any K.
Beliefs weighCommunities(Context& context, const PartGraph& links, Labels& labels,
                         const BeliefOptions& options);

}  // namespace blockfit
