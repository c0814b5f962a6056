#pragma once

#include "auto/choose/judge.h"

// Soft labels: belief propagation if the graph is sparse and unweighted, and otherwise variational EM.
namespace blockfit {

// Whether the problem and the request allow soft labels, and k blocks are few enough for them.
bool canSoften(const Problem& problem, size_t k);

// Only belief propagation holds pinned nodes in place, and takes features.
bool keepsPins(const Problem& problem);

// Refines the labels, of which blocks may come back empty.
// Safe to call from several threads.
Candidate softened(const Problem& problem, LabelView labels, size_t k, Start start,
                   std::optional<Model> model = {});

// The candidate's soft labels, if those can hold the pins and keep every block; otherwise itself.
Candidate softenedAroundPins(const Problem& problem, Candidate candidate);

// Gives each block of a softened candidate a member, and judges it again.
void fillBlocks(const Problem& problem, Candidate& candidate);

}  // namespace blockfit
