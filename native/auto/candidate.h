#pragma once

#include <memory>

#include "auto/request.h"
#include "model/evidence.h"

namespace blockfit {

// A partition of a problem's nodes, and how it came about.
struct Candidate {
  // The block of each part. Many candidates share their parts; without any, the parts are the nodes.
  Labels blocks{};
  std::shared_ptr<const Labels> parts{};
  // What it was optimised as.
  Structure structure = Structure::Communities;
  Start start = Start::Multilevel;
  // If its labels are the likeliest of soft ones: that fit.
  std::shared_ptr<Fit> soft{};
  // Whether its labels rest on more than the edges' likelihood, and so are not to be refined.
  bool isFinal = false;
  // From judge(), but for one block and for an update of many, which need only their k.
  Score score{};
  // What fits() found, until the candidate is judged again.
  mutable std::optional<bool> isFit{};

  Labels labels() const { return parts ? blocksOfParts(*parts, blocks) : blocks; }
};

using Candidates = std::vector<Candidate>;

}  // namespace blockfit
