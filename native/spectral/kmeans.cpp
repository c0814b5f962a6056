#include "spectral/kmeans.h"

#include <cmath>
#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "core/simd.h"

namespace blockfit {
namespace {

constexpr size_t kLanes = 8;
using Floats = Pack<float, kLanes>;
using Indices = Pack<int32_t, kLanes>;
using Centres = MatrixOf<float>;

// Points in groups of eight, coordinate by coordinate, so that one instruction serves eight of them.
class PointSet {
 public:
  // Takes point rowOf(i) for each i below `count`.
  template <class RowOf>
  PointSet(Context& context, const Matrix& points, size_t count, const RowOf& rowOf)
      : count_(count), dimension_(points.columns), values_(groupCount() * kLanes * dimension_) {
    context.forRanges(groupCount() * kLanes, kLanes * grainFor(kLanes * dimension_),
                      [&](size_t begin, size_t end) {
                        for (size_t i = begin; i < end; ++i) {
                          const double* point = points.row(rowOf(std::min(i, count - 1)));
                          for (size_t d = 0; d < dimension_; ++d)
                            values_[indexOf(i, d)] = static_cast<float>(point[d]);
                        }
                      });
  }

  size_t count() const { return count_; }
  size_t dimension() const { return dimension_; }
  size_t groupCount() const { return (count_ + kLanes - 1) / kLanes; }
  float at(size_t i, size_t d) const { return values_[indexOf(i, d)]; }
  void copyPoint(size_t i, float* target) const {
    for (size_t d = 0; d < dimension_; ++d) target[d] = at(i, d);
  }

  void squaredDistances(size_t group, const float* centre, Floats& out) const {
    const float* coordinates = values_.data() + group * dimension_ * kLanes;
    out = Floats{};
    for (size_t d = 0; d < dimension_; ++d) {
      const Floats gap = packAt<kLanes>(coordinates + d * kLanes) - centre[d];
      out += gap * gap;
    }
  }

 private:
  size_t indexOf(size_t i, size_t d) const { return (i / kLanes * dimension_ + d) * kLanes + i % kLanes; }

  size_t count_;
  size_t dimension_;
  Array<float> values_;
};

// Sets `improved` to each point's squared distance once `centre` is added, and returns their sum.
double distancesWith(const PointSet& points, const float* centre, const Array<float>& nearest,
                     Array<float>& improved) {
  Floats totals = {};
  vectorized([&] {
    for (size_t group = 0; group < points.groupCount(); ++group) {
      Floats distances;
      points.squaredDistances(group, centre, distances);
      const Floats before = packAt<kLanes>(&nearest[group * kLanes]);
      distances = distances < before ? distances : before;
      packAt<kLanes>(&improved[group * kLanes]) = distances;
      totals += distances;
    }
  });
  double total = 0;
  for (size_t lane = 0; lane < kLanes; ++lane) total += totals[lane];
  return total;
}

Centres seedCentres(Context& context, const PointSet& points, size_t k, Random& random) {
  Centres centres(k, points.dimension());
  Array<float> nearest(points.groupCount() * kLanes, 0.0F);
  std::fill_n(nearest.begin(), points.count(), std::numeric_limits<float>::max());
  Array<float> trial(nearest.size());
  Array<float> best(nearest.size());
  std::vector<double> cumulative(points.count());
  std::vector<float> candidate(points.dimension());
  for (size_t c = 0; c < k; ++c) {
    context.poll();
    std::inclusive_scan(nearest.begin(), nearest.begin() + points.count(), cumulative.begin(), std::plus<>(),
                        0.0);
    double bestTotal = kInfinity;
    const size_t trials = c == 0 ? 1 : 2 + static_cast<size_t>(std::log(k));
    for (size_t attempt = 0; attempt < trials; ++attempt) {
      points.copyPoint(random.pick(cumulative), candidate.data());
      const double total = distancesWith(points, candidate.data(), nearest, trial);
      if (attempt > 0 && total >= bestTotal) continue;
      bestTotal = total;
      std::swap(best, trial);
      std::copy(candidate.begin(), candidate.end(), centres.row(c));
    }
    std::swap(nearest, best);
  }
  return centres;
}

// Labels each point with its nearest centre and moves the centres to the means. Returns the squared error.
double lloydStep(Context& context, const PointSet& points, Centres& centres, Labels& labels) {
  const size_t k = centres.rows;
  const size_t dimension = points.dimension();
  const size_t stride = dimension + 1;
  const size_t grain = grainFor(static_cast<double>((k + kLanes) * stride));
  const auto sums =
      context.sum(points.groupCount(), grain, k * stride + 1, [&](size_t begin, size_t end, double* totals) {
        vectorized([&] {
          double error = 0;
          for (size_t group = begin; group < end; ++group) {
            Floats nearest;
            Indices choice = {};
            points.squaredDistances(group, centres.row(0), nearest);
            for (size_t c = 1; c < k; ++c) {
              Floats distances;
              points.squaredDistances(group, centres.row(c), distances);
              choice = distances < nearest ? Indices{} + static_cast<int32_t>(c) : choice;
              nearest = distances < nearest ? distances : nearest;
            }
            for (size_t lane = 0, i = group * kLanes; lane < kLanes && i < points.count(); ++lane, ++i) {
              labels[i] = choice[lane];
              error += nearest[lane];
              double* total = totals + choice[lane] * stride;
              for (size_t d = 0; d < dimension; ++d) total[d] += points.at(i, d);
              total[dimension] += 1;
            }
          }
          totals[k * stride] += error;
        });
      });
  for (size_t c = 0; c < k; ++c) {
    const double size = sums[c * stride + dimension];
    for (size_t d = 0; d < dimension && size > 0; ++d)
      centres(c, d) = static_cast<float>(sums[c * stride + d] / size);
  }
  return sums.back();
}

double lloyd(Context& context, const PointSet& points, Centres& centres, Labels& labels, double tolerance) {
  double error = kInfinity;
  for (int step = 0; step < 100; ++step) {
    const double previous = std::exchange(error, lloydStep(context, points, centres, labels));
    if (previous - error <= tolerance * error) break;
  }
  return error;
}

// Equal points leave clusters empty; each then takes a member of a cluster that can spare one.
void fillEmptyClusters(Labels& labels, size_t k) {
  std::vector<double> sizes = blockSizes(labels, k);
  size_t donor = labels.size();
  for (size_t c = 0; c < k; ++c) {
    while (sizes[c] == 0 && donor-- > 0) {
      if (sizes[labels[donor]] < 2) continue;
      --sizes[std::exchange(labels[donor], static_cast<Label>(c))];
      ++sizes[c];
    }
  }
}

}  // namespace

Labels kMeans(Context& context, const Matrix& points, size_t k, const KMeansOptions& options) {
  const size_t n = points.rows;
  Labels labels(n, 0);
  if (k <= 1 || n == 0) return labels;
  context.report("k-means", 0, 0);
  const size_t sampleSize = std::min(n, std::max<size_t>(8192, 128 * k));
  // One point from each stretch of the input, which is often sorted by community.
  const PointSet sample(context, points, sampleSize, [&](uint64_t i) -> size_t {
    const size_t first = i * n / sampleSize;
    return first + keyedHash(options.seed, i) % ((i + 1) * n / sampleSize - first);
  });
  std::vector<Centres> centres(options.restarts);
  std::vector<double> errors(options.restarts);
  context.forEach(options.restarts, [&](size_t restart) {
    Random random(options.seed, restart);
    Labels scratch(sampleSize);
    centres[restart] = seedCentres(context, sample, k, random);
    errors[restart] = lloyd(context, sample, centres[restart], scratch, 1e-3);
  });
  Centres& best = centres[std::min_element(errors.begin(), errors.end()) - errors.begin()];
  if (sampleSize == n) {
    lloyd(context, sample, best, labels, 0);
  } else {
    lloyd(context, PointSet(context, points, n, [](size_t i) { return i; }), best, labels, 1e-3);
  }
  fillEmptyClusters(labels, std::min(k, n));
  return labels;
}

}  // namespace blockfit
