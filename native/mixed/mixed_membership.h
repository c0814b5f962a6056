#pragma once

#include "fit/refinement.h"

namespace blockfit {

struct MixedRequest {
  size_t k = 1;
  size_t maxIterations = 500;
  double tolerance = 1e-7;
  uint64_t seed = 1;
};

// The memberships are posterior means, and the trace is the variational bound on log P(graph | α, B).
struct MixedFit : Refinement {
  std::vector<double> alpha;
  double logLikelihood = 0;
  // The d* of Saldaña, Yu and Feng (2017), section 3.4.
  double effectiveDimension = 0;
};

// The mixed membership block model of Airoldi, Blei, Fienberg and Xing (2008), by variational EM from a
// spectral start. The two roles of a pair share one variational factor, which has a closed form and a tighter
// bound than the paper's two. An iteration is two EM steps and an extrapolation along them (Varadhan and
// Roland 2008), kept only if the bound rises. It costs O(n²K + nK²), in O(nK) memory. Unweighted graphs only.
MixedFit fitMixedMembership(Context& context, const Graph& graph, const MixedRequest& request);

}  // namespace blockfit
