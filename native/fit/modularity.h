#pragma once

#include "graph/model.h"
#include "multilevel/part_graph.h"

namespace blockfit {

// Modularity is Σ_ij (A_ij − penalty · mass_i · mass_j) [i and j together] / volume. Under Dcsbm the masses
// are degrees (Newman and Girvan 2004); under Sbm they are 1, the Erdős–Rényi null model. An arc counts as an
// edge.
class ModularityGraph {
 public:
  ModularityGraph(Context& context, const Graph& graph, Model nullModel, double resolution);

  const PartGraph& links() const { return links_; }
  const Csr& rows() const { return links_.rows(); }
  const Array<double>& masses() const { return links_.masses; }
  double penalty() const { return penalty_; }
  double volume() const { return volume_; }
  // Zero for a graph without edges.
  double modularity(Context& context, LabelView labels) const;

 private:
  PartGraph links_;
  double volume_;
  double penalty_;
};

}  // namespace blockfit
