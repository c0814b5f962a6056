#include "search/plain.h"

namespace blockfit {
namespace {

// Any sparse graph falls into blocks with fewer edges.
constexpr size_t kLeastEdges = 3;

}  // namespace

bool isPlain(const Context& context, const PartGraph& links, LabelView labels, double share) {
  struct Block {
    size_t size = 0;
    // The most neighbours that a member has, and then the most inside.
    size_t widest = 0;
    // The ends of the edges inside, and the weight of the edges inside less that of those that leave.
    size_t ends = 0;
    double lead = 0;

    size_t nearCentre() const { return std::min(size, widest + 1); }
  };
  std::vector<Block> blocks(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    Block& block = blocks[labels[node]];
    ++block.size;
    block.widest = std::max(block.widest, links.rows().rowLength(node));
  }
  // Degrees alone rule out most graphs, without a pass over the edges.
  size_t most = 0;
  for (Block& block : blocks) {
    most += block.nearCentre();
    block.widest = 0;
  }
  if (blocks.size() < 2 || most < share * labels.size()) return false;
  for (size_t node = 0; node < labels.size(); ++node) {
    context.poll();
    Block& block = blocks[labels[node]];
    size_t inside = 0;
    links.rows().forRow(node, [&](Node other, double weight) {
      const bool isInside = labels[other] == labels[node];
      inside += isInside;
      block.lead += isInside ? weight / 2 : -weight;
    });
    block.widest = std::max(block.widest, inside);
    block.ends += inside;
  }
  size_t covered = 0;
  size_t tiny = 0;
  for (const Block& block : blocks) {
    if (block.lead > 0) (block.ends / 2 < kLeastEdges ? tiny : covered) += block.nearCentre();
  }
  return covered > tiny && covered + tiny >= share * labels.size();
}

}  // namespace blockfit
