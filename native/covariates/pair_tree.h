#pragma once

#include <memory>
#include <vector>

#include "core/context.h"
#include "covariates/covariate.h"

namespace blockfit {

// No distance is off by more than this share. The errors have both signs and cancel to first order, which
// leaves a coefficient a small part of its standard error away; docs/reference/benchmarks.md measures it.
constexpr double kDistanceError = 0.05;
// Enough for the eigenvectors of a start, where the noise of the edges is far larger.
constexpr double kRoughDistanceError = 1;

// Cuts all pairs of cells into pairs of boxes, so that most need not be visited one by one.
//
// Two boxes with centres a and b are "far" if every covariate is additive on them:
// f(x, y) = f(x, b) + f(a, y) − f(a, b). Their weights are then a product, whose sum costs the two sizes and
// not their product. That is exact for `absDiff` on ranges that do not overlap, and for any covariate if one
// box has a single value. It holds within the share `distanceError` for a distance between boxes that are
// small beside the gap. All other pairs are "near", and are summed directly.
//
// Each covariate has a tree that halves boxes by its own values. Where it is additive, a copy of each box
// becomes the root of the next covariate's tree, as in a range tree. A "point" is a cell in one such copy.
// Nothing depends on the coefficients, so sums are smooth in them. With t covariates of few dimensions, time
// and memory are O(C log^t C) for C cells.
struct PairTree {
  struct Run {
    uint32_t begin;
    uint32_t end;

    size_t size() const { return end - begin; }
  };

  // The cell of each point.
  Array<Node> cellOf;
  // Functions of two points. The centres of the boxes follow the points.
  std::vector<Covariate> covariates;
  std::vector<Run> boxes;
  // By box, and listed from both sides: the boxes that are far from it, and the points that are near.
  std::vector<std::vector<uint32_t>> far;
  std::vector<std::vector<Run>> near;
  // Boxes by depth. Those of one depth share no point, so threads may write to them at once.
  std::vector<std::vector<uint32_t>> depths;
  // The weights that one product evaluates.
  double cost = 0;

  size_t centreOf(size_t box) const { return cellOf.size() + box; }
  // Boxes a task.
  size_t grain() const { return grainFor(8 * cost / static_cast<double>(boxes.size())); }
};

// The tree of the pairs within each of `groups`, which are runs of cells. Null if it would cost over
// `budget`, as it does for distances in many dimensions. No covariate may be a Matrix.
std::shared_ptr<const PairTree> buildPairTree(Context& context, const std::vector<Covariate>& covariates,
                                              std::span<const PairTree::Run> groups, double distanceError,
                                              double budget);

}  // namespace blockfit
