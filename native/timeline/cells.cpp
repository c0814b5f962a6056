#include "timeline/cells.h"

#include <cmath>

#include "core/numeric.h"
#include "model/evidence.h"

namespace blockfit {

Cells::Cells(const Visits& visits, LabelView labels)
    : lives_(labelCount(labels)), priceOfEvent_(std::log(1.0 * lives_.size() * visits.sliceCount())) {
  for (uint32_t slice = 0; slice < visits.sliceCount(); ++slice) {
    Context::pollRunning();
    for (const Label label : visits.ofSlice(labels, slice)) {
      if (lives_[label].end == 0) lives_[label].begin = slice;
      lives_[label].end = slice + 1;
    }
  }
  uint64_t count = 0;
  for (Life& life : lives_) {
    life.origin = count - life.begin;
    count += life.end - life.begin;
  }
  // About what all stages keep of a cell.
  requireMemory(100.0 * count, "Following so many communities through so many slices");
  sizes.assign(count, 0.0);
  for (size_t slice = 0; slice < visits.sliceCount(); ++slice) {
    Context::pollRunning();
    for (const Label label : visits.ofSlice(labels, slice)) ++sizes[at(label, slice)];
  }
}

SliceBlocks::SliceBlocks(Context& context, const Series& series, const Cells& cells, LabelView labels)
    : graphs(series.graphs.size()), communities(graphs.size()), ofCells(cells.size(), -1) {
  context.forEach(graphs.size(), [&](size_t slice) {
    Labels blocks;
    blocks.reserve(series.graphs[slice].size());
    for (const Label label : series.visits.ofSlice(labels, slice)) {
      Label& block = ofCells[cells.at(label, slice)];
      if (block < 0) {
        block = static_cast<Label>(communities[slice].size());
        communities[slice].push_back(label);
      }
      blocks.push_back(block);
    }
    if (!blocks.empty())
      graphs[slice] = aggregate(context, series.graphs[slice], blocks, communities[slice].size());
  });
}

double SliceBlocks::evidence(Context& context) const {
  return context.sum(graphs.size(), 1, 1, [&](size_t slice, size_t /*end*/, double* sum) {
    if (!communities[slice].empty()) *sum += scoreOf(context, graphs[slice]).ofEdges();
  })[0];
}

double SliceBlocks::evidenceAtLastingRates(const Context& context, size_t k, bool areRoles) const {
  // Communities have a rate each, and the last is that between all.
  std::vector<double> counts(areRoles ? k * k : k + 1, 0.0);
  std::vector<double> means(counts.size(), 0.0);
  for (size_t slice = 0; slice < graphs.size(); ++slice) {
    context.poll();
    const Labels& labels = communities[slice];
    if (labels.empty()) continue;
    const LayeredGraph::Edges& edges = graphs[slice].layers[0];
    const auto rateOf = [&](size_t a, size_t b) -> size_t {
      if (!areRoles) return a == b ? labels[a] : k;
      const bool isTurned = !edges.isDirected() && labels[a] > labels[b];
      return isTurned ? labels[b] * k + labels[a] : labels[a] * k + labels[b];
    };
    const double volume = edges.out().volume();
    double pairs = volume * volume;
    for (size_t a = 0; a < labels.size(); ++a) pairs -= edges.selfPairsOf(a);
    const double perPair = edges.scaleOfEntry() * ratioOrZero(volume, pairs);
    for (size_t a = 0; a < labels.size(); ++a) {
      const double out = edges.out().masses[a];
      counts[rateOf(a, a)] += 2 * edges.scaleOfEntry() * edges.out().innerOf(a);
      means[rateOf(a, a)] += perPair * std::max(0.0, out * edges.in().masses[a] - edges.selfPairsOf(a));
      edges.out().rows().forRow(
          a, [&](Node b, double weight) { counts[rateOf(a, b)] += edges.scaleOfEntry() * weight; });
      if (!areRoles) means[k] += perPair * out * std::max(0.0, volume - edges.in().masses[a]);
      for (size_t b = 0; b < labels.size() && areRoles; ++b)
        means[rateOf(a, b)] += a == b ? 0 : perPair * out * edges.in().masses[b];
    }
  }
  return evidenceOfCounts(counts, means);
}

}  // namespace blockfit
