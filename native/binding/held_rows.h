#pragma once

#include "binding/value.h"
#include "scan/scan_names.h"
#include "scan/scan_time_column.h"

namespace blockfit::binding {

// Edges that wait between calls to become a graph, or the slices of a timeline.
struct HeldRows final : Held {
  NameTable names{false};
  // For each node, whether its id first came as a number.
  Array<uint8_t> isNumber;
  EdgeList edges;
  // Empty unless the edges have times.
  TimeColumn times;
  // The edges whose weight foldRepeats has moved to another.
  size_t folded = 0;

  size_t byteSize() const override { return sizeof(HeldRows); }
};

}  // namespace blockfit::binding
