#pragma once

#include <memory>

#include "auto/pose/request.h"
#include "compare/pairwise.h"
#include "model/evidence.h"

namespace blockfit {

// Small groups of nodes that many candidates keep together, so that those can be worked out on a smaller
// graph.
struct SharedParts {
  Labels ofNodes;
  LayeredGraph graph;
};

// A partition of a problem's nodes, and how it came about.
struct Candidate {
  // The block of each part. Many candidates share their parts; without any, the parts are the nodes.
  Labels blocks{};
  std::shared_ptr<const SharedParts> parts{};
  // Whether it was optimised as communities or as roles.
  Structure structure = Structure::Communities;
  Start start = Start::Multilevel;
  // The fit of soft labels (a probability for each block) that its labels were taken from, if any.
  std::shared_ptr<Fit> soft{};
  // Whether refinement must leave the labels alone, because they rest on more than the likelihood of the
  // edges. Cliques and stars do, for example.
  bool isFinal = false;
  // Whether it joins the finished fits of regions, each refined under its own model.
  bool isJoined = false;
  // Written by judge(). The single block and an update with many blocks skip that, and set only k.
  Score score{};
  // What the eigenvalues show that so many blocks gain, where the graph is too dense for soft labels to tell.
  double spectralGain = 0;
  // Caches the answer of fits(), until the candidate is judged again.
  mutable std::optional<bool> isFit{};

  Labels labels() const { return parts ? blocksOfParts(parts->ofNodes, blocks) : blocks; }
  Partition partition() const { return {&blocks, parts ? &parts->ofNodes : nullptr, score.k}; }
};

using Candidates = std::vector<Candidate>;

}  // namespace blockfit
