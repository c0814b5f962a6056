#pragma once

#include "fit/fit.h"
#include "model/layered_graph.h"
#include "multilevel/moves.h"

namespace blockfit {

// Communities are assortative and connected; roles may link in any pattern.
enum class Structure : uint8_t { Communities, Roles };
inline constexpr std::array kStructureNames{"communities", "roles"};

// Whatever is left unset, the default chooses; docs/default-fit.md states how. Labels of −1 are unknown.
struct DefaultRequest {
  // On the same nodes. Their worth is not used.
  std::vector<GraphLayer> layers;
  std::optional<size_t> k{};
  // Its k is not used. A named method or start is run on the only layer, with K from the default.
  FitRequest fit{};
  std::optional<Structure> structure{};
  // Whether weights are counts of edges, as opposed to being in any unit.
  bool hasCounts = false;
  bool scoresLayers = false;
  // Given sides, whose rows' blocks are then numbered first.
  LabelView sides{};
  // Classes from 0, and the number that each is to have.
  LabelView fixed{};
  LabelView fixedNumbers{};
  SizeLimits limits{};
  // Of an update: the earlier labels, and each earlier block's size and, if known, inner edges.
  LabelView previous{};
  std::span<const double> previousSizes{};
  std::span<const double> previousInners{};

  size_t nodeCount() const { return layers[0].graph->nodeCount(); }
  bool allowsRoles() const { return structure != Structure::Communities; }
  // The labels that the fit starts from, if any.
  LabelView startLabels() const { return previous.empty() ? fit.givenLabels : previous; }
};

}  // namespace blockfit
