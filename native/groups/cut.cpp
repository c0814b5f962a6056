#include "groups/cut.h"

#include <bit>

namespace blockfit {
namespace {

// Each member's place in the group, by open addressing in a table that is mostly empty.
class Places {
 public:
  static constexpr Node kAbsent = ~Node{0};

  explicit Places(std::span<const Node> nodes)
      : shift_(std::countl_zero(uint64_t{8} * (nodes.size() + 1))),
        slots_(size_t{1} << (64 - shift_), Slot{kAbsent, kAbsent}) {
    for (Node place = 0; place < nodes.size(); ++place) slots_[find(nodes[place])] = {nodes[place], place};
  }

  Node of(Node node) const { return slots_[find(node)].place; }

 private:
  struct Slot {
    Node node;
    Node place;
  };

  size_t find(Node node) const {
    size_t slot = (node * uint64_t{0x9e3779b97f4a7c15}) >> shift_;
    while (slots_[slot].node != node && slots_[slot].node != kAbsent) slot = (slot + 1) & (slots_.size() - 1);
    return slot;
  }

  unsigned shift_;
  Array<Slot> slots_;
};

Csr cutRows(const Context& context, const Csr& rows, std::span<const Node> nodes, const Places& places) {
  Csr cut;
  for (const Node node : nodes) {
    context.poll();
    rows.forRow(node, [&](Node target, double weight) {
      const Node place = places.of(target);
      if (place == Places::kAbsent) return;
      cut.targets.push_back(place);
      if (!rows.weights.empty()) cut.weights.push_back(weight);
    });
    cut.offsets.push_back(cut.targets.size());
  }
  return cut;
}

}  // namespace

Graph cutGroup(const Context& context, const Graph& graph, std::span<const Node> nodes) {
  const Places places(nodes);
  Csr out = cutRows(context, graph.out(), nodes, places);
  if (!graph.isDirected()) return Graph::undirected(std::move(out), graph.isWeighted());
  return Graph::directed(std::move(out), cutRows(context, graph.in(), nodes, places), graph.isWeighted());
}

}  // namespace blockfit
