#include "check/goodness.h"

#include <numbers>
#include <numeric>

#include "check/goodness_spectral.h"
#include "core/random.h"
#include "sample/block_sampler.h"

namespace blockfit {
namespace {

// The precision to which the spectral statistic is computed. Its standard deviation is about 1.
constexpr double kObservedPrecision = 1e-4;
constexpr double kDrawnPrecision = 0.02;
// Below this variance of a node's count in a block, its tail is far from normal.
constexpr double kSoundVariance = 30;

double largestSquaredDeviation(Context& context, const Csr& rows, LabelView labels,
                               const std::vector<double>& sizes, const Matrix& rates) {
  const size_t k = sizes.size();
  const size_t grain = rows.grain(1, 4.0 * k);
  std::vector<double> peaks((labels.size() + grain - 1) / grain, 0.0);
  context.forRanges(labels.size(), grain, [&](size_t begin, size_t end) {
    std::vector<uint32_t> counts(k, 0);
    double peak = 0;
    for (size_t i = begin; i < end; ++i) {
      const auto own = static_cast<size_t>(labels[i]);
      for (const Node j : rows.row(i)) ++counts[labels[j]];
      for (size_t block = 0; block < k; ++block) {
        const double mean = (sizes[block] - (block == own ? 1 : 0)) * rates(own, block);
        const double gap = std::exchange(counts[block], 0) - mean;
        peak = std::max(peak, ratioOrZero(gap * gap, mean * (1 - rates(own, block))));
      }
    }
    peaks[begin / grain] = peak;
  });
  return *std::max_element(peaks.begin(), peaks.end());
}

// The largest squared deviation among `counts` of `trials` each, at the rate that they have together.
double largestAmong(const std::vector<uint32_t>& counts, double trials) {
  const double mean = std::accumulate(counts.begin(), counts.end(), 0.0) / counts.size();
  const auto [least, most] = std::ranges::minmax(counts);
  const double gap = std::max(mean - least, most - mean);
  return ratioOrZero(gap * gap, mean * (1 - mean / trials));
}

// The largest squared deviation between two blocks of a graph drawn from the fit. Only the nodes' counts
// matter, so no graph is built. It jumps from edge to edge by geometric gaps.
double drawLargestBetween(Context& context, uint64_t rows, uint64_t columns, bool isOneBlock, double rate,
                          Random& random) {
  std::vector<uint32_t> rowCounts(rows, 0);
  std::vector<uint32_t> columnCounts(columns, 0);
  std::vector<uint32_t>& otherEnd = isOneBlock ? rowCounts : columnCounts;
  const double meanGap = -1 / std::log1p(-rate);
  const auto gap = [&] { return static_cast<uint64_t>(std::min(random.exponential() * meanGap, 0x1p62)); };
  uint64_t column = gap();
  for (uint64_t row = 0; row < rows; ++row) {
    context.poll();
    const uint64_t length = isOneBlock ? row : columns;
    for (; column < length; column += 1 + gap()) {
      ++rowCounts[row];
      ++otherEnd[column];
    }
    column -= length;
  }
  if (isOneBlock) return largestAmong(rowCounts, rows - 1);
  return std::max(largestAmong(rowCounts, columns), largestAmong(columnCounts, rows));
}

double deviationStatistic(double largestSquare, size_t n, size_t k) {
  const double logCells = std::log(2.0 * n * k);
  return largestSquare - 2 * logCells + std::log(logCells);
}

double spectralStatistic(Context& context, const Graph& graph, LabelView labels, const Matrix& rates,
                         double precision, uint64_t seed) {
  const double scale = std::cbrt(1.0 * labels.size() * labels.size());
  return scale * (residualNorm(context, graph.out(), labels, rates, precision / scale, seed) - 2);
}

// The statistic of a graph drawn from the fit, with its probabilities estimated anew.
double drawStatistic(Context& context, LabelView labels, const std::vector<double>& sizes,
                     const Matrix& rates, GoodnessTest test, uint64_t seed) {
  const size_t k = sizes.size();
  if (test == GoodnessTest::Spectral) {
    const Graph drawn = sampleBlockModel(context, {.labels = labels, .connectivity = rates, .seed = seed});
    const Matrix refitted = BlockCounts(context, drawn, labels, k).connectivity(Model::Sbm);
    return spectralStatistic(context, drawn, labels, refitted, kDrawnPrecision, seed);
  }
  Random random(seed);
  double largest = 0;
  for (size_t a = 0; a < k; ++a) {
    for (size_t b = a; b < k; ++b) {
      if (rates(a, b) == 0 || rates(a, b) == 1) continue;
      largest =
          std::max(largest, drawLargestBetween(context, sizes[a], sizes[b], a == b, rates(a, b), random));
    }
  }
  return deviationStatistic(largest, labels.size(), k);
}

// The deviation statistic's limit is a Gumbel law with this location and scale 2.
double gumbelLocation() { return -std::log(4 * std::numbers::pi); }

double gumbelTail(double x) { return -std::expm1(-std::exp((gumbelLocation() - x) / 2)); }

// The upper tail of the Tracy–Widom law for real matrices. It is approximated by the gamma law with the same
// first three moments, whose cube root is nearly normal.
double tracyWidomTail(double x) {
  constexpr double kMean = -1.2065336;
  constexpr double kVariance = 1.6077810;
  constexpr double kShape = 4 / (0.2934645 * 0.2934645);
  constexpr double kSpread = 1 / (9 * kShape);
  const double root = std::cbrt(1 + (x - kMean) / std::sqrt(kVariance * kShape));
  return std::erfc((root - 1 + kSpread) / std::sqrt(2 * kSpread)) / 2;
}

std::vector<double> drawStatistics(Context& context, const Graph& graph, LabelView labels,
                                   const BlockCounts& counts, const GoodnessRequest& request) {
  const Matrix rates = counts.connectivity(Model::Sbm);
  std::vector<double> statistics(request.draws);
  std::atomic<size_t> done = 0;
  // A big drawn graph keeps the threads busy by itself, and several at once might not fit in memory.
  const bool isBig =
      request.test == GoodnessTest::Spectral && graph.nodeCount() + graph.edgeCount() > 2000000;
  context.forRanges(request.draws, isBig ? request.draws : 1, [&](size_t begin, size_t end) {
    for (size_t draw = begin; draw < end; ++draw) {
      context.report("bootstrap", done++, request.draws);
      statistics[draw] =
          drawStatistic(context, labels, counts.sizes, rates, request.test, keyedHash(request.seed, draw));
    }
  });
  return statistics;
}

// Fits a Gumbel law to the draws, and maps it onto the limit. The fit is by moments: maximum likelihood
// overstates the scale of a law that is less skewed, as the spectral statistic's is.
Goodness calibrated(double observed, const std::vector<double>& drawn) {
  const auto count = static_cast<double>(drawn.size());
  const double mean = std::accumulate(drawn.begin(), drawn.end(), 0.0) / count;
  double squares = 0;
  for (const double value : drawn) squares += (value - mean) * (value - mean);
  const double scale = std::sqrt(6 * squares / (count - 1)) / std::numbers::pi;
  if (scale < 1e-6) {
    return {observed,
            observed > mean + 1e-6 ? 1 / (count + 1) : 1,
            {"All bootstrap draws gave one value, so the statistic is not rescaled and the p-value is its "
             "rank."}};
  }
  const double statistic = gumbelLocation() + 2 * ((observed - mean) / scale + std::numbers::egamma);
  return {statistic, gumbelTail(statistic), {}};
}

// The least positive variance of a node's number of neighbours in a block; infinite if none is positive.
double leastVariance(const BlockCounts& counts) {
  const Matrix rates = counts.connectivity(Model::Sbm);
  double least = kInfinity;
  for (size_t a = 0; a < counts.k(); ++a) {
    for (size_t b = 0; b < counts.k(); ++b) {
      const double variance = ratioOrZero(counts.edges(a, b), counts.sizes[a]) * (1 - rates(a, b));
      if (variance > 0) least = std::min(least, variance);
    }
  }
  return least;
}

}  // namespace

Goodness goodnessOfFit(Context& context, const Graph& graph, LabelView labels, size_t k,
                       const GoodnessRequest& request) {
  const BlockCounts counts(context, graph, labels, k);
  const Matrix rates = counts.connectivity(Model::Sbm);
  const double statistic =
      request.test == GoodnessTest::Spectral
          ? spectralStatistic(context, graph, labels, rates, kObservedPrecision, request.seed)
          : deviationStatistic(largestSquaredDeviation(context, graph.out(), labels, counts.sizes, rates),
                               labels.size(), k);
  const double variance = leastVariance(counts);
  if (variance == kInfinity)
    return {statistic, 1, {"Every fitted probability is 0 or 1, so there is nothing to test."}};
  if (request.draws > 0 && (!request.onlyIfUnsafe || variance < kSoundVariance)) {
    Goodness result = calibrated(statistic, drawStatistics(context, graph, labels, counts, request));
    result.draws = request.draws;
    return result;
  }
  if (request.test == GoodnessTest::Spectral) {
    const double oneEdge = tracyWidomTail(statistic);
    return {
        statistic,
        oneEdge * (2 - oneEdge),
        {"Without the bootstrap, the spectral test rejects too often unless the graph is large and dense."}};
  }
  Goodness result{statistic, gumbelTail(statistic), {}};
  if (variance < kSoundVariance) {
    result.warnings.emplace_back(
        "Some nodes expect few neighbours (or few non-neighbours) in some block, so this p-value is likely "
        "too small; use the bootstrap.");
  }
  return result;
}

}  // namespace blockfit
