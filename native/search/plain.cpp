#include "search/plain.h"

namespace blockfit {

bool isPlain(const Context& context, const PartGraph& links, LabelView labels, double share) {
  struct Block {
    size_t size = 0;
    size_t widest = 0;
    size_t inside = 0;
    size_t outside = 0;
  };
  std::vector<Block> blocks(labelCount(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    Block& block = blocks[labels[node]];
    ++block.size;
    block.widest = std::max(block.widest, links.rows().rowLength(node));
  }
  const auto coversMost = [&](const auto& holds) {
    size_t covered = 0;
    for (const Block& block : blocks) covered += holds(block) ? block.size : 0;
    return covered >= share * labels.size();
  };
  const auto hasCentre = [](const Block& block) { return block.widest + 1 >= block.size; };
  // Degrees alone rule out most graphs, without a pass over the edges.
  if (blocks.size() < 2 || !coversMost(hasCentre)) return false;
  for (Block& block : blocks) block.widest = 0;
  for (size_t node = 0; node < labels.size(); ++node) {
    context.poll();
    Block& block = blocks[labels[node]];
    size_t inside = 0;
    for (const Node other : links.rows().row(node)) inside += labels[other] == labels[node];
    block.widest = std::max(block.widest, inside);
    block.inside += inside;
    block.outside += links.rows().rowLength(node) - inside;
  }
  return coversMost([&](const Block& block) {
    return hasCentre(block) && block.inside / 2 >= 3 && block.inside / 2 > block.outside;
  });
}

}  // namespace blockfit
