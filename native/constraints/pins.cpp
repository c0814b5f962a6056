#include "constraints/pins.h"

#include <queue>

#include "compare/lineage.h"

namespace blockfit {
namespace {

// A path through another block takes nodes away from it, so such a step costs this many steps within the
// class's own block.
constexpr uint32_t kForeignStep = 4;
// The paths of one class may block those of another. The classes that failed then go first in a new attempt,
// and this is the most attempts.
constexpr int kMostOrders = 4;

class PinLinker {
 public:
  PinLinker(const Context& context, const PartGraph& links, LabelView classes, double most)
      : context_(context), links_(links), classes_(classes), most_(most), pins_(labelCount(classes)) {
    for (Node node = 0; node < classes.size(); ++node) {
      if (classes[node] >= 0) pins_[classes[node]].push_back(node);
    }
  }

  // Links the classes in `first`, and then all that are in pieces. Returns those that it could not.
  Labels run(Labels& labels, Labels first) {
    owners_.assign(classes_.begin(), classes_.end());
    std::vector<bool> isTried(pins_.size());
    Labels failed;
    for (Labels due = std::move(first);; due.clear()) {
      const Labels pieces = connectedPieces(context_, links_, labels);
      for (Label own = 0; own < static_cast<Label>(pins_.size()); ++own) {
        const auto isApart = [&](Node pin) { return pieces[pin] != pieces[pins_[own][0]]; };
        if (!isTried[own] && std::ranges::any_of(pins_[own], isApart)) due.push_back(own);
      }
      if (due.empty()) return failed;
      for (const Label own : due) {
        if (!isTried[own] && !link(own, labels)) failed.push_back(own);
        isTried[own] = true;
      }
    }
  }

 private:
  // A tree grows by the shortest path to the nearest pin (Takahashi and Matsuyama 1980).
  bool link(Label own, Labels& labels) {
    const Label block = labels[pins_[own][0]];
    std::priority_queue<std::pair<uint32_t, Node>, std::vector<std::pair<uint32_t, Node>>, std::greater<>>
        queue;
    std::vector<Node> seen;
    const auto reach = [&](Node node, uint32_t distance, Node from) {
      if (distance >= distances_[node]) return;
      if (distances_[node] == kFar) seen.push_back(node);
      queue.emplace(distances_[node] = distance, node);
      before_[node] = from;
    };
    std::vector<Node> tree{pins_[own][0]};
    reach(tree[0], 0, tree[0]);
    size_t missing = pins_[own].size() - 1;
    while (missing > 0 && !queue.empty() && work_ < budget_) {
      context_.poll();
      const auto [distance, node] = queue.top();
      queue.pop();
      if (distance > distances_[node]) continue;
      if (classes_[node] == own && distance > 0) {
        for (Node step = node; distances_[step] > 0; step = before_[step]) {
          missing -= classes_[step] == own;
          reach(tree.emplace_back(step), 0, before_[step]);
        }
        continue;
      }
      work_ += links_.rows().rowLength(node);
      for (const Node other : links_.rows().row(node)) {
        if (owners_[other] < 0 || owners_[other] == own)
          reach(other, distance + (labels[other] == block ? 1 : kForeignStep), node);
      }
    }
    for (const Node node : seen) distances_[node] = kFar;
    if (missing > 0 || tree.size() > most_) return false;
    for (const Node node : tree) {
      owners_[node] = own;
      labels[node] = block;
    }
    return true;
  }

  static constexpr uint32_t kFar = UINT32_MAX;

  const Context& context_;
  const PartGraph& links_;
  LabelView classes_;
  double most_;
  std::vector<std::vector<Node>> pins_;
  // The class whose pins or paths each node belongs to, or −1.
  Labels owners_;
  Array<uint32_t> distances_ = Array<uint32_t>(classes_.size(), kFar);
  Array<Node> before_ = Array<Node>(classes_.size());
  // Linking one class may search the whole graph, so the total work is capped in case there are thousands.
  uint64_t work_ = 0;
  uint64_t budget_ = uint64_t{30} * links_.rows().entryCount() + 10'000'000;
};

}  // namespace

void gatherPins(LabelView classes, Labels& labels) {
  Labels pinClasses;
  Labels pinBlocks;
  for (size_t node = 0; node < classes.size(); ++node) {
    if (classes[node] < 0) continue;
    pinClasses.push_back(classes[node]);
    pinBlocks.push_back(labels[node]);
  }
  if (pinClasses.empty()) return;
  const Labels blocks = traceLineage(pinBlocks, std::vector(labelCount(labels), 1.0), pinClasses).numbers;
  for (size_t node = 0; node < classes.size(); ++node) {
    if (classes[node] >= 0) labels[node] = blocks[classes[node]];
  }
}

void linkPins(const Context& context, const PartGraph& links, LabelView classes, Labels& labels,
              double most) {
  if (classes.empty()) return;
  PinLinker linker(context, links, classes, most);
  const Labels start = labels;
  Labels failed = linker.run(labels, {});
  size_t fewest = failed.size();
  for (int order = 1; order < kMostOrders && fewest > 0; ++order) {
    Labels next = start;
    failed = linker.run(next, failed);
    if (failed.size() < fewest) labels = std::move(next);
    fewest = std::min(fewest, failed.size());
  }
}

}  // namespace blockfit
