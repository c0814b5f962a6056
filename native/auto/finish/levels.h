#pragma once

#include "auto/finish/answer.h"

namespace blockfit {

// Each block goes whole to the coarser block that has most of it. Items count by their sizes, if there are
// any.
Labels nestAround(LabelView coarser, LabelView blocks, std::span<const double> sizes = {});

// The candidates that are finer than the chosen one and have more evidence, from coarse to fine, each nested
// within the one before and the first within `labels`.
std::vector<Labels> finerLevels(const Decision& decision, const Candidate& chosen, LabelView labels);

// The labels as the chosen level, with those of `levels` that have more blocks nested within them, and those
// that have fewer around.
Hierarchy hierarchyAround(const Context& context, const PartGraph& links, const Labels& labels,
                          std::span<const Labels> levels);

// The earlier levels, nested within and around the labels. All of this concerns the whole graph.
Hierarchy inheritedLevels(Context& context, const PartGraph& links, const DefaultRequest& request,
                          const Islands& islands, const Labels& labels);

// Every new island adds a block to all levels, so a top level that is full would get another above it again
// and again. This drops the highest levels that have come to gather little, for `boundChildren` to build them
// anew.
void dropThinTop(size_t most, Hierarchy& hierarchy);

// Divides parents and adds levels, until none has more than `most` children and the top level has no more
// blocks. The chosen level stays as it is.
void boundChildren(Context& context, const PartGraph& links, size_t most, uint64_t seed,
                   Hierarchy& hierarchy);

}  // namespace blockfit
