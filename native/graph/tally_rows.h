#pragma once

#include "core/labels.h"
#include "core/spares.h"
#include "core/tally.h"
#include "graph/gather.h"

namespace blockfit {

// For each block in [begin, end), calls visit(member, the values of its neighbours) for its members, and then
// finish(block). Rows are fetched ahead across the ends of blocks, which are often tiny.
template <class Value, class Visit, class Finish>
void forRowsOfBlocks(const Context& context, const Csr& rows, const Members& members, size_t begin,
                     size_t end, const Value* values, const Visit& visit, const Finish& finish) {
  const size_t first = members.starts[begin];
  const auto nodes = std::span(members.items).subspan(first, members.starts[end] - first);
  size_t block = begin;
  Gatherer(rows, values)
      .forRows(
          nodes,
          [&](size_t i, const Value* met) {
            while (first + i == members.starts[block + 1]) finish(block++);
            visit(nodes[i], met);
          },
          [&](std::span<const Node> /*nodes*/, std::span<const Value> /*values*/) { context.poll(); });
  while (block < end) finish(block++);
}

// Adds up the entries of each block's members by the label of their target. Threads may share it.
class BlockTallies {
 public:
  BlockTallies(const Csr& rows, LabelView labels, size_t k)
      : rows_(rows), labels_(labels), members_(labels, k) {}

  // Calls use(block, tally) for each block in [begin, end). It must empty the tally.
  template <class Use>
  void forBlocks(const Context& context, size_t begin, size_t end, const Use& use) {
    const auto tallyIn = [&]<class Weight>(Spares<TallyOf<Weight>>& spares) {
      auto tally = spares.take(members_.starts.size() - 1);
      const auto addRow = [&](Node node, const Label* met) {
        tally->addAll([&](const auto& add) {
          rows_.forRow(node, [&](Node /*other*/, double weight) {
            add(*met++, std::is_integral_v<Weight> ? 1 : static_cast<Weight>(weight));
          });
        });
      };
      forRowsOfBlocks(context, rows_, members_, begin, end, labels_.data(), addRow,
                      [&](size_t block) { use(block, *tally); });
      spares.give(std::move(tally));
    };
    rows_.weights.empty() && rows_.entryCount() <= UINT32_MAX ? tallyIn(counts_) : tallyIn(sums_);
  }

 private:
  const Csr& rows_;
  LabelView labels_;
  Members members_;
  Spares<TallyOf<uint32_t>> counts_;
  Spares<Tally> sums_;
};

}  // namespace blockfit
