#pragma once

#include <optional>

#include "fit/estimates.h"

namespace blockfit {

struct Combination {
  // By falling size.
  Labels labels;
  Labels groupOfCommunity;
  Estimates estimates;
};

// Part III of Zhang, Song, Lu and Zhu: joins the groups' labels, and estimates the whole model in O(m) time
// and memory for the cells with edges. `inner` has the labels of each group's members in turn. Without a
// model, it is Dcsbm if degrees vary within communities by more than Sbm allows.
Combination combine(Context& context, const Graph& graph, const Members& groups, LabelView inner,
                    std::optional<Model> model);

}  // namespace blockfit
