#include "timeline/visits.h"

#include "assign/node_parameters.h"
#include "core/spares.h"
#include "core/tally.h"

namespace blockfit {
namespace {

Labels nodesOfAll(std::span<const Slice> slices) {
  Labels nodes;
  for (const Slice& slice : slices) {
    Context::pollRunning();
    nodes.insert(nodes.end(), slice.nodes.begin(), slice.nodes.end());
  }
  return nodes;
}

// Listing a window's nodes from a table of all is quicker than sorting, up to this many nodes a visit.
constexpr size_t kNodesPerVisit = 16;

}  // namespace

Visits::Visits(std::span<const Slice> slices, size_t nodeCount)
    : starts{0}, nodeOf(nodesOfAll(slices)), chains(nodeOf, nodeCount) {
  sliceOf.reserve(nodeOf.size());
  for (size_t slice = 0; slice < slices.size(); ++slice) {
    starts.push_back(starts.back() + slices[slice].nodes.size());
    sliceOf.resize(starts.back(), static_cast<Label>(slice));
  }
}

Window::Window(const Visits& visits, Period period)
    : period(period),
      places(visits.nodeOf.data() + visits.starts[period.begin],
             visits.nodeOf.data() + visits.starts[period.end]) {
  if (visits.nodeCount() <= kNodesPerVisit * places.size()) {
    RankedLabels ranked(places);
    nodes.assign(ranked.numbers.begin(), ranked.numbers.end());
    places = std::move(ranked.ranks);
    return;
  }
  nodes.assign(places.begin(), places.end());
  std::sort(nodes.begin(), nodes.end());
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  for (Label& place : places)
    place = static_cast<Label>(std::lower_bound(nodes.begin(), nodes.end(), place) - nodes.begin());
}

Csr pooledRows(Context& context, const Visits& visits, const Window& window,
               std::span<const Csr* const> rows) {
  const size_t n = window.nodes.size();
  const size_t first = visits.starts[window.period.begin];
  double entries = 0;
  for (const Csr* own : rows) entries += own->entryCount();
  const size_t grain = grainFor(1 + 4 * entries / (n + 1.0));
  std::vector<Csr> pieces((n + grain - 1) / grain);
  Csr sum{Array<Offset>(n + 1, 0), {}, {}};
  Spares<Tally> tallies;
  context.forRanges(n, grain, [&](size_t begin, size_t end) {
    Csr& piece = pieces[begin / grain];
    std::unique_ptr<Tally> tally = tallies.take(n);
    for (size_t row = begin; row < end; ++row) {
      const auto chain = visits.chains.of(window.nodes[row]);
      for (auto visit = std::lower_bound(chain.begin(), chain.end(), first);
           visit != chain.end() && *visit < first + window.places.size(); ++visit) {
        const size_t start = visits.starts[visits.sliceOf[*visit]];
        const Label* places = window.places.data() + (start - first);
        tally->addAll([&](const auto& add) {
          rows[visits.sliceOf[*visit] - window.period.begin]->forRow(
              *visit - start, [&](Node other, double weight) { add(places[other], weight); });
        });
      }
      const size_t count = sum.offsets[row + 1] = tally->keys().size();
      piece.targets.insert(piece.targets.end(), tally->keys().begin(), tally->keys().end());
      const std::span added = std::span(piece.targets).last(count);
      std::sort(added.begin(), added.end());
      for (const Node other : added) piece.weights.push_back((*tally)[other]);
      tally->clear();
    }
    tallies.give(std::move(tally));
  });
  joinPieces(context, pieces, grain, sum);
  return sum;
}

}  // namespace blockfit
