#pragma once

#include "timeline/transitions.h"

namespace blockfit {

enum class EventKind : uint8_t { Born, Ended, Split, Merged };
inline constexpr std::array kEventNames{"born", "ended", "split", "merged"};

struct Event {
  // The first slice in which things are different.
  size_t slice;
  EventKind kind;
  // The one that begins or ends there.
  Label community;
  // That from which it split, or into which it merged; otherwise −1.
  Label other;
  // The nodes that went with it. For a birth or an end, its members in its first or last slice.
  double size;
};

// A transfer is a split if it founds a community, and a merger if it empties one. Any other
// evident life begins with a birth and stops with an end.
std::vector<Event> eventsOf(const Visits& visits, const Cells& cells, const Transitions& transitions,
                            std::span<const Period> lives);

// Nodes that have one label in a slice and another, or the same, in the next. −1 stands for being absent.
struct Flows {
  // The later slice.
  Labels slices;
  Labels from;
  Labels to;
  Labels counts;
};

// Sorted by slice, and then by the labels.
Flows flowsOf(Context& context, const Visits& visits, LabelView labels);

}  // namespace blockfit
