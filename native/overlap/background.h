#pragma once

#include "multilevel/part_graph.h"
#include "overlap/cover.h"

namespace blockfit {

// The model of the edges that no community explains. They fall in proportion to the degrees, except between
// "close" communities: there all members of one link more often to the other, without being members of it.
class Background {
 public:
  // Without close communities.
  Background() = default;
  // Two communities are close if the extra `unshared` edges between their main members gain more
  // log-likelihood than it costs to record the pair.
  Background(Context& context, const PartGraph& links, const Csr& unshared, LabelView mains, size_t count);

  bool isEven(Label from) const {
    return static_cast<size_t>(from) >= usual_.size() || close_.rowLength(from) == 0;
  }
  // The rate of edges from one main community to another, over what the degrees predict.
  double rate(Label from, Label to) const;

 private:
  Csr close_;
  // Each community's rate with those that are not close.
  std::vector<double> usual_;
};

// The edges whose ends have no community in common.
Csr unsharedEdges(Context& context, const Csr& rows, const Cover& cover);

}  // namespace blockfit
