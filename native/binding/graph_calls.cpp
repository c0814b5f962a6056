#include <cmath>

#include "binding/call.h"
#include "binding/graph_values.h"
#include "graph/adjacency.h"
#include "graph/subgraph.h"
#include "graph/weights.h"

namespace blockfit::binding {
namespace {

// Node indices from a Uint32Array, an Int32Array or a Float64Array, copied only in the last case.
class NodeIndices {
 public:
  NodeIndices(const Value& array, const char* name, ErrorCode code) {
    auto check = [&](size_t i, double index) {
      if (index >= 0 && index < kMaxNodes && index == std::floor(index)) return;
      fail(code, "Expected node indices from 0 to ", kMaxNodes - 1, ", but ", name, "[", i, "] is ", index);
    };
    const TypedArray& typed = array.typed();
    if (typed.element == Element::Float64) {
      const auto values = array.span<double>();
      for (size_t i = 0; i < values.size(); ++i) check(i, values[i]);
      copy_.assign(values.begin(), values.end());
      view_ = copy_;
      return;
    }
    const bool isSigned = typed.element == Element::Int32;
    view_ = isSigned ? std::span(static_cast<const Node*>(typed.data), typed.length) : array.span<Node>();
    for (size_t i = 0; i < view_.size(); ++i) {
      if (view_[i] >= kMaxNodes) check(i, isSigned ? 1.0 * static_cast<int32_t>(view_[i]) : 1.0 * view_[i]);
    }
  }

  std::span<const Node> view() const { return view_; }

 private:
  Array<Node> copy_;
  std::span<const Node> view_;
};

EdgeView checkedEdges(std::span<const Node> sources, std::span<const Node> targets, const Value& weights) {
  if (targets.size() != sources.size()) {
    fail(ErrorCode::InvalidGraph, "Expected as many targets as sources (", sources.size(), "), got ",
         targets.size());
  }
  if (weights.isSet() && weights.typed().length != sources.size()) {
    fail(ErrorCode::InvalidGraph, "Expected one weight an edge (", sources.size(), "), got ",
         weights.typed().length);
  }
  return {sources, targets, weights.span<double>()};
}

// The components of a graph, or of a signed graph's edges of both signs.
Labels componentsOf(Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  if (!args["negative"].isSet()) return components(context, graph);
  return components(context, withoutSigns(context, graph, args["negative"].graph()));
}

const Call fromEdges("graphFromEdges", [](Context& context, const Value& args) {
  const NodeIndices sources(args["source"], "source", ErrorCode::InvalidGraph);
  const NodeIndices targets(args["target"], "target", ErrorCode::InvalidGraph);
  const EdgeView edges = checkedEdges(sources.view(), targets.view(), args["weight"]);
  size_t nodeCount = 0;
  if (args["nodeCount"].isSet()) {
    nodeCount = args["nodeCount"].count();
  } else {
    for (size_t i = 0; i < edges.sources.size(); ++i) {
      nodeCount = std::max<size_t>(nodeCount, std::max(edges.sources[i], edges.targets[i]) + 1);
    }
  }
  return graphValue(context, nodeCount, edges, args, args["adjacency"].flag());
});

const Call fromMatrix("graphFromMatrix", [](Context& context, const Value& args) {
  const uint64_t n = args["nodeCount"].count();
  const auto values = args["values"].span<double>();
  if (values.size() != n * n)
    fail(ErrorCode::InvalidGraph, "Expected ", n * n, " entries, got ", values.size());
  return graphValue(context, n, denseEntries(n, values, args["signed"].flag()).view(), args, true);
});

const Call fromCsr("graphFromCsr", [](Context& context, const Value& args) {
  const NodeIndices columns(args["indices"], "indices", ErrorCode::InvalidGraph);
  const auto offsets = args["offsets"].span<double>();
  const Array<Node> rows = expandOffsets(offsets, columns.view().size());
  return graphValue(context, offsets.size() - 1, checkedEdges(rows, columns.view(), args["weights"]), args,
                    true);
});

const Call degrees("degrees", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  if (!args["negative"].isSet()) return Value(graph.degrees());
  return Value(withoutSigns(context, graph, args["negative"].graph()).degrees());
});

const Call directedDegrees("directedDegrees", [](Context& /*context*/, const Value& args) {
  const Graph& graph = args["graph"].graph();
  auto sums = [](const Csr& rows) {
    Array<double> result(rows.rowCount());
    for (size_t node = 0; node < result.size(); ++node) result[node] = rows.rowSum(node);
    return result;
  };
  return Value::record({{"in", sums(graph.in())}, {"out", sums(graph.out())}});
});

const Call edges("edges", [](Context& /*context*/, const Value& args) {
  const Graph& graph = args["graph"].graph();
  EdgeList list =
      args["negative"].isSet() ? listSignedEdges(graph, args["negative"].graph()) : listEdges(graph);
  return Value::record({{"source", std::move(list.sources)},
                        {"target", std::move(list.targets)},
                        {"weight", graph.isWeighted() ? Value(std::move(list.weights)) : Value()}});
});

const Call componentLabels("components", [](Context& context, const Value& args) {
  Labels labels = componentsOf(context, args);
  const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
  return Value::record({{"count", sizes.size()}, {"sizes", sizes}, {"labels", std::move(labels)}});
});

// The same edges among more nodes, of which each old one is that in `places`.
const Call renumbered("renumberedGraph", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const size_t n = args["nodeCount"].count();
  const LabelView places = args["places"].labels(graph.nodeCount(), n);
  EdgeList list = listEdges(graph);
  for (Node& node : list.sources) node = places[node];
  for (Node& node : list.targets) node = places[node];
  return Value(buildGraph(context, n, list.view(), {graph.isDirected(), graph.isWeighted()}).graph);
});

// The edges that any of the graphs has, without weights. It is directed if they all are.
const Call unitedLayers("unitedGraph", [](Context& context, const Value& args) {
  const std::vector<Value>& graphs = args["graphs"].items();
  const bool isDirected =
      std::ranges::all_of(graphs, [](const Value& own) { return own.graph().isDirected(); });
  std::vector<ScaledRows> outs;
  std::vector<ScaledRows> ins;
  for (const Value& own : graphs) {
    outs.push_back({&own.graph().out(), 1});
    if (own.graph().isDirected()) (isDirected ? ins : outs).push_back({&own.graph().in(), 1});
  }
  const auto rowsOf = [&](const std::vector<ScaledRows>& terms) {
    Csr sum = addRows(context, terms);
    return Csr{std::move(sum.offsets), std::move(sum.targets), {}};
  };
  return Value(isDirected ? Graph::directed(rowsOf(outs), rowsOf(ins), false)
                          : Graph::undirected(rowsOf(outs), false));
});

// Without `nodes`, the largest component.
const Call induced("subgraph", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  Array<Node> nodes;
  if (args["nodes"].isSet()) {
    const NodeIndices given(args["nodes"], "nodes", ErrorCode::InvalidArgument);
    nodes.assign(given.view().begin(), given.view().end());
  } else {
    nodes = nodesLabelled(componentsOf(context, args), 0);
  }
  Graph result = subgraph(context, graph, nodes);
  Value negative =
      args["negative"].isSet() ? Value(subgraph(context, args["negative"].graph(), nodes)) : Value();
  return Value::record(
      {{"graph", std::move(result)}, {"negative", std::move(negative)}, {"nodes", std::move(nodes)}});
});

}  // namespace
}  // namespace blockfit::binding
