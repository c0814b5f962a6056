#include "covariates/regions.h"

#include <numeric>
#include <tuple>

#include "covariates/pieces.h"
#include "covariates/plem.h"
#include "fit/block_counts.h"

namespace blockfit {
namespace {

// Where a larger share of its edges leaves, a region's nodes find the right labels one by one.
constexpr double kMostLeaving = 0.25;
// Of the nodes. It bounds the products with W.
constexpr double kLeastRegionShare = 0.01;
// A label is shared if both the region and the rest hold this part of an even share. Less is strays.
constexpr double kLeastPresence = 0.25;
// A swap that is less than 20 times as unlikely cannot be ruled out.
constexpr double kDoubtfulNats = 3;
// A rough likelihood is trusted only far beyond that.
constexpr double kPlainNats = 30;
// Rounding errors must not swap for ever.
constexpr double kLeastSwapGain = 0.01;
constexpr size_t kMaxMatchingPasses = 4;

// Tables by block outside a region, and then by block within it. A last row, of nodes that are left out, is
// not used.
class Swaps {
 public:
  Swaps(const Graph& graph, Matrix edges, Matrix exposures)
      : k_(edges.rows / 2),
        repeats_(pairRepeats(graph)),
        inner_(singletons(k_)),
        edges_(std::move(edges)),
        exposures_(std::move(exposures)) {}

  double gainOf(size_t a, size_t b) {
    const double before = likelihoodAround(a, b);
    swap(a, b);
    const double after = likelihoodAround(a, b);
    swap(a, b);
    return (after - before) / repeats_;
  }

  void swap(size_t a, size_t b) { std::swap(inner_[a], inner_[b]); }
  // The block within the region that now has this label.
  Label innerOf(size_t label) const { return inner_[label]; }

 private:
  double likelihoodOf(size_t a, size_t b) const {
    const auto sum = [&](const Matrix& table) {
      return table(a, b) + table(k_ + inner_[a], b) + table(a, k_ + inner_[b]) +
             table(k_ + inner_[a], k_ + inner_[b]);
    };
    return cellLikelihood(sum(edges_), sum(exposures_));
  }

  double likelihoodAround(size_t a, size_t b) const {
    double total = 0;
    for (size_t c = 0; c < k_; ++c) {
      total += likelihoodOf(a, c) + likelihoodOf(b, c);
      if (c != a && c != b) total += likelihoodOf(c, a) + likelihoodOf(c, b);
    }
    return total;
  }

  size_t k_;
  double repeats_;
  Labels inner_;
  Matrix edges_;
  Matrix exposures_;
};

// `halves` has k added to the labels of the region's nodes.
std::vector<size_t> sharedLabels(LabelView halves, size_t k) {
  const std::vector<double> sizes = blockSizes(halves, 2 * k + 1);
  const double within = std::accumulate(sizes.data() + k, sizes.data() + 2 * k, 0.0);
  const double least = kLeastPresence * std::min(within, halves.size() - within - sizes.back()) / k;
  std::vector<size_t> shared;
  for (size_t a = 0; a < k; ++a) {
    if (std::min(sizes[a], sizes[k + a]) > least) shared.push_back(a);
  }
  return shared;
}

// Whether the edges alone rule out every swap, which spares a product with W. In place of the exposures, it
// spreads the edges within the region, outside it and across by the blocks' shares of each.
bool isPlainlyMatched(const Graph& graph, const Matrix& edges, const std::vector<size_t>& shared) {
  const size_t k = edges.rows / 2;
  Matrix rough(edges.rows, edges.rows, 0.0);
  for (size_t quarter = 0; quarter < 4; ++quarter) {
    const size_t top = quarter / 2 * k;
    const size_t left = quarter % 2 * k;
    Matrix margins(2, k, 0.0);
    for (size_t cell = 0; cell < k * k; ++cell) {
      margins(0, cell / k) += edges(top + cell / k, left + cell % k);
      margins(1, cell % k) += edges(top + cell / k, left + cell % k);
    }
    const double total = std::accumulate(margins.row(0), margins.row(0) + k, 0.0);
    for (size_t cell = 0; cell < k * k; ++cell)
      rough(top + cell / k, left + cell % k) =
          ratioOrZero(margins(0, cell / k) * margins(1, cell % k), total);
  }
  Swaps swaps(graph, edges, std::move(rough));
  return std::ranges::all_of(shared, [&](size_t a) {
    return std::ranges::all_of(shared, [&](size_t b) { return b >= a || swaps.gainOf(a, b) < -kPlainNats; });
  });
}

// Returns whether any label changed, and flags the nodes of the swaps that cannot be ruled out.
bool matchRegion(Context& context, Swaps swaps, const std::vector<size_t>& shared, LabelView halves, size_t k,
                 Labels& labels, Array<uint8_t>& areDoubtful) {
  std::vector<bool> isTied;
  bool isChanged = false;
  for (bool hasSwapped = true; std::exchange(hasSwapped, false); isChanged |= hasSwapped) {
    isTied.assign(k, false);
    for (const size_t a : shared) {
      context.poll();
      for (const size_t b : shared) {
        const double gain = b < a ? swaps.gainOf(a, b) : -kInfinity;
        if (gain > -kDoubtfulNats) isTied[a] = isTied[b] = true;
        if (!(gain > kLeastSwapGain)) continue;
        swaps.swap(a, b);
        hasSwapped = true;
      }
    }
  }
  Labels labelOf(k);
  for (size_t a = 0; a < k; ++a) labelOf[swaps.innerOf(a)] = static_cast<Label>(a);
  for (size_t i = 0; i < labels.size(); ++i) {
    if (halves[i] / k != 1) continue;
    labels[i] = labelOf[labels[i]];
    if (isTied[labels[i]]) areDoubtful[i] = 1;
  }
  return isChanged;
}

}  // namespace

Regions::Regions(Context& context, const Graph& graph, LabelView pieceOf) : graph_(graph), pieceOf_(pieceOf) {
  if (pieceOf.empty()) return;
  const size_t count = labelCount(pieceOf);
  Matrix links = countEdges(context, graph.out(), pieceOf, count, pieceOf, count);
  addMultiple(links.row(0), 1, links.transposed().row(0), count * count);
  std::vector<double> sizes = blockSizes(pieceOf, count);
  Labels groups = singletons(count);
  for (size_t turn = 1; turn < count; ++turn) {
    context.poll();
    // Closeness, the smaller group and the larger.
    std::tuple<double, size_t, size_t> best(-1, 0, 0);
    for (size_t a = 0; a < count; ++a) {
      for (size_t b = 0; b < count && sizes[a] > 0; ++b) {
        if (a != b && sizes[a] <= sizes[b]) best = std::max(best, {links(a, b) / sizes[a] / sizes[b], a, b});
      }
    }
    const auto [closeness, from, to] = best;
    const double volume = std::accumulate(links.row(from), links.row(from) + count, 0.0);
    if (sizes[from] >= kLeastRegionShare * pieceOf.size() &&
        links(from, from) > (1 - kMostLeaving) * volume) {
      std::vector<Place>& places = regions_.emplace_back();
      for (const size_t group : groups)
        places.push_back(group == from ? Place::Within : group == to ? Place::Beside : Place::Elsewhere);
    }
    std::replace(groups.begin(), groups.end(), static_cast<Label>(from), static_cast<Label>(to));
    sizes[to] += std::exchange(sizes[from], 0);
    for (size_t c = 0; c < count; ++c) links(to, c) += std::exchange(links(from, c), 0);
    for (size_t c = 0; c < count; ++c) links(c, to) += std::exchange(links(c, from), 0);
  }
}

bool Regions::pass(Context& context, const PairWeights& weights, Labels& labels, size_t k, bool withAll,
                   Array<uint8_t>& areDoubtful) const {
  areDoubtful.assign(labels.size(), 0);
  bool isChanged = false;
  for (const std::vector<Place>& places : regions_) {
    context.poll();
    Labels halves = labels;
    for (size_t i = 0; i < halves.size(); ++i) {
      if (places[pieceOf_[i]] == Place::Within) halves[i] += static_cast<Label>(k);
      if (places[pieceOf_[i]] == Place::Elsewhere && !withAll) halves[i] = static_cast<Label>(2 * k);
    }
    const std::vector<size_t> shared = sharedLabels(halves, k);
    if (shared.size() < 2) continue;
    const size_t count = 2 * k + 1;
    Matrix edges = countEdges(context, graph_.out(), halves, count, halves, count);
    if (isPlainlyMatched(graph_, edges, shared)) continue;
    Matrix exposures = blockWeights(context, weights, oneHot(halves, count));
    isChanged |= matchRegion(context, Swaps(graph_, std::move(edges), std::move(exposures)), shared, halves,
                             k, labels, areDoubtful);
  }
  return isChanged;
}

bool Regions::match(Context& context, const PairWeights& weights, Labels& labels, size_t k) const {
  Array<uint8_t> areDoubtful;
  const auto settle = [&](Labels& own) {
    size_t passes = 0;
    while (passes < kMaxMatchingPasses && pass(context, weights, own, k, true, areDoubtful)) ++passes;
    return passes > 0;
  };
  // Neighbours that are wrong alike hold each other there, unless the matching is built up anew.
  Labels rebuilt = labels;
  const bool isRebuilt = pass(context, weights, rebuilt, k, false, areDoubtful);
  const bool isChanged = settle(labels);
  if (!isRebuilt) return isChanged;
  settle(rebuilt);
  const auto scoreOf = [&](const Labels& own) {
    return AdjustedCounts(context, graph_, weights, own, k).estimate(context).score;
  };
  if (!(scoreOf(rebuilt) > scoreOf(labels) + kLeastSwapGain)) return isChanged;
  labels = std::move(rebuilt);
  return true;
}

size_t Regions::doubtfulNodes(Context& context, const PairWeights& weights, Labels labels, size_t k) const {
  Array<uint8_t> areDoubtful;
  pass(context, weights, labels, k, true, areDoubtful);
  return std::ranges::count(areDoubtful, 1);
}

}  // namespace blockfit
