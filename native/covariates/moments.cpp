#include "covariates/moments.h"

namespace blockfit {
namespace {

// totals += weight · v vᵀ, in the lower triangle.
void addOuter(double* totals, double weight, const std::vector<double>& v) {
  for (size_t a = 0; a < v.size(); ++a) addMultiple(totals + a * v.size(), weight * v[a], v.data(), a + 1);
}

// One layer's moments without its factor, over its pairs in one order: the first node of each is on `side`.
// Within the class, v is (1, factorised features, streamed features).
class LayerMoments {
 public:
  LayerMoments(Context& context, const PairWeights& weights, const Layer& layer, size_t side)
      : weights_(weights),
        layer_(layer),
        side_(side),
        nodeTerms_(1 + weights.design().factorised.size()),
        terms_(nodeTerms_ + layer.covariates.size()),
        totals_(terms_, terms_, 0.0),
        cells_(sideCount(weights.design().isDirected), Matrix(nodeTerms_ * nodeTerms_, layer.cellCount)) {
    addWithinCells(context);
    if (layer.tree) {
      addByTree(context, *layer.tree);
    } else {
      addBetweenCells(context);
    }
  }

  double at(size_t a, size_t b) const { return totals_(std::max(a, b), std::min(a, b)); }

 private:
  void add(const std::vector<double>& sums) { addMultiple(totals_.row(0), 1, sums.data(), sums.size()); }

  // For each cell, three sums over its nodes, with x = (1, factorised values): Σ u x xᵀ as a pair's first
  // node, the same as its second, and that of each node paired with itself.
  std::vector<double> sumNodes(Context& context) const {
    const Design& design = weights_.design();
    const size_t square = nodeTerms_ * nodeTerms_;
    return context.sum(design.nodeCount, std::max(grainFor(square), layer_.cellCount),
                       3 * square * layer_.cellCount, [&](size_t begin, size_t end, double* totals) {
                         std::vector<double> x(nodeTerms_, 1.0);
                         std::vector<double> y = x;
                         for (size_t i = begin; i < end; ++i) {
                           for (size_t a = 1; a < nodeTerms_; ++a) {
                             x[a] = design.covariates[design.factorised[a - 1]].termOf(i, side_);
                             y[a] = design.covariates[design.factorised[a - 1]].termOf(i, 1 - side_);
                           }
                           const double u = weights_.nodeFactors(side_)[i];
                           const double v = weights_.nodeFactors(1 - side_)[i];
                           double* own = totals + 3 * square * layer_.cellOf[i];
                           addOuter(own, u, x);
                           addOuter(own + square, v, y);
                           addMultiple(x.data() + 1, 1, y.data() + 1, nodeTerms_ - 1);
                           addOuter(own + 2 * square, u * v, x);
                         }
                       });
  }

  void describeCell(Matrix& cells, size_t cell, const double* sums) const {
    const size_t q = nodeTerms_;
    cells(0, cell) = sums[0];
    for (size_t a = 1; a < q; ++a) {
      cells(a * q, cell) = sums[a * q] / sums[0];
      for (size_t b = 1; b <= a; ++b)
        cells(a * q + b, cell) = sums[a * q + b] / sums[0] - cells(a * q, cell) * cells(b * q, cell);
    }
  }

  // All ordered pairs of a cell's nodes, less each node with itself, halved.
  void addCell(size_t cell, const double* first, double* totals) const {
    const size_t q = nodeTerms_;
    const double* second = first + q * q;
    const double* selves = second + q * q;
    const double pairs = (first[0] * second[0] - selves[0]) / 2;
    if (pairs <= 1e-15 * selves[0]) return;  // a single node
    const double own = weights_.ownWeight(layer_, cell);
    const auto alone = [&](size_t at) {
      return (first[at] * second[0] + first[0] * second[at] - selves[at]) / 2;
    };
    const auto withOne = [&](size_t a) {
      if (a >= q) return pairs * layer_.covariates[a - q].feature(cell, cell);
      return a == 0 ? pairs : alone(a * q);
    };
    for (size_t a = 0; a < terms_; ++a) {
      totals[a * terms_] += own * withOne(a);
      for (size_t b = 1; b <= a; ++b) {
        totals[a * terms_ + b] +=
            own *
            (a >= q ? layer_.covariates[a - q].feature(cell, cell) * withOne(b)
                    : alone(a * q + b) + (first[a * q] * second[b * q] + first[b * q] * second[a * q]) / 2);
      }
    }
  }

  void addWithinCells(Context& context) {
    const std::vector<double> sums = sumNodes(context);
    const size_t square = nodeTerms_ * nodeTerms_;
    add(context.sum(layer_.cellCount, grainFor(8.0 * terms_ * terms_), terms_ * terms_,
                    [&](size_t begin, size_t end, double* totals) {
                      for (size_t cell = begin; cell < end; ++cell) {
                        const double* own = sums.data() + 3 * square * cell;
                        for (size_t place = 0; place < cells_.size(); ++place)
                          describeCell(cells_[place], cell, own + place * square);
                        addCell(cell, own, totals);
                      }
                    }));
  }

  // A cell with `count` others, which `others` describes. v[a] has room for term a, and holds the streamed
  // ones; `weights` holds G.
  void addTile(size_t cell, const Matrix& others, size_t begin, size_t count, Tile* v, Tile& weights,
               double* totals) const {
    const Matrix& own = cells_.front();
    const size_t q = nodeTerms_;
    const double mass = own(0, cell);
    for (size_t t = 0; t < count; ++t) weights[t] *= mass * others(0, begin + t);
    const double total = dot(weights.data(), v[0].data(), count);
    totals[0] += total;
    for (size_t a = 1; a < q; ++a) {
      const double mean = own(a * q, cell);
      for (size_t t = 0; t < count; ++t) v[a][t] = mean + others(a * q, begin + t);
      for (size_t b = 1; b <= a; ++b) {
        totals[a * terms_ + b] +=
            total * own(a * q + b, cell) + dot(weights.data(), others.row(a * q + b) + begin, count);
      }
    }
    Tile weighted;
    for (size_t a = 1; a < terms_; ++a) {
      for (size_t t = 0; t < count; ++t) weighted[t] = weights[t] * v[a][t];
      for (size_t b = 0; b <= a; ++b) totals[a * terms_ + b] += dot(weighted.data(), v[b].data(), count);
    }
  }

  void addBetweenCells(Context& context) {
    add(context.sum(layer_.strips.size(), layer_.grain(), terms_ * terms_,
                    [&](size_t first, size_t last, double* totals) {
                      std::vector<Tile> v(terms_);
                      v[0].fill(1);
                      Tile weights{};
                      for (size_t s = first; s < last; ++s) {
                        const Layer::Strip& strip = layer_.strips[s];
                        for (size_t cell = strip.groupBegin; cell + 1 < strip.end; ++cell) {
                          const size_t begin = std::max(strip.begin, cell + 1);
                          weights_.cellWeights(layer_.covariates, cell, begin, strip.end - begin,
                                               v.data() + nodeTerms_, weights);
                          vectorized([&] {
                            addTile(cell, cells_.back(), begin, strip.end - begin, v.data(), weights, totals);
                          });
                        }
                      }
                    }));
  }

  // Gives `cells` a column for each point. A centre is a cell of mass 1 whose factorised values are 0.
  static void describePoints(Context& context, const PairTree& tree, Matrix& cells) {
    Matrix points(cells.rows, tree.centreOf(tree.boxes.size()), 0.0);
    std::fill_n(points.row(0), points.columns, 1.0);
    context.forRanges(tree.cellOf.size(), grainFor(4.0 * cells.rows), [&](size_t begin, size_t end) {
      for (size_t row = 0; row < cells.rows; ++row) {
        for (size_t point = begin; point < end; ++point) points(row, point) = cells(row, tree.cellOf[point]);
      }
    });
    cells = std::move(points);
  }

  void addRun(const PairTree& tree, size_t point, const Matrix& others, PairTree::Run run, Tile* v,
              Tile& weights, double* totals) const {
    for (size_t begin = run.begin; begin < run.end; begin += kTileSize) {
      const size_t count = std::min(kTileSize, run.end - begin);
      weights_.cellWeights(tree.covariates, point, begin, count, v + nodeTerms_, weights);
      vectorized([&] { addTile(point, others, begin, count, v, weights, totals); });
    }
  }

  // Between far boxes v is a sum of two independent parts, so their means add up, and so do their
  // covariances. `left` and `right` are the moments of each box with the other's centre.
  void addFarPair(const PairTree& tree, size_t box, size_t other, const double* left, const double* right,
                  double* totals) const {
    const size_t centre = tree.centreOf(box);
    const size_t otherCentre = tree.centreOf(other);
    const double total = left[0] / weights_.cellWeight(tree.covariates, centre, otherCentre) * right[0];
    const auto meanOf = [&](const double* side, size_t a) { return side[a * terms_] / side[0]; };
    const auto mean = [&](size_t a) {
      const double twice = a == 0           ? 1
                           : a < nodeTerms_ ? 0
                                            : tree.covariates[a - nodeTerms_].feature(centre, otherCentre);
      return meanOf(left, a) + meanOf(right, a) - twice;
    };
    for (size_t a = 0; a < terms_; ++a) {
      for (size_t b = 0; b <= a; ++b) {
        double product = mean(a) * mean(b);
        for (const double* side : {left, right})
          product += side[a * terms_ + b] / side[0] - meanOf(side, a) * meanOf(side, b);
        totals[a * terms_ + b] += total * product;
      }
    }
  }

  void addByTree(Context& context, const PairTree& tree) {
    for (Matrix& cells : cells_) describePoints(context, tree, cells);
    const size_t square = terms_ * terms_;
    add(context.sum(tree.boxes.size(), tree.grain(), square, [&](size_t first, size_t last, double* totals) {
      std::vector<Tile> v(terms_);
      v[0].fill(1);
      Tile weights{};
      std::vector<double> sides(2 * square);
      for (size_t box = first; box < last; ++box) {
        const PairTree::Run own = tree.boxes[box];
        for (const PairTree::Run run : tree.near[box]) {
          for (uint32_t point = own.begin; point < own.end; ++point)
            addRun(tree, point, cells_.back(), {std::max(run.begin, point + 1), run.end}, v.data(), weights,
                   totals);
        }
        for (const uint32_t other : tree.far[box]) {
          if (other < box) continue;
          context.poll();
          std::ranges::fill(sides, 0.0);
          addRun(tree, tree.centreOf(other), cells_.front(), own, v.data(), weights, sides.data());
          addRun(tree, tree.centreOf(box), cells_.back(), tree.boxes[other], v.data(), weights,
                 sides.data() + square);
          addFarPair(tree, box, other, sides.data(), sides.data() + square, totals);
        }
      }
    }));
  }

  const PairWeights& weights_;
  const Layer& layer_;
  size_t side_;
  size_t nodeTerms_;
  size_t terms_;
  Matrix totals_;
  // As a pair's first node and, if that differs, as its second. A column a cell. Row (0, 0) is Σ u; row (a,
  // 0) the mean of value a under u; row (a, b) a covariance.
  std::vector<Matrix> cells_;
};

// What the listed pairs add to the moments that they would have unlisted, in the lower triangle.
std::vector<double> listedCorrection(Context& context, const PairWeights& weights) {
  const Design& design = weights.design();
  const size_t terms = 1 + design.covariates.size();
  return context.sum(design.nodeCount, design.listed.grain(64), terms * terms,
                     [&](size_t begin, size_t end, double* totals) {
                       std::vector<double> v(terms, 1.0);
                       for (size_t i = begin; i < end; ++i) {
                         for (const Node j : design.listed.row(i)) {
                           if (j > i && !design.isDirected) break;
                           for (size_t a = 1; a < terms; ++a) v[a] = design.covariates[a - 1].feature(i, j);
                           addOuter(totals, weights.at(i, j), v);
                           for (const size_t a : design.sparse) v[a + 1] = 0;
                           addOuter(totals, -weights.unlistedAt(i, j), v);
                         }
                       }
                     });
}

}  // namespace

Matrix weightMoments(Context& context, const PairWeights& weights) {
  const Design& design = weights.design();
  const size_t terms = 1 + design.covariates.size();
  Matrix moments = Matrix::copyOf(terms, terms, listedCorrection(context, weights).data());
  const size_t sides = sideCount(design.isDirected);
  for (size_t turn = 0; turn < sides * design.layers.size(); ++turn) {
    const Layer& layer = design.layers[turn / sides];
    const LayerMoments sums(context, weights, layer, turn % sides);
    // Each term that is not zero in this layer, and its place there. A shared feature is 1, like term 0.
    std::vector<std::pair<size_t, size_t>> present{{0, 0}};
    for (const size_t a : design.factorised) present.emplace_back(a + 1, present.size());
    for (const size_t a : design.streamed) present.emplace_back(a + 1, present.size());
    for (const size_t a : layer.shared) present.emplace_back(a + 1, 0);
    for (const auto& [a, placeOfA] : present) {
      for (const auto& [b, placeOfB] : present) {
        if (b <= a) moments(a, b) += weights.layerFactor(layer, a - 1, b - 1) * sums.at(placeOfA, placeOfB);
      }
    }
  }
  for (size_t a = 0; a < terms; ++a) {
    for (size_t b = 0; b < a; ++b) moments(b, a) = moments(a, b);
  }
  return moments;
}

}  // namespace blockfit
