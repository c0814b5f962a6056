#pragma once

#include "groups/link_sides.h"
#include "groups/links.h"
#include "groups/neighbourhood.h"

// Predicts links by a regression on what a fit and the short paths say of a pair. It is trained to find edges
// that were hidden from both.
namespace blockfit {

// The graph without the `fold`-th tenth of its edges. The tenths are unrelated to maskPairs() of the same
// seed.
Graph maskFold(Context& context, const Graph& graph, uint64_t seed, size_t fold);

// All that is known of the pairs of one graph, which must outlive it.
class LinkEvidence {
 public:
  // `model` is the fit's own, and `finest` that of its finest blocks, for the edges without their weights.
  LinkEvidence(Context& context, const Graph& graph, LinkSides sides, std::unique_ptr<PairModel> model,
               std::unique_ptr<PairModel> finest);

  const Graph& graph() const { return graph_; }
  const LinkSides& sides() const { return sides_; }

  // The unlinked pairs among which the `count` likeliest are sought, as the edges of a graph: the best by
  // each model and each node's best by paths. There are O(n + m + count).
  Graph candidates(Context& context, size_t count) const;
  // visit(index, terms of the regression) for each pair, from any thread. Degrees, rates and paths are
  // scaled to what they would be with only the share `kept` of the edges.
  void forTerms(Context& context, const EdgeList& pairs, double kept,
                const std::function<void(size_t, std::span<const double>)>& visit) const;
  // A PairScorer, given learnLinkWeights(). A pair that cannot have an edge gets −∞.
  void score(Context& context, std::span<const double> weights, EdgeList& pairs) const;

 private:
  const Graph& graph_;
  LinkSides sides_;
  std::array<std::unique_ptr<PairModel>, 2> models_;
  Neighbourhoods neighbourhoods_;
};

// The chance that an unlinked pair has a lost edge, if the graph has lost a random tenth of its edges.
double chanceOfScore(double score);

// The weights of the terms, in time linear in the size of the folds. These must come from maskFold() of
// `whole`, with fits that have not seen the hidden edges.
Array<double> learnLinkWeights(Context& context, const Graph& whole, std::span<const LinkEvidence> folds,
                               uint64_t seed);

}  // namespace blockfit
