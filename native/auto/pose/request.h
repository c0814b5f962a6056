#pragma once

#include "auto/pose/earlier.h"
#include "fit/fit.h"
#include "model/feature.h"
#include "model/layered_graph.h"
#include "multilevel/bounds.h"
#include "stability/consensus.h"

namespace blockfit {

// Communities are assortative and connected; roles may link in any pattern.
enum class Structure : uint8_t { Communities, Roles };
inline constexpr std::array kStructureNames{"communities", "roles"};

class BlockFinder;

// Whatever is left unset, the default chooses; docs/reference/default-fit.md states how. Labels of −1 are
// unknown.
struct DefaultRequest {
  // The graphs to fit, all on the same nodes. Their `evidenceScale` is ignored.
  std::vector<GraphLayer> layers;
  // Without it, start labels give the number that is aimed for.
  std::optional<size_t> k{};
  // Whether k is only the number of start labels, and gives way if connected communities cannot be so few.
  bool isKImplied = false;
  // Its k is not used. A named method is run on the only layer, with K from the default.
  FitRequest fit{};
  std::optional<Structure> structure{};
  // Whether weights are counts of edges, as opposed to being in any unit.
  bool hasCounts = false;
  bool scoresLayers = false;
  bool wantsLevels = true;
  bool wantsNodeModel = false;
  // A refit only votes, so labels that miss k or a limit will do where it finds no others.
  bool isRefit = false;
  // With any, the answer is the consensus of these and the fit's own labels.
  Refits refits{};
  // The fit of a region is joined with others, and so needs no numbers by size and no name for its model.
  bool isRegion = false;
  // For a region: whether the search of the whole graph found several blocks in it.
  bool showsBlocks = false;
  // Whether the blocks of a two-mode graph may be parted by side. A region of one leaves that to the whole.
  bool splitsSides = true;
  // For a region: the finest blocks that the search of the whole graph found in it, or empty.
  LabelView finest{};
  // For a two-mode graph whose sides the user gave: 0 for a row and 1 for a column. The blocks of rows are
  // then numbered first.
  LabelView sides{};
  // `fixed` has each node's known class, from 0, and `fixedNumbers` the label that each class gets in the
  // result. In an update, a class with the number −1 inherits that of the earlier community that it
  // continues.
  LabelView fixed{};
  LabelView fixedNumbers{};
  SizeLimits limits{};
  // The most blocks within one of the next coarser level, and on the top level.
  std::optional<size_t> mostChildren{};
  // The most nodes to which an update may give another number.
  std::optional<size_t> mostMoved{};
  // Sorted by `source`, so that the readings of one feature are next to each other.
  std::vector<FeatureReading> features{};
  // The fit that is being updated, or null. It must outlive the request.
  const EarlierFit* earlier = nullptr;
  // What takes the place of the search, or null. It must outlive the request too.
  const BlockFinder* finder = nullptr;

  size_t nodeCount() const { return layers[0].graph->nodeCount(); }
  // Swaps each feature, which may cover only the nodes outside the islands, for its original on all nodes.
  std::vector<UsedFeature> widened(std::vector<UsedFeature> used) const {
    for (UsedFeature& used : used) used.feature = features[used.reading].feature;
    return used;
  }
  // Whether a published method or start is to be run, as opposed to the default's own search.
  bool namesMethod() const { return fit.method && fit.method != Method::Multilevel; }
  bool namesStart() const { return fit.start && fit.start != Start::Given && fit.start != Start::Multilevel; }
  // Whether the levels are a tree of bounded width, whose shape updates are to keep.
  bool isBounded() const { return mostChildren || limits.most < kInfinity; }
  bool allowsRoles() const { return structure != Structure::Communities; }
  // Whether earlier labels are only adapted where the graph has changed, without a search.
  bool follows() const { return earlier != nullptr && !earlier->isOutdated && fit.givenLabels.empty(); }
  // The labels that the fit starts from, if it does not search.
  LabelView startLabels() const { return follows() ? earlier->labels : fit.givenLabels; }
  // Whether islands may have to share blocks with other nodes, to meet k and the limits.
  bool poolsIslands() const { return k && limits.areSet() && allowsRoles(); }
};

// Throws InvalidArgument, naming the conflict, if the graph has too many nodes or too few for k, the limits
// and the pins.
void requireRoom(const DefaultRequest& request);

// Throws InvalidArgument for a request with k that the search could not meet.
[[noreturn]] void refuseUnmet(const DefaultRequest& request);

}  // namespace blockfit
