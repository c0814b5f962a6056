#pragma once

#include "core/random.h"
#include "multilevel/part_graph.h"

// Ways to run the multilevel engine.
namespace blockfit {

// How long a search goes on.
struct SearchEffort {
  // Moves stop once a round adds less than this share to the gain: the rough one where later steps follow.
  double roughTolerance;
  double fineTolerance;
  // Above this many nodes and entries, clear blocks are merged whole, without being cut into parts.
  double largeWork;
};

// What moves of single nodes under modularity make of single nodes.
Labels firstBlocks(Context& context, const PartGraph& graph, Random& random, const SearchEffort& effort,
                   double resolution = 1);

struct ShortenOptions {
  double labelPrice = 1;
  // Not needed right after firstBlocks().
  bool movesNodesFirst = true;
};

// Shortens the description of the graph. From single nodes no first move does that, so the labels should be
// those of firstBlocks() or better.
void shorten(Context& context, const PartGraph& graph, Labels& labels, Random& random,
             const SearchEffort& effort, ShortenOptions options = {});

// One pass under modularity, from single nodes.
Labels modularityBlocks(Context& context, const PartGraph& graph, Random& random, double resolution);

// Splits the blocks by modularity, at a rising resolution, until there are at least k.
Labels splitUpTo(Context& context, const PartGraph& graph, Labels labels, size_t k, uint64_t seed);

// Gives the nodes without a label (−1) that of their neighbours, or failing that the commonest.
void completeLabels(const Context& context, const PartGraph& links, Labels& labels);

// The log of the rate of links within blocks over that between them; 0 for one block.
double contrastOf(Context& context, const PartGraph& links, LabelView labels);

// Merges the closest blocks until there are k.
Labels mergeDownTo(Context& context, const PartGraph& graph, Labels labels, size_t k);

}  // namespace blockfit
