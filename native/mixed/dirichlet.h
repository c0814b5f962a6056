#pragma once

#include <span>
#include <vector>

namespace blockfit {

// The second derivative of log Γ, for x > 0.
double trigamma(double x);

// The log of the Dirichlet(α) density, given log π. It is linear in log π, so a mean gives its mean.
double dirichletLogDensity(std::span<const double> alpha, const double* logShares);

// The α that maximises it, by Newton's method from `alpha`, each step O(K) (Minka 2000). Never worse than
// the start.
std::vector<double> fitDirichlet(std::vector<double> alpha, const std::vector<double>& meanLogShares);

}  // namespace blockfit
