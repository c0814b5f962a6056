#include "spectral/operator.h"

#include <array>
#include <cmath>

#include "core/simd.h"
#include "graph/product.h"

namespace blockfit {
namespace {

// A low-rank term's vector, and its coefficient.
template <class T>
struct Factor {
  const T* values;
  double coefficient;
};

// totals += uᵀz over the rows [begin, end), for each factor u.
template <size_t Width, class T>
void project(const std::vector<Factor<T>>& factors, const MatrixOf<T>& z, size_t begin, size_t end,
             double* totals) {
  constexpr size_t kTile = 256;  // short enough for sums in single precision
  const size_t width = Width > 0 ? Width : z.columns;
  for (size_t first = begin; first < end; first += kTile) {
    const size_t count = std::min(end - first, kTile);
    const T* rows = z.row(first);
    for (size_t r = 0; r < factors.size(); ++r) {
      const T* factor = factors[r].values + first;
      for (size_t c = 0; c < width; c += 4) {
        Pack<T, 4> sums[4] = {};
        size_t i = 0;
        for (; i + 4 <= count; i += 4) {
          for (size_t j = 0; j < 4; ++j) sums[j] += factor[i + j] * packAt<4>(rows + (i + j) * width + c);
        }
        for (; i < count; ++i) sums[0] += factor[i] * packAt<4>(rows + i * width + c);
        packAt<4>(totals + r * width + c) +=
            __builtin_convertvector((sums[0] + sums[1]) + (sums[2] + sums[3]), Pack<double, 4>);
      }
    }
  }
}

// products += the rows from `first` on of u · projection, for each factor u.
template <size_t Width, class T>
void addLowRank(const std::vector<Factor<T>>& factors, const MatrixOf<T>& projection, size_t first,
                size_t count, T* products) {
  const size_t width = Width > 0 ? Width : projection.columns;
  for (size_t r = 0; r < factors.size(); ++r) {
    const T* factor = factors[r].values + first;
    for (size_t c = 0; c < width; c += 4) {
      const Pack<T, 4> along = packAt<4>(projection.row(r) + c);
      for (size_t i = 0; i < count; ++i) packAt<4>(products + i * width + c) += factor[i] * along;
    }
  }
}

template <class To, class From>
MatrixOf<To> converted(Context& context, const MatrixOf<From>& matrix) {
  MatrixOf<To> result(matrix.rows, matrix.columns);
  context.forRanges(result.values.size(), size_t{1} << 18, [&](size_t begin, size_t end) {
    std::copy(matrix.values.data() + begin, matrix.values.data() + end, result.values.data() + begin);
  });
  return result;
}

}  // namespace

Operator normalizedAdjacency(Context& context, const Csr& rows, double t) {
  Operator result{&rows, Array<double>(rows.rowCount())};
  context.forRanges(result.size(), size_t{1} << 18, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const double mass = rows.rowSum(i) + t;
      result.mass[i] = mass > 0 ? mass : 1;
    }
  });
  return result;
}

Operator adjacency(const Csr& rows) {
  Operator result{&rows, Array<double>(rows.rowCount(), 1.0)};
  result.bound = 0;
  for (size_t i = 0; i < result.size(); ++i) result.bound = std::max(result.bound, rows.rowSum(i));
  return result;
}

template <class T>
BlockOperator<T>::BlockOperator(Context& context, const Operator& source, size_t width)
    : source_(source),
      inverseMass_(source.size()),
      lowRank_{converted<T>(context, source.lowRank.factors), source.lowRank.coefficients} {
  context.forRanges(source.size(), size_t{1} << 18, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) inverseMass_[i] = static_cast<T>(1 / source.mass[i]);
  });
  // Relay avoids random reads, but pays only for short rows. A longer row uses most of the cache line that
  // its read fetches.
  if (width * sizeof(T) <= 32) relay_ = Relay::ifWorthwhile(context, *source.sparse, source.size());
  if (relay_) relayed_.resize(arrayLength(source.sparse->entryCount(), width));
}

template <class T>
void BlockOperator<T>::apply(Context& context, const MatrixOf<T>& z, MatrixOf<T>& y, Combination combination,
                             const LowRank<T>* deflation) {
  if (z.columns == 4) return applyAtWidth<4>(context, z, y, combination, deflation);
  if (z.columns == 8) return applyAtWidth<8>(context, z, y, combination, deflation);
  applyAtWidth<0>(context, z, y, combination, deflation);
}

template <class T>
template <size_t Width>
void BlockOperator<T>::applyAtWidth(Context& context, const MatrixOf<T>& z, MatrixOf<T>& y,
                                    Combination combination, const LowRank<T>* deflation) {
  using Row = std::array<T, std::max<size_t>(Width, 4)>;
  std::vector<Factor<T>> factors;
  for (const LowRank<T>* term : {&std::as_const(lowRank_), deflation}) {
    for (size_t r = 0; term && r < term->factors.rows; ++r)
      factors.push_back({term->factors.row(r), term->coefficients[r]});
  }
  MatrixOf<T> projection(factors.size(), z.columns);
  const size_t readGrain = relay_ ? relay_->blockSize() : grainFor(projection.values.size());
  const auto sums =
      context.sum(z.rows, readGrain, projection.values.size(), [&](size_t begin, size_t end, double* totals) {
        vectorized([&] {
          project<Width>(factors, z, begin, end, totals);
          if (relay_)
            relay_->send(begin, reinterpret_cast<const Row*>(z.row(0)),
                         reinterpret_cast<Row*>(relayed_.data()));
        });
      });
  for (size_t i = 0; i < sums.size(); ++i)
    projection.values[i] = static_cast<T>(sums[i] * factors[i / z.columns].coefficient);
  Matrix extra;
  if (source_.extra) {
    extra = Matrix(z.rows, z.columns, 0.0);
    source_.extra(context, converted<double>(context, z), extra);
  }

  const auto finish = [&](size_t first, size_t last, T* products) {
    vectorized([&] {
      const size_t width = Width > 0 ? Width : z.columns;
      const size_t count = last - first;
      addLowRank<Width>(factors, projection, first, count, products);
      for (size_t i = 0; extra.rows > 0 && i < count * width; ++i)
        products[i] += static_cast<T>(extra.row(first)[i]);
      const auto ofProduct = static_cast<T>(combination.ofProduct);
      const auto ofInput = static_cast<T>(combination.ofInput);
      const auto ofOutput = static_cast<T>(combination.ofOutput);
      const T* inverseMass = inverseMass_.data() + first;
      const T* input = z.row(first);
      T* output = y.row(first);
      auto combine = [&](const auto& others) {
        for (size_t row = 0; row < count; ++row) {
          const T scale = ofProduct * inverseMass[row];
          for (size_t c = 0, i = row * width; c < width; c += 4, i += 4) {
            Pack<T, 4> value = scale * packAt<4>(products + i);
            others(i, value);
            packAt<4>(output + i) = value;
          }
        }
      };
      // With ofOutput = 0, y may be unset.
      if (ofOutput == 0)
        return combine([&](size_t i, Pack<T, 4>& value) { value += ofInput * packAt<4>(input + i); });
      if (ofInput == 0)
        return combine([&](size_t i, Pack<T, 4>& value) { value += ofOutput * packAt<4>(output + i); });
      combine([&](size_t i, Pack<T, 4>& value) {
        value += ofInput * packAt<4>(input + i) + ofOutput * packAt<4>(output + i);
      });
    });
  };
  const Csr& rows = *source_.sparse;
  context.forRanges(z.rows, relay_ ? readGrain : rows.grain(z.columns / 4.0, z.columns / 4.0),
                    [&](size_t begin, size_t end) {
                      if (!relay_) return forProductTiles(rows, begin, end, z, nullptr, finish);
                      constexpr size_t kWidth = std::tuple_size_v<Row>;
                      MatrixOf<T> products(end - begin, kWidth, 0);
                      vectorized([&] {
                        relay_->receive(begin, reinterpret_cast<const Row*>(relayed_.data()),
                                        [totals = products.row(0)](size_t row, const Row& value) {
                                          for (size_t c = 0; c < kWidth; c += 4)
                                            packAt<4>(totals + row * kWidth + c) +=
                                                packAt<4>(value.data() + c);
                                        });
                      });
                      for (size_t first = begin; first < end; first += 512)
                        finish(first, std::min(end, first + 512), products.row(first - begin));
                    });
}

template class BlockOperator<float>;
template class BlockOperator<double>;

}  // namespace blockfit
