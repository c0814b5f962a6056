#include "binding/call.h"
#include "binding/fit_values.h"
#include "binding/sample_values.h"
#include "core/random.h"
#include "groups/combination.h"
#include "groups/cut.h"
#include "groups/division.h"
#include "groups/group_fit.h"
#include "sample/block_sampler.h"

namespace blockfit::binding {
namespace {

Value toValue(Members&& members) {
  return Value::record({{"starts", Array<uint32_t>(members.starts.begin(), members.starts.end())},
                        {"nodes", std::move(members.items)}});
}

Members groupsOf(const Value& args) {
  const size_t n = args["graph"].graph().nodeCount();
  const LabelView groups = args["groups"].labels(n, n);
  return {groups, labelCount(groups)};
}

GroupRequest groupRequestOf(const Value& args) {
  return {args["method"].choice<GroupMethod>(kGroupMethodNames), args["model"].choice<Model>(kModelNames),
          args["maxK"].count(), args["seed"].whole()};
}

const Call divideCall("divide", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  Labels groups;
  if (args["groups"].isSet()) {
    const LabelView given = args["groups"].labels(graph.nodeCount(), graph.nodeCount());
    groups.assign(given.begin(), given.end());
    numberBySize(groups, labelCount(groups));
  } else {
    DivisionRequest request{.method = args["division"].choice<Division>(kDivisionNames),
                            .nullModel = args["model"].choice<Model>(kModelNames),
                            .seed = args["seed"].whole()};
    if (args["count"].isSet()) request.count = args["count"].count();
    if (args["delta"].isSet()) request.delta = args["delta"].number();
    groups = divide(context, graph, request);
  }
  Value value = toValue(Members(groups, labelCount(groups)));
  return value.set("groups", std::move(groups));
});

const Call cutCall("cutGroup", [](Context& context, const Value& args) {
  const Graph group = cutGroup(context, args["graph"].graph(), args["nodes"].span<Node>());
  return sparseValue(filterRows(
      context, group.out(), [&](Node source, Node target) { return group.isDirected() || source < target; }));
});

const Call fitOneCall("fitGroup", [](Context& context, const Value& args) {
  GroupFit fit = fitGroup(context, args["graph"].graph(), groupRequestOf(args));
  return Value::record({{"labels", std::move(fit.labels)}, {"converged", fit.converged}});
});

// Tasks start in order, and so with the largest group. Only the groups being fitted are held.
const Call fitAllCall("fitGroups", [](Context& context, const Value& args) {
  const Members groups = groupsOf(args);
  const GroupRequest request = groupRequestOf(args);
  const size_t count = groups.starts.size() - 1;
  Labels inner(groups.items.size());
  std::atomic<size_t> done = 0;
  std::atomic<bool> converged = true;
  context.forEach(count, [&](size_t group) {
    const GroupFit fit =
        fitGroup(context, cutGroup(context, args["graph"].graph(), groups.of(group)), request);
    std::copy(fit.labels.begin(), fit.labels.end(), inner.data() + groups.starts[group]);
    if (!fit.converged) converged = false;
    context.report("groups", ++done, count);
  });
  return Value::record({{"labels", std::move(inner)}, {"converged", converged.load()}});
});

const Call combineCall("combineGroups", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  Combination result =
      combine(context, graph, groupsOf(args), args["inner"].labels(graph.nodeCount(), graph.nodeCount()),
              choiceOrAuto<Model>(args["model"], kModelNames));
  return estimatesValue(graph, result.estimates)
      .set("labels", std::move(result.labels))
      .set("groupOfCommunity", std::move(result.groupOfCommunity));
});

const Call sampleCall("sampleGrouped", [](Context& context, const Value& args) {
  constexpr uint64_t kRateStream = 20;
  const uint64_t seed = args["seed"].whole();
  const auto groupOf = args["groupOfCommunity"].span<Label>();
  const size_t k = groupOf.size();
  requireMemory(8.0 * k * k, describe("The connectivity of ", k, " communities"));
  const std::array ranges{args["between"].span<double>(), args["within"].span<double>()};
  Matrix rates(k, k);
  Random random(seed, kRateStream);
  for (size_t a = 0; a < k; ++a) {
    context.poll();
    for (size_t b = a; b < k; ++b) {
      const auto range = ranges[groupOf[a] == groupOf[b] ? 1 : 0];
      rates(a, b) = rates(b, a) = range[0] + (range[1] - range[0]) * random.uniform();
    }
  }
  Labels labels = blockLabelsOf(context, args, seed);
  Array<double> thetas = degreeParametersOf(args, labels.size());
  Labels groups(labels.size());
  for (size_t node = 0; node < labels.size(); ++node) groups[node] = groupOf[labels[node]];
  Graph graph = sampleInTwoPasses(context, {labels, rates, thetas, false, false, seed});
  return Value::record({{"graph", std::move(graph)},
                        {"labels", std::move(labels)},
                        {"groups", std::move(groups)},
                        {"degreeParameters", std::move(thetas)},
                        {"connectivity", std::move(rates.values)}});
});

}  // namespace
}  // namespace blockfit::binding
