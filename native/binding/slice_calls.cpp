// Cuts held edges into the slices of a timeline. The calendar is in lib/io/time, which has the zones.
#include "binding/call.h"
#include "binding/file_graph.h"
#include "binding/graph_values.h"
#include "binding/held_rows.h"
#include "graph/subgraph.h"
#include "scan/scan_slices.h"

namespace blockfit::binding {
namespace {

// In the order of TimeTrait.
constexpr std::array<const char*, static_cast<size_t>(TimeTrait::Count)> kTimeTraits{
    "number",         "yearFirst",   "yearLast", "onlyDayFirst",
    "onlyMonthFirst", "twoReadings", "fraction", "noCompactDate"};
// What building counts, and the notes of a timeline add up.
constexpr std::array<const char*, 5> kSliceCounts{"loops", "zeroWeights", "repeats", "notPositive", "pairs"};

struct BuiltSlice {
  Array<Node> nodes;
  // The positive edges, and of a signed graph the negative ones.
  std::vector<SharedGraph> signs;
  std::array<double, kSliceCounts.size()> counts{};
  bool weightsIgnored = false;
};

template <class Predicate>
void keepSliceNodes(Context& context, BuiltSlice& slice, const Predicate& isKept) {
  Array<Node> kept;
  for (Node node = 0; node < slice.nodes.size(); ++node) {
    if (isKept(node)) kept.push_back(node);
  }
  if (kept.size() == slice.nodes.size()) return;
  for (SharedGraph& graph : slice.signs) graph = std::make_shared<Graph>(subgraph(context, *graph, kept));
  for (Node& node : kept) node = slice.nodes[node];
  slice.nodes = std::move(kept);
}

BuiltSlice buildSlice(Context& context, EdgeSlice cut, const Value& args) {
  if (args["mirror"].flag()) addReverses(cut.edges);
  const Value built = args["isFile"].flag()
                          ? fileGraphValue(context, cut.nodes.size(), cut.edges.view(), args)
                          : graphValue(context, cut.nodes.size(), cut.edges.view(), args, false);
  BuiltSlice slice;
  slice.nodes = std::move(cut.nodes);
  slice.signs.push_back(built["graph"].sharedGraph());
  if (built["negative"].isSet()) slice.signs.push_back(built["negative"].sharedGraph());
  for (size_t i = 0; i < kSliceCounts.size(); ++i) {
    if (built[kSliceCounts[i]].isSet()) slice.counts[i] = built[kSliceCounts[i]].number();
  }
  slice.weightsIgnored = built["weightsIgnored"].flag() || built["hadWeights"].flag();
  // Loops, weights of 0 and a threshold leave nodes without edges.
  keepSliceNodes(context, slice, [&](Node node) {
    return std::ranges::any_of(slice.signs, [&](const SharedGraph& graph) {
      return graph->out().rowLength(node) + graph->in().rowLength(node) > 0;
    });
  });
  return slice;
}

// The slices together decide what is connected. Gives the number of nodes that are left out.
size_t keepLargestOfSlices(Context& context, size_t nodeCount, std::vector<BuiltSlice>& slices) {
  EdgeList all;
  for (const BuiltSlice& slice : slices) {
    context.poll();
    for (const SharedGraph& graph : slice.signs) {
      const EdgeList own = listEdges(*graph);
      for (size_t i = 0; i < own.sources.size(); ++i) {
        all.add(slice.nodes[own.sources[i]], slice.nodes[own.targets[i]]);
      }
    }
  }
  const Labels labels = components(context, buildGraph(context, nodeCount, all.view(), {}).graph);
  context.forEach(slices.size(), [&](size_t i) {
    keepSliceNodes(context, slices[i], [&](Node node) { return labels[slices[i].nodes[node]] == 0; });
  });
  return nodeCount - std::count(labels.begin(), labels.end(), 0);
}

// JavaScript takes the slices one by one, as wrapping thousands of graphs at once would block its event loop.
struct HeldSlices final : Held {
  std::vector<BuiltSlice> slices;

  size_t byteSize() const override { return sizeof(BuiltSlice) * slices.size(); }
};

Value slicesValue(std::vector<BuiltSlice> slices) {
  std::array<double, kSliceCounts.size()> totals{};
  bool weightsIgnored = false;
  Array<uint32_t> sizes;
  for (const BuiltSlice& slice : slices) {
    for (size_t i = 0; i < totals.size(); ++i) totals[i] += slice.counts[i];
    weightsIgnored |= slice.weightsIgnored;
    sizes.push_back(slice.nodes.size());
  }
  const auto held = std::make_shared<HeldSlices>();
  held->slices = std::move(slices);
  Value result = Value::record({{"slices", std::shared_ptr<Held>(held)},
                                {"sizes", std::move(sizes)},
                                {"weightsIgnored", weightsIgnored}});
  for (size_t i = 0; i < totals.size(); ++i) result.set(kSliceCounts[i], totals[i]);
  return result;
}

Value byClockValue(ByClock<Array<double>> times) {
  return Value::record({{"absolute", std::move(times.absolute)}, {"wall", std::move(times.wall)}});
}

const Call parseTimeCall("parseTime", [](Context& /*context*/, const Value& args) {
  const Stamp stamp = parseTime(args["text"].text(), '.');
  if (stamp.expected != nullptr || stamp.kind == Stamp::Kind::YearLast) return Value();
  return Value::record({{"value", stamp.value},
                        {"isDate", stamp.kind != Stamp::Kind::Number},
                        {"isWallClock", stamp.isWallClock}});
});

const Call timeExamplesCall("timeExamples", [](Context& /*context*/, const Value& args) {
  const TimeColumn& times = args["rows"].held<HeldRows>().times;
  Value examples = Value::record({});
  for (size_t trait = 0; trait < kTimeTraits.size(); ++trait) {
    if (const auto& first = times.example(static_cast<TimeTrait>(trait))) {
      examples.set(kTimeTraits[trait],
                   Value::record({{"place", first->place}, {"text", first->text}, {"value", first->value}}));
    }
  }
  return examples;
});

const Call surveyTimesCall("surveyTimes", [](Context& context, const Value& args) {
  const TimeColumn& times = args["rows"].held<HeldRows>().times;
  const bool isDayFirst = args["isDayFirst"].flag();
  Value survey = Value::record({{"extremes", byClockValue(times.extremes(context, isDayFirst))}});
  if (args["mostDistinct"].isSet()) {
    survey.set("distinct", byClockValue(times.distinct(context, isDayFirst, args["mostDistinct"].count())));
  }
  return survey;
});

const Call sliceRowsCall("sliceRows", [](Context& context, const Value& args) {
  const HeldRows& rows = args["rows"].held<HeldRows>();
  const size_t nodeCount = args["nodeCount"].count();
  const ByClock<std::span<const double>> starts{args["starts"]["absolute"].span<double>(),
                                                args["starts"]["wall"].span<double>()};
  if (rows.times.size() != rows.edges.sources.size()) {
    fail(ErrorCode::InvalidArgument, "Expected a time for each edge");
  }
  std::vector<EdgeSlice> cuts = cutIntoSlices(context, nodeCount, rows.edges.view(),
                                              rows.times.slicesOf(context, args["isDayFirst"].flag(), starts),
                                              std::max(starts.absolute.size(), starts.wall.size()));
  std::vector<BuiltSlice> slices(cuts.size());
  context.forEach(cuts.size(), [&](size_t i) { slices[i] = buildSlice(context, std::move(cuts[i]), args); });
  const size_t dropped =
      args["largestComponent"].flag() ? keepLargestOfSlices(context, nodeCount, slices) : 0;
  Value result = slicesValue(std::move(slices));
  result.set("dropped", dropped);
  result.set("graph", buildGraph(context, nodeCount, EdgeView{}, buildOptionsOf(args)).graph);
  return result;
});

const Call takeSliceCall("takeSlice", [](Context& /*context*/, const Value& args) {
  BuiltSlice slice = std::move(args["slices"].held<HeldSlices>().slices.at(args["index"].count()));
  Value taken = Value::record({{"graph", slice.signs.at(0)}, {"nodes", std::move(slice.nodes)}});
  if (slice.signs.size() > 1) taken.set("negative", slice.signs[1]);
  return taken;
});

}  // namespace
}  // namespace blockfit::binding
