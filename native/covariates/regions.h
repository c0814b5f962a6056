#pragma once

#include "covariates/pair_weights.h"

namespace blockfit {

// Parts of a graph that few edges leave, such as distant towns. A fit may divide each rightly, and yet give
// one number to different blocks in different towns. No move of a single node can mend that.
class Regions {
 public:
  // Joins the closest pieces in turn; the smaller of each two may be a region. `pieceOf` must outlive this,
  // and may be empty.
  Regions(Context& context, const Graph& graph, LabelView pieceOf);

  // Swaps labels within regions while that gains likelihood, and returns whether it did. It takes a few
  // products with W for each region that shares two labels with the rest of the graph.
  bool match(Context& context, const PairWeights& weights, Labels& labels, size_t k) const;
  // The nodes whose labels could be swapped within their region at next to no loss.
  size_t doubtfulNodes(Context& context, const PairWeights& weights, Labels labels, size_t k) const;

 private:
  enum class Place : uint8_t { Within, Beside, Elsewhere };

  // Returns whether any label changed. Unless `withAll`, a region is matched to the group beside it alone.
  bool pass(Context& context, const PairWeights& weights, Labels& labels, size_t k, bool withAll,
            Array<uint8_t>& areDoubtful) const;

  const Graph& graph_;
  LabelView pieceOf_;
  // From fine to coarse: the Place of each piece.
  std::vector<std::vector<Place>> regions_;
};

}  // namespace blockfit
