#include "sample/block_sampler.h"

#include <cmath>
#include <map>
#include <numeric>

#include "core/error.h"
#include "core/random.h"
#include "graph/build.h"

namespace blockfit {
namespace {

enum Stream : uint8_t { kLabelStream = 1, kDegreeStream, kEdgeStream };

// Nodes of one block whose θ lie within a factor of 2. Pairs are drawn at the largest θ and then rejected
// down to their own rate, which keeps at least a quarter of the draws.
struct Cell {
  Label block;
  double largestTheta = 0;
  std::span<const Node> nodes{};
};

// Some nodes of one cell, to be paired with all cells.
struct Task {
  size_t cell;
  size_t begin;
  size_t end;
  double expectedDraws;
};

class Sampler {
 public:
  explicit Sampler(const BlockSampleSpec& spec) : spec_(spec), members_(assignCells()) {
    for (size_t c = 0; c < cells_.size(); ++c) cells_[c].nodes = members_.of(c);
  }

  std::vector<Task> plan() const {
    constexpr double kDrawsPerTask = 1 << 17;
    std::vector<Task> tasks;
    for (size_t a = 0; a < cells_.size(); ++a) {
      double perNode = 0;
      for (size_t b = spec_.directed ? 0 : a; b < cells_.size(); ++b) {
        perNode += chance(largestMean(a, b)) * cells_[b].nodes.size() * (a == b && !spec_.directed ? 0.5 : 1);
      }
      const size_t size = cells_[a].nodes.size();
      const auto step = static_cast<size_t>(std::clamp(kDrawsPerTask / perNode, 1.0, 1.0 * size));
      for (size_t begin = 0; begin < size; begin += step) {
        const size_t end = std::min(size, begin + step);
        tasks.push_back({a, begin, end, perNode * (end - begin)});
      }
    }
    return tasks;
  }

  EdgeList draw(const Task& task, Random& random) const {
    EdgeList edges;
    for (size_t b = spec_.directed ? 0 : task.cell; b < cells_.size(); ++b) drawPairs(task, b, random, edges);
    return {{edges.sources.begin(), edges.sources.end()},
            {edges.targets.begin(), edges.targets.end()},
            std::move(edges.weights)};
  }

 private:
  double theta(Node node) const { return spec_.degreeParameters.empty() ? 1 : spec_.degreeParameters[node]; }
  double chance(double mean) const { return spec_.counts ? -std::expm1(-mean) : std::min(mean, 1.0); }
  double rate(size_t a, size_t b) const { return spec_.connectivity(cells_[a].block, cells_[b].block); }
  double largestMean(size_t a, size_t b) const {
    return cells_[a].largestTheta * cells_[b].largestTheta * rate(a, b);
  }

  Members assignCells() {
    std::map<std::pair<Label, int>, Label> cellOf;
    Labels assigned(spec_.labels.size());
    for (Node node = 0; node < assigned.size(); ++node) {
      const int octave = std::max(std::ilogb(theta(node)), -40);
      const auto [place, isNew] = cellOf.try_emplace({spec_.labels[node], octave}, cells_.size());
      if (isNew) cells_.push_back({spec_.labels[node]});
      assigned[node] = place->second;
      cells_[place->second].largestTheta = std::max(cells_[place->second].largestTheta, theta(node));
    }
    return {assigned, cells_.size()};
  }

  // Walks the rectangle of the task's nodes by cell b's. Within one cell it keeps the upper triangle.
  void drawPairs(const Task& task, size_t b, Random& random, EdgeList& edges) const {
    const double largest = chance(largestMean(task.cell, b));
    if (!(largest > 0)) return;
    const bool isTriangle = b == task.cell && !spec_.directed;
    const std::span<const Node> sources = cells_[task.cell].nodes.subspan(task.begin, task.end - task.begin);
    const std::span<const Node> targets = cells_[b].nodes.subspan(isTriangle ? task.begin : 0);
    const uint64_t pairs = uint64_t{sources.size()} * targets.size();
    const double meanGap = -1 / std::log1p(-largest);
    for (uint64_t pair = 0;; ++pair) {
      const double gap = random.exponential() * meanGap;
      if (!(gap < static_cast<double>(pairs - pair))) return;
      pair += static_cast<uint64_t>(gap);
      const Node source = sources[pair / targets.size()];
      const Node target = targets[pair % targets.size()];
      if (source == target || (isTriangle && target < source)) continue;
      const double mean = theta(source) * theta(target) * rate(task.cell, b);
      if (!spec_.degreeParameters.empty() && random.uniform() * largest >= chance(mean)) continue;
      edges.add(source, target);
      if (spec_.counts) edges.weights.push_back(random.positivePoisson(mean));
    }
  }

  const BlockSampleSpec& spec_;
  std::vector<Cell> cells_;
  Members members_;
};

void requireMemoryFor(const std::vector<Task>& tasks, double bytesPerEdge) {
  double expected = 0;
  for (const Task& task : tasks) expected += task.expectedDraws;
  requireMemory(expected * bytesPerEdge, describe("Sampling up to ", std::round(expected), " edges"));
}

}  // namespace

Graph sampleInTwoPasses(Context& context, const BlockSampleSpec& spec) {
  const Sampler sampler(spec);
  const std::vector<Task> tasks = sampler.plan();
  requireMemoryFor(tasks, 8);
  const size_t n = spec.labels.size();
  std::vector<std::atomic<uint32_t>> filled(n);
  Csr rows;
  for (size_t pass = 0; pass < 2; ++pass) {
    auto place = [&](Node row, Node target) {
      const uint32_t position = filled[row].fetch_add(1, std::memory_order_relaxed);
      if (pass == 1) rows.targets[rows.offsets[row] + position] = target;
    };
    context.forEach(tasks.size(), [&](size_t task) {
      context.report("sampling", pass * tasks.size() + task, 2 * tasks.size());
      Random random(keyedHash(spec.seed, kEdgeStream), task);
      const EdgeList edges = sampler.draw(tasks[task], random);
      for (size_t i = 0; i < edges.sources.size(); ++i) {
        place(edges.sources[i], edges.targets[i]);
        place(edges.targets[i], edges.sources[i]);
      }
    });
    if (pass == 1) break;
    for (std::atomic<uint32_t>& degree : filled)
      rows.offsets.push_back(rows.offsets.back() + degree.exchange(0));
    rows.targets.resize(rows.offsets.back());
  }
  // Sorting also makes the result independent of the threads' timing.
  context.forRanges(n, rows.grain(16), [&](size_t begin, size_t end) {
    for (size_t row = begin; row < end; ++row)
      std::sort(rows.targets.data() + rows.offsets[row], rows.targets.data() + rows.offsets[row + 1]);
  });
  return Graph::undirected(std::move(rows), false);
}

Graph sampleBlockModel(Context& context, const BlockSampleSpec& spec) {
  const Sampler sampler(spec);
  const std::vector<Task> tasks = sampler.plan();
  requireMemoryFor(tasks, spec.counts ? 40 : 16);
  std::vector<EdgeList> parts(tasks.size());
  context.forEach(tasks.size(), [&](size_t task) {
    context.report("sampling", task, tasks.size());
    Random random(keyedHash(spec.seed, kEdgeStream), task);
    parts[task] = sampler.draw(tasks[task], random);
  });
  return buildGraph(context, spec.labels.size(), viewsOf(parts), {spec.directed, spec.counts}).graph;
}

Labels sampleLabels(Context& context, size_t count, std::span<const double> proportions, uint64_t seed) {
  std::vector<double> cumulative(proportions.size());
  std::partial_sum(proportions.begin(), proportions.end(), cumulative.begin());
  Labels labels(count);
  context.forRanges(count, grainFor(4), [&](size_t begin, size_t end) {
    Random random(keyedHash(seed, kLabelStream), begin);
    for (size_t i = begin; i < end; ++i) labels[i] = static_cast<Label>(random.pick(cumulative));
  });
  return labels;
}

Array<double> sampleTwoPointDegrees(size_t count, double ratio, uint64_t seed) {
  Random random(seed, kDegreeStream);
  Array<double> thetas(count);
  for (double& theta : thetas) theta = (random.uniform() < 0.5 ? 1 : ratio) * 2 / (ratio + 1);
  return thetas;
}

Array<double> samplePowerLawDegrees(size_t count, double exponent, uint64_t seed) {
  Random random(seed, kDegreeStream);
  Array<double> thetas(count);
  for (double& theta : thetas) theta = std::exp(random.exponential() / (exponent - 1));
  const double mean = std::accumulate(thetas.begin(), thetas.end(), 0.0) / count;
  for (double& theta : thetas) theta /= mean;
  return thetas;
}

}  // namespace blockfit
