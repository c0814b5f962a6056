#pragma once

#include "core/context.h"
#include "core/labels.h"
#include "core/matrix.h"
#include "describe/pairing.h"

namespace blockfit {

// The outline |x / aspect|^power + |y|^power = 1, at any scale. A power of 2 gives an ellipse, and higher
// ones give a box with round corners.
struct Outline {
  double aspect;
  double power;
};

// Centres for the discs of a crowd, as rows of x and y around 0, so that they fill an outline. Linked discs
// are near each other, and those of one branch lie together. None overlap at 95% of their radii.
//
// It is a multilevel layout: the merges of pairUp are undone stage by stage, and the discs settle after each.
// No disc is wrapped in another, so no room is lost to the depth of the tree. `effort` is about the number of
// passes over the discs and links that the caller can afford at each stage.
Matrix packDiscs(Context& context, Crowd crowd, LabelView parents, Outline outline, double effort);

}  // namespace blockfit
