#pragma once

#include "auto/choose/judge.h"
#include "features/axes.h"

namespace blockfit {

// Proposes candidates by clustering the nodes on their own features and those around them. The "ladder" is
// the rising series of numbers of clusters that it tries. The problem must have the features, and outlive
// this.
class FeatureLadder {
 public:
  FeatureLadder(const Problem& problem, std::span<const FeatureAxes> axes);

  // Improves the labels by a few rounds of moves under edges and features together, and scores the result.
  Candidate polished(Labels labels, Start start) const;
  // Adds a polished() clustering for each of a series of numbers of blocks, up to `most` unless k is given.
  void climb(size_t most);
  // Adds candidates with soft labels. They start from the blocks that the edges chose, and from more and more
  // clusters for as long as the evidence rises.
  void soften(const Candidate& chosen);

  Candidates& found() { return found_; }
  // The candidate with the highest evidencePerLength(). There must be at least one.
  const Candidate& best() const;

 private:
  void add(const std::vector<size_t>& counts);

  const Problem& problem_;
  MatrixOf<float> points_;
  // Set for a big graph, to save time. Fewer numbers of blocks are then tried, and polished() moves no nodes
  // for any candidate, so that all can still be compared.
  bool isSpared_;
  Candidates found_;
  std::vector<size_t> tried_;
};

}  // namespace blockfit
