#pragma once

#include "timeline/cells.h"

// How labels pass from one slice to the next. A node keeps its label, or draws it anew by the communities'
// sizes. It must do so if its community has ended. Where many nodes make the same move at once, that is a
// transfer, which is paid for once.
namespace blockfit {

struct Transfer {
  Label from;
  Label to;
  // The first slice after it.
  uint32_t slice;
  double movers;
  // The members of `from` that occur both before it and after it.
  double crossers;

  // As if half a node more had moved, and half a node more had stayed.
  double share() const { return (movers + 0.5) / (crossers + 1); }
};

// A change of label between two successive visits of a node.
struct Switch {
  Label from;
  Label to;
  // The slices of the two visits.
  uint32_t before;
  uint32_t after;
  // The slice of its transfer, or else `after`.
  uint32_t slice;
  bool isInTransfer;
  // The nats that it takes to write down.
  double length;
};

struct Transitions {
  // Sorted by their labels.
  std::vector<Switch> switches;
  // Sorted by `from` and then by time.
  std::vector<Transfer> transfers;
  // For each cell, the members that had no label before, or another.
  Array<double> arrivals;
  // For each cell, the nodes that had its label at their latest visit and will occur again.
  Array<double> crossers;
  // The chance of a change from one slice to the next, apart from transfers and ends.
  double drift = 0;
  // The slices between each node's first visit and its last, added up.
  double steps = 0;
  // The nats that it takes to write all labels down.
  double length = 0;

  // O(visits + switches × log).
  Transitions(Context& context, const Visits& visits, const Cells& cells, LabelView labels);

  // Those from a community, after the slice `before` and up to the slice `after`.
  std::span<const Transfer> transfersFrom(Label label, size_t before, size_t after) const {
    const Transfer* first = transfers.data() + transferStarts[label];
    const Transfer* last = transfers.data() + transferStarts[label + 1];
    if (first == last) return {};
    first = std::partition_point(first, last, [&](const Transfer& own) { return own.slice <= before; });
    return {first,
            std::partition_point(first, last, [&](const Transfer& own) { return own.slice <= after; })};
  }

  std::vector<size_t> transferStarts;
};

}  // namespace blockfit
