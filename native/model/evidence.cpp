#include "model/evidence.h"

#include <map>
#include <numeric>

#include "core/numeric.h"

namespace blockfit {
namespace {

// From rates that are nearly equal to rates that are mostly zero.
constexpr std::array kShapes{64.0, 16.0, 4.0, 1.0, 0.25, 0.0625, 0.015625};

double total(const Array<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

// A Gamma prior on a cell's rate, with its part of the log evidence beyond count · log mean.
struct RatePrior {
  double shape;
  double logGammaOfShape = logGamma(shape);

  double ofEdges(double count, double mean) const {
    if (count == 0) return 0;
    if (count == 1) return -std::log(1 + mean / shape);
    return roughLogFactorial(shape + count) - std::log(shape + count) - logGammaOfShape -
           count * std::log(shape + mean);
  }
  double ofEmptyCell(double mean) const { return -shape * std::log(1 + mean / shape); }
};

// The best of `ofEqualRates` and evidenceUnder(prior), which has one peak; a shape pays for being chosen.
template <class EvidenceUnder>
double overShapes(double ofEqualRates, const EvidenceUnder& evidenceUnder) {
  size_t peak = kShapes.size() / 2;
  double best = evidenceUnder(RatePrior{kShapes[peak]});
  for (const int step : {-1, 1}) {
    for (size_t next = peak + step; next < kShapes.size(); next += step) {
      const double evidence = evidenceUnder(RatePrior{kShapes[next]});
      if (evidence <= best) break;
      best = evidence;
      peak = next;
    }
    if (peak != kShapes.size() / 2) break;
  }
  return std::max(ofEqualRates, best - std::log(kShapes.size()));
}

// Pairs of a mass and how many blocks have it. Many blocks are binned to a quarter of an octave, lest their
// empty cells cost K².
std::vector<std::pair<double, double>> binned(const Array<double>& masses) {
  std::map<double, std::pair<double, double>> bins;
  for (const double mass : masses) {
    if (mass <= 0) continue;
    auto& [sum, count] = bins[masses.size() <= 32 ? mass : std::floor(4 * std::log2(mass))];
    sum += mass;
    ++count;
  }
  std::vector<std::pair<double, double>> result;
  result.reserve(bins.size());
  for (const auto& [key, bin] : bins) result.emplace_back(bin.first / bin.second, bin.second);
  return result;
}

class LayerEvidence {
 public:
  explicit LayerEvidence(const LayeredGraph::Edges& layer)
      : layer_(layer),
        out_(layer.out().masses),
        in_(layer.in().masses),
        inner_(k_),
        exposures_(k_),
        volumes_(k_) {
    for (size_t a = 0; a < k_; ++a) {
      inner_[a] = 2 * layer.scaleOfEntry() * layer.out().innerOf(a);
      edges_ += inner_[a] + layer.scaleOfEntry() * layer.out().rows().rowSum(a);
      // Exposures are the edges expected of a single block. A node is no pair with itself.
      const double pairs = out_[a] * in_[a] - layer.selfPairsOf(a);
      // A fused multiply-add leaves a single node its rounding error.
      exposures_[a] = pairs > 1e-14 * out_[a] * in_[a] ? pairs : 0;
      volumes_[a] = exposures_[a] > 0 ? out_[a] + in_[a] : 0;
    }
    const double apart =
        total(out_) * total(in_) - std::inner_product(out_.begin(), out_.end(), in_.begin(), 0.0);
    scale_ = ratioOrZero(edges_, apart + total(exposures_));
    for (double& exposure : exposures_) exposure *= scale_;
  }

  double gain(Context& context) const {
    if (k_ == 1 || scale_ == 0) return 0;
    // The prior may give all blocks the same rate, or the same share of their edges. The share of edges that
    // lie within blocks is one parameter, at BIC's price.
    return std::max(within(exposures_), within(volumes_)) + between(context) + edges_ -
           std::log1p(edges_) / 2;
  }

  bool isAssortative() const {
    for (size_t a = 0; a < k_ && k_ > 1; ++a) {
      if (inner_[a] <= exposures_[a] && out_[a] + in_[a] > 0) return false;
    }
    return true;
  }

 private:
  double within(const Array<double>& pattern) const {
    const double rate = ratioOrZero(total(inner_), total(pattern));
    double ofMeans = 0;
    for (size_t a = 0; a < k_; ++a) {
      // With tiny weights the product can round to 0.
      if (exposures_[a] > 0) ofMeans += inner_[a] * safeLog(rate * pattern[a] / exposures_[a]);
    }
    return ofMeans + overShapes(-total(inner_), [&](const RatePrior& prior) {
             double sum = 0;
             for (size_t a = 0; a < k_; ++a)
               sum += prior.ofEdges(inner_[a], rate * pattern[a]) + prior.ofEmptyCell(rate * pattern[a]);
             return sum;
           });
  }

  double between(Context& context) const {
    const double outer = edges_ - total(inner_);
    const double rate = ratioOrZero(outer, edges_ - total(exposures_));
    if (outer <= 1e-9 * edges_ || rate == 0) return 0;
    // An undirected cell stands twice, each time with its whole count.
    const double copies = layer_.isDirected() ? 1 : 2;
    const double perMass = copies * scale_ * rate;
    const auto outBins = binned(out_);
    const auto inBins = binned(in_);
    return outer * std::log(rate) + overShapes(-outer, [&](const RatePrior& prior) {
             double empty = 0;
             for (const auto& [out, outCount] : outBins) {
               for (const auto& [in, inCount] : inBins)
                 empty += outCount * inCount * prior.ofEmptyCell(perMass * out * in);
             }
             for (size_t a = 0; a < k_; ++a) empty -= prior.ofEmptyCell(perMass * out_[a] * in_[a]);
             return empty / copies + ofOuterEdges(context, perMass, prior);
           });
  }

  double ofOuterEdges(Context& context, double perMass, const RatePrior& prior) const {
    const Csr& rows = layer_.out().rows();
    // Most cells have a few whole edges. Their factors are multiplied up, so that many share a logarithm.
    constexpr size_t kFew = 8;
    std::array<double, kFew> ofCounts{};
    for (size_t count = 1; count < kFew; ++count) ofCounts[count] = prior.ofEdges(count, 0);
    return context.sum(k_, rows.grain(5), 1, [&](size_t begin, size_t end, double* total) {
      double sum = 0;
      double product = 1;
      for (size_t a = begin; a < end; ++a) {
        const double perIn = perMass * out_[a];
        const double overShape = perIn / prior.shape;
        rows.forRow(a, [&](Node b, double weight) {
          if (b >= a && !layer_.isDirected()) return;
          const double count = layer_.evidenceScale * weight;
          const auto whole = static_cast<size_t>(static_cast<int>(std::min<double>(count, kFew - 1)));
          const double factor = 1 + overShape * in_[b];
          if (static_cast<double>(whole) != count || factor > 1e10) {
            sum += prior.ofEdges(count, perIn * in_[b]);
            return;
          }
          const std::array<double, 4> powers{1, factor, factor * factor, factor * factor * (factor * factor)};
          product *= powers[whole & 1U] * powers[whole & 2U] * powers[3 * (whole >> 2U)];
          sum += ofCounts[whole];
          if (product > 1e200) sum -= std::log(std::exchange(product, 1));
        });
      }
      *total += sum - std::log(product);
    })[0];
  }

  const LayeredGraph::Edges& layer_;
  const Array<double>& out_;
  const Array<double>& in_;
  size_t k_ = out_.size();
  Array<double> inner_;
  Array<double> exposures_;
  Array<double> volumes_;
  double edges_ = 0;
  double scale_ = 0;
};

// Labels are one of the arrangements of one of the compositions of n, on each side. Blocks have no order.
void chargeForLabels(const LayeredGraph& blocks, Score& score) {
  std::array<double, 2> counts{};
  for (size_t side = 0; side < 2; ++side) {
    double n = 0;
    double arrangements = 0;
    double& k = counts[side];
    for (size_t a = 0; a < blocks.size(); ++a) {
      const double columns = blocks.columns.empty() ? 0 : blocks.columns[a];
      const double size = side == 1 ? columns : blocks.links().sizeOf(a) - columns;
      if (size == 0) continue;
      n += size;
      ++k;
      arrangements -= kLogFactorial(size);
    }
    if (k < 2) continue;
    score.entropy += arrangements + kLogFactorial(n);
    score.evidence -= kLogFactorial(n - 1) - kLogFactorial(k - 1) - kLogFactorial(n - k);
  }
  // Blocks that each lie on one side can swap only with those of that side.
  const bool keepsSides = counts[0] + counts[1] == blocks.size();
  score.evidence +=
      (keepsSides ? logGamma(counts[0] + 1) + logGamma(counts[1] + 1) : logGamma(blocks.size() + 1)) -
      score.entropy;
}

}  // namespace

Score scoreOf(Context& context, const LayeredGraph& blocks) {
  Score score{blocks.size()};
  double most = -kInfinity;
  for (const LayeredGraph::Edges& layer : blocks.layers) {
    const LayerEvidence evidence(layer);
    const double gain = score.layerGains.emplace_back(evidence.gain(context));
    score.evidence += gain;
    if (gain > most) score.isAssortative = evidence.isAssortative();
    most = std::max(most, gain);
  }
  if (score.k > 1) chargeForLabels(blocks, score);
  return score;
}

double evidenceOfCounts(std::span<const double> counts, std::span<const double> means) {
  const double expected = std::accumulate(means.begin(), means.end(), 0.0);
  return expected + overShapes(-expected, [&](const RatePrior& prior) {
           double sum = 0;
           for (size_t cell = 0; cell < counts.size(); ++cell)
             sum += prior.ofEdges(counts[cell], means[cell]) + prior.ofEmptyCell(means[cell]);
           return sum;
         });
}

}  // namespace blockfit
