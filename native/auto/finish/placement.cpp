#include "auto/finish/placement.h"

#include "auto/finish/island_features.h"

namespace blockfit {
namespace {

// How likely each block is, up to a factor, for a scrap: a node of an island that is no community of its own.
// Where degrees are Poisson counts, the learned rates give the share of all nodes that lie in the block but
// outside the giant component. Otherwise the blocks' sizes are used.
std::vector<double> chancesOfScraps(const Problem& problem, const DefaultFit& fit,
                                    const std::vector<double>& sizes) {
  if (fit.method != Method::Bp || fit.chosen.model != Model::Sbm) return sizes;
  std::vector<double> outside(fit.k, 0.0);
  // A node is outside if it has no edge to a node inside; this settles within a few steps.
  for (size_t step = 0; step < 10 * fit.k; ++step) {
    const size_t a = step % fit.k;
    double reach = 0;
    for (size_t b = 0; b < fit.k; ++b) reach += fit.connectivity(a, b) * (fit.proportions[b] - outside[b]);
    outside[a] = fit.proportions[a] * std::exp(-reach * problem.whole->nodeCount());
  }
  return outside;
}

// For each side, the likeliest block that can take so many more nodes and keep its rank in size. `labels` has
// −1 for the nodes that are yet to be placed, and `chances` covers the mainland's blocks.
std::array<Label, 2> hostsOf(LabelView labels, LabelView sides, const std::vector<double>& chances,
                             double guests) {
  Labels placed;
  Labels sideOf(labelCount(labels), 0);
  for (size_t node = 0; node < labels.size(); ++node) {
    if (labels[node] >= 0) sideOf[placed.emplace_back(labels[node])] = sides.empty() ? 0 : sides[node];
  }
  const std::vector<double> sizes = blockSizes(placed, sideOf.size());
  std::array<Label, 2> hosts{-1, -1};
  std::array<double, 2> above{kInfinity, kInfinity};
  const auto chanceOf = [&](size_t block) { return block < chances.size() ? chances[block] : 0; };
  for (const Label block : numberBySize(placed, sizes.size())) {
    Label& host = hosts[sideOf[block]];
    const bool keepsRank = sizes[block] + guests < std::exchange(above[sideOf[block]], sizes[block]);
    if (keepsRank && (host < 0 || chanceOf(block) > chanceOf(host))) host = block;
  }
  return hosts;
}

// The start labels, or else those of the earlier fit, if any. Islands that are no community keep to them.
LabelView formerLabels(const DefaultRequest& request) {
  return request.earlier != nullptr && request.fit.givenLabels.empty() ? request.earlier->labels
                                                                       : request.fit.givenLabels;
}

// One label for each node of the mainland and −1 elsewhere, with the islands filled in.
Labels labelsWithIslands(const DefaultRequest& request, const Islands& islands, const Problem& problem,
                         const std::vector<Placement>& placements, DefaultFit& fit) {
  Labels labels = islands.extended(fit.labels, Label{-1});
  const auto sideOf = [&](size_t node) { return request.sides.empty() ? 0 : request.sides[node]; };
  const std::vector<double> chances = chancesOfScraps(problem, fit, blockSizes(fit.labels, fit.k));
  const LabelView former = formerLabels(request);
  const Labels heirs =
      former.empty() ? Labels() : heirsOf(islands.restricted(former), labelCount(former), fit.labels);
  Labels blocks(2 * islands.count, -1);
  const auto standApart = [&](Node node) {
    Label& block = blocks[2 * islands.labels[node] + sideOf(node)];
    return block = block < 0 ? static_cast<Label>(fit.k++) : block;
  };
  std::vector<size_t> sizes(islands.count, 0);
  for (Node node = 0; node < labels.size(); ++node) {
    const Label island = islands.labels[node];
    if (island < 0) continue;
    ++sizes[island];
    if (placements[island].block >= 0)
      labels[node] = placements[island].block;
    else if (static_cast<size_t>(island) < islands.standing)
      labels[node] = standApart(node);
    else
      fit.scraps.push_back(node);
  }
  // Nodes without edges come last and upset no ranks, so that they change no other node's number.
  for (const bool areAlone : {false, true}) {
    const auto isDue = [&](Node node) { return (sizes[islands.labels[node]] == 1) == areAlone; };
    const std::array hosts =
        hostsOf(labels, request.sides, chances, areAlone ? std::ranges::count_if(fit.scraps, isDue) : 0);
    for (const Node node : fit.scraps) {
      if (!isDue(node)) continue;
      const Label start = heirs.empty() ? -1 : former[node];
      labels[node] = start >= 0 && heirs[start] >= 0 ? heirs[start] : hosts[sideOf(node)];
      if (labels[node] < 0) labels[node] = standApart(node);
    }
  }
  return labels;
}

}  // namespace

void placeIslands(Context& context, const DefaultRequest& request, const Islands& islands,
                  const Problem& problem, DefaultFit& fit) {
  if (islands.count == 0) return;
  const auto mainlandCount = static_cast<Label>(fit.k);
  const std::vector<Placement> placements =
      placementsByFeatures(context, request, islands, problem, fit.labels);
  Labels labels = labelsWithIslands(request, islands, problem, placements, fit);
  // On each level, an island's node that joined a block of the mainland goes with that block's first member.
  Labels firstMembers(mainlandCount);
  for (size_t i = fit.labels.size(); i-- > 0;)
    firstMembers[fit.labels[i]] = static_cast<Label>(islands.mainland[i]);
  for (Labels& level : fit.hierarchy.levels) {
    const auto count = static_cast<Label>(labelCount(level));
    level = islands.extended(std::move(level), Label{-1});
    for (size_t node = 0; node < level.size(); ++node) {
      if (level[node] < 0)
        level[node] = labels[node] < mainlandCount ? level[firstMembers[labels[node]]]
                                                   : count + labels[node] - mainlandCount;
    }
  }
  fit.labels = std::move(labels);
  fit.confidence = {islands.extended(std::move(fit.confidence.own), 1.0),
                    islands.extended(std::move(fit.confidence.runnersUp), Label{-1}),
                    islands.extended(std::move(fit.confidence.ofRunnersUp), 0.0)};
  for (const Node node : fit.scraps) fit.confidence.own[node] = 1.0 / fit.k;
  for (size_t node = 0; node < fit.labels.size(); ++node) {
    if (islands.labels[node] < 0 || placements[islands.labels[node]].block < 0) continue;
    const Placement& placement = placements[islands.labels[node]];
    fit.confidence.own[node] = placement.chance;
    fit.confidence.runnersUp[node] = placement.runnerUp;
    fit.confidence.ofRunnersUp[node] = placement.ofRunnerUp;
  }
  const bool isAnyPlaced =
      std::ranges::any_of(placements, [](const Placement& own) { return own.block >= 0; });
  if (isAnyPlaced || fit.memberships.columns != fit.k) return fit.forgetMemberships();
  Matrix memberships(fit.labels.size(), fit.k, 1.0 / fit.k);
  for (size_t i = 0; i < islands.mainland.size(); ++i)
    std::copy_n(fit.memberships.row(i), fit.k, memberships.row(islands.mainland[i]));
  fit.memberships = std::move(memberships);
}

}  // namespace blockfit
