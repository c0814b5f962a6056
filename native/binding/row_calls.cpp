// Edges that arrive a chunk at a time. The calls on one handle must come one after another, and each says
// where its chunk belongs, so that repeating it changes nothing.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "binding/call.h"
#include "binding/graph_values.h"
#include "binding/held_rows.h"

namespace blockfit::binding {
namespace {

// The ids of a PackedIds (lib/native/row-calls.ts).
std::vector<IdToken> packedTokens(const NameTable& names, const Value& ids) {
  const auto bytes = ids["bytes"].span<uint8_t>();
  const auto ends = ids["ends"].span<uint32_t>();
  if (ids["isNumber"].span<uint8_t>().size() != ends.size())
    fail(ErrorCode::InvalidArgument, "Expected a type for each id");
  std::vector<IdToken> tokens;
  tokens.reserve(ends.size());
  size_t begin = 0;
  for (const size_t end : ends) {
    if (end <= begin || end > bytes.size())
      fail(ErrorCode::InvalidArgument, "Expected ids within their bytes");
    tokens.push_back(names.token({reinterpret_cast<const char*>(bytes.data()) + begin, end - begin}));
    begin = end;
  }
  return tokens;
}

// Adds a PackedTimes (lib/native/row-calls.ts) from the row `first` on. Gives the first that is no time, if
// any.
Value addPackedTimes(TimeColumn& column, const Value& times, size_t first) {
  const auto values = times["values"].span<double>();
  const auto isDate = times["isDate"].span<uint8_t>();
  if (isDate.size() != values.size()) fail(ErrorCode::InvalidArgument, "Expected a type for each time");
  std::string_view texts = times["texts"].text();
  column.truncate(first);
  for (size_t i = 0; i < values.size(); ++i) {
    Stamp stamp{isDate[i] ? Stamp::Kind::YearFirst : Stamp::Kind::Number, values[i]};
    std::string_view text;
    if (std::isnan(values[i])) {
      text = texts.substr(0, texts.find('\n'));
      texts.remove_prefix(std::min(texts.size(), text.size() + 1));
      stamp = parseTime(text, '\0');
    }
    if (stamp.expected != nullptr) {
      return Value::record({{"place", first + i}, {"text", text}, {"expected", stamp.expected}});
    }
    column.add(stamp, text, first + i);
  }
  return {};
}

// A few milliseconds of cache misses.
constexpr size_t kRowsPerPoll = size_t{1} << 16;

struct RowEnd {
  Node node;
  double weight;
  size_t edge;
};

// Adds up the weights of the edges to each node in rising order, as buildGraph does, and leaves 0 in the
// others.
void foldEnds(HeldRows& rows, std::span<RowEnd> ends) {
  std::ranges::sort(ends, {}, [](const RowEnd& end) { return std::pair(end.node, end.weight); });
  for (size_t first = 0, last = 0; first < ends.size(); first = last) {
    double sum = 0;
    for (; last < ends.size() && ends[last].node == ends[first].node; ++last) sum += ends[last].weight;
    // buildGraph allows such a sum, but not as the weight of one edge.
    if (last == first + 1 || sum > kMaxWeight) continue;
    for (size_t i = first; i < last; ++i) rows.edges.weights[ends[i].edge] = i == first ? sum : 0;
    rows.folded += last - first - 1;
  }
}

// buildGraph copies the whole graph to drop even one repeat, which for a weighted one is over a third of its
// peak memory. This merges them in the list instead. The graph is the same, wherever it is cancelled.
void foldRepeats(Context& context, HeldRows& rows, size_t nodeCount, bool isDirected) {
  const EdgeView edges = rows.edges.view();
  const auto ownerOf = [&](size_t edge) {
    return isDirected ? edges.sources[edge] : std::min(edges.sources[edge], edges.targets[edge]);
  };
  const auto forEdges = [&](const auto& visit) {
    for (size_t edge = 0; edge < edges.sources.size(); ++edge) {
      if (edge % kRowsPerPoll == 0) context.poll();
      const Node largest = std::max(edges.sources[edge], edges.targets[edge]);
      checkEdge(nodeCount, edge, largest, edges.weights[edge], false);
      if (edges.sources[edge] != edges.targets[edge] && edges.weights[edge] != 0) visit(edge);
    }
  };
  // Shifted by one place, so that filling a node's run moves its start to where its end belongs.
  Array<size_t> offsets(nodeCount + 2, 0);
  forEdges([&](size_t edge) { ++offsets[ownerOf(edge) + 2]; });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  Array<RowEnd> ends(offsets.back());
  forEdges([&](size_t edge) {
    const Node owner = ownerOf(edge);
    const Node other = owner == edges.sources[edge] ? edges.targets[edge] : edges.sources[edge];
    ends[offsets[owner + 1]++] = RowEnd{other, edges.weights[edge], edge};
  });
  for (size_t node = 0; node < nodeCount; ++node) {
    if (offsets[node] / kRowsPerPoll != offsets[node + 1] / kRowsPerPoll) context.poll();
    foldEnds(rows, std::span(ends).subspan(offsets[node], offsets[node + 1] - offsets[node]));
  }
}

const Call startRowsCall("startRows", [](Context& /*context*/, const Value& /*args*/) {
  return Value(std::shared_ptr<Held>(std::make_shared<HeldRows>()));
});

const Call addNodesCall("addNodes", [](Context& context, const Value& args) {
  context.poll();
  auto& rows = args["rows"].held<HeldRows>();
  const std::vector<IdToken> tokens = packedTokens(rows.names, args["ids"]);
  const auto isNumber = args["ids"]["isNumber"].span<uint8_t>();
  const size_t first = args["first"].count();
  for (size_t i = 0; i < tokens.size(); ++i) {
    const Node node = rows.names.add(tokens[i]);
    if (node == rows.isNumber.size()) rows.isNumber.push_back(isNumber[i]);
    if (node != first + i) return Value::record({{"repeated", first + i}});
  }
  return Value::record({});
});

const Call addRowsCall("addRows", [](Context& context, const Value& args) {
  context.poll();
  auto& rows = args["rows"].held<HeldRows>();
  EdgeList& edges = rows.edges;
  const size_t first = args["first"].count();
  if (first > edges.targets.size()) fail(ErrorCode::InvalidArgument, "Expected chunks of rows in order");
  edges.sources.resize(first);
  edges.targets.resize(first);

  Value firstNew;
  if (args["ids"].isSet()) {
    const std::vector<IdToken> tokens = packedTokens(rows.names, args["ids"]);
    const auto isNumber = args["ids"]["isNumber"].span<uint8_t>();
    const size_t known = args["nodeCount"].count();
    rows.names.addEdges(tokens, edges);
    for (size_t i = 0; i < tokens.size(); ++i) {
      const Node node = (i % 2 == 0 ? edges.sources : edges.targets)[first + i / 2];
      if (node == rows.isNumber.size()) rows.isNumber.push_back(isNumber[i]);
      if (node == known && !firstNew.isSet()) firstNew = i;
    }
  } else {
    const auto indices = args["indices"].span<Node>();
    for (size_t i = 0; i + 1 < indices.size(); i += 2) edges.add(indices[i], indices[i + 1]);
  }

  // Weights take no memory until one of them is not 1.
  const auto weights = args["weights"].span<double>();
  if (!edges.weights.empty() || std::ranges::any_of(weights, [](double weight) { return weight != 1; })) {
    edges.weights.resize(first, 1);
    edges.weights.insert(edges.weights.end(), weights.begin(), weights.end());
    edges.weights.resize(edges.sources.size(), 1);
  }
  Value badTime = args["times"].isSet() ? addPackedTimes(rows.times, args["times"], first) : Value();
  return Value::record({{"nodeCount", rows.isNumber.size()},
                        {"firstNew", std::move(firstNew)},
                        {"badTime", std::move(badTime)}});
});

// Frees the table of names too, before the graph needs the memory.
const Call takeIdsCall("takeIds", [](Context& /*context*/, const Value& args) {
  auto& rows = args["rows"].held<HeldRows>();
  ScannedNames names = rows.names.take();
  rows.names = NameTable(false);
  return Value::record({{"bytes", std::move(names.bytes)},
                        {"ends", std::move(names.ends)},
                        {"isNumber", std::move(rows.isNumber)}});
});

const Call graphFromRowsCall("graphFromRows", [](Context& context, const Value& args) {
  auto& rows = args["rows"].held<HeldRows>();
  const size_t nodeCount = args["nodeCount"].count();
  const BuildOptions options = buildOptionsOf(args);
  if (!options.weighted || args["signed"].flag())
    return graphValue(context, nodeCount, rows.edges.view(), args, false);
  rows.edges.weights.resize(rows.edges.sources.size(), 1);
  foldRepeats(context, rows, nodeCount, options.directed);
  BuiltGraph built = buildGraph(context, nodeCount, rows.edges.view(), options);
  built.report.zeroWeights -= rows.folded;
  built.report.repeats += rows.folded;
  return builtValue(std::move(built));
});

// The garbage collector does not know how much the handle has grown, and would be in no hurry.
const Call releaseRowsCall("releaseRows", [](Context& /*context*/, const Value& args) {
  args["rows"].held<HeldRows>() = HeldRows();
  return Value();
});

}  // namespace
}  // namespace blockfit::binding
