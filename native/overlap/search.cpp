#include "overlap/search.h"

#include "core/numeric.h"
#include "core/random.h"
#include "overlap/births.h"
#include "overlap/split.h"
#include "overlap/tuning.h"
#include "overlap/twins.h"
#include "overlap/worth.h"

namespace blockfit {
namespace {

// Makes the best splits of the given communities: up to `most`, and none with a lower payoff than `least`.
size_t splitBest(Context& context, CoverModel& model, std::span<const Label> tried, size_t most, double least,
                 Due& due, uint64_t seed) {
  const Csr members = model.cover.members();
  std::vector<Split> splits(tried.size());
  context.forEach(tried.size(), [&](size_t i) {
    splits[i] = findSplit(context, model, tried[i], members.row(tried[i]), seed);
  });
  std::erase_if(splits, [&](const Split& split) { return split.payoff < least; });
  std::ranges::stable_sort(splits, std::greater(),
                           [](const Split& split) { return std::pair(split.payoff, split.sides.size()); });
  splits.resize(std::min(most, splits.size()));
  for (const Split& split : splits) {
    applySplit(model, split, members.row(split.community));
    for (const Node node : members.row(split.community)) due[node] = 1;
  }
  return splits.size();
}

// The communities worth trying to split again: those whose size has changed by a tenth since the last try.
// Records their sizes in `triedAt`.
std::vector<Label> dueForTrial(const CoverModel& model, std::vector<double>& triedAt) {
  triedAt.resize(model.communities.size(), 0);
  std::vector<Label> due;
  for (size_t c = 0; c < triedAt.size(); ++c) {
    const double size = model.communities[c].size;
    if (size < 2 || std::abs(size - triedAt[c]) <= triedAt[c] / 10) continue;
    triedAt[c] = size;
    due.push_back(static_cast<Label>(c));
  }
  return due;
}

// The payoff that a new community must reach. It rises with the dispersion, because where the model fits
// badly, every community seems to hold further structure.
double leastPayoff(const CoverModel& model) {
  return kOverlapTuning.priceOfCommunity * model.measuredDispersion();
}

void settleDue(Context& context, CoverModel& model, Due due) {
  model.refresh();
  settle(context, model, std::move(due));
}

// Removes new communities whose payoff is too low. Missing communities inflate the dispersion and so the bar,
// which is therefore measured only after adding them. Returns whether any was kept.
bool reviewBirths(Context& context, CoverModel& model, std::span<const Birth> births) {
  const double least = leastPayoff(model);
  Labels failed;
  for (const auto& [community, payoff] : births) {
    if (payoff < least) failed.push_back(community);
  }
  const bool isAnyKept = failed.size() < births.size();
  for (size_t ended = failed.size(); ended > 0;) {
    Due due(model.cover.nodeCount(), 0);
    ended = Worth(context, model).end(model, failed, SIZE_MAX, due);
    settleDue(context, model, std::move(due));
    std::erase_if(failed, [&](Label community) { return model.communities[community].size == 0; });
    if (failed.empty()) break;
  }
  return isAnyKept;
}

// `unshared` has the edges that no community makes at the start.
void grow(Context& context, CoverModel& model, Csr unshared, uint64_t seed) {
  std::vector<double> triedAt;
  bool triesBirths = true;
  for (int round = 0; round < kOverlapTuning.effort.mostRounds; ++round) {
    Due due(model.cover.nodeCount(), 0);
    const size_t splits =
        splitBest(context, model, dueForTrial(model, triedAt), SIZE_MAX, leastPayoff(model), due, seed);
    std::vector<Birth> births;
    if (triesBirths) births = addMissedCommunities(context, model, unshared, due, keyedHash(seed, round));
    if (splits == 0 && births.empty()) return;
    settleDue(context, model, std::move(due));
    triesBirths = reviewBirths(context, model, births);
    unshared = triesBirths ? unsharedEdges(context, model.links.rows(), model.cover) : Csr();
  }
}

// Ends communities that are worth less than `least`, while there are more than `fewest`.
void prune(Context& context, CoverModel& model, size_t fewest, double least) {
  while (model.liveCount() > fewest) {
    Due due(model.cover.nodeCount(), 0);
    const Worth worth(context, model);
    if (worth.end(model, worth.weakest(model, least), model.liveCount() - fewest, due) == 0) return;
    settleDue(context, model, std::move(due));
  }
}

}  // namespace

bool settleAll(Context& context, CoverModel& model) {
  return settle(context, model, Due(model.cover.nodeCount(), 1));
}

void removeSpares(Context& context, CoverModel& model) {
  if (Due due(model.cover.nodeCount(), 0); mergeTwins(context, model, due))
    settleDue(context, model, std::move(due));
  prune(context, model, 1, 0);
}

Csr learnBackground(Context& context, CoverModel& model) {
  Csr unshared = unsharedEdges(context, model.links.rows(), model.cover);
  model.background = Background(context, model.links, unshared, model.mains, model.cover.count());
  return unshared;
}

bool searchCover(Context& context, CoverModel& model, uint64_t seed) {
  const size_t before = model.cover.count();
  // Close communities are looked for only once overlaps have had their chance to explain the same edges.
  Csr unshared = learnBackground(context, model);
  if (!model.keepsAll()) grow(context, model, std::move(unshared), seed);
  if (model.cover.count() > before) {
    removeSpares(context, model);
    learnBackground(context, model);
  }
  // Measured only here, because earlier the missing communities would have inflated it.
  model.dispersion = model.measuredDispersion();
  model.refresh();
  return settleAll(context, model);
}

bool resizeCover(Context& context, CoverModel& model, size_t k, uint64_t seed) {
  if (model.liveCount() == k) return true;
  model.keepAll();
  prune(context, model, k, kInfinity);
  while (model.liveCount() < k) {
    std::vector<double> never;
    Due due(model.cover.nodeCount(), 0);
    splitBest(context, model, dueForTrial(model, never), k - model.liveCount(), -kInfinity, due, seed);
    model.refresh();
    model.keepAll();
    settle(context, model, std::move(due));
  }
  learnBackground(context, model);
  return settleAll(context, model);
}

}  // namespace blockfit
