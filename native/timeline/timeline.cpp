#include "timeline/timeline.h"

#include <tuple>

#include "core/error.h"
#include "core/numeric.h"
#include "timeline/linked.h"

namespace blockfit {
namespace {

// Older communities come first, so that new slices at the end leave most numbers as they were.
void numberByAge(const Visits& visits, Settled& labelling) {
  const Cells cells(visits, labelling.labels);
  const auto rankOf = [&](Label label) {
    const size_t first = cells.lifeOf(label).begin;
    return std::pair(first, -cells.sizes[cells.at(label, first)]);
  };
  Labels order = singletons(cells.communityCount());
  std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) { return rankOf(a) < rankOf(b); });
  const Labels numbers = parentsOf(order, singletons(order.size()));
  labelling.labels = blocksOfParts(labelling.labels, numbers);
  for (Event& event : labelling.events) {
    event.community = numbers[event.community];
    if (event.other >= 0) event.other = numbers[event.other];
  }
  std::ranges::sort(labelling.events, {},
                    [](const Event& own) { return std::tuple(own.slice, own.kind, own.community); });
  labelling.likeliest.resize(visits.size(), {0, -1, 1, 0});
  for (Likeliest& belief : labelling.likeliest) {
    belief.first = numbers[belief.first];
    if (belief.second >= 0) belief.second = numbers[belief.second];
  }
}

// The beliefs of nodes in slices where they have no edges.
class IdleBeliefs {
 public:
  IdleBeliefs(const Visits& visits, const Labelling& labelling, const Cells& cells,
              const Transitions& transitions)
      : visits_(visits), labelling_(labelling), cells_(cells), transitions_(transitions) {}

  bool isKnown(Node node) const { return !visits_.chains.of(node).empty(); }

  // That of the visit before or after, whichever is likelier to hold.
  Likeliest of(Node node, size_t slice) const {
    const auto chain = visits_.chains.of(node);
    const auto next = std::lower_bound(chain.begin(), chain.end(), visits_.starts[slice]);
    Likeliest best{0, -1, 0, 0};
    if (next != chain.begin()) best = carried(*(next - 1), slice);
    if (next == chain.end()) return best;
    const Likeliest later = carried(*next, slice);
    if (later.first == best.first) return later.ofFirst > best.ofFirst ? later : best;
    if (next == chain.begin()) return later;
    const auto weightOf = [&](const Likeliest& own) {
      return own.ofFirst * (cells_.has(own.first, slice) ? 1 : kTiny);
    };
    const auto [first, second] =
        weightOf(later) > weightOf(best) ? std::pair(later, best) : std::pair(best, later);
    const double share = weightOf(first) / (weightOf(first) + weightOf(second) + kTiny * kTiny);
    return {first.first, second.first, static_cast<float>(share * first.ofFirst),
            static_cast<float>((1 - share) * second.ofFirst)};
  }

 private:
  Likeliest carried(size_t visit, size_t slice) const {
    const Likeliest& belief = labelling_.likeliest[visit];
    const size_t seen = visits_.sliceOf[visit];
    const auto stay = static_cast<float>(std::pow(labelling_.persistence, std::abs(1.0 * slice - seen)));
    for (const Transfer& transfer : transitions_.transfersFrom(belief.first, seen, std::max(seen, slice))) {
      if (transfer.share() > 0.5)
        return {transfer.to, -1, static_cast<float>(belief.ofFirst * stay * transfer.share()), 0};
    }
    return {belief.first, belief.second, belief.ofFirst * stay, belief.ofSecond * stay};
  }

  const Visits& visits_;
  const Labelling& labelling_;
  const Cells& cells_;
  const Transitions& transitions_;
};

// `linked` are the slice's nodes that took part in the fit. A guess is its largest community.
DefaultFit fitOfSlice(const Slice& slice, size_t index, std::span<const Node> linked,
                      std::span<const Likeliest> ofLinked, const IdleBeliefs& idle, size_t k) {
  const size_t n = slice.nodes.size();
  DefaultFit fit;
  fit.k = k;
  fit.labels.resize(n);
  fit.confidence = {Array<double>(n), Labels(n), Array<double>(n)};
  std::vector<double> sizes(k, 0.0);
  for (const Likeliest& belief : ofLinked) ++sizes[belief.first];
  const auto largest = static_cast<Label>(argMax(sizes.data(), k));
  for (size_t node = 0, next = 0; node < n; ++node) {
    Likeliest belief{largest, -1, 1.0F / k, 0};
    if (next < linked.size() && linked[next] == slice.nodes[node]) {
      belief = ofLinked[next++];
    } else if (idle.isKnown(slice.nodes[node])) {
      belief = idle.of(slice.nodes[node], index);
    } else {
      fit.scraps.push_back(node);
    }
    fit.labels[node] = belief.first;
    fit.confidence.own[node] = belief.ofFirst;
    fit.confidence.runnersUp[node] = belief.second;
    fit.confidence.ofRunnersUp[node] = std::min(belief.ofSecond, 1 - belief.ofFirst);
  }
  fit.hierarchy.levels = {fit.labels};
  fit.method = Method::Multilevel;
  fit.chosen.start = Start::Multilevel;
  fit.chosen.model = Model::Dcsbm;
  fit.converged = true;
  return fit;
}

}  // namespace

TimelineFit fitTimeline(Context& context, std::span<const Slice> slices, size_t nodeCount,
                        const DefaultRequest& wanted) {
  Series series = linkedSeries(context, slices, nodeCount);
  const Visits& visits = series.visits;
  TimelineSearch search = searchTimeline(context, series, wanted);
  Settled& best = search.best;
  numberByAge(visits, best);
  const Cells cells(visits, best.labels);
  const size_t k = cells.communityCount();
  if (uint64_t{k} * slices.size() > kMostSlicesTimesCommunities) {
    fail(ErrorCode::TooLarge, "The timeline has ", k, " communities and ", slices.size(),
         " slices, whose product may be at most ", kMostSlicesTimesCommunities,
         "; use a wider window, or only the largest component");
  }
  const Transitions transitions(context, visits, cells, best.labels);
  TimelineFit result;
  result.k = k;
  result.structure = wanted.structure.value_or(best.areRoles ? Structure::Roles : Structure::Communities);
  result.events = std::move(best.events);
  result.persistence = best.persistence;
  result.attempts = std::move(search.attempts);
  result.chosen = search.chosen;
  result.converged = best.converged;
  result.slices.resize(slices.size());
  const IdleBeliefs idle(visits, best, cells, transitions);
  context.forEach(slices.size(), [&](size_t i) {
    DefaultFit& fit = result.slices[i] =
        fitOfSlice(slices[i], i, series.slices[i].nodes, visits.ofSlice(best.likeliest, i), idle, k);
    fit.structure = result.structure;
    if (slices[i].graph->edgeCount() == 0) return;
    fit.nodeModel = learnParameters(context, {&slices[i].graph, 1}, {series.readings[i]},
                                    fit.hierarchy.levels, {best.areRoles}, fit.scraps, {});
  });
  Labels all;
  for (const DefaultFit& fit : result.slices) all.insert(all.end(), fit.labels.begin(), fit.labels.end());
  result.flows = all.size() == visits.size() ? flowsOf(context, visits, all)
                                             : flowsOf(context, Visits(slices, nodeCount), all);
  return result;
}

}  // namespace blockfit
