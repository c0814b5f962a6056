#pragma once

#include "timeline/events.h"
#include "timeline/sweeps.h"

namespace blockfit {

struct Leeway {
  // Whether the number of communities was given.
  bool keepsCount;
  // Whether two communities may become one for all time.
  bool mayVanish;
};

// Labels that neither sweeps nor joins would change, and what they amount to.
struct Settled : Labelling {
  size_t k = 1;
  // The log chance of the edges and of all labels, over that of the edges in a single block.
  double evidence = 0;
  // The part of it that is the edges'.
  double ofEdges = 0;
  std::vector<Event> events{};
};

// Sweeps move single nodes, and take turns with joins and cuts, which move whole communities.
Settled settle(Context& context, const Series& series, Labelling start, Leeway leeway);

}  // namespace blockfit
