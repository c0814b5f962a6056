#include "timeline/events.h"

#include <map>
#include <tuple>

#include "compare/agreement.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// What all transfers of one slice do to one community.
struct Turnover {
  double joined = 0;
  double left = 0;
  // The largest transfers to it and from it.
  const Transfer* source = nullptr;
  const Transfer* outlet = nullptr;
};

double sizeAt(const Cells& cells, Label label, size_t slice) {
  return cells.has(label, slice) ? cells.sizes[cells.at(label, slice)] : 0;
}

// Whether one transfer brings or takes most of a community's members, and few were in it on the other side.
// `onward` are its members on the side where it exists, who need not all have crossed.
bool isDecisive(const Transfer* transfer, double moved, double stragglers, double onward) {
  return transfer != nullptr && 2 * transfer->movers > std::max(onward, 2.0) &&
         transfer->movers >= kTimeline.decisiveShare * (moved + stragglers) &&
         stragglers <= kTimeline.mostStragglers * transfer->movers;
}

// The transfers, and the moves at either end of a life. That event is paid for, so these need not be.
std::vector<Transfer> jointMoves(const Transitions& transitions, std::span<const Period> lives) {
  std::map<std::tuple<Label, Label, uint32_t>, double> counts;
  for (const Switch& own : transitions.switches) {
    const auto isCrossed = [&](size_t slice) { return own.before < slice && slice <= own.after; };
    const size_t slice = own.isInTransfer                 ? own.slice
                         : isCrossed(lives[own.from].end) ? lives[own.from].end
                                                          : lives[own.to].begin;
    if (isCrossed(slice)) ++counts[{own.from, own.to, slice}];
  }
  std::vector<Transfer> moves;
  moves.reserve(counts.size());
  for (const auto& [key, count] : counts)
    moves.push_back({std::get<0>(key), std::get<1>(key), std::get<2>(key), count, 0});
  return moves;
}

}  // namespace

std::vector<Event> eventsOf(const Visits& visits, const Cells& cells, const Transitions& transitions,
                            std::span<const Period> lives) {
  std::map<std::pair<Label, size_t>, Turnover> turnovers;
  const std::vector<Transfer> moves = jointMoves(transitions, lives);
  for (const Transfer& transfer : moves) {
    Turnover& from = turnovers[{transfer.from, transfer.slice}];
    Turnover& to = turnovers[{transfer.to, transfer.slice}];
    from.left += transfer.movers;
    to.joined += transfer.movers;
    if (from.outlet == nullptr || transfer.movers > from.outlet->movers) from.outlet = &transfer;
    if (to.source == nullptr || transfer.movers > to.source->movers) to.source = &transfer;
  }
  std::vector<Event> events;
  // For each community, whether a split stands for its birth and a merger for its end.
  std::vector<std::array<bool, 2>> isTold(lives.size(), {false, false});
  for (const auto& [place, turnover] : turnovers) {
    const auto [label, slice] = place;
    const double crossers =
        cells.has(label, slice - 1) ? transitions.crossers[cells.at(label, slice - 1)] : 0;
    const double stayers = crossers - turnover.left;
    if (isDecisive(turnover.source, turnover.joined, stayers, sizeAt(cells, label, slice))) {
      events.push_back({slice, EventKind::Split, label, turnover.source->from, turnover.source->movers});
      isTold[label][0] |= slice <= lives[label].begin + 1 || crossers == 0;
    }
    if (isDecisive(turnover.outlet, turnover.left, stayers, sizeAt(cells, label, slice - 1))) {
      events.push_back({slice, EventKind::Merged, label, turnover.outlet->to, turnover.outlet->movers});
      isTold[label][1] |= slice + 1 >= lives[label].end || !cells.has(label, slice);
    }
  }
  for (Label label = 0; label < static_cast<Label>(lives.size()); ++label) {
    const auto [begin, end] = lives[label];
    if (begin == end) continue;
    // The evidence may have left its members where they were.
    const auto isEmptyBeside = [&](size_t outside, size_t inside) {
      return sizeAt(cells, label, outside) <=
             std::max(1.0, kTimeline.mostStragglers * sizeAt(cells, label, inside));
    };
    if (begin > 0 && !isTold[label][0] && isEmptyBeside(begin - 1, begin))
      events.push_back({begin, EventKind::Born, label, -1, sizeAt(cells, label, begin)});
    if (end < visits.sliceCount() && !isTold[label][1] && isEmptyBeside(end, end - 1))
      events.push_back({end, EventKind::Ended, label, -1, sizeAt(cells, label, end - 1)});
  }
  // A slice without edges shows no difference.
  for (Event& event : events) {
    while (event.slice + 1 < visits.sliceCount() &&
           visits.starts[event.slice] == visits.starts[event.slice + 1])
      ++event.slice;
  }
  return events;
}

Flows flowsOf(Context& context, const Visits& visits, LabelView labels) {
  // For each visit: its node's label in the slice before, and whether it is in the slice after.
  Labels before(visits.size(), -1);
  Array<uint8_t> goesOn(visits.size(), 0);
  context.forRanges(visits.nodeCount(), visits.grain(4), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const auto chain = visits.chains.of(node);
      for (size_t i = 1; i < chain.size(); ++i) {
        if (visits.sliceOf[chain[i]] != visits.sliceOf[chain[i - 1]] + 1) continue;
        before[chain[i]] = labels[chain[i - 1]];
        goesOn[chain[i - 1]] = 1;
      }
    }
  });
  std::vector<std::vector<std::array<Label, 3>>> ofSlices(visits.sliceCount() - 1);
  context.forEach(ofSlices.size(), [&](size_t earlier) {
    Labels from;
    Labels to;
    for (size_t visit = visits.starts[earlier]; visit < visits.starts[earlier + 2]; ++visit) {
      const bool isEarlier = visit < visits.starts[earlier + 1];
      if (isEarlier && goesOn[visit] != 0) continue;
      from.push_back(1 + (isEarlier ? labels[visit] : before[visit]));
      to.push_back(isEarlier ? 0 : 1 + labels[visit]);
    }
    if (from.empty()) return;
    const Contingency shares(from, to);
    for (Label row = 0; row < static_cast<Label>(shares.table().rowCount()); ++row) {
      shares.table().forRow(row, [&](Node column, double count) {
        ofSlices[earlier].push_back({row - 1, static_cast<Label>(column) - 1, static_cast<Label>(count)});
      });
    }
    std::ranges::sort(ofSlices[earlier]);
  });
  Flows flows;
  for (size_t earlier = 0; earlier < ofSlices.size(); ++earlier) {
    for (const auto& [from, to, count] : ofSlices[earlier]) {
      flows.slices.push_back(static_cast<Label>(earlier + 1));
      flows.from.push_back(from);
      flows.to.push_back(to);
      flows.counts.push_back(count);
    }
  }
  return flows;
}

}  // namespace blockfit
