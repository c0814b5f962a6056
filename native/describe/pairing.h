#pragma once

#include <cstdint>
#include <vector>

#include "core/context.h"
#include "core/labels.h"

namespace blockfit {

struct DiscLink {
  Label from;
  Label to;
  double weight;
};

// Discs that are leaves of a tree. Its branches are numbered so that each comes before the one that holds it.
struct Crowd {
  std::vector<double> radii;
  // The branch that holds each disc.
  std::vector<Label> homes;
  std::vector<DiscLink> links;
};

// A crowd whose links stand once in each direction, sorted, and what each disc becomes in the next stage.
struct PairingStage : Crowd {
  std::vector<Label> merged;
};

// Whether a branch is `home` or lies in it.
inline bool isWithin(LabelView parents, Label branch, Label home) {
  while (branch < home) branch = parents[branch];
  return branch == home;
}

// Merges discs in pairs, stage by stage, until one is left. Areas add up. Small discs merge first, each with
// one that it is linked to if it can, and a branch is whole before it merges with anything else. `parents`
// has the branch that holds each branch but the last. The stages shrink geometrically once all discs may
// merge.
std::vector<PairingStage> pairUp(const Context& context, Crowd crowd, LabelView parents);

}  // namespace blockfit
