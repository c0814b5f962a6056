#pragma once

#include "multilevel/part_graph.h"
#include "overlap/cover.h"

namespace blockfit {

// Where the edges fall that no community makes. They follow the degrees, except that two communities may be
// close: all members of the one then link more often to the other, and that makes none of them a member.
class Background {
 public:
  // Without close communities.
  Background() = default;
  // A pair of main communities is close if the edges of `unshared` between them pay for naming it.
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
