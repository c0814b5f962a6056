#pragma once

#include "core/context.h"
#include "core/labels.h"
#include "core/matrix.h"

namespace blockfit {

// The block of each part, and the part of each node; without parts, they are the nodes.
struct Partition {
  const Labels* blocks;
  const Labels* parts;
  size_t k;
};

// How well each two partitions agree, from 0 to 1: their normalised mutual information, less what chance
// gives. They are compared on the pieces that none of them divides, which are often far fewer than the nodes.
Matrix agreementsOf(Context& context, std::span<const Partition> partitions);

}  // namespace blockfit
