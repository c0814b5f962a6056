#include "search/groups.h"

#include <numeric>

#include "check/misfit.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// Blocks that were fitted to a graph also fit some of its noise, so groups must win by this many nats an
// edge.
constexpr double kMarginPerEdge = 1e-3;
// The resolution settles within this many rounds, and a round must add this factor to the evidence.
constexpr int kMostRounds = 3;
constexpr double kLeastRise = 1.01;

// Links within groups and across them, each at one rate.
struct TwoRates {
  double evidence = 0;
  // The resolution at which modularity has the same optimum as these two rates (Newman 2016).
  double resolution = 1;
};

TwoRates twoRates(Context& context, const PartGraph& between, LabelView groups) {
  const size_t count = labelCount(groups);
  const Array<double> within = linksWithin(context, between, groups);
  std::vector<double> masses(count, 0.0);
  double own = 0;
  double all = 0;
  for (size_t a = 0; a < between.size(); ++a) {
    masses[groups[a]] += between.masses[a];
    own += between.masses[a] * between.masses[a];
    all += between.rows().rowSum(a) / 2;
  }
  const double inside = std::accumulate(within.begin(), within.end(), 0.0) / 2;
  const double pairs = std::inner_product(masses.begin(), masses.end(), masses.begin(), 0.0) - own;
  const double expected = all * ratioOrZero(pairs, std::pow(between.volume(), 2) - own);
  if (count < 2 || inside <= expected || expected <= 0) return {};
  const double inner = inside / expected;
  const double outer = std::max(all - inside, 0.5) / (all - expected);
  double labels = roughLogFactorial(between.size()) + roughLogFactorial(between.size() - 1) -
                  roughLogFactorial(count - 1) - roughLogFactorial(between.size() - count) -
                  roughLogFactorial(count);
  for (const double size : blockSizes(groups, count)) labels -= roughLogFactorial(size);

  const double margin = std::log1p(all) + kMarginPerEdge * all;
  return {inside * std::log(inner) + xLogY(all - inside, outer) - labels - margin,
          ratioOrZero(inner - outer, std::log(inner / outer))};
}

// The grouping with most evidence, or nothing.
Labels strongestGroups(Context& context, const PartGraph& blocks, Random& random) {
  if (blocks.size() < kFewestToGroup || blocks.rows().entryCount() == 0) return {};
  const PartGraph between = betweenBlocks(blocks);
  Labels best;
  TwoRates rates;
  for (int round = 0; round < kMostRounds; ++round) {
    Labels groups = singletons(between.size());
    Modularity modularity(rates.resolution);
    climb(context, between, groups, modularity, random);
    compact(groups);
    const TwoRates next = twoRates(context, between, groups);
    if (next.evidence <= kLeastRise * rates.evidence) break;
    rates = next;
    best = std::move(groups);
  }
  return best;
}

}  // namespace

Labels groupsOf(Context& context, const PartGraph& blocks, Random& random) {
  Labels groups = strongestGroups(context, blocks, random);
  // The strongest grouping may be a coarse one, so each group is searched for groups of its own.
  const size_t count = labelCount(groups);
  const Members members(groups, count);
  Labels places(groups.size());
  Labels finest(groups.size());
  Label next = 0;
  for (size_t group = 0; group < count; ++group) {
    const std::span<const Node> own = members.of(group);
    for (size_t i = 0; i < own.size(); ++i) places[own[i]] = static_cast<Label>(i);
    const Labels within = groupsOf(context, induced(context, blocks, own, groups, places), random);
    for (size_t i = 0; i < own.size(); ++i) finest[own[i]] = next + (within.empty() ? 0 : within[i]);
    next += static_cast<Label>(std::max<size_t>(1, labelCount(within)));
  }
  return finest;
}

}  // namespace blockfit
