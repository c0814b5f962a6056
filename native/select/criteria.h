#pragma once

#include "fit/block_counts.h"

namespace blockfit {

// BIC and CL-BIC are lower for better labels; ICL and LRBIC are higher.
struct Criteria {
  double logLikelihood;
  double bic;
  double clbic;
  double effectiveDimension;
  double icl;
  double lrbic;
};

// CL-BIC is that of Saldaña, Yu and Feng (2017), with its leave-one-node-out jackknife in closed form, O(m +
// K²). Under Dcsbm on an undirected graph their likelihood sums over ordered pairs, so BIC and CL-BIC use
// twice the log-likelihood. ICL: Daudin, Picard and Robin (2008). LRBIC: Wang and Bickel (2017), with λ = 1/n
// if unset.
Criteria criteriaOf(Context& context, const Graph& graph, LabelView labels, size_t k, Model model,
                    std::optional<double> lambda = {});

// LRBIC alone, for a log-likelihood that may leave out terms which no labelling changes.
double lrbicOf(const BlockCounts& counts, double logLikelihood, std::optional<double> lambda = {});

}  // namespace blockfit
