#include <filesystem>
#include <fstream>

#include "binding/call.h"
#include "binding/file_graph.h"
#include "binding/held_rows.h"
#include "scan/scan.h"
#include "scan/scan_numbers.h"

namespace blockfit::binding {
namespace {

// A column with more values is a time or an id, and each layer costs memory for every node.
constexpr size_t kMaxFileLayers = 1000;

ScanLayout layoutOf(const Value& layout) {
  const auto countOr = [&](const char* name, size_t fallback) {
    return layout[name].isSet() ? layout[name].count() : fallback;
  };
  const auto headerId = [&](size_t end) {
    return layout["headerIds"].isSet() ? layout["headerIds"].items().at(end).text() : std::string();
  };
  return {
      .delimiter = layout["delimiter"].text()[0],
      .decimal = layout["decimal"].isSet() ? layout["decimal"].text()[0] : '\0',
      .firstLine = layout["firstLine"].count(),
      .source = layout["source"].count(),
      .target = layout["target"].count(),
      .weight = countOr("weight", ScanLayout::kNone),
      .layer = countOr("layer", ScanLayout::kNone),
      .layerIsTime = layout["layerIsTime"].flag(),
      .width = countOr("width", ScanLayout::kNone),
      .dictionary = layout["dictionary"].flag(),
      .weightKey = describe("'", layout["weightKey"].isSet() ? layout["weightKey"].text() : "weight", "': "),
      .needsWeights = layout["needsWeights"].flag(),
      .allowsNegative = layout["allowsNegative"].flag(),
      .markedIds = layout["markedIds"].flag(),
      .sourceName = headerId(0),
      .targetName = headerId(1),
      .bipartite = layout["bipartite"].flag(),
      .nodeCount = countOr("nodeCount", ScanLayout::kNone),
      .columnCount = countOr("columnCount", ScanLayout::kNone)};
}

ScannedEdges scanInput(Context& context, const ScanLayout& layout, const Value& args) {
  if (!args["path"].isSet()) {
    const auto bytes = args["bytes"].span<uint8_t>();
    return scanEdges(context, {reinterpret_cast<const char*>(bytes.data()), bytes.size()}, layout);
  }
  const std::string& path = args["path"].text();
  std::ifstream file(std::filesystem::path(std::u8string(path.begin(), path.end())), std::ios::binary);
  file.seekg(static_cast<std::streamoff>(args["start"].count()));
  const auto read = [&](char* buffer, size_t count) {
    file.read(buffer, static_cast<std::streamsize>(count));
    if (file.fail() && !file.eof()) fail(ErrorCode::Io, "The file could not be read to its end");
    return static_cast<size_t>(file.gcount());
  };
  return scanEdges(context, read, args["size"].whole(), layout);
}

// One graph for each layer, on all the nodes.
Value finishLayers(Context& context, const ScannedEdges& scanned, const Value& args) {
  const size_t count = scanned.layerNames.ends.size();
  if (count > kMaxFileLayers) {
    fail(ErrorCode::TooLarge, "expected at most ", kMaxFileLayers, " layers, got ", count,
         "; is `layer` the right column?");
  }
  requireMemory(32.0 * count * scanned.nodeCount,
                describe(count, " layers of ", scanned.nodeCount, " nodes"));
  const EdgeList& all = scanned.edges;
  std::vector<EdgeList> parts(count);
  for (size_t i = 0; i < scanned.layers.size(); ++i) {
    EdgeList& part = parts[scanned.layers[i]];
    part.add(all.sources[i], all.targets[i]);
    if (!all.weights.empty()) part.weights.push_back(all.weights[i]);
  }
  std::vector<Value> layers;
  layers.reserve(count);
  for (size_t layer = 0; layer < count; ++layer) {
    if (args["mirror"].flag()) addReverses(parts[layer]);
    layers.push_back(fileGraphValue(context, scanned.nodeCount, parts[layer].view(), args)
                         .set("name", scanned.layerNames.at(layer)));
    parts[layer] = {};
  }
  return Value::list(std::move(layers));
}

Value spellingsValue(ScannedEdges& scanned, const ScanLayout& layout, const Value& numericIds) {
  if (scanned.names.ends.empty() || (numericIds.isSet() && !numericIds.flag())) return {};
  const auto found = mergeSpellings(scanned.names, scanned.edges, layout.decimal, numericIds.flag());
  scanned.nodeCount = scanned.names.ends.size();
  if (!found) return {};
  return Value::record({{"first", found->first}, {"second", found->second}, {"areMerged", found->areMerged}});
}

// Whether no edge but the first touches the first edge's nodes, which are numbered first.
bool firstRowIsAlone(const EdgeList& edges) {
  if (edges.sources.size() < 2 || edges.targets[0] != 1) return false;
  for (size_t i = 1; i < edges.sources.size(); ++i) {
    if (edges.sources[i] < 2 || edges.targets[i] < 2) return false;
  }
  return true;
}

const Call scan("scanEdgeList", [](Context& context, const Value& args) {
  const ScanLayout layout = layoutOf(args["layout"]);
  ScannedEdges scanned = scanInput(context, layout, args);
  Value spellings = spellingsValue(scanned, layout, args["numericIds"]);
  Value result = Value::record({{"spellings", std::move(spellings)},
                                {"rows", scanned.edges.sources.size()},
                                {"firstRowIsAlone", firstRowIsAlone(scanned.edges)},
                                {"unreadWeights", scanned.unreadWeights},
                                {"comments", scanned.comments},
                                {"rowsWithoutIds", scanned.rowsWithoutIds},
                                {"names", std::move(scanned.names.bytes)},
                                {"nameEnds", std::move(scanned.names.ends)}});
  if (layout.layerIsTime) {
    const auto rows = std::make_shared<HeldRows>();
    rows->edges = std::move(scanned.edges);
    rows->times = std::move(scanned.times);
    return result.set("timed", std::shared_ptr<Held>(rows));
  }
  if (layout.layer != ScanLayout::kNone) return result.set("layers", finishLayers(context, scanned, args));
  if (args["mirror"].flag()) addReverses(scanned.edges);
  result.set("built", fileGraphValue(context, scanned.nodeCount, scanned.edges.view(), args));
  return result;
});

const Call fromParsed("graphFromParsed", [](Context& context, const Value& args) {
  const EdgeView edges{args["source"].span<Node>(), args["target"].span<Node>(),
                       args["weight"].span<double>()};
  if (edges.targets.size() != edges.sources.size() || edges.weights.size() != edges.sources.size()) {
    fail(ErrorCode::InvalidGraph, "Expected a target and a weight for each source");
  }
  return fileGraphValue(context, args["nodeCount"].count(), edges, args);
});

// The unweighted, undirected graph of every edge that any of the graphs has.
const Call united("unionOfGraphs", [](Context& context, const Value& args) {
  std::vector<EdgeList> parts;
  for (const Value& graph : args["graphs"].items()) {
    parts.push_back(listEdges(graph.graph()));
    parts.back().weights = {};
  }
  return Value(buildGraph(context, args["nodeCount"].count(), viewsOf(parts), {}).graph);
});

const Call padded("withIsolatedNodes", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const BuildOptions options{graph.isDirected(), graph.isWeighted()};
  return Value(buildGraph(context, args["nodeCount"].count(), listEdges(graph).view(), options).graph);
});

}  // namespace
}  // namespace blockfit::binding
