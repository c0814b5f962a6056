#include "auto/finish/island_features.h"

#include "compare/lineage.h"

namespace blockfit {
namespace {

// Finds the block of the mainland that an island's features make likeliest.
class FeaturePlacer {
 public:
  FeaturePlacer(Context& context, std::vector<UsedFeature> features, const PartGraph& links,
                const Labels& labels, std::vector<double> sizes)
      : features_(std::move(features)),
        terms_(termsOf(context, features_, labels)),
        sizes_(std::move(sizes)) {
    terms_.reset(context, links, labels, sizes_.size());
    for (const double size : sizes_) total_ += size;
  }

  bool knows(std::span<const Node> nodes) const {
    return std::ranges::any_of(features_, [&](const UsedFeature& used) {
      return std::ranges::any_of(nodes, [&](Node node) { return used.feature->isKnown(node); });
    });
  }

  // Picks one block for all these nodes. If they have a `former` block they keep it, and only its probability
  // is computed.
  Placement place(std::span<const Node> nodes, Label former) const {
    Labels blocks = singletons(sizes_.size() <= kTuning.mostRoles ? sizes_.size() : 0);
    if (blocks.empty()) {
      for (const Node node : nodes.first(std::min(nodes.size(), kTuning.mostRoles)))
        terms_.forSuggestions(node, [&](Label block) { blocks.push_back(block); });
      if (former >= 0) blocks.push_back(former);
      std::ranges::sort(blocks);
      blocks.erase(std::unique(blocks.begin(), blocks.end()), blocks.end());
      if (blocks.empty()) return {};
    }
    // The last chance is that of all other blocks, which are taken to be like the whole graph.
    std::vector<double> chances;
    double others = total_;
    for (const Label block : blocks) {
      double& chance = chances.emplace_back(safeLog(sizes_[block]));
      for (const Node node : nodes) chance += terms_.logRatio(node, block, false);
      others -= sizes_[block];
    }
    chances.push_back(others > 0 ? std::log(others) : -kInfinity);
    normalizeExp(chances.data(), chances.size());
    const size_t first = former >= 0 ? std::ranges::find(blocks, former) - blocks.begin()
                                     : argMax(chances.data(), blocks.size());
    Placement placement{blocks[first], std::exchange(chances[first], -1)};
    if (blocks.size() > 1) {
      const size_t second = argMax(chances.data(), blocks.size());
      placement.runnerUp = blocks[second];
      placement.ofRunnerUp = chances[second];
    }
    // As in favourOwnBlocks(), the chosen block is made at least as likely as any other.
    if (placement.chance < placement.ofRunnerUp)
      placement.chance = placement.ofRunnerUp = (placement.chance + placement.ofRunnerUp) / 2;
    placement.chance = std::max(
        placement.chance, (1 - placement.ofRunnerUp) / (sizes_.size() - (placement.runnerUp < 0 ? 0 : 1)));
    return placement;
  }

 private:
  std::vector<UsedFeature> features_;
  FeatureTerms terms_;
  std::vector<double> sizes_;
  double total_ = 0;
};

}  // namespace

std::vector<Placement> placementsByFeatures(Context& context, const DefaultRequest& request,
                                            const Islands& islands, const Problem& problem,
                                            const Labels& labels) {
  std::vector<Placement> placements(islands.count);
  std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  if (problem.features.empty() || !request.allowsRoles() || sizes.size() < 2) return placements;
  const FeaturePlacer placer(context, request.widened(problem.features), problem.links(),
                             islands.extended(labels, Label{-1}), sizes);
  Labels places = islands.labels;
  std::ranges::replace(places, -1, static_cast<Label>(islands.count));
  const Members members(places, islands.count + 1);
  const EarlierFit* earlier = request.earlier;
  const Labels heirs = earlier == nullptr
                           ? Labels()
                           : heirsOf(islands.restricted(earlier->labels), earlier->sizes.size(), labels);
  context.forRanges(islands.count, 64, [&](size_t begin, size_t end) {
    for (size_t island = begin; island < end; ++island) {
      const std::span<const Node> nodes = members.of(island);
      const bool stands = island < islands.standing && (request.k || nodes.size() > 1);
      if (stands || !placer.knows(nodes)) continue;
      const bool isUnchanged = earlier != nullptr && std::ranges::all_of(nodes, [&](Node node) {
                                 return earlier->changes[node] == 0;
                               });
      if (isUnchanged && island < islands.standing) continue;
      placements[island] = placer.place(nodes, isUnchanged ? heirs[earlier->labels[nodes[0]]] : -1);
    }
  });
  for (size_t island = 0; island < islands.count; ++island) {
    const Label block = placements[island].block;
    if (block >= 0 && (sizes[block] += members.of(island).size()) > request.limits.most)
      placements[island] = {};
  }
  return placements;
}

}  // namespace blockfit
