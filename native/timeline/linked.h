#pragma once

#include "timeline/series.h"

namespace blockfit {

// The slices without the visits that say nothing: those without edges, and those of tiny trees that never
// meet another node. The other nodes keep their order.
Series linkedSeries(Context& context, std::span<const Slice> slices, size_t nodeCount);

}  // namespace blockfit
