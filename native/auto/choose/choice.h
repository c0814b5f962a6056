#pragma once

#include "auto/propose/search.h"

// Every comparison of two partitions.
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

struct Choice {
  Candidate chosen{};
  // Whether the graph could have been drawn from the strongest candidate, or none has evidence.
  bool modelFits = false;
  std::vector<Ranking> table{};
  std::vector<Attempt> attempts{};
  // Only where regions were fitted alone: what those fits gave besides their labels.
  Confidence confidence{};
  Hierarchy hierarchy{};
  bool converged = true;
  bool hasOnlySides = false;
};

// A problem with its search and its choice: all that is needed to finish the fit.
struct Decision {
  Problem problem;
  Search search;
  Choice choice;
};

Choice choose(const Problem& problem, const Search& search);

// Gives every node one of the classes in `fixed`, guided by the chosen blocks. A block without a fixed node
// may become a new class. The problem must have its pins.
Choice classify(const Problem& problem, const Search& search, Choice choice);

// The candidate's number of blocks, counting those that soft labels have left empty.
size_t countOf(const Candidate& candidate);

// Whether it has the structure that is asked for.
bool isAllowed(const Problem& problem, const Candidate& candidate);

// The evidence over a power of the labels' length, which lets fine and coarse candidates be compared. If k is
// given, it is the evidence alone.
double evidencePerLength(const Problem& problem, const Score& score);

// How far `first` is ahead of `second`, as a share of the first's merit. "Merit" is the score by which the
// choice ranks candidates: evidencePerLength() times the candidate's centrality, which is its weighted mean
// squared agreement with all candidates. Where the model fits, the evidence is compared instead.
double leadOf(const Decision& decision, const Score& first, const Score& second);

}  // namespace blockfit
