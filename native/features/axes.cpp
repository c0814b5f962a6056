#include "features/axes.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "core/simd.h"
#include "features/likeness.h"
#include "spectral/dense.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

using Points = MatrixOf<float>;

// Passes of subspace iteration (Halko, Martinsson and Tropp 2011). More change no cluster.
constexpr int kPasses = 4;
// k-means runs on a sample of this many points, or more if there are many clusters.
constexpr size_t kClusteredPoints = 8192;
// This many random pairs of nodes give the correlation of two features to about 0.01.
constexpr size_t kSampledPairs = 10000;

void addTimes(float* __restrict sum, const float* __restrict row, float factor, size_t width) {
  for (size_t i = 0; i < width; ++i) sum[i] += factor * row[i];
}

// The weighted mean of the rows, with weightOf(row) as weights. The total weight follows as a last entry.
template <class WeightOf>
std::vector<double> meansOf(Context& context, const Points& points, const WeightOf& weightOf) {
  const size_t width = points.columns;
  std::vector<double> sums =
      context.sum(points.rows, grainFor(width), width + 1, [&](size_t begin, size_t end, double* sum) {
        for (size_t row = begin; row < end; ++row) {
          const double weight = weightOf(row);
          for (size_t i = 0; i < width; ++i) sum[i] += weight * points(row, i);
          sum[width] += weight;
        }
      });
  for (size_t i = 0; i < width; ++i) sums[i] = ratioOrZero(sums[i], sums[width]);
  return sums;
}

// Subtracts the weighted mean from the rows that have a weight, and leaves the others at 0.
template <class WeightOf>
void center(Context& context, Points& points, const WeightOf& weightOf) {
  const std::vector<double> means = meansOf(context, points, weightOf);
  context.forRanges(points.rows, grainFor(points.columns), [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row) {
      for (size_t i = 0; i < points.columns && weightOf(row) > 0; ++i)
        points(row, i) -= static_cast<float>(means[i]);
    }
  });
}

Points projected(Context& context, const Feature& feature, std::span<const Node> nodes, const Points& basis) {
  Points points(nodes.size(), basis.columns, 0.0F);
  context.forRanges(nodes.size(), 256, [&](size_t begin, size_t end) {
    std::vector<Feature::Entry> point;
    for (size_t i = begin; i < end; ++i) {
      feature.locate(nodes[i], point);
      vectorized([&] {
        for (const auto [column, value] : point)
          addTimes(points.row(i), basis.row(column), value, basis.columns);
      });
    }
  });
  return points;
}

// The matrix that turns the points onto their principal axes, each times its eigenvalue to this power. Axes
// that are only rounding become zero.
Points principalTurn(Context& context, const Points& points, double power) {
  const size_t width = points.columns;
  const std::vector<double> products =
      context.sum(points.rows, 256, width * width, [&](size_t begin, size_t end, double* sums) {
        for (size_t row = begin; row < end; ++row) {
          for (size_t i = 0; i < width; ++i) {
            for (size_t j = 0; j < width; ++j)
              sums[i * width + j] += static_cast<double>(points(row, i)) * points(row, j);
          }
        }
      });
  const DenseEigen eigen = symmetricEigen(Matrix::copyOf(width, width, products.data()));
  Points turn(width, width, 0.0F);
  for (size_t axis = 0; axis < width; ++axis) {
    const double value = eigen.values[width - 1 - axis];
    for (size_t i = 0; i < width && value > std::max(1e-9 * eigen.values.back(), 1e-12); ++i)
      turn(i, axis) = static_cast<float>(eigen.vectors(i, width - 1 - axis) * std::pow(value, power));
  }
  return turn;
}

Points turned(Context& context, const Points& points, const Points& turn) {
  Points result(points.rows, turn.columns, 0.0F);
  context.forRanges(points.rows, 256, [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row) {
      for (size_t i = 0; i < turn.rows; ++i)
        addTimes(result.row(row), turn.row(i), points(row, i), turn.columns);
    }
  });
  return result;
}

// One row for each column of the feature, and one column for each axis. They are found on a sample of nodes.
Points principalAxes(Context& context, const Feature& feature, size_t nodeCount, const AxisOptions& options) {
  Random random(options.seed);
  const size_t count = options.count;
  const double share = count * options.sampleWork / static_cast<double>(feature.work() + 1);
  Array<Node> nodes;
  for (Node node = 0; node < nodeCount; ++node) {
    if (random.uniform() < share && feature.isKnown(node)) nodes.push_back(node);
  }
  Points points(nodes.size(), std::min(count, feature.columnCount()));
  for (float& value : points.values) value = static_cast<float>(random.uniform());
  const auto once = [](size_t /*row*/) { return 1.0; };
  center(context, points, once);
  std::vector<Feature::Entry> point;
  for (int pass = 1;; ++pass) {
    Points basis(feature.columnCount(), points.columns, 0.0F);
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (i % 256 == 0) context.poll();
      feature.locate(nodes[i], point);
      vectorized([&] {
        for (const auto [column, value] : point)
          addTimes(basis.row(column), points.row(i), value, basis.columns);
      });
    }
    points = projected(context, feature, nodes, basis);
    center(context, points, once);
    if (pass == kPasses) return turned(context, basis, principalTurn(context, points, -0.25));
    points = turned(context, points, principalTurn(context, points, -0.5));
  }
}

// The axes that the edges follow: those that are significant alone or, if only the sum over all axes is
// significant, those that add to that sum.
std::vector<size_t> followedAxes(const std::vector<Likeness>& axes, double leastZ) {
  double sum = 0;
  double most = 0;
  for (const Likeness& axis : axes) {
    sum += axis.z / std::sqrt(axes.size());
    most = std::max(most, std::abs(axis.z));
  }
  // The largest of many z-scores is large by chance, so the threshold rises with the number of axes.
  const double bar = std::sqrt(std::pow(leastZ, 2) + 2 * std::log(axes.size()));
  std::vector<size_t> followed;
  for (size_t i = 0; i < axes.size(); ++i) {
    const bool addsToSum = std::abs(sum) > leastZ && axes[i].z * sum > 0;
    if (most > bar ? std::abs(axes[i].z) > std::min(leastZ, most / 3) : addsToSum) followed.push_back(i);
  }
  return followed;
}

// The factor on a feature's evidence. Texts may differ mainly by language, say, while the edges ignore
// language; at full weight the blocks would then become languages. So this is the share of the variation that
// the edges follow. An axis counts by its variance beyond that of the median axis, and is followed in full if
// its correlation is at least a quarter of the highest.
double evidenceScaleOf(Context& context, const Points& points, const std::vector<double>& followed) {
  const size_t width = points.columns;
  const std::vector<double> variances =
      context.sum(points.rows, grainFor(width), width, [&](size_t begin, size_t end, double* sums) {
        for (size_t row = begin; row < end; ++row) {
          for (size_t i = 0; i < width; ++i) sums[i] += points(row, i) * points(row, i);
        }
      });
  std::vector<double> sorted = variances;
  std::ranges::sort(sorted);
  const double noise = sorted[(width - 1) / 2];
  const double highest = std::ranges::max(followed);
  double all = noise * noise;
  double relevant = all;
  for (size_t i = 0; i < width; ++i) {
    const double excess = std::pow(std::max(0.0, variances[i] - noise), 2);
    all += excess;
    relevant += excess * std::min(1.0, 4 * followed[i] / highest);
  }
  return all > 0 ? relevant / all : 1;
}

// Shrinks long rows to about one length, as their direction says more. Short ones stay short.
void evenOut(Context& context, Points& points) {
  const auto squareOf = [&](size_t row) {
    return std::inner_product(points.row(row), points.row(row) + points.columns, points.row(row), 0.0);
  };
  const double mean =
      context.sum(points.rows, grainFor(points.columns), 1, [&](size_t begin, size_t end, double* sum) {
        for (size_t row = begin; row < end; ++row) *sum += squareOf(row) / points.rows;
      })[0];
  context.forRanges(points.rows, grainFor(points.columns), [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row) {
      const auto scale = static_cast<float>(ratioOrZero(1, std::sqrt(squareOf(row) + mean / points.columns)));
      for (size_t i = 0; i < points.columns; ++i) points(row, i) *= scale;
    }
  });
}

// The mean over each node and its neighbours.
Points stepped(Context& context, const Csr& rows, const Points& points) {
  Points means = points;
  context.forRanges(points.rows, rows.grain(points.columns), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      rows.forRow(node, [&](Node other, double weight) {
        addTimes(means.row(node), points.row(other), static_cast<float>(weight), points.columns);
      });
      const auto scale = static_cast<float>(1 / (1 + rows.rowSum(node)));
      for (size_t i = 0; i < points.columns; ++i) means(node, i) *= scale;
    }
  });
  return means;
}

}  // namespace

FeatureAxes axesOf(Context& context, const Feature& feature, const PartGraph& links,
                   const AxisOptions& options) {
  if (feature.columnCount() == 0) return {};
  Array<Node> nodes(links.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  Points points = projected(context, feature, nodes, principalAxes(context, feature, links.size(), options));
  center(context, points, [&](size_t node) { return feature.isKnown(node) ? 1.0 : 0.0; });
  const std::vector<Likeness> linked = likenessOf(context, links.rows(), feature, points);
  // Nodes with a common neighbour show a feature that only one side of a two-mode graph has. Whatever the
  // pattern of links, blocks can only make them more alike.
  const Graph pairs =
      commonNeighbours(context, links.rows(), feature, options.count * options.sampleWork, options.seed);
  const std::vector<Likeness> sharing = likenessOf(context, pairs.out(), feature, points);
  // For each axis that is followed, its higher correlation; otherwise 0.
  std::vector<double> followed(points.columns, 0.0);
  for (const size_t i : followedAxes(linked, options.z)) followed[i] = std::abs(linked[i].correlation);
  for (const size_t i : followedAxes(sharing, options.z))
    followed[i] = std::max(followed[i], sharing[i].correlation);
  FeatureAxes axes{{}, std::ranges::max(followed) > 0};
  std::vector<size_t> kept;
  for (size_t i = 0; i < points.columns; ++i) {
    if (axes.isFollowed ? followed[i] == 0 : i >= options.fallbackCount) continue;
    kept.push_back(i);
    axes.correlation = std::max({axes.correlation, std::abs(linked[i].correlation), sharing[i].correlation});
  }
  axes.points = Points(points.rows, kept.size());
  for (size_t node = 0; node < points.rows; ++node) {
    for (size_t i = 0; i < kept.size(); ++i) axes.points(node, i) = points(node, kept[i]);
  }
  if (axes.isFollowed && !feature.isSingle()) axes.evidenceScale = evidenceScaleOf(context, points, followed);
  evenOut(context, axes.points);
  return axes;
}

std::vector<double> repeatsAmong(Context& context, std::span<const FeatureAxes* const> features) {
  std::vector<double> repeats(features.size(), 1.0);
  if (features.size() < 2) return repeats;
  // The similarity that a feature gives each of a fixed sample of pairs of nodes, centred and scaled to
  // length 1.
  const auto likenessesOf = [&](const Points& points) {
    context.poll();
    Random random(0);
    std::vector<double> products(kSampledPairs);
    for (double& product : products) {
      const float* row = points.row(random.below(points.rows));
      product = std::inner_product(row, row + points.columns, points.row(random.below(points.rows)), 0.0);
    }
    const double mean = std::accumulate(products.begin(), products.end(), 0.0) / kSampledPairs;
    for (double& product : products) product -= mean;
    const double length =
        std::sqrt(std::inner_product(products.begin(), products.end(), products.begin(), 0.0));
    for (double& product : products) product = ratioOrZero(product, length);
    return products;
  };
  std::vector<double> ofAll(kSampledPairs, 0.0);
  for (const FeatureAxes* own : features)
    std::ranges::transform(ofAll, likenessesOf(own->points), ofAll.begin(), std::plus());
  for (size_t i = 0; i < features.size(); ++i) {
    const std::vector<double> own = likenessesOf(features[i]->points);
    repeats[i] = std::max(1.0, std::inner_product(own.begin(), own.end(), ofAll.begin(), 0.0));
  }
  return repeats;
}

Points smoothedPoints(Context& context, const PartGraph& links, std::span<const FeatureAxes> features,
                      double ownWeight) {
  size_t width = 0;
  for (const FeatureAxes& axes : features) width += axes.points.columns;
  Points own(links.size(), width, 0.0F);
  size_t first = 0;
  for (const FeatureAxes& axes : features) {
    const Points& points = axes.points;
    const auto weight = static_cast<float>(std::sqrt(axes.correlation));
    for (size_t node = 0; node < own.rows; ++node)
      addTimes(own.row(node) + first, points.row(node), weight, points.columns);
    first += points.columns;
  }
  Points points = stepped(context, links.rows(), stepped(context, links.rows(), own));
  addTimes(points.values.data(), own.values.data(), static_cast<float>(ownWeight), own.values.size());
  center(context, points, [](size_t /*row*/) { return 1.0; });
  evenOut(context, points);
  return points;
}

Labels clustered(Context& context, const Points& points, size_t k, uint64_t seed) {
  const size_t width = points.columns;
  Matrix sample(std::min(points.rows, std::max(kClusteredPoints, 16 * k)), width);
  for (size_t i = 0; i < sample.rows; ++i)
    std::copy_n(points.row(sample.rows == points.rows ? i : keyedHash(seed, i) % points.rows), width,
                sample.row(i));
  Labels labels = kMeans(context, sample, k, {4, seed});
  if (sample.rows == points.rows) return labels;
  // By coordinate, so that the loop over the centres is the inner one.
  Points centres(width, k, 0.0F);
  const std::vector<double> sizes = blockSizes(labels, k);
  for (size_t row = 0; row < sample.rows; ++row) {
    for (size_t i = 0; i < width; ++i)
      centres(i, labels[row]) += static_cast<float>(sample(row, i) / sizes[labels[row]]);
  }
  std::vector<float> offsets(k, 0.0F);
  for (size_t i = 0; i < centres.values.size(); ++i)
    offsets[i % k] -= centres.values[i] * centres.values[i] / 2;
  labels.resize(points.rows);
  context.forRanges(points.rows, grainFor(width * k), [&](size_t begin, size_t end) {
    std::vector<float> closeness;
    for (size_t row = begin; row < end; ++row) {
      closeness = offsets;
      for (size_t i = 0; i < width; ++i) addTimes(closeness.data(), centres.row(i), points(row, i), k);
      labels[row] = static_cast<Label>(argMax(closeness.data(), k));
    }
  });
  return labels;
}

}  // namespace blockfit
