#include "describe/placement.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace blockfit {
namespace {

// Each round moves nodes towards their neighbours. This many let that spread across a community of thousands.
// Dense graphs need fewer, and get fewer.
constexpr double kPlacementRounds = 30;
constexpr double kPlacementVisits = 1.5e7;
// The weight of an edge to another block. It is low, so that it draws a node to that side of the disc without
// distorting the block's own layout.
constexpr double kOuterPull = 0.3;
const double kGoldenAngle = std::numbers::pi * (3 - std::sqrt(5.0));

struct Spot {
  double x;
  double y;
  Node node;
};

// Orders spots as a k-d tree does: splits them at the median along (dx, dy), then each half at a right angle
// to that, and so on. Two sets of equal size in this order can be matched index by index.
void orderByHalves(std::span<Spot> spots, double dx, double dy) {
  if (spots.size() < 2) return;
  const size_t half = spots.size() / 2;
  std::nth_element(spots.data(), spots.data() + half, spots.data() + spots.size(),
                   [&](const Spot& a, const Spot& b) {
                     return std::pair(a.x * dx + a.y * dy, a.node) < std::pair(b.x * dx + b.y * dy, b.node);
                   });
  orderByHalves(spots.first(half), -dy, dx);
  orderByHalves(spots.subspan(half), -dy, dx);
}

// The seeds of a sunflower (Vogel 1979), which cover a disc evenly at any count.
std::vector<Spot> seatsIn(const double* disc, std::span<const Node> nodes) {
  std::vector<Spot> seats(nodes.size());
  for (size_t i = 0; i < seats.size(); ++i) {
    const double reach = seats.size() == 1 ? 0 : disc[2] * std::sqrt((i + 0.5) / seats.size());
    seats[i] = {disc[0] + reach * std::cos(i * kGoldenAngle), disc[1] + reach * std::sin(i * kGoldenAngle),
                nodes[i]};
  }
  return seats;
}

Spot amidNeighbours(const Graph& graph, LabelView labels, const Matrix& points, const double* disc,
                    Node node) {
  Spot sum{points(node, 0), points(node, 1), node};
  double pulls = 1;
  graph.forNeighbours(node, [&](Node other, double /*weight*/) {
    double x = points(other, 0) - disc[0];
    double y = points(other, 1) - disc[1];
    double pull = 1;
    if (labels[other] != labels[node]) {
      const double toRim = disc[2] / std::max(disc[2], std::sqrt(x * x + y * y));
      x *= toRim;
      y *= toRim;
      pull = kOuterPull;
    }
    sum.x += pull * (disc[0] + x);
    sum.y += pull * (disc[1] + y);
    pulls += pull;
  });
  return {sum.x / pulls, sum.y / pulls, node};
}

}  // namespace

Matrix placeMembers(Context& context, const Graph& graph, LabelView labels, const Matrix& discs) {
  const Members members(labels, discs.rows);
  const auto rounds =
      static_cast<size_t>(std::clamp(kPlacementVisits / (graph.edgeCount() + 1), 2.0, kPlacementRounds));
  Matrix points(labels.size(), 2);
  Matrix next(labels.size(), 2);
  for (size_t round = 0; round <= rounds; ++round) {
    context.report("layout", round, rounds);
    context.forEach(discs.rows, [&](size_t block) {
      std::vector<Spot> seats = seatsIn(discs.row(block), members.of(block));
      std::vector<Spot> wishes = seats;
      if (round > 0) {
        for (Spot& wish : wishes) wish = amidNeighbours(graph, labels, points, discs.row(block), wish.node);
        // The direction of the splits turns each round, or their lines would show in the picture.
        for (auto* spots : {&seats, &wishes})
          orderByHalves(*spots, std::cos(round * kGoldenAngle), std::sin(round * kGoldenAngle));
      }
      for (size_t i = 0; i < seats.size(); ++i) {
        next(wishes[i].node, 0) = seats[i].x;
        next(wishes[i].node, 1) = seats[i].y;
      }
    });
    std::swap(points, next);
  }
  return points;
}

}  // namespace blockfit
