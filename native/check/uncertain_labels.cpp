#include "check/uncertain_labels.h"

#include <numeric>

#include "check/homogeneity.h"
#include "core/random.h"
#include "fit/fit.h"
#include "sample/block_sampler.h"

namespace blockfit {
namespace {

// Belief propagation takes edges for Poisson counts. Above this probability it no longer beats mean field.
constexpr double kSparseDensity = 0.1;
// EM creeps where labels are uncertain; stopping early would leave each draw too near its true labels.
constexpr double kBeliefTolerance = 1e-4;
// Beyond this a drawn graph keeps the threads busy by itself, and several at once might not fit in memory.
constexpr size_t kBigGraph = 200000;
constexpr size_t kPriorSteps = 20;

struct SoftFit {
  Matrix memberships;
  // As in BlockEstimates.
  std::vector<double> values;
};

// The degree-corrected methods give every node the same prior, so a block of low degrees loses its doubtful
// nodes to the others. This replaces that prior by one for each octave of degrees (see octaveOf), estimated
// by EM.
void weighByDegree(Context& context, const Graph& graph, Refinement& fit) {
  const size_t k = fit.memberships.columns;
  const auto octave = [&](size_t i) {
    const size_t edges = graph.out().rowLength(i) + (graph.isDirected() ? graph.in().rowLength(i) : 0);
    return octaveOf(std::max<size_t>(edges, 1));
  };
  Matrix used(kOctaves, k);
  for (size_t cell = 0; cell < used.values.size(); ++cell) used.values[cell] = fit.proportions[cell % k];
  for (size_t step = 0; step < kPriorSteps; ++step) {
    context.poll();
    // Adding one node's worth of the common prior keeps an octave with few nodes from a prior of 0 or 1.
    Matrix priors(kOctaves, k);
    for (size_t cell = 0; cell < priors.values.size(); ++cell)
      priors.values[cell] = fit.proportions[cell % k];
    for (size_t i = 0; i < fit.memberships.rows; ++i) {
      for (size_t a = 0; a < k; ++a) priors(octave(i), a) += fit.memberships(i, a);
    }
    for (size_t i = 0; i < fit.memberships.rows; ++i) {
      double* row = fit.memberships.row(i);
      double total = 0;
      for (size_t a = 0; a < k; ++a) total += row[a] *= ratioOrZero(priors(octave(i), a), used(octave(i), a));
      for (size_t a = 0; a < k; ++a) row[a] = ratioOrZero(row[a], total);
    }
    used = std::move(priors);
  }
}

SoftFit fitSoftly(Context& context, const Graph& graph, LabelView labels, size_t k, Model model,
                  Method method) {
  RefineOptions options{k, model};
  if (method == Method::Bp) options.tolerance = kBeliefTolerance;
  Refinement fit = refine(context, graph, method, labels, options);
  const double n = graph.nodeCount();
  // The method's θ has mean 1 over the graph, and ours in each block.
  Matrix volumes(2, k, 0.0);
  for (size_t i = 0; i < labels.size(); ++i) {
    const std::array degrees{graph.out().rowSum(i), graph.in().rowSum(i)};
    for (size_t cell = 0; cell < 2 * k; ++cell)
      volumes.values[cell] += degrees[cell / k] / graph.volume() * fit.memberships(i, cell % k);
  }
  if (model == Model::Dcsbm) weighByDegree(context, graph, fit);
  std::vector<double> values(k, 0.0);
  for (size_t cell = 0; cell < fit.memberships.values.size(); ++cell)
    values[cell % k] += fit.memberships.values[cell] / n;
  for (size_t a = 0; a < k; ++a) {
    for (size_t b = 0; b < k; ++b) {
      const double rate = fit.connectivity(a, b);
      values.push_back(model == Model::Sbm
                           ? std::min(rate, 1.0)
                           : rate * ratioOrZero(volumes(0, a) * volumes(1, b), values[a] * values[b]));
    }
  }
  return {std::move(fit.memberships), std::move(values)};
}

// Labels come from the memberships, and θ from the degrees, so each block keeps its kind of nodes.
std::pair<Graph, Labels> drawFrom(Context& context, const Graph& graph, const SoftFit& fit, Model model,
                                  uint64_t seed) {
  const size_t k = fit.memberships.columns;
  Labels labels(graph.nodeCount());
  Random random(seed);
  std::vector<double> cumulative(k);
  std::vector<double> volumes(k, 0.0);
  for (size_t i = 0; i < labels.size(); ++i) {
    std::partial_sum(fit.memberships.row(i), fit.memberships.row(i) + k, cumulative.begin());
    labels[i] = static_cast<Label>(random.pick(cumulative));
    volumes[labels[i]] += graph.degree(i);
  }
  const std::vector<double> sizes = blockSizes(labels, k);
  Array<double> thetas(model == Model::Dcsbm ? labels.size() : 0);
  for (size_t i = 0; i < thetas.size(); ++i)
    thetas[i] = ratioOrZero(graph.degree(i) * sizes[labels[i]], volumes[labels[i]]);
  const Matrix rates = Matrix::copyOf(k, k, fit.values.data() + k);
  Graph drawn = sampleBlockModel(
      context, {labels, rates, thetas, graph.isDirected(), graph.isWeighted(), keyedHash(seed, 1)});
  return {std::move(drawn), std::move(labels)};
}

}  // namespace

double expectedMisplaced(const Graph& graph, LabelView labels, const BlockCounts& counts) {
  const size_t k = counts.k();
  // The roots of a node's expected neighbours in each block, by direction.
  Matrix roots(k, counts.directed ? 2 * k : k);
  for (size_t a = 0; a < k; ++a) {
    for (size_t c = 0; c < roots.columns; ++c)
      roots(a, c) = std::sqrt((c < k ? counts.edges(a, c) : counts.edges(c - k, a)) / counts.sizes[a]);
  }
  std::vector<double> exponents(k, kInfinity);
  for (size_t a = 0; a < k; ++a) {
    for (size_t b = 0; b < a; ++b) {
      if (std::min(counts.sizes[a], counts.sizes[b]) < 2) continue;
      double distance = 0;
      for (size_t c = 0; c < roots.columns; ++c)
        distance += (roots(a, c) - roots(b, c)) * (roots(a, c) - roots(b, c)) / 2;
      exponents[a] = std::min(exponents[a], distance);
      exponents[b] = std::min(exponents[b], distance);
    }
  }
  double misplaced = 0;
  for (size_t i = 0; i < labels.size(); ++i) {
    const Label a = labels[i];
    const double volume = counts.outVolumes[a] + (counts.directed ? counts.inVolumes[a] : 0);
    if (volume > 0 && exponents[a] < kInfinity)
      misplaced += std::exp(-exponents[a] * graph.degree(i) * counts.sizes[a] / volume) / 2;
  }
  return misplaced;
}

BlockEstimates estimatesOverLabels(Context& context, const Graph& graph, LabelView labels, size_t k,
                                   Model model, size_t draws, uint64_t seed) {
  const double n = graph.nodeCount();
  const Method method =
      graph.isWeighted() || graph.volume() > kSparseDensity * n * n ? Method::Vem : Method::Bp;
  const SoftFit fit = fitSoftly(context, graph, labels, k, model, method);
  Matrix gaps(draws, fit.values.size(), 0.0);
  std::atomic<size_t> done = 0;
  context.forRanges(draws, n + graph.edgeCount() > kBigGraph ? draws : 1, [&](size_t begin, size_t end) {
    for (size_t draw = begin; draw < end; ++draw) {
      context.report("bootstrap", done++, draws);
      const auto [drawn, truth] = drawFrom(context, graph, fit, model, keyedHash(seed, draw));
      if (drawn.edgeCount() == 0) continue;
      const std::vector<double> soft = fitSoftly(context, drawn, truth, k, model, method).values;
      const std::vector<double> known = estimatesOf(BlockCounts(context, drawn, truth, k), model).values;
      for (size_t at = 0; at < gaps.columns; ++at) gaps(draw, at) = soft[at] - known[at];
    }
  });
  BlockEstimates result{fit.values, std::vector(gaps.columns, 0.0)};
  for (size_t at = 0; at < gaps.columns; ++at) {
    double bias = 0;
    for (size_t draw = 0; draw < draws; ++draw) bias += gaps(draw, at) / draws;
    double squares = 0;
    for (size_t draw = 0; draw < draws; ++draw) squares += (gaps(draw, at) - bias) * (gaps(draw, at) - bias);
    result.values[at] =
        std::clamp(result.values[at] - bias, 0.0, at < k || model == Model::Sbm ? 1 : kInfinity);
    // The variance of Student's law for a new draw, as the bias and the spread are both estimates.
    result.extraVariances[at] = squares / (draws - 3.0) * (1 + 1.0 / draws);
  }
  return result;
}

}  // namespace blockfit
