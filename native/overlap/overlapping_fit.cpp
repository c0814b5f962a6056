#include "overlap/overlapping_fit.h"

#include "auto/default_fit.h"
#include "auto/pose/readings.h"
#include "core/error.h"
#include "core/numeric.h"
#include "graph/subgraph.h"
#include "graph/transpose.h"
#include "overlap/search.h"
#include "overlap/settling.h"
#include "overlap/starts.h"
#include "overlap/tuning.h"
#include "search/engine.h"

namespace blockfit {
namespace {

// The graph without its islands (small separate components), in the two forms that the default fit and the
// link model take.
struct Mainland {
  SharedGraph graph;
  PartGraph links;
  uint64_t seed;

  // The finest level of the default's communities, or k of them.
  Labels partition(Context& context, std::optional<size_t> k) const {
    DefaultRequest request{.layers = {{graph}}, .fit = {.seed = seed}, .structure = Structure::Communities};
    if (!k) return std::move(fitByDefault(context, request).hierarchy.levels[0]);
    request.k = std::max(*k, labelCount(components(context, links.rows(), true)));
    return mergeDownTo(context, links, labelsByDefault(context, request), *k);
  }
};

// Where most pairs have a weight, as in a matrix of similarities, the light ones are no ties. That does not
// hold if a few nodes have all the heavy ones, as in trade.
SharedGraph tiesOf(Context& context, const SharedGraph& graph) {
  if (densityOf(*graph) <= 0.5 || !hasUnequalWeights(*graph)) return graph;
  const SharedGraph heavy = heavyEdgesOf(context, *graph);
  if (!heavy) return graph;
  const double untied = std::ranges::count(heavy->degrees(), 0.0);
  return untied <= kOverlapTuning.mostUntiedShare * graph->nodeCount() ? heavy : graph;
}

// The model's communities as a result, still numbered as in the model.
OverlappingFit outcomeOf(Context& context, const FoundCover& found) {
  const CoverModel& model = found.model;
  OverlappingFit fit{
      model.cover.count(), model.mains,   {}, confidenceInMains(context, model), {}, 0, model.dispersion,
      found.converged,     found.isPatchy};
  for (size_t node = 0; node < model.cover.nodeCount(); ++node) {
    // A community that makes none of a member's edges is still given a trace of a share.
    constexpr double kTrace = 1e-9;
    double total = 0;
    for (const Membership& one : model.cover.of(node)) total += one.found + kTrace;
    for (const Membership& one : model.cover.of(node)) {
      fit.shares.targets.push_back(one.community);
      fit.shares.weights.push_back((one.found + kTrace) / total);
    }
    fit.shares.offsets.push_back(fit.shares.entryCount());
  }
  return fit;
}

// Brings the model to k communities, unless a search from the default's k blocks does better.
OverlappingFit fitCount(Context& context, const Mainland& mainland, CoverModel& model, size_t k) {
  const FoundCover rival =
      findCoverOfCount(context, mainland.links, mainland.partition(context, k), mainland.seed);
  if (model.liveCount() <= 2 * k) {
    const bool converged = resizeCover(context, model, k, mainland.seed);
    if (evidenceOf(context, model) > evidenceOf(context, rival.model))
      return outcomeOf(context, {std::move(model), converged});
  }
  return outcomeOf(context, rival);
}

// With k given, the rest of the graph is served first. Islands become communities only if some of the k are
// left over.
OverlappingFit fitMainland(Context& context, const Mainland& mainland, std::optional<size_t> k,
                           Islands& islands) {
  const Labels start = mainland.partition(context, std::nullopt);
  FoundCover cover = findCover(context, mainland.links, start, mainland.seed);
  if (!k) return outcomeOf(context, cover);
  const size_t found = cover.model.liveCount();
  const size_t most = std::min(*k, start.size());
  islands.standing = std::max(*k - most, std::min(islands.standing, *k - std::min(found, most)));
  const size_t wanted = *k - islands.standing;

  OverlappingFit fit = found == wanted && !cover.isPatchy ? outcomeOf(context, cover)
                                                          : fitCount(context, mainland, cover.model, wanted);
  fit.forced = wanted - std::min(wanted, found);
  return fit;
}

// An island is a community of its own, or else is put in the largest, as a guess.
void addIslands(const Islands& islands, OverlappingFit& fit) {
  if (islands.count == 0) return;
  const std::vector<double> sizes = blockSizes(fit.labels, fit.k);
  const size_t largest = argMax(sizes.data(), sizes.size());
  fit.confidence = islands.extended(std::move(fit.confidence), 1.0);
  fit.labels = islands.extended(std::move(fit.labels), static_cast<Label>(largest));
  Csr shares;
  const auto add = [&](Node community, double share) {
    shares.targets.push_back(community);
    shares.weights.push_back(share);
  };
  size_t row = 0;
  for (Node node = 0; node < fit.labels.size(); ++node) {
    const Label island = islands.labels[node];
    if (island < 0) {
      fit.shares.forRow(row++, add);
    } else if (static_cast<size_t>(island) < islands.standing) {
      fit.labels[node] = static_cast<Label>(fit.k) + island;
    } else {
      fit.confidence[node] = sizes[largest] / islands.mainland.size();
      fit.scraps.push_back(node);
    }
    if (island >= 0) add(fit.labels[node], 1);
    shares.offsets.push_back(shares.entryCount());
  }
  fit.shares = std::move(shares);
  fit.k += islands.standing;
}

// By falling size, with those that are no node's main community last, and without those that have ended.
void numberCommunities(OverlappingFit& fit) {
  const std::vector<Label> order = numberBySize(fit.labels, fit.k);
  Labels numbers(fit.k, -1);
  for (const Node community : fit.shares.targets) numbers[community] = 0;
  fit.k = 0;
  for (const Label old : order) {
    if (numbers[old] == 0) numbers[old] = static_cast<Label>(fit.k++);
  }
  for (Node& community : fit.shares.targets) community = numbers[community];
  // Transposing twice sorts the rows.
  fit.shares = transposed(transposed(fit.shares, fit.k), fit.labels.size());
}

}  // namespace

OverlappingFit fitOverlapping(Context& context, const SharedGraph& graph, std::optional<size_t> k,
                              uint64_t seed) {
  // A lower bound on the memory: what the default fit needs, plus a copy of the background's edges.
  requireMemory(150.0 * graph->nodeCount() + 3.0 * graph->byteSize(),
                describe("Fitting overlapping communities to ", graph->nodeCount(), " nodes"));
  const DefaultRequest whole{.layers = {{graph}}, .k = k};
  Islands islands = findIslands(context, whole);
  const SharedGraph own = islands.restricted(context, whole.layers)[0].graph;
  const SharedGraph counts = asEvidence(context, tiesOf(context, own));
  // An edge in both directions is one tie seen twice, so reciprocal graphs are weighted down.
  const GraphLayer layer{counts, 1 / (1 + reciprocityOf(context, *counts))};
  OverlappingFit fit = fitMainland(context, {own, linksOf(context, {&layer, 1}), seed}, k, islands);
  addIslands(islands, fit);
  numberCommunities(fit);
  return fit;
}

}  // namespace blockfit
