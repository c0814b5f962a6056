#pragma once

#include "auto/choose/judge.h"

namespace blockfit {

// Why a search ended before all its stages had run.
enum class Ending : uint8_t {
  None,
  // There is one partition with that k, or there are no edges.
  Forced,
  // The blocks are cliques and stars.
  Plain,
  // The finest blocks link at random, so that they form no groups and no merge can do better.
  Flat,
  // The eigenvalues counted a few blocks, and the model fits them.
  Counted,
  // The graph falls into regions, which are the last candidate.
  Regions,
};

struct Search {
  // The first is the connected components.
  Candidates candidates{};
  Ending ending = Ending::None;
  // With regions: the finest blocks.
  Labels finest{};

  bool hasEnded() const { return ending != Ending::None; }
};

// The connected components, which on most graphs are one block. Every search starts so.
Search proposeComponents(const Problem& problem);

// The search of a fit that has no labels to start from.
Search propose(const Problem& problem);

// Judges the candidate, and adds it to the others.
inline void offer(const Problem& problem, Search& search, Candidate candidate) {
  judge(problem, search.candidates.emplace_back(std::move(candidate)));
}

}  // namespace blockfit
