#include "overlap/starts.h"

#include <optional>

#include "auto/pose/regions.h"
#include "auto/tuning.h"
#include "overlap/personas.h"
#include "overlap/search.h"
#include "overlap/tuning.h"
#include "overlap/worth.h"

namespace blockfit {
namespace {

// Enough paths to know the share that are closed to within a few percent, where that share matters.
constexpr size_t kSampledPaths = 20000;

struct CoverScore {
  double gain;
  double cost;
  double dispersion;

  // Gains are divided by the dispersion, as in a quasi-likelihood.
  double leadOver(const CoverScore& base, double price) const {
    return (gain - base.gain) / dispersion - price * (cost - base.cost);
  }
};

CoverScore scoreOf(Context& context, CoverModel model) {
  const double dispersion = model.measuredDispersion(kOverlapTuning.leastDispersion);
  model.dispersion = 1;
  model.refresh();
  const Worth worth(context, model);
  return {worth.gain(), worth.cost(), dispersion};
}

// The partition as a model in which no node has moved.
CoverModel modelOfPartition(Context& context, const PartGraph& links, LabelView partition) {
  CoverModel model(context, links, partition);
  learnBackground(context, model);
  estimateShares(context, model);
  return model;
}

// Whether random paths of two edges are closed about as often as the model expects. Neighbourhoods then show
// nothing that it lacks.
bool explainsTriangles(const CoverModel& model, uint64_t seed) {
  const Csr& rows = model.links.rows();
  Random random(seed);
  double closed = 0;
  double expected = 0;
  for (size_t path = 0; path < kSampledPaths; ++path) {
    const auto row = rows.row(random.below(rows.rowCount()));
    if (row.size() < 2) continue;
    const Node first = row[random.below(row.size())];
    const Node second = row[random.below(row.size())];
    if (first == second) continue;
    closed += std::ranges::binary_search(rows.row(first), second);
    expected += std::min(1.0, model.rateOf(first, second) * rows.entryCount() / model.volume);
  }
  return closed <= kTuning.mostTriangles * expected + 3 * std::sqrt(expected + 1);
}

bool isWellFitted(const CoverModel& model) { return model.measuredDispersion() <= 1 + kTuning.mostMisfit; }

// Under true overlaps most of their neighbourhoods do, and on the borders of patches few.
bool sharedNodesFallApart(const Cover& cover, const NeighbourPieces& neighbourhoods) {
  double lead = 0;
  for (size_t node = 0; node < cover.nodeCount(); ++node) {
    if (cover.of(node).size() > 1) lead += neighbourhoods.fallsApart[node] != 0 ? 1 : -1;
  }
  return lead >= 0;
}

bool addsTo(const CoverModel& model, LabelView partition) {
  return model.memberships > partition.size() || model.liveCount() > labelCount(partition);
}

FoundCover asItIs(Context& context, CoverModel model) {
  // Each round leaves about a third of the error in the shares.
  constexpr int kRounds = 3;
  for (int round = 0; round < kRounds; ++round) estimateShares(context, model);
  return {std::move(model)};
}

// The default fit is better at plain partitions than a search for overlaps is.
FoundCover asPartition(Context& context, const PartGraph& links, LabelView partition) {
  CoverModel model = modelOfPartition(context, links, partition);
  model.dispersion = model.measuredDispersion();
  model.refresh();
  return {std::move(model)};
}

}  // namespace

FoundCover findCover(Context& context, const PartGraph& links, LabelView partition, uint64_t seed) {
  if (links.rows().entryCount() == 0) return asPartition(context, links, partition);
  const Csr& rows = links.rows();
  std::optional<NeighbourPieces> neighbourhoods;
  std::optional<CoverScore> base;
  const auto leadOf = [&](const CoverScore& score, double price) {
    if (!base) base = scoreOf(context, modelOfPartition(context, links, partition));
    return score.leadOver(*base, price);
  };
  std::optional<CoverModel> model(std::in_place, context, links, partition);
  settleAll(context, *model);
  if (rows.entryCount() <= kTuning.effort.largeWork || !isWellFitted(*model) ||
      !explainsTriangles(*model, seed)) {
    neighbourhoods = divideNeighbourhoods(context, rows, seed);
    Cover start = coverByPersonas(context, rows, *neighbourhoods, seed);
    CoverModel second(links, start);
    settleAll(context, second);
    removeSpares(context, second);
    // Tests of membership complete the cliques of a hub, but may break up those that are very small.
    const double plainness = plainnessOf(context, rows, second.cover);
    if (plainnessOf(context, rows, start) > plainness + kOverlapTuning.chanceShare && start.hasOverlaps())
      return asItIs(context, {links, std::move(start)});
    if (plainness > 0 && second.cover.hasOverlaps()) return asItIs(context, std::move(second));
    const CoverScore score = scoreOf(context, second);
    if (score.gain > score.cost && leadOf(score, kOverlapTuning.priceOfCover) > 0 &&
        leadOf(score, 1) > leadOf(scoreOf(context, *model), 1))
      model.emplace(std::move(second));
  }
  const bool converged = searchCover(context, *model, seed);
  if (!addsTo(*model, partition)) return asPartition(context, links, partition);
  const bool pays = isWellFitted(*model) || leadOf(scoreOf(context, *model), kOverlapTuning.priceOfCover) > 0;
  const bool mayBeCloud = isMesh(links) && !explainsTriangles(*model, seed);
  if (pays && !mayBeCloud) return {std::move(*model), converged};
  if (!neighbourhoods) neighbourhoods = divideNeighbourhoods(context, rows, seed);
  if (pays && sharedNodesFallApart(model->cover, *neighbourhoods)) return {std::move(*model), converged};
  FoundCover found{CoverModel(context, links, partition), true, true};
  estimateShares(context, found.model);
  found.model.dispersion = model->dispersion;
  found.model.refresh();
  testOnce(context, found.model, neighbourhoods->fallsApart);
  return found;
}

FoundCover findCoverOfCount(Context& context, const PartGraph& links, LabelView partition, uint64_t seed) {
  CoverModel model(context, links, partition);
  model.keepAll();
  settleAll(context, model);
  const bool converged = searchCover(context, model, seed);
  if (addsTo(model, partition)) return {std::move(model), converged};
  FoundCover found = asPartition(context, links, partition);
  found.model.keepAll();
  return found;
}

double evidenceOf(Context& context, const CoverModel& model) {
  const CoverScore score = scoreOf(context, model);
  return score.gain - score.cost;
}

}  // namespace blockfit
