#include "covariates/design.h"

#include <bit>
#include <numeric>

#include "core/error.h"
#include "core/random.h"
#include "covariates/tile.h"
#include "graph/build.h"

namespace blockfit {
namespace {

constexpr size_t kMaxExpanded = 6;
// What a layer costs a node, in cell pairs.
constexpr double kNodeCost = 4;

// Classes of nodes, numbered by first member.
struct NodeClasses {
  Labels classOf;
  Array<Node> firsts{0};

  explicit NodeClasses(size_t n) : classOf(n, 0) {}

  void refine(std::span<const double> values) {
    const Labels before = classOf;
    const auto hash = [&](Node i) { return keyedHash(before[i], std::bit_cast<uint64_t>(values[i] + 0.0)); };
    firsts.clear();
    Labels slots(64, -1);
    const auto slotOf = [&](Node i) -> Label& {
      for (size_t slot = hash(i);; ++slot) {
        Label& found = slots[slot & (slots.size() - 1)];
        if (found < 0 || (before[firsts[found]] == before[i] && values[firsts[found]] == values[i]))
          return found;
      }
    };
    for (Node i = 0; i < before.size(); ++i) {
      if (2 * firsts.size() >= slots.size()) {
        slots.assign(4 * slots.size(), -1);
        for (const Node first : firsts) slotOf(first) = classOf[first];
      }
      Label& found = slotOf(i);
      if (found < 0) {
        found = static_cast<Label>(firsts.size());
        firsts.push_back(i);
      }
      classOf[i] = found;
    }
  }

  void refine(const Covariate& covariate) {
    const size_t n = classOf.size();
    if (covariate.kind == CovariateKind::Matrix) {
      firsts.resize(n);
      std::iota(firsts.begin(), firsts.end(), 0);
      std::iota(classOf.begin(), classOf.end(), 0);
    }
    for (size_t axis = 0; axis < covariate.values.size() && firsts.size() < n; axis += n)
      refine(covariate.values.subspan(axis, n));
  }
};

void planPairs(Context& context, Layer& layer, std::span<const PairTree::Run> groups, double distanceError) {
  for (const PairTree::Run group : groups)
    layer.cellPairs += static_cast<double>(group.size()) * group.size();
  const auto isMatrix = [](const Covariate& covariate) { return covariate.kind == CovariateKind::Matrix; };
  if (layer.cellPairs > kMaxKeptWeights && std::ranges::none_of(layer.covariates, isMatrix))
    layer.tree = buildPairTree(context, layer.covariates, groups, distanceError,
                               std::min(layer.cellPairs / 2, kMaxCellPairs));
  if (layer.tree) {
    layer.cellPairs = layer.tree->cost;
    return;
  }
  for (const PairTree::Run group : groups) {
    for (size_t begin = group.begin; begin < group.end; begin += kTileSize)
      layer.strips.push_back({group.begin, group.end, begin, std::min<size_t>(group.end, begin + kTileSize)});
  }
}

Layer makeLayer(Context& context, const Design& design, std::vector<size_t> shared) {
  NodeClasses groups(design.nodeCount);
  for (const size_t a : shared) groups.refine(design.covariates[a]);
  NodeClasses cells = groups;
  for (const size_t a : design.streamed) cells.refine(design.covariates[a]);

  Layer layer;
  layer.shared = std::move(shared);
  layer.cellCount = cells.firsts.size();
  Labels groupOf(layer.cellCount);
  for (size_t c = 0; c < layer.cellCount; ++c) groupOf[c] = groups.classOf[cells.firsts[c]];
  const Members byGroup(groupOf, groups.firsts.size());
  Labels place(layer.cellCount);
  Array<Node> representatives(layer.cellCount);
  for (size_t c = 0; c < layer.cellCount; ++c) {
    place[byGroup.items[c]] = static_cast<Label>(c);
    representatives[c] = cells.firsts[byGroup.items[c]];
  }
  layer.cellOf = std::move(cells.classOf);
  for (Label& cell : layer.cellOf) cell = place[cell];
  for (const size_t a : design.streamed) {
    const Covariate& covariate = design.covariates[a];
    // With a Matrix nothing is expanded, so cell c is node c.
    layer.covariates.push_back(
        covariate.kind == CovariateKind::Matrix ? covariate : covariate.restrictedTo(representatives));
  }
  std::vector<PairTree::Run> runs;
  for (size_t group = 0; group < groups.firsts.size(); ++group) {
    const PairTree::Run run{static_cast<uint32_t>(byGroup.starts[group]),
                            static_cast<uint32_t>(byGroup.starts[group + 1])};
    if (run.size() > 1) runs.push_back(run);
  }
  planPairs(context, layer, runs, design.distanceError);
  return layer;
}

void makeLayers(Context& context, Design& design) {
  design.layers.assign(size_t{1} << design.expanded.size(), {});
  context.forEach(design.layers.size(), [&](size_t subset) {
    std::vector<size_t> shared;
    for (size_t bit = 0; bit < design.expanded.size(); ++bit) {
      if ((subset >> bit) & 1U) shared.push_back(design.expanded[bit]);
    }
    design.layers[subset] = makeLayer(context, design, std::move(shared));
  });
}

// The Same covariates, those with most values first.
std::vector<size_t> expandable(const Design& design) {
  std::vector<size_t> found;
  std::vector<double> largestCode(design.covariates.size());
  for (const size_t a : design.streamed) {
    const Covariate& covariate = design.covariates[a];
    if (covariate.kind == CovariateKind::Matrix) return {};
    if (covariate.kind != CovariateKind::Same) continue;
    found.push_back(a);
    largestCode[a] = *std::max_element(covariate.values.begin(), covariate.values.end());
  }
  std::stable_sort(found.begin(), found.end(),
                   [&](size_t a, size_t b) { return largestCode[a] > largestCode[b]; });
  found.resize(std::min(found.size(), kMaxExpanded));
  return found;
}

Csr listedPairs(Context& context, const Design& design) {
  EdgeList pairs;
  for (const size_t a : design.sparse) {
    for (Node i = 0; i < design.nodeCount; ++i) {
      for (const Node j : design.covariates[a].listed->row(i)) pairs.add(i, j);
    }
  }
  return buildGraph(context, design.nodeCount, pairs.view(), {}).graph.out();
}

}  // namespace

Design::Design(Context& context, size_t nodeCount, bool isDirected, std::vector<Covariate> all,
               double distanceError)
    : nodeCount(nodeCount), isDirected(isDirected), covariates(std::move(all)), distanceError(distanceError) {
  for (size_t a = 0; a < covariates.size(); ++a) {
    const CovariateKind kind = covariates[a].kind;
    (kind == CovariateKind::Sum ? factorised : kind == CovariateKind::Pairs ? sparse : streamed).push_back(a);
  }
  listed = listedPairs(context, *this);
  makeLayers(context, *this);
  const auto costOf = [&](const Design& design) {
    return kNodeCost * nodeCount * design.layers.size() + design.cellPairs();
  };
  Design trial = *this;
  for (const size_t a : expandable(*this)) {
    if (costOf(*this) <= 2 * kNodeCost * nodeCount * trial.layers.size()) break;
    trial.expanded.push_back(a);
    std::erase(trial.streamed, a);
    makeLayers(context, trial);
    if (costOf(trial) < costOf(*this)) *this = trial;
  }
  if (cellPairs() <= kMaxCellPairs) return;
  std::string names;
  for (const size_t a : streamed) names += (names.empty() ? "" : ", ") + covariates[a].name;
  fail(ErrorCode::TooLarge, "The values of ", names, " make ", cellPairs(), " distinct pairs, and at most ",
       kMaxCellPairs, " can be summed; round the values so that fewer are distinct, or use fewer dimensions");
}

bool Design::isApproximate() const {
  const auto isDistance = [&](size_t a) {
    return covariates[a].kind == CovariateKind::Distance && covariates[a].dimension() > 1;
  };
  return std::ranges::any_of(streamed, isDistance) &&
         std::ranges::any_of(layers, [](const Layer& layer) { return layer.tree != nullptr; });
}

double Design::cellPairs() const {
  double total = 0;
  for (const Layer& layer : layers) total += layer.cellPairs;
  return total;
}

}  // namespace blockfit
