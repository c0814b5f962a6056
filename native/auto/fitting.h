#pragma once

#include "auto/candidate.h"
#include "auto/confidence.h"
#include "auto/head_start.h"
#include "auto/islands.h"
#include "auto/problem.h"
#include "auto/tuning.h"

namespace blockfit {

// The best score of the candidates with k blocks.
struct Ranking {
  size_t k;
  double score;
};

// Strictly nested partitions, from fine to coarse.
struct Hierarchy {
  std::vector<Labels> levels;
  size_t chosen = 0;
};

// Small groups of nodes that many candidates keep together, so that those can be worked out on a smaller
// graph.
struct SharedParts {
  std::shared_ptr<const Labels> ofNodes;
  LayeredGraph graph;
};

// How the chosen labels were left.
struct Verdict {
  bool converged = true;
  // Whether they meet k, and the limits beside it.
  bool isMet = true;
  // Whether a class of pins is in pieces, although communities are to be connected.
  bool hasBrokenClass = false;
};

// What the stages of a default fit hand on to each other. All of it concerns the mainland alone.
struct Fitting {
  Context& context;
  const DefaultRequest& request;
  const Islands& islands;
  Problem problem;
  // The number of blocks, if it is given.
  std::optional<size_t> k{};

  // Proposing.
  Candidates candidates{};
  // Whether the model fits the strongest candidate, so that no further search is needed.
  bool isExplained = false;
  // Whether its blocks link at random, so that they form no groups.
  bool isFlat = false;
  // The leading eigenvectors, once they have been computed.
  Matrix eigenvectors{};
  // Those of the candidates from merging communities, once there are any.
  SharedParts parts{};
  // Set while candidates are proposed.
  HeadStart* headStart = nullptr;
  // Kept by judge().
  std::optional<double> saturation{};
  std::unique_ptr<std::mutex> saturationMutex = std::make_unique<std::mutex>();

  // Choosing, and what follows.
  Candidate chosen{};
  std::vector<Ranking> table{};
  std::vector<Attempt> attempts{};
  Verdict verdict{};
  // Only while earlier labels are followed: the nodes that have no cause to move.
  Array<uint8_t> held{};
  Confidence confidence{};
  Hierarchy hierarchy{};

  uint64_t seed() const { return request.fit.seed; }
};

// The labels that the fit starts from, with one for each node that had none.
Labels completedStart(const Fitting& fitting);

// Marks the fixed nodes as pinned from here on. Returns each node's class or −1; empty if none is fixed.
Labels pin(Fitting& fitting);

// What free rates gain from hubs alone. Only the first call works it out.
double saturationFor(Fitting& fitting);

// Writes the candidate's score; `blocks` is the graph of its blocks. All scores come from here.
void judge(Fitting& fitting, Candidate& candidate, const LayeredGraph& blocks);
// The same from its labels alone, in O(m). Returns the graph of those of its blocks that are in use.
LayeredGraph judge(Fitting& fitting, Candidate& candidate);

// Judges the candidate, and adds it to the others. Returns the graph of its blocks.
LayeredGraph offer(Fitting& fitting, Candidate candidate);

// The candidate with most evidence; the first of equals.
const Candidate& strongestOf(const Candidates& candidates);

// The most evidence that any communities have, or 0.
double evidenceOfCommunities(const Fitting& fitting);

// Whether communities with this evidence have more than any division in two could, so that roles need no
// search.
bool leavesNoRoom(const Problem& problem, double evidence);

// Whether the graph could have been drawn from these blocks.
bool fits(Fitting& fitting, LabelView labels, const LayeredGraph& blocks);
// The same of a candidate. Only the first call can cost a pass over the edges.
bool fits(Fitting& fitting, const Candidate& candidate);

}  // namespace blockfit
