#pragma once

#include "covariates/label_chances.h"
#include "covariates/pair_weights.h"
#include "fit/refinement.h"

namespace blockfit {

// Belief propagation (Decelle, Krzakala, Moore and Zdeborová 2011) under the covariate model. Along an edge W
// is the same for all labels and cancels, so the covariates act only through the mean field of all pairs.
class AdjustedBeliefs {
 public:
  // Whether the graph's counts are small enough for this method. An edge's factor is a ratio of rates to the
  // power of its count, which must not underflow.
  static bool suits(const Graph& graph);

  // Starts from a fit's memberships, and the edges between its blocks. The messages take 8mK bytes.
  AdjustedBeliefs(Context& context, const Graph& graph, const Design& design, const Refinement& start);

  // Estimates the rates and the prior, and updates the nodes in turn, in O(mK²) and one product with W.
  // Returns the mean change of a node's marginals.
  double sweep(Context& context, const PairWeights& weights);

  const Matrix& marginals() const { return marginals_; }
  // The expected weight of the edges between two blocks, as countEdges() gives it.
  const Matrix& edges() const { return edges_; }

 private:
  struct Side {
    const Csr* rows;
    // For each entry of the rows: the message to that row's node, and the index of the reverse entry.
    MatrixOf<float> messages;
    Array<Offset> opposite;
    // These have the block of the row's node first.
    Matrix rates{};
    Matrix affinities{};
    Matrix edges{};
    // Of each node with each block.
    Matrix exposures{};
    // Of the node being updated: what each edge says of it.
    std::vector<double> factors{};
  };

  void receive(Side& side, size_t node, double* logBelief) const;
  void send(Side& side, Side& reverse, size_t node) const;

  size_t k_;
  Matrix marginals_;
  Matrix edges_;
  LabelChances prior_;
  std::vector<Side> sides_;
};

}  // namespace blockfit
