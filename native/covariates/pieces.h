#pragma once

#include <map>

#include "core/numeric.h"
#include "covariates/pair_weights.h"

namespace blockfit {

// The default fit knows no covariates, so its finest blocks are pieces of the true ones: their members in one
// school, say. This gives each node's piece, of at most 192.
Labels piecesByDefault(Context& context, const Graph& graph, uint64_t seed);

// A start for any number of blocks, which merges pieces by the likelihood under W.
class Pieces {
 public:
  // It keeps references, and does its work when first asked.
  Pieces(const Graph& graph, const PairWeights& weights, LabelView pieceOf)
      : graph_(graph), weights_(weights), pieceOf_(pieceOf) {}

  size_t count() const { return labelCount(pieceOf_); }
  // Each node's block, of k or of count() if that is smaller.
  Labels mergedTo(Context& context, size_t k);

 private:
  const Graph& graph_;
  const PairWeights& weights_;
  LabelView pieceOf_;
  // Over ordered pairs of nodes, by piece.
  Matrix edges_;
  Matrix exposures_;
  // The block of each piece, for the numbers of blocks that were reached.
  std::map<size_t, Labels> groupings_;
};

// What a cell of a table of blocks adds to the log-likelihood at its best rate, but for a constant.
inline double cellLikelihood(double edges, double exposure) {
  return edges > 0 ? edges * std::log(edges / std::max(exposure, kTiny)) : 0;
}

}  // namespace blockfit
