#include "fit/degree_law.h"

#include <numeric>

namespace blockfit {
namespace {

constexpr size_t kMaxComponents = 24;

struct DegreeCount {
  double degree;
  double count;
};

// The log-likelihood, without Σ log d!, that EM reaches from means spread evenly in √d.
double poissonMixture(const std::vector<DegreeCount>& histogram, size_t components, double n) {
  const double low = std::sqrt(histogram.front().degree);
  const double high = std::sqrt(histogram.back().degree);
  std::vector<double> means(components);
  for (size_t c = 0; c < components; ++c)
    means[c] = std::pow(low + (high - low) * std::pow((c + 0.5) / components, 1.5), 2);
  std::vector<double> sizes(components, n / components);
  std::vector<double> trace;
  std::vector<double> scores(components);
  while (trace.size() < 100 && !(trace.size() > 1 && trace.back() - trace[trace.size() - 2] < 0.05)) {
    std::vector<double> logMeans(components);
    std::vector<double> offsets(components);
    for (size_t c = 0; c < components; ++c) {
      logMeans[c] = safeLog(means[c]);
      offsets[c] = safeLog(std::exchange(sizes[c], 0) / n) - std::exchange(means[c], 0);
    }
    double total = 0;
    for (const auto& [degree, count] : histogram) {
      for (size_t c = 0; c < components; ++c) scores[c] = offsets[c] + degree * logMeans[c];
      total += count * softmax(scores.data(), components);
      for (size_t c = 0; c < components; ++c) {
        sizes[c] += count * scores[c];
        means[c] += count * scores[c] * degree;
      }
    }
    for (size_t c = 0; c < components; ++c) means[c] = ratioOrZero(means[c], sizes[c]);
    trace.push_back(total);
  }
  return trace.back();
}

double correctionFor(const Csr& rows) {
  const double n = rows.rowCount();
  std::vector<uint32_t> counts;
  for (size_t i = 0; i < rows.rowCount(); ++i) {
    if (rows.rowLength(i) >= counts.size()) counts.resize(rows.rowLength(i) + 1);
    ++counts[rows.rowLength(i)];
  }
  std::vector<DegreeCount> histogram;
  double saturated = 0;
  for (size_t degree = 0; degree < counts.size(); ++degree) {
    if (counts[degree] == 0) continue;
    histogram.push_back({1.0 * degree, 1.0 * counts[degree]});
    saturated += counts[degree] * (xLogY(degree, degree) - degree);
  }
  double best = -kInfinity;
  for (size_t components = 2; components <= kMaxComponents; components += (components + 1) / 2) {
    const double bic = poissonMixture(histogram, components, n) - (components - 1) * std::log(n);
    if (bic <= best) break;
    best = bic;
  }
  return best - saturated;
}

}  // namespace

double degreeLawCorrection(const Graph& graph) {
  return correctionFor(graph.out()) + (graph.isDirected() ? correctionFor(graph.in()) : 0);
}

double degreeDispersion(const Graph& graph, LabelView labels, size_t k) {
  const std::vector<double> sizes = blockSizes(labels, k);
  std::vector<double> sums(k, 0.0);
  double squares = 0;
  for (size_t i = 0; i < labels.size(); ++i) {
    const double degree = graph.degree(i);
    sums[labels[i]] += degree;
    squares += degree * degree;
  }
  for (size_t block = 0; block < k; ++block) squares -= ratioOrZero(sums[block] * sums[block], sizes[block]);
  return ratioOrZero(squares, std::accumulate(sums.begin(), sums.end(), 0.0));
}

}  // namespace blockfit
