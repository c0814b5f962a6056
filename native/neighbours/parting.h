#pragma once

#include "neighbours/points.h"

namespace blockfit {

// A row for each group.
Matrix meansOf(Context& context, Points points, const Members& members);

// How two groups of points lie along the line between their means.
struct Parting {
  // The distance of the means, over the sum of the standard deviations.
  double separation;
  // How many fewer points lie between the groups than at the mean of the thinner, in standard errors.
  double dip;
};

// Each point is left out of its own mean, which in many dimensions it would otherwise pull towards itself.
Parting partingOf(Points points, const Members& members, const Matrix& means, Label first, Label second);

}  // namespace blockfit
