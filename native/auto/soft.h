#pragma once

#include "auto/problem.h"
#include "auto/proposal.h"

namespace blockfit {

// Refines proposals with soft labels: by belief propagation if the graph is sparse and unweighted, otherwise
// by variational EM. Summing over labellings finds evidence for faint blocks that no single labelling has.
class Softener {
 public:
  // `whole` is the problem's only layer with the scraps still in it. Of the request, the model, the seed and
  // the limits on iterations count.
  Softener(Context& context, const Problem& problem, const Graph& whole, const FitRequest& request)
      : context_(context), problem_(problem), whole_(whole), request_(request) {}

  // The same for another problem on the same nodes.
  Softener on(const Problem& problem) const { return {context_, problem, whole_, request_}; }
  const Graph& whole() const { return whole_; }
  // Only belief propagation holds pinned nodes in place.
  bool keepsPins() const { return softMethodFor(whole_) == Method::Bp; }
  // A sweep costs K to K² an edge, which is always worth it for few blocks.
  bool affords(size_t k) const;
  // Blocks may come back empty. Safe to call from several threads.
  Proposal operator()(LabelView labels, size_t k, Start start, std::optional<Model> model = {}) const;
  // Gives each block of a softened proposal a member.
  void fillBlocks(Proposal& proposal) const;

 private:
  RefineOptions optionsFor(size_t k, Model model) const;
  double evidenceOfOneBlock(Method method, Model model) const;

  Context& context_;
  const Problem& problem_;
  const Graph& whole_;
  const FitRequest& request_;
};

}  // namespace blockfit
