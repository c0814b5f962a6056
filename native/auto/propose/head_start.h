#pragma once

#include "auto/choose/candidate.h"
#include "core/once.h"
#include "core/random.h"

namespace blockfit {

struct FinestCommunities {
  Labels blocks;
  // Whether they are cliques and stars, which need no evidence.
  bool arePlain;
  // As the search left it.
  Random random;
};

// The loops of a small graph are too short to share, so an idle thread works ahead on later stages instead.
// These values depend on the problem and the seed alone, so it changes no answer which thread finds them.
struct HeadStart {
  explicit HeadStart(const Context& job) : context(Context::Within{job}) {}

  // Of the thread that works ahead. It is cancelled once its work is known to be of no use.
  Context context;
  Once<FinestCommunities> communities;
  Once<Labels> firstRoles;
  Once<Candidates> mergedRoles;
};

}  // namespace blockfit
