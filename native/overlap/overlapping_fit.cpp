#include "overlap/overlapping_fit.h"

#include "auto/default_fit.h"
#include "auto/pose/readings.h"
#include "core/error.h"
#include "core/numeric.h"
#include "graph/subgraph.h"
#include "graph/transpose.h"
#include "overlap/search.h"
#include "overlap/settling.h"
#include "overlap/worth.h"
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

// The model's communities as a result, still numbered as in the model.
OverlappingFit outcomeOf(Context& context, const CoverModel& model, bool converged) {
  OverlappingFit fit{model.cover.count(), model.mains, {}, confidenceInMains(context, model), {}, 0,
                     model.dispersion,    converged};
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

// Searches for overlaps. If it finds none and adds no community, it restores `start`, as the default fit is
// better at plain partitions. Returns whether the search converged.
bool searchFrom(Context& context, CoverModel& model, LabelView start, uint64_t seed) {
  const bool converged = searchCover(context, model, seed);
  if (model.memberships > start.size() || model.cover.count() > labelCount(start)) return converged;
  for (size_t node = 0; node < start.size(); ++node) model.cover.of(node)[0].community = start[node];
  model.refresh();
  return converged;
}

// Resets the dispersion to 1, so that the evidence of different covers can be compared.
double evidenceOf(Context& context, CoverModel model) {
  model.dispersion = 1;
  model.refresh();
  return Worth(context, model).evidence();
}

// Brings the model to k communities, unless a search from the default's k blocks does better.
OverlappingFit fitCount(Context& context, const Mainland& mainland, CoverModel& model, size_t k) {
  const Labels start = mainland.partition(context, k);
  CoverModel rival(context, mainland.links, start);
  rival.keepAll();
  const bool rivalConverged = searchFrom(context, rival, start, mainland.seed);
  if (model.liveCount() <= 2 * k) {
    const bool converged = resizeCover(context, model, k, mainland.seed);
    if (evidenceOf(context, model) > evidenceOf(context, rival)) return outcomeOf(context, model, converged);
  }
  return outcomeOf(context, rival, rivalConverged);
}

// With k given, the rest of the graph is served first. Islands become communities only if some of the k are
// left over.
OverlappingFit fitMainland(Context& context, const Mainland& mainland, std::optional<size_t> k,
                           Islands& islands) {
  const Labels start = mainland.partition(context, std::nullopt);
  CoverModel model(context, mainland.links, start);
  const bool converged = searchFrom(context, model, start, mainland.seed);
  if (!k) return outcomeOf(context, model, converged);
  const size_t most = std::min(*k, start.size());
  islands.standing = std::max(*k - most, std::min(islands.standing, *k - std::min(model.liveCount(), most)));
  const size_t wanted = *k - islands.standing;
  const size_t found = model.liveCount();
  OverlappingFit fit =
      found == wanted ? outcomeOf(context, model, converged) : fitCount(context, mainland, model, wanted);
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
  const SharedGraph counts = asEvidence(context, own);
  // An edge in both directions is one tie seen twice, so reciprocal graphs are weighted down.
  const GraphLayer layer{counts, 1 / (1 + reciprocityOf(context, *counts))};
  OverlappingFit fit = fitMainland(context, {own, linksOf(context, {&layer, 1}), seed}, k, islands);
  addIslands(islands, fit);
  numberCommunities(fit);
  return fit;
}

}  // namespace blockfit
