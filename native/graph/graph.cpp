#include "graph/graph.h"

#include <numeric>

namespace blockfit {

void joinPieces(Context& context, const std::vector<Csr>& pieces, size_t grain, Csr& rows) {
  std::partial_sum(rows.offsets.begin(), rows.offsets.end(), rows.offsets.begin());
  rows.targets.resize(rows.offsets.back());
  rows.weights.resize(rows.offsets.back());
  context.forEach(pieces.size(), [&](size_t index) {
    const Offset start = rows.offsets[index * grain];
    std::copy(pieces[index].targets.begin(), pieces[index].targets.end(), rows.targets.data() + start);
    std::copy(pieces[index].weights.begin(), pieces[index].weights.end(), rows.weights.data() + start);
  });
}

Graph::Graph(Csr out, Csr in, bool directed, bool weighted)
    : out_(std::move(out)),
      in_(std::move(in)),
      directed_(directed),
      weighted_(weighted),
      volume_(weighted ? std::accumulate(out_.weights.begin(), out_.weights.end(), 0.0)
                       : static_cast<double>(out_.entryCount())) {}

Graph Graph::undirected(Csr rows, bool weighted) { return {std::move(rows), {}, false, weighted}; }

Graph Graph::directed(Csr out, Csr in, bool weighted) {
  return {std::move(out), std::move(in), true, weighted};
}

Array<double> Graph::degrees() const {
  Array<double> result(nodeCount());
  for (size_t node = 0; node < result.size(); ++node) result[node] = degree(node);
  return result;
}

size_t Graph::byteSize() const {
  auto bytes = [](const Csr& rows) {
    return rows.offsets.size() * sizeof(Offset) + rows.targets.size() * sizeof(Node) +
           rows.weights.size() * sizeof(double);
  };
  return bytes(out_) + bytes(in_);
}

}  // namespace blockfit
