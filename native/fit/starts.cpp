#include "fit/starts.h"

#include "core/random.h"
#include "core/tally.h"
#include "fit/leiden.h"
#include "fit/merge.h"
#include "graph/sparse.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// Leiden's communities, at a resolution that gives k at least, if any does. Only the largest are kept, since
// merging is cubic; each node of another joins the kept one that it has most edges to.
Labels modularityCommunities(Context& context, const Graph& graph, size_t k, uint64_t seed) {
  // On a big graph, refining the start gains more than a second iteration would.
  const size_t iterations = graph.edgeCount() > 1000000 ? 1 : 2;
  Labels labels;
  for (int doubling = 0; doubling < 12; ++doubling) {
    labels = leiden(context, ModularityGraph(context, graph, Model::Dcsbm, std::ldexp(1.0, doubling)),
                    {iterations, seed});
    // Tiny communities, such as isolated nodes, do not count towards k.
    const std::vector<double> sizes = blockSizes(labels, labelCount(labels));
    if (sizes.size() >= k && sizes[k - 1] >= labels.size() / (10.0 * k)) break;
  }
  const auto kept = static_cast<Label>(k + std::clamp<size_t>(k, 64, 128));
  Labels result = labels;
  Tally tally(kept);
  for (size_t node = 0; node < labels.size(); ++node) {
    if (labels[node] < kept) continue;
    graph.forNeighbours(node, [&](Node j, double weight) {
      if (labels[j] < kept) tally.add(labels[j], weight);
    });
    result[node] = 0;
    double most = 0;
    tally.drain([&](uint32_t label, double weight) {
      if (weight > most) result[node] = static_cast<Label>(label);
      most = std::max(most, weight);
    });
  }
  return result;
}

}  // namespace

void Starts::prepare(Context& context, std::span<const Start> starts) {
  context.forEach(starts.size(), [&](size_t i) { prepareOne(context, starts[i]); });
}

void Starts::prepareOne(Context& context, Start start) {
  if (start == Start::Modularity && communities_.empty())
    communities_ = modularityCommunities(context, graph_, largestK_, seed_);
  std::optional<Spectrum>& spectrum = spectra_[static_cast<size_t>(start)];
  if (spectrum) return;
  if (start <= Start::Score) {
    spectrum.emplace(
        context, graph_, largestK_,
        SpectralOptions{
            .method = static_cast<SpectralMethod>(start), .tolerance = tolerance_, .seed = seed_});
  } else if (start == Start::Assortative) {
    spectrum.emplace(context, graph_, largestK_,
                     SpectralOptions{.method = SpectralMethod::Spherical,
                                     .regularization = 0.1,
                                     .order = Order::Value,
                                     .tolerance = tolerance_,
                                     .seed = seed_});
  }
}

Labels Starts::labels(Context& context, Start start, size_t k) const {
  if (const auto& spectrum = spectra_[static_cast<size_t>(start)]) return spectrum->cluster(context, k);
  if (start == Start::Degrees) return degreeStart(context, graph_, k, seed_);
  if (start == Start::Random) return randomStart(graph_.nodeCount(), k, seed_);
  return BlockMerger(context, graph_, communities_, labelCount(communities_)).mergeDownTo(k);
}

Labels degreeStart(Context& context, const Graph& graph, size_t k, uint64_t seed) {
  const Array<double> degrees = graph.degrees();
  // One common scale leaves the clusters as they are, and keeps squares within single precision.
  const double scale = 1 / std::max(1e-100, *std::max_element(degrees.begin(), degrees.end()));
  const Array<double> outward = multiplyVector(context, graph.out(), degrees);
  const Array<double> inward =
      graph.isDirected() ? multiplyVector(context, graph.in(), degrees) : Array<double>();
  Matrix points(degrees.size(), 2);
  for (size_t i = 0; i < points.rows; ++i) {
    points(i, 0) = degrees[i] * scale * scale;
    points(i, 1) = (outward[i] + (inward.empty() ? 0 : inward[i])) * scale * scale;
  }
  return kMeans(context, points, k, {.seed = seed});
}

Labels randomStart(size_t n, size_t k, uint64_t seed) {
  Labels labels(n);
  for (size_t i = 0; i < n; ++i) labels[i] = static_cast<Label>(i % k);
  Random(seed).shuffle(labels);
  return labels;
}

}  // namespace blockfit
