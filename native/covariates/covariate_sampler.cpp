#include "covariates/covariate_sampler.h"

#include <cmath>
#include <map>

#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"
#include "graph/build.h"
#include "sample/block_sampler.h"

namespace blockfit {
namespace {

constexpr size_t kMaxClasses = 2048;
constexpr double kMaxTotalCount = 1e12;
enum Stream : uint8_t { kPairStream = 11, kListedStream };

class WeightedSampler {
 public:
  WeightedSampler(Context& context, const PairWeights& weights, LabelView labels, const Matrix& rates,
                  uint64_t seed)
      : context_(context),
        weights_(weights),
        design_(weights.design()),
        labels_(labels),
        rates_(rates),
        seed_(seed) {}

  Graph sample(bool counts) {
    std::vector<EdgeList> parts;
    if (auto edges = sampleByClasses()) {
      parts.push_back(*std::move(edges));
    } else {
      parts = sampleAllPairs();
    }
    if (design_.listed.entryCount() > 0) redrawListed(parts);
    return buildGraph(context_, labels_.size(), viewsOf(parts),
                      {.directed = design_.isDirected, .weighted = counts})
        .graph;
  }

 private:
  double rate(size_t i, size_t j) const { return rates_(labels_[i], labels_[j]); }

  // The last layer's cells tell all covariates apart, expanded ones too. With directions, each side of a node
  // is drawn as a node of its own.
  std::optional<EdgeList> sampleByClasses() {
    const size_t n = labels_.size();
    const size_t sides = sideCount(design_.isDirected);
    std::map<std::pair<Label, Label>, Label> numbers;
    std::vector<Node> firsts;
    Labels classes(labels_.size());
    if (design_.layers.back().cellCount == labels_.size()) return std::nullopt;
    for (Node i = 0; i < classes.size(); ++i) {
      const auto [place, isNew] =
          numbers.try_emplace({labels_[i], design_.layers.back().cellOf[i]}, firsts.size());
      if (isNew) firsts.push_back(i);
      if (sides * firsts.size() > kMaxClasses) return std::nullopt;
      classes[i] = place->second;
    }
    const size_t shift = (sides - 1) * firsts.size();
    const std::span<const double> u = weights_.nodeFactors(0);
    const std::span<const double> v = weights_.nodeFactors(1);
    Array<double> factors(u.begin(), u.end());
    for (size_t i = 0; design_.isDirected && i < n; ++i) {
      factors.push_back(v[i]);
      classes.push_back(static_cast<Label>(shift) + classes[i]);
    }
    Matrix between(sides * firsts.size(), sides * firsts.size(), 0.0);
    for (size_t a = 0; a < firsts.size(); ++a) {
      for (size_t b = 0; b < (design_.isDirected ? firsts.size() : a + 1); ++b) {
        const Node i = firsts[a];
        const Node j = firsts[b];
        between(a, shift + b) = between(shift + b, a) = rate(i, j) * weights_.unlistedAt(i, j) / u[i] / v[j];
      }
    }
    EdgeList edges = listEdges(sampleBlockModel(context_, {classes, between, factors, false, true, seed_}));
    for (Node& target : edges.targets) target %= n;
    edges.weights.resize(edges.sources.size(), 1.0);
    return edges;
  }

  // Walks along the pairs' means to the next point of a Poisson process, so only edges cost random numbers.
  void sampleRow(size_t i, Random& random, EdgeList& edges) const {
    Tile features{};
    Tile means{};
    double gap = random.exponential();
    const size_t end = design_.isDirected ? labels_.size() : i;
    for (size_t begin = 0; begin < end; begin += kTileSize) {
      const size_t count = std::min(kTileSize, end - begin);
      means.fill(-dot(weights_.gamma().data(), weights_.centre().data(), weights_.gamma().size()));
      for (size_t a = 0; a < design_.covariates.size(); ++a) {
        if (design_.covariates[a].kind == CovariateKind::Pairs) continue;
        design_.covariates[a].features(i, begin, count, features.data());
        addMultiple(means.data(), weights_.gamma()[a], features.data(), count);
      }
      for (size_t t = 0; t < count && !weights_.logThetas().empty(); ++t)
        means[t] += weights_.logThetasOf(i, begin + t);
      vectorized([&] { exponentiate(means, count); });
      for (size_t t = 0; t < count; ++t) {
        const double mean = means[t] * rate(i, begin + t);
        gap -= mean;
        if (gap >= 0) continue;
        edges.add(i, begin + t, random.positivePoisson(mean));
        gap = random.exponential();
      }
    }
  }

  std::vector<EdgeList> sampleAllPairs() {
    const size_t n = labels_.size();
    if (static_cast<double>(n) * n > kMaxCellPairs) {
      fail(ErrorCode::TooLarge, "These covariates make more than ", kMaxClasses,
           " classes of nodes, which can be sampled for at most ", std::sqrt(kMaxCellPairs), " nodes; got ",
           n);
    }
    constexpr size_t kRows = 64;
    std::vector<EdgeList> parts((n + kRows - 1) / kRows);
    context_.forRanges(n, kRows, [&](size_t begin, size_t end) {
      context_.report("sampling", begin, n);
      Random random(keyedHash(seed_, kPairStream), begin);
      for (size_t i = begin; i < end; ++i) sampleRow(i, random, parts[begin / kRows]);
    });
    return parts;
  }

  void redrawListed(std::vector<EdgeList>& parts) const {
    for (EdgeList& part : parts) {
      for (size_t e = 0; e < part.sources.size(); ++e) {
        const std::span<const Node> row = design_.listed.row(part.sources[e]);
        if (std::binary_search(row.begin(), row.end(), part.targets[e])) part.weights[e] = 0;
      }
    }
    EdgeList& edges = parts.emplace_back();
    Random random(seed_, kListedStream);
    for (Node i = 0; i < labels_.size(); ++i) {
      for (const Node j : design_.listed.row(i)) {
        if (j > i && !design_.isDirected) break;
        const double mean = rate(i, j) * weights_.at(i, j);
        if (random.exponential() < mean) edges.add(i, j, random.positivePoisson(mean));
      }
    }
  }

  Context& context_;
  const PairWeights& weights_;
  const Design& design_;
  LabelView labels_;
  const Matrix& rates_;
  uint64_t seed_;
};

}  // namespace

Graph sampleWeighted(Context& context, const PairWeights& weights, LabelView labels, const Matrix& rates,
                     bool counts, uint64_t seed) {
  return WeightedSampler(context, weights, labels, rates, seed).sample(counts);
}

PcabmSample samplePcabm(Context& context, const Design& design, const PcabmSampleSpec& spec) {
  const size_t p = design.covariates.size();
  if (spec.coefficients.size() != p) fail(ErrorCode::InvalidArgument, "Expected ", p, " coefficients");
  std::vector<double> gamma(p);
  for (size_t a = 0; a < p; ++a) gamma[a] = spec.coefficients[a] * design.covariates[a].unit;
  const PairWeights weights(context, design, gamma, std::vector<double>(p, 0.0));
  const Labels labels(spec.labels.begin(), spec.labels.end());
  Matrix rates = spec.connectivity;
  const Matrix exposed = blockWeights(context, weights, {&labels, 1}, {&rates.rows, 1})[0];
  const double unscaled = dot(rates.row(0), exposed.row(0), rates.values.size());
  const double logScale = spec.meanDegree ? std::log(ratioOrZero(*spec.meanDegree * labels.size(), unscaled))
                                          : weights.logOffset();
  for (double& rate : rates.values) rate = std::exp(std::log(rate) + logScale);
  const double expected =
      dot(rates.row(0), exposed.row(0), rates.values.size()) / (design.isDirected ? 1 : 2);
  if (!(expected <= kMaxTotalCount)) {
    fail(ErrorCode::TooLarge,
         "These coefficients and covariates make the expected counts add up to more than ", kMaxTotalCount);
  }
  const double edges = std::min(expected, labels.size() * (labels.size() / 2.0));
  requireMemory(64 * edges, describe("Sampling up to ", std::round(edges), " edges"));
  return {sampleWeighted(context, weights, labels, rates, spec.counts, spec.seed), rates,
          weights.logOffset()};
}

}  // namespace blockfit
