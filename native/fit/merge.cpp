#include "fit/merge.h"

#include <numeric>

namespace blockfit {
namespace {

// How much Σ x log x grows when two of its terms become one.
double pooling(double x, double y) {
  return x > 0 && y > 0 ? x * std::log1p(y / x) + y * std::log1p(x / y) : 0;
}

}  // namespace

BlockMerger::BlockMerger(Context& context, const Graph& graph, LabelView labels, size_t k)
    : context_(context), labels_(labels), counts_(context, graph, labels, k), alive_(k) {
  shared_ = Matrix(k, k, 0.0);
  std::iota(alive_.begin(), alive_.end(), 0);
  mergedInto_ = alive_;
  context.forRanges(k, grainFor(10.0 * k * k), [&](size_t begin, size_t end) {
    for (size_t a = begin; a < end; ++a) {
      for (size_t b = a + 1; b < k; ++b) {
        for (size_t other = 0; other < k; ++other)
          shared_(a, b) += other == a || other == b ? 0 : sharedGain(a, b, other);
      }
    }
  });
}

double BlockMerger::sharedGain(size_t a, size_t b, size_t other) const {
  const Matrix& edges = counts_.edges;
  const double outward = pooling(edges(a, other), edges(b, other));
  return outward + (counts_.directed ? pooling(edges(other, a), edges(other, b)) : outward);
}

double BlockMerger::gainOf(size_t a, size_t b) const {
  double gain = shared_(a, b);

  const Matrix& edges = counts_.edges;
  gain += pooling(edges(a, a), edges(a, b)) + pooling(edges(b, a), edges(b, b)) +
          pooling(edges(a, a) + edges(a, b), edges(b, a) + edges(b, b)) -
          pooling(counts_.outVolumes[a], counts_.outVolumes[b]) -
          pooling(counts_.inVolumes[a], counts_.inVolumes[b]);
  return gain;
}

void BlockMerger::merge(size_t kept, size_t gone) {
  std::erase(alive_, gone);
  std::replace(mergedInto_.begin(), mergedInto_.end(), gone, kept);
  auto forOtherPairs = [&](const auto& visit) {
    context_.forRanges(alive_.size(), grainFor(10.0 * alive_.size()), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        for (size_t j = i + 1; j < alive_.size() && alive_[i] != kept; ++j) {
          if (alive_[j] != kept) visit(alive_[i], alive_[j]);
        }
      }
    });
  };
  forOtherPairs(
      [&](size_t a, size_t b) { shared_(a, b) -= sharedGain(a, b, kept) + sharedGain(a, b, gone); });

  Matrix& edges = counts_.edges;
  for (size_t other = 0; other < counts_.k(); ++other) edges(kept, other) += edges(gone, other);
  for (size_t other = 0; other < counts_.k(); ++other) edges(other, kept) += edges(other, gone);
  counts_.outVolumes[kept] += counts_.outVolumes[gone];
  counts_.inVolumes[kept] += counts_.inVolumes[gone];
  forOtherPairs([&](size_t a, size_t b) { shared_(a, b) += sharedGain(a, b, kept); });
  for (const size_t b : alive_) {
    double total = 0;
    for (const size_t other : alive_) total += other == b || other == kept ? 0 : sharedGain(kept, b, other);
    shared_(std::min(kept, b), std::max(kept, b)) = total;
  }
}

Labels BlockMerger::mergeDownTo(size_t k) {
  while (alive_.size() > k) {
    // Each block's best later partner.
    std::vector<double> gains(alive_.size() - 1, -kInfinity);
    std::vector<size_t> partners(gains.size());
    context_.forRanges(gains.size(), grainFor(20.0 * alive_.size()), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        for (size_t j = i + 1; j < alive_.size(); ++j) {
          const double gain = gainOf(alive_[i], alive_[j]);
          if (gain > gains[i]) partners[i] = alive_[j];
          gains[i] = std::max(gains[i], gain);
        }
      }
    });
    const size_t best = argMax(gains.data(), gains.size());
    merge(alive_[best], partners[best]);
  }
  std::vector<Label> number(mergedInto_.size());
  for (size_t i = 0; i < alive_.size(); ++i) number[alive_[i]] = static_cast<Label>(i);
  Labels result(labels_.size());
  for (size_t i = 0; i < result.size(); ++i) result[i] = number[mergedInto_[labels_[i]]];
  return result;
}

}  // namespace blockfit
