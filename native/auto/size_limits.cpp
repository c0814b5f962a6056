#include "auto/size_limits.h"

#include <queue>

#include "core/tally.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// Cuts each block that is too large into equal runs, in an order that keeps its own communities together.
void divideLarge(Context& context, const PartGraph& links, Labels& labels, double most, Random& random) {
  const size_t count = compact(labels);
  const std::vector<double> sizes = blockSizes(labels, count);
  if (*std::max_element(sizes.begin(), sizes.end()) <= most) return;
  const PartGraph inside = fenced(context, links, labels);
  Labels seams = singletons(labels.size());
  Modularity modularity(ratioOrZero(labels.size() / most, links.volume()));
  climb(context, inside, seams, modularity, random, {.moves = {.limits = {1, most}}});
  const Members bySeam(seams, compact(seams));
  std::vector<size_t> firstPiece(count + 1, 0);
  for (size_t a = 0; a < count; ++a)
    firstPiece[a + 1] = firstPiece[a] + static_cast<size_t>(std::ceil(sizes[a] / most));
  std::vector<size_t> seen(count, 0);
  for (const Node node : bySeam.items) {
    const Label block = labels[node];
    const size_t pieces = firstPiece[block + 1] - firstPiece[block];
    labels[node] =
        static_cast<Label>(firstPiece[block] + seen[block]++ * pieces / static_cast<size_t>(sizes[block]));
  }
}

class SmallBlocks {
 public:
  SmallBlocks(const Context& context, const PartGraph& links, Labels& labels, SizeLimits limits)
      : context_(context),
        links_(links),
        labels_(labels),
        limits_(limits),
        members_(compact(labels)),
        masses_(members_.size()),
        tally_(members_.size()) {
    for (Node node = 0; node < labels.size(); ++node) {
      members_[labels[node]].push_back(node);
      masses_[labels[node]] += links.masses[node];
    }
    sizes_ = blockSizes(labels, members_.size());
  }

  void mend() {
    // The smallest first.
    std::priority_queue<std::pair<double, Label>> waiting;
    for (Label block = 0; block < static_cast<Label>(sizes_.size()); ++block)
      waiting.emplace(-sizes_[block], block);
    for (; !waiting.empty() && -waiting.top().first < limits_.least; waiting.pop()) {
      context_.poll();
      const Label block = waiting.top().second;
      if (!isSmall(block)) continue;
      std::erase_if(members_[block], [&](Node node) { return labels_[node] != block; });
      const Label host = closest(members_[block], block);
      if (host >= 0) {
        // The host's own turn is still to come, if it needs one.
        for (const Node node : std::exchange(members_[block], {})) move(node, host);
      } else {
        recruit(block);
      }
    }
    repack();
  }

 private:
  bool isSmall(Label block) const { return sizes_[block] > 0 && sizes_[block] < limits_.least; }

  void move(Node node, Label to) {
    --sizes_[labels_[node]];
    masses_[labels_[node]] -= links_.masses[node];
    ++sizes_[labels_[node] = to];
    masses_[to] += links_.masses[node];
    members_[to].push_back(node);
  }

  // Of the other blocks with room for the nodes, the one with most links to them beyond chance; −1 if none.
  Label closest(std::span<const Node> nodes, Label home) {
    double mass = 0;
    for (const Node node : nodes) {
      mass += links_.masses[node];
      links_.rows().forRow(node, [&](Node other, double weight) { tally_.add(labels_[other], weight); });
    }
    std::pair<double, Label> best{-kInfinity, -1};
    tally_.drain([&](Label block, double link) {
      if (block != home && sizes_[block] + nodes.size() <= limits_.most)
        best = std::max(best, {link - mass * masses_[block] / volume_, block});
    });
    return best.second;
  }

  // Takes neighbours, breadth first, from blocks that can spare them.
  void recruit(Label block) {
    for (size_t i = 0; i < members_[block].size() && isSmall(block); ++i) {
      for (const Node other : links_.rows().row(members_[block][i])) {
        if (isSmall(block) && sizes_[labels_[other]] > limits_.least) move(other, block);
      }
    }
  }

  bool isIsland(Label block) const {
    return std::ranges::all_of(members_[block], [&](Node node) {
      return std::ranges::all_of(links_.rows().row(node),
                                 [&](Node other) { return labels_[other] == block; });
    });
  }

  // The last resort: pools the blocks that are still small, and others until the pool can be cut into equal
  // runs within the limits. Islands are left alone.
  void repack() {
    Labels order = singletons(sizes_.size());
    std::stable_sort(order.begin(), order.end(), [&](Label a, Label b) { return sizes_[a] < sizes_[b]; });
    std::vector<Node> pool;
    const auto runs = [&] {
      return static_cast<size_t>(std::max(1.0, std::ceil(pool.size() / limits_.most)));
    };
    for (const Label block : order) {
      if (sizes_[block] >= limits_.least && (pool.empty() || runs() * limits_.least <= pool.size())) break;
      std::erase_if(members_[block], [&](Node node) { return labels_[node] != block; });
      if (isIsland(block)) continue;
      for (const Node node : members_[block]) {
        if (std::exchange(labels_[node], -1) >= 0) pool.push_back(node);
      }
    }
    for (size_t i = 0; i < pool.size(); ++i)
      labels_[pool[i]] = static_cast<Label>(sizes_.size() + i * runs() / pool.size());
  }

  const Context& context_;
  const PartGraph& links_;
  Labels& labels_;
  SizeLimits limits_;
  double volume_ = links_.volume();
  // May still list nodes that have left.
  std::vector<std::vector<Node>> members_;
  std::vector<double> masses_;
  std::vector<double> sizes_;
  Tally tally_;
};

}  // namespace

void limitSizes(Context& context, const PartGraph& links, Labels& labels, SizeLimits limits, uint64_t seed) {
  Random random(seed);
  Labels before = labels;
  compact(before);
  divideLarge(context, links, labels, limits.most, random);
  SmallBlocks(context, links, labels, limits).mend();
  compact(labels);
  if (labels == before) return;
  Modularity modularity(ratioOrZero(1, links.volume()));
  climb(context, links, labels, modularity, random, {.moves = {.keepsCount = true, .limits = limits}});
  compact(labels);
}

}  // namespace blockfit
