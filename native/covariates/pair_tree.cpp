#include "covariates/pair_tree.h"

#include <cmath>
#include <numeric>

#include "core/memory.h"

namespace blockfit {
namespace {

// Fewer pairs than this are summed faster one by one than as a product.
constexpr double kDirectPairs = 256;
// Fewer pairs than this are not worth copying their boxes into the next covariate's tree.
constexpr double kDirectPairsBeforeCopy = 128 * 128;
// The overhead of starting on a run of points, in units of the time to evaluate one weight.
constexpr double kRunCost = 12;
// The memory of one point in a finished tree, with its share of the boxes and their lists.
constexpr double kPointBytes = 160;
constexpr uint32_t kNoBox = UINT32_MAX;

struct Extent {
  double low = INFINITY;
  double high = -INFINITY;
  double mean = 0;
};

Extent extentOf(const Covariate& covariate, size_t axis, std::span<const Node> cells) {
  Extent extent;
  for (const Node cell : cells) {
    const double value = covariate.values[axis * covariate.size + cell];
    extent.low = std::min(extent.low, value);
    extent.high = std::max(extent.high, value);
    extent.mean += value;
  }
  // Rounding must not move the mean of equal values.
  extent.mean = std::clamp(extent.mean / static_cast<double>(cells.size()), extent.low, extent.high);
  return extent;
}

class PairTreeBuilder {
 public:
  PairTreeBuilder(Context& context, const std::vector<Covariate>& covariates, double distanceError)
      : context_(context), covariates_(covariates), distanceError_(distanceError) {
    for (const Covariate& covariate : covariates) order_.push_back(&covariate);
    // Covariates of few dimensions go first. A box is paired with one or two others on a line but with dozens
    // in a plane, and each such pair needs trees for the later covariates.
    std::ranges::stable_sort(order_, {}, &Covariate::dimension);
    tree_.cellOf.resize(covariates[0].size);
    std::iota(tree_.cellOf.begin(), tree_.cellOf.end(), 0);
  }

  // Whether the cost stays within the budget.
  bool addGroup(PairTree::Run cells, double budget) {
    const uint32_t root = addBox(cells, 0, 0);
    pending_.emplace_back(root, root);
    for (size_t step = 0; !pending_.empty(); ++step) {
      if (step % 1024 == 0) context_.poll();
      if (tree_.cost > budget || tree_.cellOf.size() > INT32_MAX / 2) return false;
      const auto [a, b] = pending_.back();
      pending_.pop_back();
      visit(a, b);
    }
    return true;
  }

  PairTree finish() {
    context_.forRanges(shapes_.size(), grainFor(1024), [&](size_t begin, size_t end) {
      for (size_t box = begin; box < end; ++box) joinRuns(tree_.near[box]);
    });
    for (uint32_t box = 0; box < shapes_.size(); ++box) {
      if (tree_.far[box].empty() && tree_.near[box].empty()) continue;
      tree_.depths.resize(std::max<size_t>(tree_.depths.size(), shapes_[box].depth + 1));
      tree_.depths[shapes_[box].depth].push_back(box);
    }
    for (const Covariate& covariate : covariates_) tree_.covariates.push_back(onPoints(covariate));
    return std::move(tree_);
  }

 private:
  // A box as the covariate of its own tree sees it.
  struct Shape {
    // The index in `order_` of that covariate.
    uint32_t turn;
    uint32_t depth;
    uint32_t widestAxis = 0;
    // The second child follows the first.
    uint32_t firstChild = kNoBox;
    uint32_t nextRoot = kNoBox;
    // Where its centre starts in `centres_`.
    size_t centre;
    // Along the widest axis.
    Extent extent{};
    double radius = 0;

    bool hasOneValue() const { return extent.low == extent.high; }
  };

  std::span<Node> cellsOf(PairTree::Run run) { return {tree_.cellOf.data() + run.begin, run.size()}; }

  uint32_t addBox(PairTree::Run run, uint32_t turn, uint32_t depth) {
    const Covariate& covariate = *order_[turn];
    Shape shape{.turn = turn, .depth = depth, .centre = centres_.size()};
    for (uint32_t axis = 0; axis < covariate.dimension(); ++axis) {
      const Extent extent = extentOf(covariate, axis, cellsOf(run));
      centres_.push_back(extent.mean);
      if (extent.high - extent.low <= shape.extent.high - shape.extent.low) continue;
      shape.extent = extent;
      shape.widestAxis = axis;
    }
    for (const Node cell : cellsOf(run)) {
      double square = 0;
      for (size_t axis = 0; axis < covariate.dimension(); ++axis) {
        const double offset = covariate.values[axis * covariate.size + cell] - centres_[shape.centre + axis];
        square += offset * offset;
      }
      shape.radius = std::max(shape.radius, square);
    }
    shape.radius = std::sqrt(shape.radius);
    shapes_.push_back(shape);
    tree_.boxes.push_back(run);
    tree_.far.emplace_back();
    tree_.near.emplace_back();
    if (run.size() > 4096) context_.poll();
    return shapes_.size() - 1;
  }

  // Cuts at the mean, which keeps equal values together and tends to fall between clusters.
  uint32_t firstChildOf(uint32_t box) {
    const Shape shape = shapes_[box];
    if (shape.firstChild != kNoBox) return shape.firstChild;
    const Covariate& covariate = *order_[shape.turn];
    const double* values = covariate.values.data() + shape.widestAxis * covariate.size;
    const double cut = std::max(shape.extent.mean, std::nextafter(shape.extent.low, INFINITY));
    const PairTree::Run run = tree_.boxes[box];
    const std::span<Node> cells = cellsOf(run);
    const auto upper =
        std::partition(cells.begin(), cells.end(), [&](Node cell) { return values[cell] < cut; });
    const auto middle = static_cast<uint32_t>(run.begin + (upper - cells.begin()));
    const uint32_t first = addBox({run.begin, middle}, shape.turn, shape.depth + 1);
    addBox({middle, run.end}, shape.turn, shape.depth + 1);
    return shapes_[box].firstChild = first;
  }

  uint32_t nextRootOf(uint32_t box) {
    if (shapes_[box].nextRoot != kNoBox) return shapes_[box].nextRoot;
    const PairTree::Run run = tree_.boxes[box];
    const auto begin = static_cast<uint32_t>(tree_.cellOf.size());
    if (begin + run.size() > checkedPoints_) {
      checkedPoints_ = 2 * (begin + run.size());
      requireMemory(kPointBytes * checkedPoints_ / 2, "Summing these covariates over all pairs");
      tree_.cellOf.reserve(checkedPoints_);
    }
    tree_.cellOf.resize(begin + run.size());
    std::ranges::copy(cellsOf(run), tree_.cellOf.data() + begin);
    const uint32_t root = addBox({begin, begin + run.end - run.begin}, shapes_[box].turn + 1, 0);
    return shapes_[box].nextRoot = root;
  }

  bool isAdditive(const Shape& a, const Shape& b) const {
    if (a.hasOneValue() || b.hasOneValue()) return true;
    const Covariate& covariate = *order_[a.turn];
    if (covariate.dimension() == 1) {
      const bool areApart = a.extent.high < b.extent.low || b.extent.high < a.extent.low;
      return areApart && covariate.kind != CovariateKind::Both;
    }
    double square = 0;
    for (size_t axis = 0; axis < covariate.dimension(); ++axis) {
      const double offset = centres_[a.centre + axis] - centres_[b.centre + axis];
      square += offset * offset;
    }
    // The mixed second derivative of a distance is at most 1 / gap.
    const double gap = std::sqrt(square) - a.radius - b.radius;
    return gap > 0 && a.radius * b.radius <= distanceError_ * gap * gap;
  }

  void visit(uint32_t a, uint32_t b) {
    const PairTree::Run left = tree_.boxes[a];
    const PairTree::Run right = tree_.boxes[b];
    const double pairs = static_cast<double>(left.size()) * right.size();
    const bool isLast = shapes_[a].turn + 1 == order_.size();
    const bool additive = isAdditive(shapes_[a], shapes_[b]);
    const double productCost = left.size() + right.size() + 3 * kRunCost;
    if (isLast && additive && a != b && productCost < pairs) {
      tree_.far[a].push_back(b);
      tree_.far[b].push_back(a);
      tree_.cost += 2 * productCost;
    } else if (isLast ? additive || pairs <= kDirectPairs : pairs <= kDirectPairsBeforeCopy) {
      tree_.near[a].push_back(right);
      if (a != b) tree_.near[b].push_back(left);
      tree_.cost += (a == b ? 1 : 2) * (pairs + kRunCost);
    } else if (additive) {
      const uint32_t root = nextRootOf(a);
      pending_.emplace_back(root, nextRootOf(b));
    } else if (a == b) {
      const uint32_t child = firstChildOf(a);
      pending_.insert(pending_.end(), {{child + 1, child + 1}, {child, child + 1}, {child, child}});
    } else {
      if (widthOf(a) < widthOf(b)) std::swap(a, b);
      const uint32_t child = firstChildOf(a);
      pending_.insert(pending_.end(), {{child + 1, b}, {child, b}});
    }
  }

  double widthOf(uint32_t box) const { return shapes_[box].extent.high - shapes_[box].extent.low; }

  static void joinRuns(std::vector<PairTree::Run>& runs) {
    std::ranges::sort(runs, {}, &PairTree::Run::begin);
    std::vector<PairTree::Run> joined;
    for (const PairTree::Run run : runs) {
      if (joined.empty() || joined.back().end != run.begin) joined.push_back(run);
      joined.back().end = run.end;
    }
    runs = std::move(joined);
  }

  Covariate onPoints(const Covariate& covariate) {
    const size_t size = tree_.centreOf(shapes_.size());
    Array<double> columns(size * covariate.dimension());
    for (size_t axis = 0; axis < covariate.dimension(); ++axis) {
      double* column = columns.data() + axis * size;
      context_.forRanges(tree_.cellOf.size(), grainFor(4), [&](size_t begin, size_t end) {
        for (size_t point = begin; point < end; ++point)
          column[point] = covariate.values[axis * covariate.size + tree_.cellOf[point]];
      });
      context_.forRanges(shapes_.size(), grainFor(1024), [&](size_t begin, size_t end) {
        for (size_t box = begin; box < end; ++box)
          column[tree_.centreOf(box)] = extentOf(covariate, axis, cellsOf(tree_.boxes[box])).mean;
      });
    }
    return covariate.withValues(size, std::move(columns));
  }

  Context& context_;
  const std::vector<Covariate>& covariates_;
  double distanceError_;
  std::vector<const Covariate*> order_;
  PairTree tree_;
  std::vector<Shape> shapes_;
  std::vector<double> centres_;
  std::vector<std::pair<uint32_t, uint32_t>> pending_;
  size_t checkedPoints_ = 0;
};

}  // namespace

std::shared_ptr<const PairTree> buildPairTree(Context& context, const std::vector<Covariate>& covariates,
                                              std::span<const PairTree::Run> groups, double distanceError,
                                              double budget) {
  PairTreeBuilder builder(context, covariates, distanceError);
  for (const PairTree::Run group : groups) {
    if (!builder.addGroup(group, budget)) return nullptr;
  }
  return std::make_shared<const PairTree>(builder.finish());
}

}  // namespace blockfit
