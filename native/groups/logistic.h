#pragma once

#include <cmath>

#include "core/context.h"
#include "core/memory.h"
#include "core/numeric.h"

namespace blockfit {

inline double logistic(double x) { return 1 / (1 + std::exp(-x)); }

struct Examples {
  size_t width = 0;
  // If finite, the odds are not exp(score) but level off: exp(ceiling) × logistic(score − ceiling).
  double ceiling = kInfinity;
  // A row of `width` for each example.
  Array<double> terms{};
  // What is added to the score of each.
  Array<double> offsets{};
  // 0 or 1.
  Array<uint8_t> outcomes{};
  // How many cases each stands for.
  Array<double> counts{};
};

// The likeliest weights of a logistic regression, each under a normal prior of variance 1 about `prior`.
// Fisher's scoring from `weights`, in O(examples × width²) a step.
Array<double> fitLogistic(Context& context, const Examples& examples, const Array<double>& prior,
                          Array<double> weights);

}  // namespace blockfit
