#pragma once

#include "assign/node_parameters.h"
#include "timeline/tuning.h"
#include "timeline/visits.h"

namespace blockfit {

// The slices as the model sees them. Every visit has an edge.
struct Series {
  std::vector<Slice> slices;
  Visits visits;
  // Each slice's edges as evidence.
  std::vector<LayeredGraph> graphs{};
  // What a slice's weights count for at most, which is in full for a pair that is new.
  std::vector<LayerReading> readings{};

  // What roles could gain from hubs alone.
  double saturation = 0;

  const PartGraph& links(size_t slice) const { return graphs[slice].links(); }
  double massOf(size_t visit) const {
    return links(visits.sliceOf[visit]).masses[visit - visits.starts[visits.sliceOf[visit]]];
  }
  // Visits and entries.
  double work() const;
  bool isLarge() const { return work() > kTimeline.largeWork; }
};

// All edges of a window as one graph, with the user's own weights added up.
SharedGraph pooledGraph(Context& context, const Series& series, const Window& window);

// The same of their evidence, without directions.
PartGraph pooledLinks(Context& context, const Series& series, const Window& window);

// Fills `graphs` and `readings`. Each slice's weights are read as the default fit reads them. A pair that
// recurs more than the blocks explain is a lasting tie and not fresh evidence, so its edges count for less.
// `pooled` is the graph of `all` the slices, and `blocks` its labels.
void readAsEvidence(Context& context, Series& series, const Window& all, const SharedGraph& pooled,
                    LabelView blocks, bool hasCounts);

}  // namespace blockfit
