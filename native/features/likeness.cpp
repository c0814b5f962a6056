#include "features/likeness.h"

#include "core/numeric.h"
#include "core/random.h"
#include "graph/build.h"

namespace blockfit {
namespace {

// The sums of one column, over pairs of weight w and over nodes whose pairs weigh s in all.
enum MoranSum : uint8_t {
  kProducts,         // w x y
  kSquaredProducts,  // (w x y)²
  kValues,           // s x
  kSquares,          // s x²
  kSelfPairs,        // (s x)²
  kMoranSums,
};

// A pair's weight is divided by the roots of its nodes' degrees. The one value of a hub would otherwise be in
// most products, and outweigh all others. Nodes without the feature get 0.
Array<double> dampersOf(Context& context, const Csr& pairs, const Feature& feature) {
  Array<uint8_t> isKnown(pairs.rowCount());
  for (Node node = 0; node < isKnown.size(); ++node) isKnown[node] = feature.isKnown(node) ? 1 : 0;
  Array<double> dampers(isKnown.size());
  context.forRanges(isKnown.size(), pairs.grain(), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      double degree = 0;
      pairs.forRow(node, [&](Node other, double weight) { degree += weight * isKnown[other]; });
      dampers[node] = ratioOrZero(isKnown[node], std::sqrt(degree));
    }
  });
  return dampers;
}

}  // namespace

std::vector<Likeness> likenessOf(Context& context, const Csr& pairs, const Feature& feature,
                                 const MatrixOf<float>& points) {
  const size_t width = points.columns;
  const Array<double> dampers = dampersOf(context, pairs, feature);
  // After the columns' sums come those of s and of w².
  const size_t last = kMoranSums * width;
  const std::vector<double> sums =
      context.sum(pairs.rowCount(), pairs.grain(width), last + 2, [&](size_t begin, size_t end, double* sum) {
        for (size_t node = begin; node < end; ++node) {
          double strength = 0;
          pairs.forRow(node, [&](Node other, double given) {
            const double weight = given * dampers[node] * dampers[other];
            strength += weight;
            if (other > node) return;
            sum[last + 1] += weight * weight;
            for (size_t i = 0; i < width; ++i) {
              const double product = weight * points(node, i) * points(other, i);
              sum[kProducts * width + i] += product;
              sum[kSquaredProducts * width + i] += product * product;
            }
          });
          sum[last] += strength;
          for (size_t i = 0; i < width; ++i) {
            const double value = strength * points(node, i);
            sum[kValues * width + i] += value;
            sum[kSquares * width + i] += value * points(node, i);
            sum[kSelfPairs * width + i] += value * value;
          }
        }
      });
  const double volume = sums[last];
  std::vector<Likeness> result(width);
  for (size_t i = 0; i < width; ++i) {
    const auto total = [&](MoranSum which) { return sums[which * width + i]; };
    // What the degrees explain is taken off, as in modularity. No node is a pair with itself, so that the
    // excess has mean 0 under chance however uneven the degrees are.
    const double excess =
        total(kProducts) - ratioOrZero(std::pow(total(kValues), 2) - total(kSelfPairs), 2 * volume);
    // Where a rare value is never at both ends of a pair, the products understate their spread.
    const double variance =
        std::max(total(kSquaredProducts), sums[last + 1] * std::pow(ratioOrZero(total(kSquares), volume), 2));
    result[i] = {ratioOrZero(2 * excess, total(kSquares)), ratioOrZero(excess, std::sqrt(variance))};
  }
  return result;
}

Graph commonNeighbours(Context& context, const Csr& rows, const Feature& feature, double mostPairs,
                       uint64_t seed) {
  double ends = 0;
  for (Node node = 0; node < rows.rowCount(); ++node)
    ends += feature.isKnown(node) ? rows.rowLength(node) : 0;
  Random random(seed);
  EdgeList pairs;
  std::vector<std::pair<Node, double>> around;
  for (Node node = 0; node < rows.rowCount(); ++node) {
    if (node % 1024 == 0) context.poll();
    if (random.uniform() * ends > mostPairs) continue;
    around.clear();
    rows.forRow(node, [&](Node other, double weight) {
      if (feature.isKnown(other)) around.emplace_back(other, weight);
    });
    // Nodes are often listed by topic, so their own order would make the neighbours of a hub look alike.
    random.shuffle(around);
    // A path is as strong as its weaker edge. Sums of layers may exceed what one edge can weigh.
    for (size_t i = 1; i < around.size(); ++i)
      pairs.add(around[i - 1].first, around[i].first,
                std::min({around[i - 1].second, around[i].second, kMaxWeight}));
  }
  return buildGraph(context, rows.rowCount(), pairs.view(), {.weighted = true}).graph;
}

}  // namespace blockfit
