#pragma once

#include <optional>

#include "covariates/whitening.h"

namespace blockfit {

// θ in proportion to the degrees, whatever γ is.
Thetas thetasOfDegrees(const Graph& graph, size_t covariateCount);

// The θ that give each node its degree in `counts` at this γ, and their slopes, by proportional fitting from
// those of `whitening`. The rates follow, so that the blocks keep their `edges`. Nothing if those θ do
// already and `mayKeep`. It takes about 5(p + 2) products with W.
std::optional<Thetas> balancedThetas(Context& context, const Graph& counts, const Whitening& whitening,
                                     const std::vector<double>& gamma, const Matrix& memberships,
                                     const Matrix& edges, bool mayKeep);

}  // namespace blockfit
