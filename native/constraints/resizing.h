#pragma once

#include <optional>

#include "multilevel/bounds.h"

namespace blockfit {

struct Resizing {
  SizeLimits limits{};
  std::optional<size_t> k{};
  // Whether nodes without a link between them may share a block, as a last resort.
  bool mayPool = true;
};

// Merges and divides blocks and shifts their borders, until their sizes and number are as asked. Blocks stay
// connected if they can, and keep their pinned nodes. The upper size limit is always met. The lower limit and
// k are met if `mayPool` is set and the numbers allow it, and otherwise as far as a greedy search gets.
// Labels end up numbered from 0.
void resize(const Context& context, const PartGraph& links, Labels& labels, const Resizing& request);

}  // namespace blockfit
