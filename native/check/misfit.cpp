#include "check/misfit.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "core/tally.h"

namespace blockfit {
namespace {

// Neighbours are tested together in pools of this size, because on a sparse graph a single node has too few
// edges to show a difference.
constexpr size_t kPooledNodes = 4;
// This many pools give the misfit to within a few hundredths.
constexpr size_t kMostPools = 2048;

// The node and some near neighbours in its own block, drawn at random.
void growPool(const Csr& rows, LabelView labels, Node node, std::vector<Node>& pool) {
  pool = {node};
  for (size_t next = 0; next < pool.size(); ++next) {
    const std::span<const Node> row = rows.row(pool[next]);
    for (size_t i = 0; i < std::min<size_t>(2 * row.size(), 32) && pool.size() < kPooledNodes; ++i) {
      const Node other = row[keyedHash(node, 32 * next + i) % row.size()];
      if (labels[other] == labels[node] && std::ranges::count(pool, other) == 0) pool.push_back(other);
    }
  }
}

// Pearson's statistic less its mean, with each cell weighed so that nearly empty ones add little noise.
class Dispersion {
 public:
  Dispersion(size_t k, double slack) : links_(k), squares_(k), slack_(slack) {}

  // How far the pool's links to the blocks vary beyond chance and the slack. It is divided by the pool's
  // degree, so that hubs do not dominate. Links within the pool are left out, as the pool was chosen by them.
  double excessOf(const PartGraph& nodes, const PartGraph& blocks, LabelView labels,
                  std::span<const Node> pool) {
    const Label home = labels[pool[0]];
    double degree = 0;
    double mass = 0;
    for (const Node member : pool) {
      mass += nodes.masses[member];
      nodes.rows().forRow(member, [&](Node other, double weight) {
        if (labels[other] == home && std::ranges::count(pool, other) > 0) return;
        links_.add(labels[other], weight);
        squares_.add(labels[other], weight * weight);
        degree += weight;
      });
    }
    const double rest = std::max(0.0, 1 - ratioOrZero(mass, blocks.masses[home]));
    const double volume = blocks.rows().rowSum(home) + 2 * blocks.innerOf(home) * rest;
    double excess = 0;
    const auto addCell = [&](Node block, double count, double size) {
      const double mean = ratioOrZero(degree * count, volume);
      const double gap = links_[block] - mean;
      // The variance of a sum over the pairs with the block's members, given the degree and the cell's total.
      const double spread =
          std::max(0.0, squares_[block] - ratioOrZero(links_[block] * mean, pool.size() * size));
      const double variance = rest * (1 - ratioOrZero(count, volume)) * spread;
      excess += (gap * gap - (1 + slack_) * variance) / (1 + mean);
    };
    addCell(home, 2 * blocks.innerOf(home) * rest, blocks.sizes[home] - pool.size());
    blocks.rows().forRow(home, [&](Node block, double count) { addCell(block, count, blocks.sizes[block]); });
    links_.clear();
    squares_.clear();
    return ratioOrZero(excess, mass);
  }

 private:
  Tally links_;
  Tally squares_;
  double slack_;
};

}  // namespace

bool membersAreAlike(const Context& context, const LayeredGraph& graph, LabelView labels,
                     const LayeredGraph& blocks, double slack) {
  Dispersion dispersion(blocks.size(), slack);
  std::vector<Node> pool;
  double sum = 0;
  double squares = 0;
  for (size_t count = 1; count <= std::min(kMostPools, graph.size()); ++count) {
    context.poll();
    // A large prime visits the nodes in a scattered order.
    growPool(graph.links().rows(), labels, count * 2654435761ULL % graph.size(), pool);
    double excess = 0;
    for (size_t layer = 0; layer < graph.layers.size(); ++layer) {
      const std::vector<PartGraph>& directions = graph.layers[layer].directions;
      for (size_t side = 0; side < directions.size(); ++side)
        excess += dispersion.excessOf(directions[side], blocks.layers[layer].directions[side], labels, pool);
    }
    sum += excess;
    squares += excess * excess;
    // Most graphs are beyond doubt after a few dozen pools.
    if (count >= 64 && sum * sum > 16 * squares) break;
  }
  return sum <= 2 * std::sqrt(squares);
}

PartGraph betweenBlocks(const PartGraph& blocks) {
  PartGraph between{blocks.links, Array<double>(blocks.size())};
  Array<double> totals(blocks.size());
  for (size_t a = 0; a < totals.size(); ++a) totals[a] = blocks.rows().rowSum(a);
  const double volume = std::accumulate(totals.begin(), totals.end(), 0.0);
  for (size_t a = 0; a < totals.size(); ++a) between.masses[a] = ratioOrZero(totals[a], std::sqrt(volume));
  for (int step = 0; step < 50; ++step) {
    Context::pollRunning();
    const double sum = between.volume();
    for (size_t a = 0; a < totals.size(); ++a)
      between.masses[a] = std::sqrt(between.masses[a] * ratioOrZero(totals[a], sum - between.masses[a]));
  }
  return between;
}

bool linkAtRandom(Context& context, const PartGraph& blocks, double slack) {
  const Array<double> masses = betweenBlocks(blocks).masses;
  // For Poisson counts w of mean x, w (w − 1) / x has mean x and variance about 2. Each cell stands twice.
  const auto sums =
      context.sum(blocks.size(), blocks.rows().grain(), 3, [&](size_t begin, size_t end, double* totals) {
        std::array<double, 3> own{};
        for (size_t a = begin; a < end; ++a) {
          blocks.rows().forRow(a, [&](Node b, double weight) {
            own[0] += weight;
            own[1] += weight * (weight - 1) / (masses[a] * masses[b]);
            own[2] += weight != static_cast<double>(static_cast<int64_t>(weight));
          });
        }
        for (size_t i = 0; i < own.size(); ++i) totals[i] += own[i];
      });
  // The test holds only for whole counts. It allows three standard deviations for chance.
  return sums[2] == 0 && sums[1] <= (1 + slack) * sums[0] + 6.0 * blocks.size();
}

}  // namespace blockfit
