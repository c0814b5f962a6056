#pragma once

#include <string_view>

#include "graph/build.h"
#include "scan/scan_names.h"
#include "scan/scan_record.h"
#include "scan/scan_time_column.h"

// Reads an edge list in O(bytes) time. Threads split pieces of text into records while one of them numbers
// the nodes of the pieces before, in file order, so the result does not depend on the number of threads.
// Memory is that of the edges and the names, and a few megabytes of text.
namespace blockfit {

// What the caller has learnt about a list from its first lines. Columns count from 0.
struct ScanLayout {
  static constexpr size_t kNone = ~size_t{0};

  // A space stands for any run of spaces and tabs.
  char delimiter = ' ';
  // '.', ',', or 0 for either.
  char decimal = 0;
  size_t firstLine = 1;
  size_t source = 0;
  size_t target = 1;
  size_t weight = kNone;
  size_t layer = kNone;
  // That column holds times, and not the names of layers.
  bool layerIsTime = false;
  // Rows may not be wider than this.
  size_t width = kNone;
  // The weight is in a Python dictionary, as networkx writes it, after this text.
  bool dictionary = false;
  std::string weightKey = "'weight': ";
  // If set, a weight that is unreadable or out of range is an error.
  bool needsWeights = false;
  bool allowsNegative = false;
  // Ids may start with # or %.
  bool markedIds = false;
  // A row with this source and target is the header again.
  std::string sourceName;
  std::string targetName;
  // Sources and targets are different nodes even where their ids are the same.
  bool bipartite = false;
  // If set, ids are the positions 1 to nodeCount, and have no names.
  size_t nodeCount = kNone;
  // If set too, targets are the positions 1 to columnCount among further nodes, as in a rectangular matrix.
  size_t columnCount = kNone;
};

struct ScannedEdges {
  EdgeList edges;
  ScannedNames names;
  // Each edge's layer, if the layout has that column.
  Array<Node> layers;
  ScannedNames layerNames;
  // In their place, if the column holds times.
  TimeColumn times;
  size_t nodeCount = 0;
  size_t unreadWeights = 0;
  size_t comments = 0;
  // Such as the nodes that Neo4j's APOC lists above the edges.
  size_t rowsWithoutIds = 0;
};

// Throws Parse with a message that starts with the line.
ScannedEdges scanEdges(Context& context, std::string_view text, const ScanLayout& layout);

// The same for a text of `size` bytes that comes in parts: read(buffer, count) fills less only at the end.
ScannedEdges scanEdges(Context& context, const std::function<size_t(char*, size_t)>& read, uint64_t size,
                       const ScanLayout& layout);

}  // namespace blockfit
