#pragma once

#include "auto/beliefs.h"
#include "auto/fitting.h"
#include "multilevel/moves.h"

// How the nodes' features take part in the stages. All of it is for a problem that has some.
namespace blockfit {

// The features' terms of the objective, with their priors learned from these labels. Call reset() before use.
FeatureTerms termsOf(Context& context, std::span<const Witness> features, LabelView labels);

// Moves nodes to where their edges and features together are likeliest. A node moves only to a block that is
// `odds` times as likely as its own. The labels must have no gaps, and no block is emptied. The confidence
// may be left empty.
Beliefs moveWithFeatures(const Fitting& fitting, Labels& labels, const MoveOptions& options, double odds = 1);

Confidence weighWithFeatures(const Fitting& fitting, Labels labels);

}  // namespace blockfit
