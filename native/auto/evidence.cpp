#include "auto/evidence.h"

#include <map>

#include "core/numeric.h"

namespace blockfit {
namespace {

// From rates that are nearly equal to rates that are mostly zero.
constexpr std::array kShapes{64.0, 16.0, 4.0, 1.0, 0.25, 0.0625, 0.015625};
// Up to this many blocks, empty cells are summed one by one.
constexpr Eigen::Index kExactBlocks = 32;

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
  double ofEmptyCell(double mean) const { return -shape * std::log1p(mean / shape); }
};

// The best of `ofEqualRates` and evidenceUnder(prior), which has one peak; a shape pays for being chosen.
template <class EvidenceUnder>
double overShapes(double ofEqualRates, const EvidenceUnder& evidenceUnder) {
  double best = -kInfinity;
  for (const double shape : kShapes) {
    const double evidence = evidenceUnder(RatePrior{shape});
    if (evidence < std::max(best, ofEqualRates) - 1) break;
    best = std::max(best, evidence);
  }
  return std::max(ofEqualRates, best - std::log(kShapes.size()));
}

class LayerEvidence {
 public:
  explicit LayerEvidence(const BlockGraph::Layer& layer)
      : layer_(layer),
        k_(layer.counts.rows()),
        share_(layer.worth * (layer.directed ? 1 : 0.5)),
        inner_(share_ * Eigen::VectorXd(layer.counts.diagonal())),
        edges_(share_ * layer.counts.sum()) {
    const auto out = layer.masses.col(0);
    const auto in = layer.masses.col(1);
    // Exposures are the edges expected of a single block. A node is no pair with itself.
    scale_ = ratioOrZero(edges_, out.sum() * in.sum() - layer.masses.col(2).sum());
    innerExposures_ = scale_ * (out.cwiseProduct(in) - layer.masses.col(2)).cwiseMax(0);
  }

  double gain(Context& context) const {
    if (k_ == 1 || scale_ == 0) return 0;
    // The share of edges that lie within blocks is one parameter, at BIC's price.
    return within() + between(context) + edges_ - std::log1p(edges_) / 2;
  }

  bool isAssortative() const {
    const Eigen::ArrayXd volumes = layer_.masses.col(0) + layer_.masses.col(1);
    return k_ == 1 || (inner_.array() > innerExposures_.array() || volumes == 0).all();
  }

 private:
  // The prior may give all blocks the same rate, or the same share of their edges.
  double within() const {
    const Eigen::VectorXd volumes = layer_.masses.col(0) + layer_.masses.col(1);
    const Eigen::VectorXd byVolume = (innerExposures_.array() > 0).select(volumes, 0);
    return std::max(withinAround(innerExposures_), withinAround(byVolume));
  }

  double withinAround(const Eigen::VectorXd& pattern) const {
    const Eigen::VectorXd means = ratioOrZero(inner_.sum(), pattern.sum()) * pattern;
    double ofMeans = 0;
    for (Eigen::Index a = 0; a < k_; ++a) {
      if (innerExposures_[a] > 0) ofMeans += xLogY(inner_[a], means[a] / innerExposures_[a]);
    }
    return ofMeans + overShapes(-means.sum(), [&](const RatePrior& prior) {
             double total = 0;
             for (Eigen::Index a = 0; a < k_; ++a)
               total += prior.ofEdges(inner_[a], means[a]) + prior.ofEmptyCell(means[a]);
             return total;
           });
  }

  double between(Context& context) const {
    const double outer = edges_ - inner_.sum();
    const double rate = ratioOrZero(outer, edges_ - innerExposures_.sum());
    if (outer <= 1e-9 * edges_ || rate == 0) return 0;
    // An undirected cell stands twice, each time with its whole count.
    const double copies = layer_.directed ? 1 : 2;
    const double perMass = copies * scale_ * rate;
    const auto outBins = binned(0);
    const auto inBins = binned(1);
    return outer * std::log(rate) + overShapes(-outer, [&](const RatePrior& prior) {
             double empty = 0;
             for (const auto& [out, outCount] : outBins) {
               for (const auto& [in, inCount] : inBins)
                 empty += outCount * inCount * prior.ofEmptyCell(perMass * out * in);
             }
             for (Eigen::Index a = 0; a < k_; ++a)
               empty -= prior.ofEmptyCell(perMass * layer_.masses(a, 0) * layer_.masses(a, 1));
             return empty / copies + ofOuterEdges(context, perMass, prior);
           });
  }

  double ofOuterEdges(Context& context, double perMass, const RatePrior& prior) const {
    const size_t grain = grainFor(10.0 * layer_.counts.nonZeros() / k_);
    return context.sum(k_, grain, 1, [&](Eigen::Index begin, Eigen::Index end, double* total) {
      for (Eigen::Index a = begin; a < end; ++a) {
        for (SparseMatrix::InnerIterator cell(layer_.counts, a); cell; ++cell) {
          if (cell.col() >= a && !layer_.directed) break;
          if (cell.col() == a) continue;
          *total += prior.ofEdges(layer_.worth * cell.value(),
                                  perMass * layer_.masses(a, 0) * layer_.masses(cell.col(), 1));
        }
      }
    })[0];
  }

  // Pairs of a mass and how many blocks have about that much, to a quarter of an octave.
  std::vector<std::pair<double, double>> binned(Eigen::Index column) const {
    std::map<double, std::pair<double, double>> bins;
    for (Eigen::Index a = 0; a < k_; ++a) {
      const double mass = layer_.masses(a, column);
      if (mass <= 0) continue;
      auto& [total, count] = bins[k_ <= kExactBlocks ? mass : std::floor(4 * std::log2(mass))];
      total += mass;
      ++count;
    }
    std::vector<std::pair<double, double>> result;
    result.reserve(bins.size());
    for (const auto& [key, bin] : bins) result.emplace_back(bin.first / bin.second, bin.second);
    return result;
  }

  const BlockGraph::Layer& layer_;
  Eigen::Index k_;
  double share_;
  Eigen::VectorXd inner_;
  double edges_;
  double scale_;
  Eigen::VectorXd innerExposures_;
};

}  // namespace

BlockGraph::BlockGraph(Context& context, const Problem& problem, LabelView labels)
    : layers_(problem.layers.size()) {
  const size_t k = labelCount(labels);
  sizes_.setZero(k, problem.sideCount());
  for (size_t node = 0; node < labels.size(); ++node) ++sizes_(labels[node], problem.sideOf(node));
  for (size_t i = 0; i < layers_.size(); ++i) {
    const Graph& graph = *problem.layers[i].graph;
    Layer& layer = layers_[i];
    blockSums(context, graph.out(), labels, k).swap(layer.counts);
    layer.directed = graph.isDirected();
    layer.worth = problem.layers[i].worth;
    layer.masses.setZero(k, 3);
    for (size_t node = 0; node < labels.size(); ++node) {
      const auto [out, in] = problem.massesOf(graph, node);
      layer.masses.row(labels[node]) += Eigen::RowVector3d(out, in, out * in);
    }
  }
}

BlockGraph::BlockGraph(const BlockGraph& finer, LabelView groups) : layers_(finer.layers_.size()) {
  const size_t k = labelCount(groups);
  const SparseMatrix z = indicator(groups, k);
  sizes_ = z.transpose() * finer.sizes_;
  for (size_t i = 0; i < layers_.size(); ++i) {
    const Layer& layer = finer.layers_[i];
    blockSums(layer.counts, groups, k).swap(layers_[i].counts);
    layers_[i].directed = layer.directed;
    layers_[i].worth = layer.worth;
    layers_[i].masses = z.transpose() * layer.masses;
  }
}

std::vector<double> BlockGraph::layerGains(Context& context) const {
  std::vector<double> gains;
  gains.reserve(layers_.size());
  for (const Layer& layer : layers_) gains.push_back(LayerEvidence(layer).gain(context));
  return gains;
}

Score BlockGraph::score(Context& context) const {
  Score score{static_cast<size_t>(sizes_.rows())};
  double most = -kInfinity;
  for (const Layer& layer : layers_) {
    const LayerEvidence evidence(layer);
    const double gain = evidence.gain(context);
    score.evidence += gain;
    if (gain > most) score.isAssortative = evidence.isAssortative();
    most = std::max(most, gain);
  }
  // Labels are one of the arrangements of one of the compositions of n, and blocks have no order.
  for (const auto& sizes : sizes_.colwise()) {
    const double n = sizes.sum();
    const double k = (sizes.array() > 0).count();
    if (k < 2) continue;
    score.entropy += roughLogFactorial(n) - sizes.unaryExpr(&roughLogFactorial).sum();
    score.evidence -= roughLogFactorial(n - 1) - roughLogFactorial(k - 1) - roughLogFactorial(n - k);
  }
  if (score.k > 1) score.evidence += roughLogFactorial(score.k) - score.entropy;
  return score;
}

}  // namespace blockfit
