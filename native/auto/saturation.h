#pragma once

#include "auto/problem.h"

namespace blockfit {

// A simple graph has at most one edge between two hubs, where the model may expect more. This is the most
// evidence that blocks of hubs can gain from that shortfall alone. O(n).
double saturationGain(const Problem& problem);

// Taming weights bends them by their nodes' strengths, as saturation does. This is what blocks of equal
// strength gain from the edges, and so from that. O(m + n log n).
double strengthGain(Context& context, const Problem& problem);

}  // namespace blockfit
