#include "graph/product.h"

#include "core/simd.h"

namespace blockfit {
namespace {

// Sums `Packs` packs of `Lanes` columns over each row's neighbours, starting at `x` and `out`.
template <class T, size_t Lanes, size_t Packs, bool Weighted, bool Indirect>
void sumPanel(const Csr& a, size_t begin, size_t end, const T* x, size_t width, T* out,
              const uint32_t* rowOf) {
  // Far enough ahead to hide a trip to memory, near enough to stay within the outstanding misses.
  constexpr size_t kAhead = Lanes * Packs * sizeof(T) > 64 ? 16 : 48;
  const Node* targets = a.targets.data();
  const Offset* offsets = a.offsets.data();
  const double* weights = a.weights.data();
  const Offset lastEntry = a.entryCount() - 1;
  Offset entry = offsets[begin];
  for (size_t row = begin; row < end; ++row, out += width) {
    Pack<T, Lanes> sums[Packs] = {};
    for (const Offset rowEnd = offsets[row + 1]; entry < rowEnd; ++entry) {
      const Node upcoming = targets[std::min(entry + kAhead, lastEntry)];
      if constexpr (Indirect) {
        prefetch(rowOf + upcoming);
      } else {
        for (size_t i = 0; i < Lanes * Packs; i += 64 / sizeof(T)) prefetch(x + upcoming * width + i);
      }
      const T* source = x + (Indirect ? rowOf[targets[entry]] : targets[entry]) * width;
      for (size_t p = 0; p < Packs; ++p) {
        if constexpr (Weighted) {
          sums[p] += static_cast<T>(weights[entry]) * packAt<Lanes>(source + p * Lanes);
        } else {
          sums[p] += packAt<Lanes>(source + p * Lanes);
        }
      }
    }
    for (size_t p = 0; p < Packs; ++p) packAt<Lanes>(out + p * Lanes) = sums[p];
  }
}

template <class T, bool Weighted, bool Indirect>
void sumPanels(const Csr& a, size_t begin, size_t end, const MatrixOf<T>& x, T* out, const uint32_t* rowOf) {
  constexpr size_t kLanes = 32 / sizeof(T);
  vectorized([&] {
    size_t column = 0;
    auto take = [&]<size_t Lanes, size_t Packs>() {
      for (; column + Lanes * Packs <= x.columns; column += Lanes * Packs) {
        sumPanel<T, Lanes, Packs, Weighted, Indirect>(a, begin, end, x.values.data() + column, x.columns,
                                                      out + column, rowOf);
      }
    };
    take.template operator()<kLanes, 4>();
    take.template operator()<kLanes, 2>();
    if (x.columns - column == 12) take.template operator()<4, 3>();
    take.template operator()<kLanes, 1>();
    if constexpr (kLanes > 4) take.template operator()<4, 1>();
  });
}

}  // namespace

template <class T>
void multiplyRows(const Csr& a, size_t begin, size_t end, const MatrixOf<T>& x, T* out,
                  const uint32_t* rowOf) {
  if (a.weights.empty()) {
    (rowOf ? sumPanels<T, false, true> : sumPanels<T, false, false>)(a, begin, end, x, out, rowOf);
  } else {
    (rowOf ? sumPanels<T, true, true> : sumPanels<T, true, false>)(a, begin, end, x, out, rowOf);
  }
}

template void multiplyRows(const Csr&, size_t, size_t, const MatrixOf<float>&, float*, const uint32_t*);
template void multiplyRows(const Csr&, size_t, size_t, const MatrixOf<double>&, double*, const uint32_t*);

}  // namespace blockfit
