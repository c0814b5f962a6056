#pragma once

#include "timeline/rates.h"

namespace blockfit {

// Labels on their way from a start to an answer.
struct Labelling {
  // One for each visit, without gaps.
  Labels labels;
  bool areRoles = false;
  // Empty until the labels have been swept, and again once something else has changed them.
  Array<Likeliest> likeliest{};
  // The chance of a redraw, or 0 if it is yet to be learned.
  double redraw = 0;
  // The expected share of the nodes that keep their label from one slice to the next.
  double persistence = 1;
  bool converged = true;
};

// Expectation-maximisation: each node's chain is smoothed given its neighbours' beliefs, and the rates and
// the transitions are learned again. With `keepsCount` it stops short of emptying a community.
void sweep(Context& context, const Series& series, Labelling& labelling, bool keepsCount);

}  // namespace blockfit
