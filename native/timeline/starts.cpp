#include "timeline/starts.h"

#include <numeric>

#include "auto/runs.h"
#include "auto/tuning.h"
#include "core/spares.h"
#include "core/tally.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// Gives each window's blocks the numbers of the communities that they continue.
class Numbering {
 public:
  // With `k`, no number reaches it.
  Numbering(size_t nodeCount, std::optional<size_t> k)
      : k_(k), last_(nodeCount, -1), former_(nodeCount, -1) {}

  // `blocks` has −1 where a label is only a guess.
  Labels numbered(std::span<const Node> nodes, Labels blocks) {
    ++window_;
    Labels numbers(labelCount(blocks), -1);
    inherit(nodes, blocks, last_, numbers);
    // A community may come back after its members have been elsewhere.
    inherit(nodes, blocks, former_, numbers);
    Label free = 0;
    for (Label& number : numbers) {
      if (number >= 0) continue;
      const bool isFull = sizes_.size() == k_;
      while (isFull && takenIn_[free] == window_) ++free;
      number = isFull ? free : static_cast<Label>(sizes_.size());
      sizes_.resize(sizes_.size() + !isFull);
      takenIn_.resize(sizes_.size());
      takenIn_[number] = window_;
    }
    for (const Label number : numbers) sizes_[number] = 0;
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (blocks[i] < 0) continue;
      ++sizes_[blocks[i] = numbers[blocks[i]]];
      if (blocks[i] != last_[nodes[i]]) former_[nodes[i]] = std::exchange(last_[nodes[i]], blocks[i]);
    }
    return blocks;
  }

 private:
  // The largest shares go first. `earlier` has a community for each node of the timeline, or −1.
  void inherit(std::span<const Node> nodes, LabelView blocks, LabelView earlier, Labels& numbers) {
    std::vector<double> sizes(numbers.size(), 0.0);
    std::vector<std::pair<Label, Label>> pairs;
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (blocks[i] < 0 || numbers[blocks[i]] >= 0) continue;
      ++sizes[blocks[i]];
      if (earlier[nodes[i]] >= 0) pairs.emplace_back(blocks[i], earlier[nodes[i]]);
    }
    std::ranges::sort(pairs);
    std::vector<std::pair<double, std::pair<Label, Label>>> shares;
    for (const auto& pair : pairs) {
      if (shares.empty() || shares.back().second != pair) shares.emplace_back(0, pair);
      --shares.back().first;
    }
    std::ranges::sort(shares);
    for (const auto& [minusCount, pair] : shares) {
      const auto [block, number] = pair;
      const bool isEnough =
          k_ || -minusCount >= kTimeline.leastShared * std::min(sizes[block], sizes_[number]);
      if (isEnough && numbers[block] < 0 && takenIn_[number] != window_)
        takenIn_[numbers[block] = number] = window_;
    }
  }

  std::optional<size_t> k_;
  // For each node: its latest community, and the one before that.
  Labels last_;
  Labels former_;
  // For each community: its size when it was last seen, and the window in which that was.
  std::vector<double> sizes_;
  std::vector<size_t> takenIn_;
  size_t window_ = 0;
};

// A guess gives way to the label of the node's visit before it, or else after it, and then to its
// neighbours'.
void replaceGuesses(Context& context, const Series& series, Labels& labels) {
  const Visits& visits = series.visits;
  context.forRanges(visits.nodeCount(), visits.grain(2), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const auto chain = visits.chains.of(node);
      const auto known = std::ranges::find_if(chain, [&](uint32_t visit) { return labels[visit] >= 0; });
      Label label = known == chain.end() ? -1 : labels[*known];
      for (const uint32_t visit : chain) label = labels[visit] = labels[visit] < 0 ? label : labels[visit];
    }
  });
  context.forEach(visits.sliceCount(), [&](size_t slice) {
    const std::span own = visits.ofSlice(labels, slice);
    if (std::ranges::count(own, -1) == 0) return;
    Labels completed(own.begin(), own.end());
    completeLabels(context, series.links(slice), completed);
    std::ranges::copy(completed, own.begin());
  });
}

// What one window's fit found.
struct WindowBlocks {
  // −1 where a label is only a guess.
  Labels labels;
  // Its evidence, with a minus sign if the blocks are communities.
  double leadOfRoles = 0;
};

WindowBlocks defaultBlocks(Context& context, const Series& series, const Window& window,
                           DefaultRequest request) {
  request.isRefit = true;
  // A window may fall into more pieces than there are communities.
  if (request.k && !request.allowsRoles()) request.structure.reset();
  DefaultFit fit = fitWindow(context, request, pooledGraph(context, series, window));
  for (const Node node : fit.scraps) fit.labels[node] = -1;
  // A refit may miss k.
  for (Label& label : fit.labels) label = std::cmp_less(label, request.k.value_or(fit.k)) ? label : -1;
  return {std::move(fit.labels), (hasRoles(fit) ? 1 : -1) * std::max(0.0, fit.score.evidence)};
}

// The default fit's first stage, which is all that it needs for communities that link at random.
WindowBlocks finestBlocks(Context& context, const Series& series, const Window& window, uint64_t seed) {
  const PartGraph links = pooledLinks(context, series, window);
  Random random(seed);
  Labels labels = firstBlocks(context, links, random, kTuning.effort.search);
  shorten(context, links, labels, random, kTuning.effort.search, {.movesNodesFirst = false});
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  for (Label& label : labels) label = sizes[label] < kTimeline.fewestMembers ? -1 : label;
  return {std::move(labels)};
}

}  // namespace

DefaultFit fitWindow(Context& context, DefaultRequest wanted, const SharedGraph& graph) {
  wanted.layers = {{graph}};

  // A community of a two-mode graph has nodes of both sides, so that its edges lie within it.
  wanted.splitsSides = wanted.structure == Structure::Roles;
  if (wanted.k) wanted.k = std::min(*wanted.k, graph->nodeCount());
  return fitByDefault(context, wanted);
}

bool hasRoles(const DefaultFit& fit) {
  return fit.structure ? fit.structure == Structure::Roles : !fit.score.isAssortative;
}

Labels withLongerLives(Context& context, const Visits& visits, const Labels& labels, Reach reach) {
  const Cells cells(visits, labels);
  Labels longer = labels;
  context.forRanges(visits.nodeCount(), visits.grain(4), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const auto chain = visits.chains.of(node);
      const auto sliceAt = [&](size_t i) { return static_cast<size_t>(visits.sliceOf[chain[i]]); };
      for (size_t next = 1; next < chain.size(); ++next) {
        const Label from = labels[chain[next - 1]];
        const Label to = labels[chain[next]];
        const bool isBorn = reach.back > 0 && !cells.has(to, sliceAt(next - 1));
        const bool hasEnded = reach.onward > 0 && !cells.has(from, sliceAt(next));
        for (size_t i = next; isBorn && !hasEnded && i-- > 0;) {
          if (labels[chain[i]] != from || sliceAt(i) + reach.back < cells.lifeOf(to).begin) break;
          longer[chain[i]] = to;
        }
        for (size_t i = next; hasEnded && !isBorn && i < chain.size(); ++i) {
          if (labels[chain[i]] != to || sliceAt(i) >= cells.lifeOf(from).end + reach.onward) break;
          longer[chain[i]] = from;
        }
      }
    }
  });
  compact(longer);
  return longer;
}

Labels withoutChanges(Context& context, const Visits& visits, LabelView labels) {
  Labels frozen(labels.size());
  const size_t k = labelCount(labels);
  Spares<Tally> tallies;
  context.forRanges(visits.nodeCount(), visits.grain(4), [&](size_t begin, size_t end) {
    std::unique_ptr<Tally> tally = tallies.take(k);
    for (size_t node = begin; node < end; ++node) {
      for (const uint32_t visit : visits.chains.of(node)) tally->add(labels[visit], 1);
      std::pair<double, Label> commonest{0, 0};
      tally->drain([&](Label label, double count) { commonest = std::max(commonest, {count, label}); });
      for (const uint32_t visit : visits.chains.of(node)) frozen[visit] = commonest.second;
    }
    tallies.give(std::move(tally));
  });
  compact(frozen);
  return frozen;
}

std::vector<Period> evenPeriods(size_t slices, size_t count) {
  std::vector<Period> periods(count);
  const auto start = [&](uint64_t i) -> size_t { return i * slices / count; };
  for (size_t i = 0; i < count; ++i) periods[i] = {start(i), start(i + 1)};
  return periods;
}

std::vector<Period> calmPeriods(const Visits& visits, LabelView labels) {
  std::vector<double> changes(visits.sliceCount() + 1, 0.0);
  for (size_t node = 0; node < visits.nodeCount(); ++node) {
    const auto chain = visits.chains.of(node);
    for (size_t i = 1; i < chain.size(); ++i)
      changes[visits.sliceOf[chain[i]]] += labels[chain[i]] != labels[chain[i - 1]];
  }
  std::vector<Period> periods{Period{0, visits.sliceCount()}};
  const double usual = std::accumulate(changes.begin(), changes.end(), 0.0) / visits.size();
  const double least = std::max(kTimeline.upheavalShare, 2 * usual);
  for (size_t slice = 1; slice < visits.sliceCount(); ++slice) {
    const bool isPeak = changes[slice] > changes[slice - 1] && changes[slice] >= changes[slice + 1];
    if (isPeak && changes[slice] > least * visits.ofSlice(labels, slice).size())
      periods.push_back({slice, std::exchange(periods.back().end, slice)});
  }
  return periods;
}

Labelling startFromWindows(Context& context, const Series& series, const DefaultRequest& wanted,
                           std::span<const Period> periods, bool usesFinest) {
  const Visits& visits = series.visits;
  Labelling start{Labels(visits.size())};
  Numbering numbering(visits.nodeCount(), wanted.k);
  double leadOfRoles = 0;
  const size_t abreast = runsSideBySide(series.work() / periods.size());
  for (size_t first = 0; first < periods.size(); first += abreast) {
    std::vector<std::optional<Window>> windows(std::min(abreast, periods.size() - first));
    std::vector<WindowBlocks> found(windows.size());
    context.forEach(windows.size(), [&](size_t i) {
      const Window& window = windows[i].emplace(visits, periods[first + i]);
      if (window.nodes.empty()) return;
      found[i] = usesFinest ? finestBlocks(context, series, window, wanted.fit.seed)
                            : defaultBlocks(context, series, window, wanted);
    });
    for (size_t i = 0; i < windows.size(); ++i) {
      const Labels numbers = numbering.numbered(windows[i]->nodes, std::move(found[i].labels));
      std::ranges::copy(blocksOfParts(windows[i]->places, numbers),
                        start.labels.data() + visits.starts[windows[i]->period.begin]);
      leadOfRoles += found[i].leadOfRoles;
    }
  }
  replaceGuesses(context, series, start.labels);
  const size_t k = compact(start.labels);
  start.areRoles = (wanted.structure ? wanted.allowsRoles() : leadOfRoles > 0) && k <= kTuning.mostRoles;
  return start;
}

}  // namespace blockfit
