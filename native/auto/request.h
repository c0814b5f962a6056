#pragma once

#include "auto/earlier.h"
#include "fit/fit.h"
#include "model/feature.h"
#include "model/layered_graph.h"
#include "multilevel/bounds.h"

namespace blockfit {

// Communities are assortative and connected; roles may link in any pattern.
enum class Structure : uint8_t { Communities, Roles };
inline constexpr std::array kStructureNames{"communities", "roles"};

// Whatever is left unset, the default chooses; docs/reference/default-fit.md states how. Labels of −1 are
// unknown.
struct DefaultRequest {
  // On the same nodes. Their worth is not used.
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
  // Given sides, whose rows' blocks are then numbered first.
  LabelView sides{};
  // Classes from 0, and the number that each is to have. In an update, −1 leaves that to its lineage.
  LabelView fixed{};
  LabelView fixedNumbers{};
  SizeLimits limits{};
  // By rising source.
  std::vector<FeatureReading> features{};
  // Of an update; it outlives the request.
  const EarlierFit* earlier = nullptr;

  size_t nodeCount() const { return layers[0].graph->nodeCount(); }
  // The same features on all nodes.
  std::vector<Witness> widened(std::vector<Witness> witnesses) const {
    for (Witness& witness : witnesses) witness.feature = features[witness.reading].feature;
    return witnesses;
  }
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
