#pragma once

#include "auto/problem.h"
#include "auto/proposal.h"
#include "graph/sparse.h"

namespace blockfit {

// All that the score needs of a partition.
class BlockGraph {
 public:
  BlockGraph(Context& context, const Problem& problem, LabelView labels);
  // The graph of groups of `finer`'s blocks.
  BlockGraph(const BlockGraph& finer, LabelView groups);

  // Edges are Poisson counts, whose rates for each pair of blocks are integrated out under Gamma priors: one
  // for the diagonal and one for the rest, each of the shape that suits it. So one formula covers blocks that
  // only differ inside, and any pattern of links. O(cells with edges).
  Score score(Context& context) const;
  // The edges' part of the score, for each layer.
  std::vector<double> layerGains(Context& context) const;

  struct Layer {
    SparseMatrix counts;
    bool directed;
    double worth;
    // For each block: its members' out- and in-masses, and the sum of their products.
    Eigen::MatrixX3d masses;
  };

 private:
  // Blocks by sides.
  Eigen::MatrixXd sizes_;
  std::vector<Layer> layers_;
};

inline Score scoreOf(Context& context, const Problem& problem, LabelView labels) {
  return BlockGraph(context, problem, labels).score(context);
}

}  // namespace blockfit
