#pragma once

#include <numeric>

#include "model/layered_graph.h"

namespace blockfit {

// The one scale on which all partitions are compared, in nats.
struct Score {
  size_t k = 1;
  // The log chance of the graph and the partition, over that of the graph as a single block.
  double evidence = 0;
  // What its labels take to write down, given the blocks' sizes.
  double entropy = 0;
  // Whether every block holds more edges than its degrees explain, in the layer that says most.
  bool isAssortative = true;
  // The edges' part of the evidence, for each layer.
  std::vector<double> layerGains{};
  // The features' part, if they have been added to it.
  double ofFeatures = 0;

  double ofEdges() const { return std::accumulate(layerGains.begin(), layerGains.end(), 0.0); }
};

// Scores the partition whose blocks are the graph's nodes; none may be empty. O(cells with edges).
//
// Edges are Poisson counts, whose rates for each pair of blocks are integrated out under Gamma priors: one
// for the diagonal and one for the rest, each of the shape that suits it. So one formula covers blocks that
// only differ inside, and any pattern of links.
Score scoreOf(Context& context, const LayeredGraph& blocks);

// The same for any table of counts, all under one prior, over the `means` that a single block expects.
double evidenceOfCounts(std::span<const double> counts, std::span<const double> means);

}  // namespace blockfit
