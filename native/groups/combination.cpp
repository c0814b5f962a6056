#include "groups/combination.h"

#include "fit/degree_law.h"

namespace blockfit {
namespace {

// Under Sbm, the variance of degrees in a community is at most their mean. This ratio leaves room for chance.
constexpr double kUnevenDegrees = 1.25;

void joinLabels(const Members& groups, LabelView inner, Combination& result) {
  result.labels.resize(inner.size());
  Labels groupOf;
  for (size_t group = 0; group + 1 < groups.starts.size(); ++group) {
    const std::span<const Node> nodes = groups.of(group);
    const LabelView own = inner.subspan(groups.starts[group], nodes.size());
    for (size_t i = 0; i < nodes.size(); ++i)
      result.labels[nodes[i]] = static_cast<Label>(groupOf.size()) + own[i];
    groupOf.insert(groupOf.end(), labelCount(own), static_cast<Label>(group));
  }
  for (const Label old : numberBySize(result.labels, groupOf.size()))
    result.groupOfCommunity.push_back(groupOf[old]);
  result.groupOfCommunity.resize(labelCount(result.labels));
}

}  // namespace

Combination combine(Context& context, const Graph& graph, const Members& groups, LabelView inner,
                    std::optional<Model> model) {
  Combination result;
  joinLabels(groups, inner, result);
  const size_t k = result.groupOfCommunity.size();
  const bool isUneven = graph.isWeighted() || degreeDispersion(graph, result.labels, k) > kUnevenDegrees;
  result.estimates =
      estimate(context, graph, result.labels, k, model.value_or(isUneven ? Model::Dcsbm : Model::Sbm));
  return result;
}

}  // namespace blockfit
