#include "covariates/edge_validation.h"

#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"
#include "graph/build.h"

namespace blockfit {
namespace {

// A later start replaces an earlier one only if its lowest loss is lower by this share of all that it gains
// over its own smallest K.
constexpr double kClearLead = 0.05;

// Sums over the edges between two blocks. The first three are over training edges, the others over the rest.
enum Sum : uint8_t {
  kEdges,
  kCount,
  kWeight,
  kHeldEdges,
  kHeldCount,
  kHeldWeight,
  kAdjusted,
  kSquares,
  kSums
};

class Folds {
 public:
  Folds(Context& context, const Graph& graph, const PairWeights& weights, const ValidationOptions& options)
      : context_(context),
        graph_(graph),
        options_(options),
        edges_(listEdges(graph)),
        weights_(graph.edgeCount()),
        isHeld_(graph.edgeCount()) {
    edges_.weights.resize(weights_.size(), 1.0);
    context.forRanges(weights_.size(), grainFor(32), [&](size_t begin, size_t end) {
      for (size_t e = begin; e < end; ++e) weights_[e] = weights.at(edges_.sources[e], edges_.targets[e]);
    });
  }

  // Returns the training graph.
  Graph split(size_t repeat) {
    const uint64_t key = keyedHash(options_.seed, repeat);
    EdgeList kept;
    for (size_t e = 0; e < weights_.size(); ++e) {
      const uint64_t pair = (uint64_t{edges_.sources[e]} << 32U) | edges_.targets[e];
      isHeld_[e] = unitInterval(keyedHash(key, pair)) >= options_.trainingShare;
      if (!isHeld_[e]) kept.add(edges_.sources[e], edges_.targets[e], edges_.weights[e]);
    }
    return buildGraph(context_, graph_.nodeCount(), kept.view(), {.weighted = graph_.isWeighted()}).graph;
  }

  double loss(LabelView labels, const Matrix& blockWeights) const {
    const size_t k = blockWeights.rows;
    const std::vector<double> sums = sumEdges(labels, k);
    const std::vector<double> sizes = blockSizes(labels, k);
    double total = 0;
    for (size_t a = 0; a < k; ++a) {
      for (size_t b = 0; b < a; ++b)
        total += blockLoss(sums.data() + (a * k + b) * kSums, sizes[a] * sizes[b], blockWeights(a, b));
      total +=
          blockLoss(sums.data() + (a * k + a) * kSums, sizes[a] * (sizes[a] - 1) / 2, blockWeights(a, a) / 2);
    }
    return total;
  }

 private:
  std::vector<double> sumEdges(LabelView labels, size_t k) const {
    return context_.sum(
        weights_.size(), grainFor(8), k * k * kSums, [&](size_t begin, size_t end, double* totals) {
          for (size_t e = begin; e < end; ++e) {
            const auto [low, high] = std::minmax(labels[edges_.sources[e]], labels[edges_.targets[e]]);
            double* sums = totals + (high * k + low) * kSums;
            const size_t side = isHeld_[e] ? kHeldEdges : kEdges;
            sums[side] += 1;
            sums[side + kCount] += edges_.weights[e];
            sums[side + kWeight] += weights_[e];
            if (!isHeld_[e]) continue;
            const double adjusted = options_.scale * edges_.weights[e] / weights_[e];
            sums[kAdjusted] += adjusted;
            sums[kSquares] += adjusted * adjusted;
          }
        });
  }

  double blockLoss(const double* sums, double pairs, double weight) const {
    if (options_.discardsEmptyPairs && sums[kEdges] == 0) return kInfinity;
    if (pairs <= 0) return 0;
    const double share = options_.trainingShare;
    const double emptyWeight = std::max(0.0, weight - sums[kWeight] - sums[kHeldWeight]);
    const double heldPairs = sums[kHeldEdges] + (1 - share) * (pairs - sums[kEdges] - sums[kHeldEdges]);
    // Half an edge, lest one held-out edge between blocks without training edges cost infinitely much.
    const double count = sums[kEdges] > 0 ? sums[kCount] : graph_.volume() / 4 / graph_.edgeCount();
    const double rate =
        count / std::max({sums[kWeight] + share * emptyWeight, sums[kEdges] > 0 ? 0 : share * weight, kTiny});
    if (options_.loss == HeldOutLoss::Nll)
      return rate * (sums[kHeldWeight] + (1 - share) * emptyWeight) - sums[kHeldCount] * safeLog(rate);
    const double scaled = options_.scale * rate;
    if (options_.loss == HeldOutLoss::Snll) return heldPairs * scaled - sums[kAdjusted] * safeLog(scaled);
    return heldPairs * scaled * scaled - 2 * scaled * sums[kAdjusted] + sums[kSquares];
  }

  Context& context_;
  const Graph& graph_;
  const ValidationOptions& options_;
  EdgeList edges_;
  Array<double> weights_;
  Array<uint8_t> isHeld_;
};

}  // namespace

std::vector<double> heldOutLosses(Context& context, const Graph& graph, const Coefficients& coefficients,
                                  std::span<const size_t> ks, const ValidationOptions& options) {
  requireMemory(graph.nodeCount() * (4.0 * ks.size() + 48.0 * ks.back()),
                describe("Cross-validating up to ", ks.back(), " blocks"));
  Folds folds(context, graph, coefficients.weights, options);
  AdjustedSpectra spectra(graph, coefficients, options.seed);
  Matrix losses(options.starts.size(), ks.size(), 0.0);
  for (size_t repeat = 0; repeat < options.repeats; ++repeat) {
    context.report("cross-validation", repeat, options.repeats);
    const Graph training = folds.split(repeat);
    for (size_t s = 0; s < losses.rows; ++s) {
      const AdjustedStart start = options.starts[s];
      const Matrix vectors =
          spectra.vectors(context, start, training.out(), options.trainingShare, ks.back());
      std::vector<Labels> labellings(ks.size());
      context.forEach(ks.size(),
                      [&](size_t r) { labellings[r] = spectra.cluster(context, start, vectors, ks[r]); });
      const std::vector<Matrix> exposed = blockWeights(context, coefficients.weights, labellings, ks);
      for (size_t r = 0; r < ks.size(); ++r)
        losses(s, r) += folds.loss(labellings[r], exposed[r]) / options.repeats;
    }
  }
  // The least loss of each K over all starts would favour large K, by luck among near ties.
  const auto lowest = [&](size_t s) { return *std::min_element(losses.row(s), losses.row(s) + ks.size()); };
  size_t kept = 0;
  for (size_t s = 1; s < losses.rows; ++s) {
    if (lowest(kept) - lowest(s) > kClearLead * (losses(s, 0) - lowest(s))) kept = s;
  }
  return {losses.row(kept), losses.row(kept) + ks.size()};
}

}  // namespace blockfit
