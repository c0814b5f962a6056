#pragma once

#include "auto/confidence.h"
#include "auto/hierarchy.h"
#include "auto/search.h"
#include "auto/update.h"
#include "multilevel/moves.h"

namespace blockfit {

// Whatever is left unset, the default chooses; docs/default-fit.md states its rules. Labels of −1 are
// unknown.
struct DefaultRequest {
  // On the same nodes. Only `graph` and `binds` count.
  std::vector<Problem::Layer> layers;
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
  // Of an update; see update.h.
  LabelView previous{};
  std::span<const double> previousSizes{};
  std::span<const double> previousInners{};
};

// Blocks are numbered by falling size, unless their numbers were fixed or inherited; some may then be unused.
// Memberships and learned parameters are empty unless the method has its own.
struct DefaultFit : Fit {
  Confidence confidence{};
  Hierarchy hierarchy{};
  // Nothing if only the estimates can tell.
  std::optional<Structure> structure{};
  std::vector<Ranking> table{};
  // Nodes that no block model can place.
  Array<Node> scraps{};
  // The nats that each layer adds to the evidence, if the request asks.
  std::vector<double> layerGains{};
  std::optional<Lineage> lineage{};
};

DefaultFit fitByDefault(Context& context, const DefaultRequest& request);

// A named method's fit, with its confidence and its one level.
DefaultFit describedFit(Context& context, Fit fit);

}  // namespace blockfit
