#include "groups/logistic.h"

#include <numeric>

#include "spectral/dense.h"

namespace blockfit {
namespace {

constexpr int kMostNewtonSteps = 50;
constexpr int kMostHalvings = 30;
// In nats, of which it takes about one to tell two sets of weights apart.
constexpr double kLeastNewtonGain = 0.01;

double scoreOfExample(const Examples& examples, size_t i, const Array<double>& weights) {
  return std::inner_product(weights.begin(), weights.end(), examples.terms.data() + i * examples.width,
                            examples.offsets[i]);
}

double softPlus(double x) { return std::max(x, 0.0) + std::log1p(std::exp(-std::abs(x))); }

double logOddsOfScore(const Examples& examples, double score) {
  return score - softPlus(score - examples.ceiling);
}

double logPosterior(Context& context, const Examples& examples, const Array<double>& prior,
                    const Array<double>& weights) {
  double value = context.sum(examples.counts.size(), 2048, 1, [&](size_t begin, size_t end, double* total) {
    for (size_t i = begin; i < end; ++i) {
      const double logOdds = logOddsOfScore(examples, scoreOfExample(examples, i, weights));
      *total -= examples.counts[i] * softPlus(examples.outcomes[i] != 0 ? -logOdds : logOdds);
    }
  })[0];
  for (size_t a = 0; a < weights.size(); ++a) value -= (weights[a] - prior[a]) * (weights[a] - prior[a]) / 2;
  return value;
}

std::optional<Matrix> newtonStep(Context& context, const Examples& examples, const Array<double>& prior,
                                 const Array<double>& weights) {
  const size_t width = examples.width;
  // The lower triangle of the information, and then the gradient.
  const std::vector<double> sums = context.sum(
      examples.counts.size(), 1024, width * (width + 1), [&](size_t begin, size_t end, double* totals) {
        for (size_t i = begin; i < end; ++i) {
          const double* terms = examples.terms.data() + i * width;
          const double score = scoreOfExample(examples, i, weights);
          const double chance = logistic(logOddsOfScore(examples, score));
          const double slope = logistic(examples.ceiling - score);
          for (size_t a = 0; a < width; ++a) {
            totals[width * width + a] +=
                examples.counts[i] * (examples.outcomes[i] - chance) * slope * terms[a];
            const double scaled = examples.counts[i] * chance * (1 - chance) * slope * slope * terms[a];
            for (size_t b = 0; b <= a; ++b) totals[a * width + b] += scaled * terms[b];
          }
        }
      });
  Matrix information(width, width);
  Matrix gradient(width, 1);
  for (size_t a = 0; a < width; ++a) {
    for (size_t b = 0; b <= a; ++b) information(a, b) = information(b, a) = sums[a * width + b];
    information(a, a) += 1;
    gradient(a, 0) = sums[width * width + a] - (weights[a] - prior[a]);
  }
  const std::optional<Matrix> inverse = invertPositiveDefinite(information);
  if (!inverse) return std::nullopt;
  return multiply(*inverse, gradient);
}

}  // namespace

Array<double> fitLogistic(Context& context, const Examples& examples, const Array<double>& prior,
                          Array<double> weights) {
  double value = logPosterior(context, examples, prior, weights);
  for (int round = 0; round < kMostNewtonSteps; ++round) {
    const std::optional<Matrix> step = newtonStep(context, examples, prior, weights);
    const double before = value;
    for (int halvings = 0; step && halvings < kMostHalvings && value == before; ++halvings) {
      Array<double> next = weights;
      for (size_t a = 0; a < next.size(); ++a) next[a] += std::ldexp((*step)(a, 0), -halvings);
      if (const double reached = logPosterior(context, examples, prior, next); reached > value) {
        value = reached;
        weights = std::move(next);
      }
    }
    if (value - before < kLeastNewtonGain) break;
  }
  return weights;
}

}  // namespace blockfit
