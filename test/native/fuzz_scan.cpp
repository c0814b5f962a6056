// A libFuzzer target. Two bytes choose the layout, and the rest is the text.
#include <cstdlib>

#include "core/error.h"
#include "scan/scan.h"
#include "scan/scan_numbers.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace blockfit;
  if (size < 2) return 0;
  const unsigned flags = data[0] | data[1] << 8U;
  auto has = [&](unsigned bit) { return (flags >> bit & 1U) != 0; };
  ScanLayout layout;
  layout.delimiter = " ,;\t"[flags & 3U];
  layout.decimal = has(2) ? ',' : '\0';
  layout.weight = has(3) ? 2 : ScanLayout::kNone;
  layout.width = has(4) ? 3 : ScanLayout::kNone;
  layout.dictionary = has(3) && has(5);
  layout.needsWeights = has(3) && has(6);
  layout.markedIds = has(7);
  layout.bipartite = has(8);
  layout.nodeCount = has(9) && !has(8) ? 50 : ScanLayout::kNone;
  if (has(10)) std::swap(layout.source, layout.target);
  layout.layer = has(13) && !has(3) ? 2 : ScanLayout::kNone;
  layout.columnCount = has(14) && layout.nodeCount == 50 ? 20 : ScanLayout::kNone;
  Context context(1);
  try {
    ScannedEdges scanned = scanEdges(context, {reinterpret_cast<const char*>(data) + 2, size - 2}, layout);
    if (!scanned.names.ends.empty()) {
      mergeSpellings(scanned.names, scanned.edges, layout.decimal, has(15));
      scanned.nodeCount = scanned.names.ends.size();
    }
    for (size_t i = 0; i < scanned.edges.sources.size(); ++i) {
      if (std::max(scanned.edges.sources[i], scanned.edges.targets[i]) >= scanned.nodeCount) std::abort();
    }
    buildGraph(context, scanned.nodeCount, scanned.edges.view(), {has(11), has(12)});
  } catch (const Error&) {  // bad input may be refused
  }
  return 0;
}
