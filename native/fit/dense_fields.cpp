#include "fit/dense_fields.h"

#include <numeric>

#include "core/numeric.h"

namespace blockfit {

Array<double> spreadMemberships(const TopChances& chances, size_t k) {
  const std::vector<double> sizes = blockSizes(chances.labels, k);
  std::vector<size_t> used;
  for (size_t block = 0; block < k; ++block) {
    if (sizes[block] > 0) used.push_back(block);
  }
  Array<double> memberships(arrayLength(chances.labels.size(), k), 0.0);
  for (size_t node = 0; node < chances.labels.size(); ++node) {
    double* row = &memberships[node * k];
    const Label second = chances.secondLabels[node];
    const double own = chances.confidence[node];
    const double others = used.size() - (second < 0 ? 1.0 : 2.0);
    const double rest = std::max(0.0, 1 - own - chances.secondConfidence[node]);
    if (rest > 0 && others > 0) {
      for (const size_t block : used) row[block] = std::min(rest / others, own);
    }
    if (second >= 0) row[second] = chances.secondConfidence[node];
    row[chances.labels[node]] = own + (others > 0 ? 0 : rest);
  }
  return memberships;
}

Array<double> ratesForCommonScale(const Csr& rates, std::span<const double> sizes, bool isDirected) {
  // The mean degrees of each block's members.
  std::vector<double> outs(sizes.size(), 0.0);
  std::vector<double> ins(sizes.size(), 0.0);
  const auto add = [&](Node from, Node to, double rate) {
    outs[from] += rate * sizes[to];
    ins[to] += rate * sizes[from];
  };
  for (Node a = 0; a < sizes.size(); ++a) {
    rates.forRow(a, [&](Node b, double rate) {
      add(a, b, rate);
      if (!isDirected && a != b) add(b, a, rate);
    });
  }
  const double mean = ratioOrZero(std::inner_product(outs.begin(), outs.end(), sizes.begin(), 0.0),
                                  std::accumulate(sizes.begin(), sizes.end(), 0.0));
  Array<double> scaled;
  scaled.reserve(rates.entryCount());
  for (Node a = 0; a < sizes.size(); ++a) {
    rates.forRow(a, [&](Node b, double rate) {
      const double value = rate * ratioOrZero(mean, outs[a]) * ratioOrZero(mean, ins[b]);
      if (std::isfinite(value)) return scaled.push_back(value);
      // A block of tiny weights overflows a factor. Logarithms do not, though the rate itself still may.
      const double inLogs = std::log(rate) + 2 * std::log(mean) - std::log(outs[a]) - std::log(ins[b]);
      scaled.push_back(rate > 0 ? std::min(std::exp(inLogs), std::numeric_limits<double>::max()) : 0);
    });
  }
  return scaled;
}

}  // namespace blockfit
