#include "describe/packing.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>
#include <utility>
#include <vector>

#include "core/random.h"

namespace blockfit {
namespace {

using Point = std::complex<double>;
using Centres = std::vector<Point>;

// Discs start more crowded than they can stay, so that they press against the outline all round.
constexpr double kPackedShare = 0.85;
// The overlap that may remain, as a share of two radii. Until then the outline grows, by this factor at a
// time.
constexpr double kOverlapLeft = 0.05;
constexpr double kOutlineGrowth = 1.02;
// The passes after a division. A few do for a stage of many discs, which earlier stages have put nearly
// right.
constexpr double kFewestPasses = 2;
constexpr double kMostPasses = 30;
// Effort beyond this many passes goes into further tries, which stop helping at about kMostTries.
constexpr double kPassesATry = 10;
constexpr double kMostTries = 32;
// The share of the way that a disc is drawn in the first pass. More would let discs jump over each other.
constexpr double kFirstPull = 0.3;
// A link that leaves a disc's branch pulls this much. At full strength, linked branches would mingle.
constexpr double kPullAbroad = 0.1;
// Links turn a dividing pair with a force of up to 1, and chance with this.
constexpr double kChance = 0.1;

// std::abs guards against overflow, which is slow.
double lengthOf(Point point) { return std::sqrt(std::norm(point)); }

Point directionOf(Point point) { return point == Point() ? point : point / lengthOf(point); }

double squaresOf(const std::vector<double>& radii) {
  return std::inner_product(radii.begin(), radii.end(), radii.begin(), 0.0);
}

// The discs of one stage, as they settle within an outline of the given half height.
class Settling {
 public:
  Settling(const Crowd& crowd, LabelView parents, Outline outline, double height, Centres points)
      : crowd_(crowd), parents_(parents), outline_(outline), height_(height), points_(std::move(points)) {}

  Centres& points() { return points_; }

  // Draws each disc towards those that it is linked to, and into the round that each of its branches would
  // fill.
  void pull(double strength) {
    const auto& [radii, homes, links] = crowd_;
    Centres moves(radii.size());
    std::vector<double> weights(radii.size());
    for (const auto& [from, to, weight] : links) {
      const Point way = points_[to] - points_[from];
      const double length = lengthOf(way);
      const double gap = std::min(length - radii[from] - radii[to], 2 * radii[from]);
      const double share = isWithin(parents_, homes[to], homes[from]) ? 1 : kPullAbroad;
      if (gap > 0) moves[from] += way * (share * weight * gap / length);
      weights[from] += weight;
    }
    Centres moments(parents_.size() + 1);
    std::vector<double> areas(parents_.size() + 1);
    for (size_t disc = 0; disc < radii.size(); ++disc) {
      moments[homes[disc]] += radii[disc] * radii[disc] * points_[disc];
      areas[homes[disc]] += radii[disc] * radii[disc];
    }
    for (size_t branch = 0; branch < parents_.size(); ++branch) {
      moments[parents_[branch]] += moments[branch];
      areas[parents_[branch]] += areas[branch];
    }
    for (size_t disc = 0; disc < radii.size(); ++disc) {
      Point move = weights[disc] > 0 ? moves[disc] / weights[disc] : Point();
      for (size_t branch = homes[disc]; branch < parents_.size(); branch = parents_[branch]) {
        const Point way = moments[branch] / areas[branch] - points_[disc];
        const double excess = lengthOf(way) + radii[disc] - std::sqrt(areas[branch] / kPackedShare);
        move += directionOf(way) * std::clamp(excess, 0.0, 2 * radii[disc]);
      }
      points_[disc] += strength * move * std::min(1.0, 2 * radii[disc] / (lengthOf(move) + 1e-9));
    }
  }

  // Moves discs into the outline and out of each other, the smaller of two the further.
  void push() {
    const std::vector<double>& radii = crowd_.radii;
    for (size_t disc = 0; disc < radii.size(); ++disc) confine(points_[disc], radii[disc]);
    forOverlaps([&](size_t a, size_t b, Point way, double length) {
      const Point move =
          (length > 0 ? way / length : std::polar(1.0, 1.0 * a)) * (radii[a] + radii[b] - length);
      const double share = radii[b] * radii[b] / (radii[a] * radii[a] + radii[b] * radii[b]);
      points_[a] -= share * move;
      points_[b] += (1 - share) * move;
    });
  }

  bool isClear() {
    bool clear = true;
    forOverlaps([&](size_t a, size_t b, Point /*way*/, double length) {
      clear = clear && length >= (1 - kOverlapLeft) * (crowd_.radii[a] + crowd_.radii[b]);
    });
    return clear;
  }

  void grow() {
    height_ *= kOutlineGrowth;
    for (Point& point : points_) point *= kOutlineGrowth;
  }

 private:
  void confine(Point& point, double radius) const {
    const auto reach = [&](double at, double half) {
      return std::abs(at) / std::max(half - radius, 1e-3 * half);
    };
    const double x = reach(point.real(), outline_.aspect * height_);
    const double y = reach(point.imag(), height_);
    if (x * x + y * y <= 1) return;
    const double power = outline_.power;
    point /= std::max(1.0, std::pow(std::pow(x, power) + std::pow(y, power), 1 / power));
  }

  // visit(a, b, from a to b, its length), perhaps twice. A grid of about one cell a disc finds the pairs.
  template <class Visit>
  void forOverlaps(const Visit& visit) {
    const std::vector<double>& radii = crowd_.radii;
    const auto side = static_cast<size_t>(std::sqrt(radii.size() / 2 + 1));
    const auto cellOf = [&, scale = 0.5 * side / (outline_.aspect * height_)](double at) {
      return static_cast<size_t>(std::clamp(at * scale + 0.5 * side, 0.0, side - 1.0));
    };
    lastEntries_.assign(side * side, -1);
    entries_.clear();
    for (size_t disc = 0; disc < radii.size(); ++disc) {
      const Point low = points_[disc] - Point(radii[disc], radii[disc]);
      const Point high = points_[disc] + Point(radii[disc], radii[disc]);
      for (size_t row = cellOf(low.imag()); row <= cellOf(high.imag()); ++row) {
        for (size_t column = cellOf(low.real()); column <= cellOf(high.real()); ++column) {
          Label& last = lastEntries_[row * side + column];
          for (Label entry = last; entry >= 0; entry = entries_[entry].second) {
            const size_t other = entries_[entry].first;
            const Point way = points_[other] - points_[disc];
            const double reach = radii[disc] + radii[other];
            if (std::norm(way) < reach * reach) visit(disc, other, way, lengthOf(way));
          }
          entries_.emplace_back(disc, last);
          last = static_cast<Label>(entries_.size() - 1);
        }
      }
    }
  }

  const Crowd& crowd_;
  LabelView parents_;
  Outline outline_;
  double height_;
  Centres points_;
  // Each cell's last entry, and each entry's disc and the entry before it.
  std::vector<Label> lastEntries_;
  std::vector<std::pair<size_t, Label>> entries_;
};

// Undoes the merges of a stage. Each half of a pair takes the side to which its other links lead.
Centres divided(const PairingStage& stage, const Centres& wholes, Random& random) {
  const size_t count = stage.radii.size();
  Centres points(count);
  Centres leanings(count);
  for (size_t disc = 0; disc < count; ++disc) points[disc] = wholes[stage.merged[disc]];
  std::vector<double> weights(wholes.size());
  for (const auto& [from, to, weight] : stage.links) {
    if (stage.merged[from] == stage.merged[to]) continue;
    leanings[from] += weight * directionOf(points[to] - points[from]);
    weights[stage.merged[from]] += weight;
  }
  std::vector<size_t> firsts(wholes.size(), count);
  for (size_t b = 0; b < count; ++b) {
    const size_t a = std::exchange(firsts[stage.merged[b]], b);
    if (a == count) continue;
    const double share = std::pow(stage.radii[b] / std::hypot(stage.radii[a], stage.radii[b]), 2);
    // Chance decides where the links do not, and makes the tries differ.
    const Point chance = std::polar(kChance, 2 * std::numbers::pi * random.uniform());
    const double weight = weights[stage.merged[b]];
    const Point lean = weight > 0 ? (share * leanings[a] - (1 - share) * leanings[b]) / weight : Point();
    const Point way = directionOf(lean + chance) * (stage.radii[a] + stage.radii[b]);
    points[a] += share * way;
    points[b] -= (1 - share) * way;
  }
  return points;
}

Centres unfolded(const Context& context, const std::vector<PairingStage>& stages, LabelView parents,
                 Outline outline, double effort, Random random) {
  const std::vector<double>& radii = stages[0].radii;
  const double unitArea = 4 * outline.aspect * std::pow(std::tgamma(1 + 1 / outline.power), 2) /
                          std::tgamma(1 + 2 / outline.power);
  const double height = std::max(std::sqrt(std::numbers::pi * squaresOf(radii) / kPackedShare / unitArea),
                                 *std::max_element(radii.begin(), radii.end()));
  Centres points(1);
  for (size_t at = stages.size(); at-- > 0;) {
    const PairingStage& stage = stages[at];
    Settling settling(stage, parents, outline, height, divided(stage, points, random));
    const auto passes = static_cast<size_t>(
        std::clamp(effort * radii.size() / stage.radii.size(), kFewestPasses, kMostPasses));
    for (size_t pass = 1; pass <= passes; ++pass) {
      context.poll();
      if (pass < passes) settling.pull(kFirstPull * (1 - 1.0 * pass / passes));
      settling.push();
    }
    while (at == 0 && !settling.isClear()) {
      context.poll();
      settling.grow();
      settling.push();
      settling.push();
    }
    points = std::move(settling.points());
  }
  return points;
}

// The length of the links, times the size of the outline that holds all, so that compact layouts win too.
double costOf(const Crowd& crowd, const Centres& points, Outline outline) {
  double size = 0;
  for (size_t disc = 0; disc < points.size(); ++disc) {
    const double radius = crowd.radii[disc];
    size = std::max({size, (std::abs(points[disc].real()) + radius) / outline.aspect,
                     std::abs(points[disc].imag()) + radius});
  }
  std::vector<double> totals(points.size());
  for (const DiscLink& link : crowd.links) totals[link.from] += link.weight;
  double length = 1e-9;
  // By their plain weights, the links of small discs would count for nothing.
  for (const auto& [from, to, weight] : crowd.links)
    length += crowd.radii[from] * weight / totals[from] * lengthOf(points[to] - points[from]);
  return length * size;
}

}  // namespace

Matrix packDiscs(Context& context, Crowd crowd, LabelView parents, Outline outline, double effort) {
  Matrix centres(crowd.radii.size(), 2, 0.0);
  if (centres.rows < 2) return centres;
  const std::vector<PairingStage> stages = pairUp(context, std::move(crowd), parents);
  const auto tries = static_cast<size_t>(std::clamp(effort / kPassesATry, 1.0, kMostTries));
  std::vector<Centres> layouts(tries);
  std::vector<double> costs(tries);
  context.forEach(tries, [&](size_t attempt) {
    layouts[attempt] = unfolded(context, stages, parents, outline, effort, Random(0, attempt));
    costs[attempt] = costOf(stages[0], layouts[attempt], outline);
  });
  const Centres& best = layouts[std::min_element(costs.begin(), costs.end()) - costs.begin()];
  for (size_t disc = 0; disc < best.size(); ++disc) {
    centres(disc, 0) = best[disc].real();
    centres(disc, 1) = best[disc].imag();
  }
  return centres;
}

}  // namespace blockfit
