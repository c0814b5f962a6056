#pragma once

#include "core/labels.h"
#include "core/tally.h"
#include "graph/graph.h"

namespace blockfit {

// Adds the entries of scattered rows to the tally, by the label of their target. The first `count` of `nodes`
// are tallied; the rest come next, and are only fetched ahead.
inline void tallyRows(const Context& context, const Csr& rows, std::span<const Node> nodes, size_t count,
                      LabelView labels, Tally& tally) {
  for (size_t i = 0; i < count; ++i) {
    if (i % 256 == 0) context.poll();
    if (i + 12 < nodes.size()) {
      __builtin_prefetch(&rows.offsets[nodes[i + 12]]);
      prefetchRow(rows, nodes[i + 6]);
      if (labels.size() > kCachedNodes) {
        for (const Node neighbour : rows.row(nodes[i + 2])) __builtin_prefetch(&labels[neighbour]);
      }
    }
    rows.forRow(nodes[i], [&](Node neighbour, double weight) { tally.add(labels[neighbour], weight); });
  }
}

// The rows of one block's members.
inline void tallyBlock(const Context& context, const Csr& rows, const Members& members, size_t block,
                       LabelView labels, Tally& tally) {
  tallyRows(context, rows, std::span(members.items).subspan(members.starts[block]), members.of(block).size(),
            labels, tally);
}

}  // namespace blockfit
