#pragma once

#include <memory>

#include "fit/fit.h"

namespace blockfit {

// The one scale on which all partitions are compared, in nats.
struct Score {
  size_t k = 1;
  // A lower bound on the log of the evidence for the partition, over that for a single block.
  double evidence = 0;
  // What its labels take to write down, given the blocks' sizes.
  double entropy = 0;
  // Whether every block holds more edges than its degrees explain, in the layer that says most.
  bool isAssortative = true;
};

// A partition of a problem's nodes that a search offers.
struct Proposal {
  Score score;
  Start start = Start::Multilevel;
  // The block of each part. Many proposals share their parts; without any, the parts are the nodes.
  Labels blocks{};
  std::shared_ptr<const Labels> parts{};
  // If it has been refined with soft labels: that fit, of the whole graph.
  std::shared_ptr<Fit> soft{};

  Labels labels() const { return parts ? blocksOfParts(*parts, blocks) : blocks; }
};

using Proposals = std::vector<Proposal>;

}  // namespace blockfit
