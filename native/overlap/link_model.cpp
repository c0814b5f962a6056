#include "overlap/link_model.h"

#include "core/numeric.h"
#include "overlap/tuning.h"

namespace blockfit {

namespace {

// The cap on an inner share, far enough below 1 to differ from it as a float.
constexpr double kMostInner = 1 - 1e-6;

}  // namespace

CoverModel::CoverModel(Context& context, const PartGraph& graph, LabelView labels)
    : links(graph), volume(graph.volume()), cover(labels), mains(labels.size()), communities(cover.count()) {
  const Array<double> within = linksWithin(context, links, labels);
  std::vector<double> masses(cover.count(), 0.0);
  for (size_t node = 0; node < labels.size(); ++node) {
    masses[labels[node]] += links.masses[node];
    communities[labels[node]].inner += within[node];
  }
  for (size_t node = 0; node < labels.size(); ++node) {
    const double mass = masses[labels[node]];
    // Subtracts the edges that fall inside by chance. The start is clamped, because later estimates could
    // hardly move away from 0 or 1.
    const double beyondChance =
        ratioOrZero(ratioOrZero(communities[labels[node]].inner, mass) * volume - mass, volume - mass);
    cover.of(node)[0].found = mass < volume ? std::clamp(beyondChance, 0.1, 0.95) : 0.95;
  }
  refresh();
  // Nothing is known of overlaps yet, so each further community only halves the chance of a set.
  priceSets(0.5);
}

CoverModel::CoverModel(const PartGraph& graph, Cover start)
    : links(graph), volume(graph.volume()), cover(std::move(start)), mains(cover.nodeCount()) {
  refresh();
  // The first estimate took all communities to have as many edges for each member.
  refresh();
}

void CoverModel::refresh() {
  const size_t n = cover.nodeCount();
  communities.resize(cover.count());
  std::vector<Community> next(cover.count(), {.inner = 1, .mainMass = 2});
  for (size_t node = 0; node < n; ++node) {
    const auto own = cover.of(node);
    mains[node] = std::ranges::max(own, {}, &Membership::found).community;
    next[mains[node]].mainMass += links.masses[node];
    for (const Membership& one : own) next[mains[node]].inner += one.found * links.masses[node];
  }
  for (Community& own : next) own.inner = std::min(own.inner / own.mainMass, kMostInner);
  memberships = 0;
  for (size_t node = 0; node < n; ++node) {
    double total = 0;
    for (const Membership& one : cover.of(node)) total += communities[one.community].edgesPerMember();
    for (Membership& one : cover.of(node)) {
      one.expected = next[mains[node]].inner * communities[one.community].edgesPerMember() / total;
      next[one.community].volume += one.expected * links.masses[node];
      ++next[one.community].size;
      ++memberships;
    }
  }
  communities = std::move(next);
  priceSets((memberships - n + 1) / (memberships + 2));
}

void CoverModel::priceSets(double chanceOfMore) {
  // Sets are drawn in proportion to the product of their communities' sizes. These are the sums of those
  // products, over all sets of each size.
  std::array<double, kMostMemberships + 1> totals{1};
  double entropy = 0;
  for (const Community& community : communities) {
    if (community.size == 0) continue;
    const double chance = std::exp(-namingCost(community.size - 1));
    entropy -= community.size / memberships * std::log(chance);
    for (size_t size = kMostMemberships; size > 0; --size) totals[size] += totals[size - 1] * chance;
  }
  for (size_t size = 1; size < setCosts.size(); ++size) {
    const double logChance = std::log1p(-chanceOfMore) + (size - 1) * std::log(chanceOfMore);
    // The mean naming cost of a set of this size. Scaling it by `dispersion` demands more evidence for a
    // further community on noisy graphs, without affecting which community is chosen.
    const double naming = size * entropy;
    setCosts[size] = dispersion * (std::log(totals[size]) - logChance + naming) - naming +
                     (size - 1) * std::log(kOverlapTuning.oddsToJoin);
    if (totals[size] == 0) setCosts[size] = kInfinity;
  }
}

double CoverModel::measuredDispersion(double least) const {
  // Pearson's statistic, for the edges of each node in each of its communities and in the background.
  double squares = 0;
  double freedom = 0;
  for (size_t node = 0; node < cover.nodeCount(); ++node) {
    double found = 0;
    double expected = 0;
    double own = 0;
    for (const Membership& one : cover.of(node)) {
      own += std::pow(one.found - one.expected, 2) / one.expected;
      found += one.found;
      expected += one.expected;
    }
    squares += links.masses[node] * (own + std::pow(found - expected, 2) / (1 - expected));
    freedom += cover.of(node).size();
  }
  return std::max(least, squares / freedom);
}

double CoverModel::rateOf(Node first, Node second) const {
  double rate = (1 - communities[mains[first]].inner) * background.rate(mains[first], mains[second]) / volume;
  for (const Membership& mine : cover.of(first)) {
    for (const Membership& theirs : cover.of(second)) {
      if (mine.community == theirs.community)
        rate += mine.expected * theirs.expected / (communities[mine.community].volume + kTiny);
    }
  }
  return rate * links.masses[first] * links.masses[second];
}

double CoverModel::innerOfPeers(Node node) const {
  const Community& main = communities[mains[node]];
  double found = 0;
  for (const Membership& one : cover.of(node)) found += one.found;
  const double others = std::max(2.0, main.mainMass - links.masses[node]);
  return std::clamp((main.inner * main.mainMass - found * links.masses[node]) / others, 1 - kMostInner,
                    kMostInner);
}

void CoverModel::keepAll() {
  leastSizes.clear();
  for (const Community& community : communities) leastSizes.push_back(std::ceil(community.size / 2));
  refresh();
}

size_t CoverModel::liveCount() const {
  return std::ranges::count_if(communities, [](const Community& community) { return community.size > 0; });
}

}  // namespace blockfit
