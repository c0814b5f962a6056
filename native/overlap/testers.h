#pragma once

#include <deque>
#include <numeric>

#include "overlap/membership_test.h"

namespace blockfit {

// Runs MembershipTest over many nodes. Each thread reuses one instance, as an instance holds an array over
// all communities.
class Testers {
 public:
  Testers(Context& context, const CoverModel& model) : context_(context), model_(model) {}

  // visit(test, node, task) for each node. Tasks are runs of grain() nodes.
  template <class Visit>
  void run(std::span<const Node> nodes, const Visit& visit) {
    const size_t lanes = std::min<size_t>(taskCount(nodes.size()), context_.threads());
    while (tests_.size() < lanes) tests_.emplace_back(model_);
    std::atomic<size_t> next{0};
    context_.forEach(lanes, [&](size_t lane) {
      for (size_t task = next++; task < taskCount(nodes.size()); task = next++) {
        context_.poll();
        for (size_t i = task * grain(); i < std::min(nodes.size(), (task + 1) * grain()); ++i) {
          if (i + 3 < nodes.size()) {
            prefetchRow(model_.links.rows(), nodes[i + 3]);
            prefetchNeighbours(model_.links.rows(), model_.cover, nodes[i + 1], nodes[i + 2]);
          }
          visit(tests_[lane], nodes[i], task);
        }
      }
    });
  }
  template <class Visit>
  void runAll(const Visit& visit) {
    Array<Node> all(model_.cover.nodeCount());
    std::iota(all.begin(), all.end(), 0);
    run(all, visit);
  }
  size_t taskCount(size_t nodes) const { return (nodes + grain() - 1) / grain(); }

 private:
  size_t grain() const { return model_.links.rows().grain(20, 200); }

  Context& context_;
  const CoverModel& model_;
  std::deque<MembershipTest> tests_;
};

}  // namespace blockfit
