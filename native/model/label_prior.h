#pragma once

#include "core/numeric.h"
#include "multilevel/term.h"

namespace blockfit {

// The log chance of the labels, but for a constant: the blocks' sizes are one of C(n − 1, K − 1)
// compositions, and the labels one arrangement of those.
class LabelPrior {
 public:
  // The arrangement counts `price` times; above 1, blocks must be clearer to stay apart.
  explicit LabelPrior(double price = 1) : price_(price) {}

  void reset(Context& /*context*/, const PartGraph& graph, LabelView labels, size_t capacity) {
    graph_ = &graph;
    sizes_.assign(capacity, 0.0);
    nodeCount_ = 0;
    for (size_t node = 0; node < labels.size(); ++node) {
      sizes_[labels[node]] += graph.sizeOf(node);
      nodeCount_ += graph.sizeOf(node);
    }
    count_ = std::ranges::count_if(sizes_, [](double size) { return size > 0; });
  }

  double gain(const Move& move) const {
    const double size = graph_->sizeOf(move.node);
    const double from = sizes_[move.from];
    const double to = sizes_[move.to];
    const double count = countAfter(move);
    return ofSize(from - size) - ofSize(from) + ofSize(to + size) - ofSize(to) +
           (count == count_ ? 0 : ofCount(count) - ofCount(count_));
  }

  void apply(const Move& move) {
    count_ = countAfter(move);
    sizes_[move.from] -= graph_->sizeOf(move.node);
    sizes_[move.to] += graph_->sizeOf(move.node);
  }

  double value() const {
    double total = ofCount(count_);
    for (const double size : sizes_) total += ofSize(size);
    return total;
  }

 private:
  double ofSize(double size) const { return size > 0 ? price_ * kLogFactorial(size) : 0; }
  double ofCount(double count) const { return kLogFactorial(count - 1) + kLogFactorial(nodeCount_ - count); }
  double countAfter(const Move& move) const {
    return count_ + (sizes_[move.to] == 0 ? 1 : 0) - (sizes_[move.from] == graph_->sizeOf(move.node) ? 1 : 0);
  }

  double price_;
  double nodeCount_ = 0;
  double count_ = 0;
  const PartGraph* graph_ = nullptr;
  Array<double> sizes_;
};

}  // namespace blockfit
