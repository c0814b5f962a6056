#include "covariates/pair_weights.h"

#include <cmath>
#include <utility>

#include "covariates/tree_product.h"

namespace blockfit {
namespace {

double boundedExp(double x) { return std::exp(std::clamp(x, -kLargestExponent, kLargestExponent)); }

}  // namespace

PairWeights::PairWeights(Context& context, const Design& design, std::vector<double> gamma,
                         std::vector<double> centre, Array<double> logThetas)
    : design_(design),
      gamma_(std::move(gamma)),
      centre_(std::move(centre)),
      logThetas_(std::move(logThetas)),
      nodeFactors_(sideCount(design.isDirected) * design.nodeCount) {
  for (size_t a = 0; a < gamma_.size(); ++a) {
    if (design.covariates[a].kind != CovariateKind::Sum) shift_ -= gamma_[a] * centre_[a];
  }
  const size_t n = design.nodeCount;
  context.forRanges(nodeFactors_.size(), grainFor(16), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const size_t side = i < n ? 0 : 1;
      double exponent = logThetas_.empty() ? 0 : logThetas_[i];
      for (const size_t a : design.factorised)
        exponent += gamma_[a] * (design.covariates[a].termOf(i - side * n, side) - centre_[a] / 2);
      nodeFactors_[i] = boundedExp(exponent);
    }
  });
  for (const Layer& layer : design.layers) {
    Array<double>& own = own_.emplace_back(layer.cellCount, 0.0);
    if (layer.cellCount == design.nodeCount) continue;  // no cell holds a pair
    context.forRanges(layer.cellCount, grainFor(16), [&](size_t begin, size_t end) {
      for (size_t cell = begin; cell < end; ++cell) own[cell] = cellWeight(layer.covariates, cell, cell);
    });
  }
}

double PairWeights::logOffset() const {
  double offset = 0;
  for (size_t a = 0; a < gamma_.size(); ++a)
    offset += gamma_[a] * (centre_[a] + design_.covariates[a].origin / design_.covariates[a].unit);
  return offset;
}

double PairWeights::at(size_t i, size_t j) const {
  double exponent = logThetasOf(i, j);
  for (size_t a = 0; a < gamma_.size(); ++a)
    exponent += gamma_[a] * (design_.covariates[a].feature(i, j) - centre_[a]);
  return boundedExp(exponent);
}

double PairWeights::unlistedAt(size_t i, size_t j) const {
  double exponent = shift_;
  for (const size_t a : design_.streamed) exponent += gamma_[a] * design_.covariates[a].feature(i, j);
  for (const size_t a : design_.expanded) exponent += gamma_[a] * design_.covariates[a].feature(i, j);
  return nodeFactors(0)[i] * nodeFactors(1)[j] * boundedExp(exponent);
}

double PairWeights::layerFactor(const Layer& layer, size_t a, size_t b) const {
  double factor = 1;
  for (const size_t s : layer.shared) factor *= boundedExp(gamma_[s]) - (s == a || s == b ? 0 : 1);
  return factor;
}

double PairWeights::cellWeight(std::span<const Covariate> covariates, size_t cell, size_t other) const {
  double exponent = shift_;
  for (size_t s = 0; s < covariates.size(); ++s)
    exponent += gamma_[design_.streamed[s]] * covariates[s].feature(cell, other);
  return boundedExp(exponent);
}

void PairWeights::cellWeights(std::span<const Covariate> covariates, size_t cell, size_t begin, size_t count,
                              Tile* features, Tile& weights) const {
  for (size_t s = 0; s < covariates.size(); ++s)
    covariates[s].features(cell, begin, count, features[s].data());
  vectorized([&] {
    std::fill_n(weights.data(), count, shift_);
    for (size_t s = 0; s < covariates.size(); ++s)
      addMultiple(weights.data(), gamma_[design_.streamed[s]], features[s].data(), count);
    exponentiate(weights, count);
  });
  // Pairs within a cell are counted apart, so that a node never pairs with itself.
  if (cell - begin < count) weights[cell - begin] = 0;
}

double PairWeights::ownWeight(const Layer& layer, size_t cell) const {
  return own_[&layer - design_.layers.data()][cell];
}

void PairWeights::keepCellWeights(Context& context) {
  if (design_.cellPairs() > kMaxKeptWeights) return;
  for (const Layer& layer : design_.layers) {
    std::vector<Array<double>>& kept = kept_.emplace_back(layer.strips.size());
    context.forRanges(kept.size(), layer.grain(), [&](size_t first, size_t last) {
      std::vector<Tile> features(layer.covariates.size());
      Tile weights{};
      for (size_t s = first; s < last; ++s) {
        const auto [groupBegin, groupEnd, begin, end] = layer.strips[s];
        kept[s].resize((groupEnd - groupBegin) * (end - begin));
        for (size_t cell = groupBegin; cell < groupEnd; ++cell) {
          cellWeights(layer.covariates, cell, begin, end - begin, features.data(), weights);
          std::copy_n(weights.data(), end - begin, kept[s].data() + (cell - groupBegin) * (end - begin));
        }
      }
    });
  }
}

bool PairWeights::isStreaming() const {
  return design_.cellPairs() > std::max(kMaxKeptWeights, 64.0 * design_.nodeCount);
}

// G times the cells' sources, without the diagonal.
std::vector<double> PairWeights::spread(Context& context, size_t index, const std::vector<double>& sources,
                                        size_t width) const {
  const Layer& layer = design_.layers[index];
  if (layer.tree) return multiplyByTree(context, *this, *layer.tree, sources, width);
  std::vector<double> result(sources.size(), 0.0);
  context.forRanges(layer.strips.size(), layer.grain(), [&](size_t first, size_t last) {
    std::vector<Tile> features(layer.covariates.size());
    std::vector<Tile> totals(width);
    Tile weights{};
    for (size_t s = first; s < last; ++s) {
      const Layer::Strip& strip = layer.strips[s];
      const size_t count = strip.end - strip.begin;
      for (size_t cell = strip.groupBegin; cell < strip.groupEnd; ++cell) {
        const double* source = sources.data() + cell * width;
        if (std::all_of(source, source + width, [](double value) { return value == 0; })) continue;
        if (kept_.empty()) cellWeights(layer.covariates, cell, strip.begin, count, features.data(), weights);
        const double* row =
            kept_.empty() ? weights.data() : kept_[index][s].data() + (cell - strip.groupBegin) * count;
        vectorized([&] {
          for (size_t c = 0; c < width; ++c) {
            if (source[c] != 0) addMultiple(totals[c].data(), source[c], row, count);
          }
        });
      }
      for (size_t c = 0; c < width; ++c) {
        for (size_t t = 0; t < count; ++t)
          result[(strip.begin + t) * width + c] = std::exchange(totals[c][t], 0);
      }
    }
  });
  return result;
}

void PairWeights::multiply(Context& context, const Matrix& x, Matrix& y, double scale, size_t side) const {
  const std::span<const double> near = nodeFactors(side);
  const std::span<const double> far = nodeFactors(1 - side);
  const size_t width = x.columns;
  const size_t grain = grainFor(4.0 * width);
  for (size_t index = 0; index < design_.layers.size(); ++index) {
    const Layer& layer = design_.layers[index];
    const size_t size = layer.cellCount * width;
    const auto sources = context.sum(
        x.rows, std::max(grain, layer.cellCount), size, [&](size_t begin, size_t end, double* totals) {
          for (size_t i = begin; i < end; ++i)
            addMultiple(totals + layer.cellOf[i] * width, far[i], x.row(i), width);
        });
    const std::vector<double> received = spread(context, index, sources, width);
    const double factor = scale * layerFactor(layer);
    context.forRanges(x.rows, grain, [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        const size_t place = layer.cellOf[i] * width;

        const double own = own_[index][layer.cellOf[i]];
        for (size_t c = 0; c < width; ++c)
          y(i, c) += factor * near[i] * (received[place + c] + own * (sources[place + c] - far[i] * x(i, c)));
      }
    });
  }
  if (design_.listed.entryCount() == 0) return;
  context.forRanges(x.rows, design_.listed.grain(64), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      for (const Node j : design_.listed.row(i)) {
        const auto [source, target] = fromSide<size_t>(side, i, j);
        addMultiple(y.row(i), scale * (at(source, target) - unlistedAt(source, target)), x.row(j), width);
      }
    }
  });
}

Matrix PairWeights::times(Context& context, const Matrix& x, size_t side) const {
  Matrix product(x.rows, x.columns, 0.0);
  multiply(context, x, product, 1, side);
  return product;
}

Matrix sumRowsByLabel(Context& context, const Matrix& rows, LabelView labels, size_t k, size_t first) {
  const auto sums = context.sum(rows.rows, grainFor(k), k * k, [&](size_t begin, size_t end, double* totals) {
    for (size_t i = begin; i < end; ++i) addMultiple(totals + labels[i] * k, 1, rows.row(i) + first, k);
  });
  return Matrix::copyOf(k, k, sums.data());
}

Matrix crossProduct(Context& context, const Matrix& left, const Matrix& right) {
  const size_t width = right.columns;
  const size_t size = left.columns * width;
  const auto sums =
      context.sum(left.rows, grainFor(size), size, [&](size_t begin, size_t end, double* totals) {
        for (size_t i = begin; i < end; ++i) {
          for (size_t a = 0; a < left.columns; ++a) {
            if (left(i, a) != 0) addMultiple(totals + a * width, left(i, a), right.row(i), width);
          }
        }
      });
  return Matrix::copyOf(left.columns, width, sums.data());
}

Matrix blockWeights(Context& context, const PairWeights& weights, const Matrix& memberships) {
  return crossProduct(context, memberships, weights.times(context, memberships));
}

std::vector<Matrix> blockWeights(Context& context, const PairWeights& weights,
                                 std::span<const Labels> labellings, std::span<const size_t> ks) {
  const size_t n = weights.design().nodeCount;
  const size_t widthLimit = std::min<size_t>(64, (size_t{1} << 21) / n);
  std::vector<Matrix> result;
  while (result.size() < ks.size()) {
    const size_t first = result.size();
    std::vector<size_t> starts{0, ks[first]};
    for (size_t r = first + 1; r < ks.size() && starts.back() + ks[r] <= widthLimit; ++r)
      starts.push_back(starts.back() + ks[r]);
    Matrix indicators(n, starts.back(), 0.0);

    for (size_t r = 0; r + 1 < starts.size(); ++r) {
      for (size_t i = 0; i < n; ++i) indicators(i, starts[r] + labellings[first + r][i]) = 1;
    }
    const Matrix product = weights.times(context, indicators);
    for (size_t r = 0; r + 1 < starts.size(); ++r)
      result.push_back(sumRowsByLabel(context, product, labellings[first + r], ks[first + r], starts[r]));
  }
  return result;
}

}  // namespace blockfit
