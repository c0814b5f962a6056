#pragma once

#include <optional>

#include "fit/refinement.h"

namespace blockfit {

// Modularity is Σ_ij (A_ij − penalty · mass_i · mass_j) [i and j together] / volume. Under Dcsbm the masses
// are degrees (Newman and Girvan 2004); under Sbm they are 1, the Erdős–Rényi null model. An arc counts as an
// edge.
class ModularityGraph {
 public:
  ModularityGraph(Context& context, const Graph& graph, Model nullModel, double resolution);

  const Csr& rows() const { return symmetrized_ ? symmetrized_->out() : graph_.out(); }
  const Array<double>& masses() const { return masses_; }
  double penalty() const { return penalty_; }
  double volume() const { return volume_; }
  // Zero for a graph without edges.
  double modularity(Context& context, LabelView labels) const;

 private:
  const Graph& graph_;
  std::optional<Graph> symmetrized_;
  Array<double> masses_;
  double volume_;
  double penalty_;
};

}  // namespace blockfit
