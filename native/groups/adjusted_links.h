#pragma once

#include "covariates/covariate.h"
#include "groups/links.h"

namespace blockfit {

// A block model's expected counts, times exp(zᵀγ − offset).
class AdjustedLinks final : public PairModel {
 public:
  // `coefficients` are in the user's units.
  AdjustedLinks(std::unique_ptr<PairModel> blocks, std::vector<Covariate> covariates,
                std::span<const double> coefficients, double offset);

  double expected(Node source, Node target) const override;
  // Any pair may be the likeliest, so this visits all. Throws TooLarge beyond 20,000 nodes.
  EdgeList likeliest(Context& context, const Graph& graph, size_t count) const override;

 private:
  std::unique_ptr<PairModel> blocks_;
  std::vector<Covariate> covariates_;
  // In the units of the features, and the exponent where those are 0.
  std::vector<double> gamma_;
  double shift_;
};

}  // namespace blockfit
