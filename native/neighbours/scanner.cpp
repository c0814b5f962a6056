#include "neighbours/scanner.h"

#include <array>
#include <limits>

#include "core/simd.h"

namespace blockfit {
namespace {

// Two packs of queries meet five points at a time, whose sums and operands fill AVX2's sixteen registers.
constexpr size_t kLanes = 8;
constexpr size_t kPanel = 2 * kLanes;
constexpr size_t kAbreast = 5;
// The points that all panels meet in turn stay in a core's own cache.
constexpr size_t kCachedValues = size_t{1} << 17;

using Floats = Pack<float, kLanes>;

struct Tile {
  // By point, and then by query.
  std::array<std::array<float, kPanel>, kAbreast> sums;
  // A bit for each point that is within the bound of some query.
  unsigned near;
};

void measureTile(const float* panel, const std::array<const float*, kAbreast>& points, size_t dimension,
                 const float* bounds, Tile& tile) {
  Floats low[kAbreast]{};
  Floats high[kAbreast]{};
  for (size_t axis = 0; axis < dimension; ++axis, panel += kPanel) {
    const Floats first = packAt<kLanes>(panel);
    const Floats second = packAt<kLanes>(panel + kLanes);
#pragma GCC unroll 5
    for (size_t i = 0; i < kAbreast; ++i) {
      const Floats toFirst = first - points[i][axis];
      const Floats toSecond = second - points[i][axis];
      low[i] += toFirst * toFirst;
      high[i] += toSecond * toSecond;
    }
  }
  tile.near = 0;
#pragma GCC unroll 5
  for (size_t i = 0; i < kAbreast; ++i) {
    packAt<kLanes>(tile.sums[i].data()) = low[i];
    packAt<kLanes>(tile.sums[i].data() + kLanes) = high[i];
    const auto within = reinterpret_cast<Pack<uint64_t, kLanes / 2>>(
        (low[i] <= packAt<kLanes>(bounds)) | (high[i] <= packAt<kLanes>(bounds + kLanes)));
    tile.near |= static_cast<unsigned>((within[0] | within[1] | within[2] | within[3]) != 0) << i;
  }
}

}  // namespace

Scanner::Scanner(Points queries, size_t first, size_t end, NeighbourLists& lists)
    : queries_(queries),
      first_(first),
      lists_(lists),
      counts_(end - first, 0),
      panel_(kPanel * queries.dimension()) {}

// Each list is a heap, with the farthest on top.
void Scanner::keep(Node query, Neighbour neighbour) {
  Neighbour* heap = lists_.row(query);
  uint32_t& count = counts_[query - first_];
  if (count < lists_.columns) {
    heap[count++] = neighbour;
    if (count == lists_.columns) std::make_heap(heap, heap + count);
    return;
  }
  if (!(neighbour < heap[0])) return;
  size_t hole = 0;
  for (size_t child = 1; child < count; child = 2 * hole + 1) {
    child += static_cast<size_t>(child + 1 < count && heap[child] < heap[child + 1]);
    if (!(neighbour < heap[child])) break;
    heap[std::exchange(hole, child)] = heap[child];
  }
  heap[hole] = neighbour;
}

float Scanner::boundOf(Node query) const {
  return countOf(query) < lists_.columns ? std::numeric_limits<float>::infinity()
                                         : lists_(query, 0).squaredDistance;
}

void Scanner::fillPanel(std::span<const Node> queries) {
  std::array<const float*, kPanel> rows{};
  for (size_t lane = 0; lane < kPanel; ++lane)
    rows[lane] = queries_[queries[std::min(lane, queries.size() - 1)]];
  for (size_t axis = 0; axis < queries_.dimension(); ++axis) {
    for (size_t lane = 0; lane < kPanel; ++lane) panel_[axis * kPanel + lane] = rows[lane][axis];
  }
}

void Scanner::comparePanel(std::span<const Node> queries, Points points, std::span<const Node> candidates) {
  std::array<float, kPanel> bounds{};
  for (size_t lane = 0; lane < kPanel; ++lane)
    bounds[lane] = lane < queries.size() ? boundOf(queries[lane]) : -1;
  std::array<const float*, kAbreast> rows{};
  Tile tile{};
  for (size_t first = 0; first < candidates.size(); first += kAbreast) {
    const size_t count = std::min(kAbreast, candidates.size() - first);
    for (size_t i = 0; i < kAbreast; ++i) rows[i] = points[candidates[first + std::min(i, count - 1)]];
    measureTile(panel_.data(), rows, points.dimension(), bounds.data(), tile);
    for (unsigned near = tile.near & ((1U << count) - 1); near != 0; near &= near - 1) {
      const size_t i = std::countr_zero(near);
      unsigned lanes = 0;
      for (size_t lane = 0; lane < kPanel; ++lane)
        lanes |= static_cast<unsigned>(tile.sums[i][lane] <= bounds[lane]) << lane;
      for (; lanes != 0; lanes &= lanes - 1) {
        const size_t lane = std::countr_zero(lanes);
        keep(queries[lane], {tile.sums[i][lane], candidates[first + i]});
        bounds[lane] = boundOf(queries[lane]);
      }
    }
  }
}

void Scanner::compare(const Context& context, std::span<const Node> queries, Points points,
                      std::span<const Node> candidates) {
  // Filling a panel costs as much as comparing it with some tens of points.
  const size_t step = std::max<size_t>(kCachedValues / points.dimension(), 512);
  for (size_t first = 0; first < candidates.size(); first += step) {
    context.poll();
    for (size_t at = 0; at < queries.size(); at += kPanel) {
      const std::span some = queries.subspan(at, std::min(kPanel, queries.size() - at));
      vectorized([&] {
        fillPanel(some);
        comparePanel(some, points, candidates.subspan(first, std::min(step, candidates.size() - first)));
      });
    }
  }
}

void Scanner::finish() {
  for (size_t i = 0; i < counts_.size(); ++i)
    std::sort(lists_.row(first_ + i), lists_.row(first_ + i) + counts_[i]);
}

}  // namespace blockfit
