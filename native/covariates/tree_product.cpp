#include "covariates/tree_product.h"

namespace blockfit {
namespace {

// One task's share of the product. The matrices have a column a point, so that a run of points is contiguous.
class BoxProduct {
 public:
  BoxProduct(const PairWeights& weights, const PairTree& tree, const Matrix& sources, Matrix& received)
      : weights_(weights),
        tree_(tree),
        sources_(sources),
        received_(received),
        features_(tree.covariates.size()),
        sums_(sources.rows) {}

  void addNear(size_t box) {
    for (size_t point = tree_.boxes[box].begin; point < tree_.boxes[box].end; ++point) {
      std::ranges::fill(sums_, 0.0);
      for (const PairTree::Run run : tree_.near[box]) gather(point, run);
      for (size_t c = 0; c < sums_.size(); ++c) received_(c, point) += sums_[c];
    }
  }

  // G(x, y) = G(x, b) G(a, y) / G(a, b), for the centres a and b.
  void addFar(size_t box, size_t other) {
    std::ranges::fill(sums_, 0.0);
    gather(tree_.centreOf(box), tree_.boxes[other]);
    const double scale =
        1 / weights_.cellWeight(tree_.covariates, tree_.centreOf(box), tree_.centreOf(other));
    forTiles(tree_.centreOf(other), tree_.boxes[box], [&](size_t c, size_t begin, size_t count) {
      addMultiple(received_.row(c) + begin, scale * sums_[c], tile_.data(), count);
    });
  }

 private:
  // body(row, begin, count), with the weights between `point` and those points in `tile_`.
  template <class Body>
  void forTiles(size_t point, PairTree::Run run, const Body& body) {
    for (size_t begin = run.begin; begin < run.end; begin += kTileSize) {
      const size_t count = std::min(kTileSize, run.end - begin);
      weights_.cellWeights(tree_.covariates, point, begin, count, features_.data(), tile_);
      vectorized([&] {
        for (size_t c = 0; c < sums_.size(); ++c) body(c, begin, count);
      });
    }
  }

  void gather(size_t point, PairTree::Run run) {
    forTiles(point, run, [&](size_t c, size_t begin, size_t count) {
      sums_[c] += dot(tile_.data(), sources_.row(c) + begin, count);
    });
  }

  const PairWeights& weights_;
  const PairTree& tree_;
  const Matrix& sources_;
  Matrix& received_;
  std::vector<Tile> features_;
  Tile tile_{};
  std::vector<double> sums_;
};

}  // namespace

std::vector<double> multiplyByTree(Context& context, const PairWeights& weights, const PairTree& tree,
                                   const std::vector<double>& sources, size_t width) {
  const size_t points = tree.cellOf.size();
  requireMemory(16.0 * points * width, "Summing these covariates over all pairs");
  Matrix sent(width, points);
  Matrix received(width, points);
  context.forRanges(points, grainFor(4.0 * width), [&](size_t begin, size_t end) {
    for (size_t c = 0; c < width; ++c) {
      for (size_t point = begin; point < end; ++point) {
        sent(c, point) = sources[tree.cellOf[point] * width + c];
        received(c, point) = 0;
      }
    }
  });
  for (const std::vector<uint32_t>& boxes : tree.depths) {
    context.forRanges(boxes.size(), tree.grain(), [&](size_t first, size_t last) {
      BoxProduct product(weights, tree, sent, received);
      for (size_t turn = first; turn < last; ++turn) {
        if (!tree.near[boxes[turn]].empty()) product.addNear(boxes[turn]);
        for (const uint32_t other : tree.far[boxes[turn]]) {
          context.poll();
          product.addFar(boxes[turn], other);
        }
      }
    });
  }
  std::vector<double> result(sources.size(), 0.0);
  for (size_t point = 0; point < points; ++point) {
    if (point % 4096 == 0) context.poll();
    for (size_t c = 0; c < width; ++c) result[tree.cellOf[point] * width + c] += received(c, point);
  }
  return result;
}

}  // namespace blockfit
