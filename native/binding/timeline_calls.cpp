#include "binding/call.h"
#include "binding/fit_values.h"
#include "compare/fingerprints.h"
#include "timeline/timeline.h"

namespace blockfit::binding {
namespace {

std::vector<Slice> slicesOf(const Value& args, size_t nodeCount) {
  std::vector<Slice> slices;
  size_t visits = 0;
  // The slice in which each node was last seen, from 1.
  Array<size_t> seenIn(nodeCount, 0);
  for (const Value& given : args.items()) {
    const SharedGraph& graph = given["graph"].sharedGraph();
    const auto nodes = given["nodes"].span<Node>();
    slices.push_back(Slice{graph, Array<Node>(nodes.begin(), nodes.end())});
    const auto isNew = [&](Node node) {
      return node < nodeCount && std::exchange(seenIn[node], slices.size()) != slices.size();
    };
    if (nodes.size() != graph->nodeCount() || !std::all_of(nodes.begin(), nodes.end(), isNew) ||
        graph->isDirected() != slices[0].graph->isDirected())
      fail(ErrorCode::InvalidArgument, "Expected slices of one kind, with a distinct place for each node");
    visits += nodes.size();
  }
  if (visits > kMaxNodes)
    fail(ErrorCode::TooLarge, "The slices have ", visits, " nodes in all, and may have at most ", kMaxNodes);
  if (std::ranges::none_of(slices, [](const Slice& slice) { return slice.graph->edgeCount() > 0; }))
    fail(ErrorCode::InvalidGraph, "Expected an edge in at least one slice, but all are without edges");
  return slices;
}

Value eventsValue(const std::vector<Event>& events) {
  std::vector<Value> rows;
  rows.reserve(events.size());
  for (const Event& event : events) {
    rows.push_back(Value::record({{"slice", event.slice},
                                  {"kind", kEventNames[static_cast<size_t>(event.kind)]},
                                  {"community", event.community},
                                  {"other", event.other},
                                  {"size", event.size}}));
  }
  return Value::list(std::move(rows));
}

const Call fitTimelineCall("fitTimeline", [](Context& context, const Value& args) {
  const size_t nodeCount = args["nodeCount"].count();
  const std::vector<Slice> slices = slicesOf(args["slices"], nodeCount);
  DefaultRequest wanted;
  wanted.wantsLevels = false;
  wanted.fit.seed = args["seed"].whole();
  wanted.structure = choiceOrAuto<Structure>(args["structure"], kStructureNames);
  wanted.hasCounts = args["hasCounts"].flag();
  if (args["k"].isSet()) wanted.k = std::max<size_t>(1, args["k"].count());
  TimelineFit fit = fitTimeline(context, slices, nodeCount, wanted);
  std::vector<Value> results(slices.size());
  context.forEach(slices.size(), [&](size_t i) {
    const Graph* graph = slices[i].graph.get();
    if (graph->nodeCount() == 0) return;
    results[i] = fitValue(context, *graph, std::move(fit.slices[i]));
    results[i].set("fingerprints", fingerprintsOf(context, {&graph, 1}, {})).set("drift", 0);
  });
  std::vector<Value> attempts;
  attempts.reserve(fit.attempts.size());
  for (const auto& [width, k, evidence] : fit.attempts)
    attempts.push_back(Value::record({{"pooling", width}, {"k", k}, {"evidence", evidence}}));
  Value value = Value::record({{"k", fit.k},
                               {"structure", kStructureNames[static_cast<size_t>(fit.structure)]},
                               {"persistence", fit.persistence},
                               {"chosen", fit.chosen},
                               {"converged", fit.converged}});
  Value flows = Value::record({});
  flows.set("slices", std::move(fit.flows.slices))
      .set("from", std::move(fit.flows.from))
      .set("to", std::move(fit.flows.to))
      .set("counts", std::move(fit.flows.counts));
  return std::move(value.set("slices", Value::list(std::move(results)))
                       .set("events", eventsValue(fit.events))
                       .set("flows", std::move(flows))
                       .set("attempts", Value::list(std::move(attempts))));
});

}  // namespace
}  // namespace blockfit::binding
