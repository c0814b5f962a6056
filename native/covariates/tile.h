#pragma once

#include <array>
#include <cstdint>

#include "core/simd.h"

// Arithmetic on the short runs of pairs that streaming keeps in the first-level cache. A tile starts zeroed,
// and whole packs of four are processed, so up to three values past `count` may be touched.
namespace blockfit {

constexpr size_t kTileSize = 256;
using Tile = std::array<double, kTileSize>;

// Exponents are held within ± this. A product of three weights then stays finite, and no fit comes near it.
constexpr double kLargestExponent = 230;

// Accurate to about 1e-14.
inline void exponentiate(Tile& tile, size_t count) {
  using Doubles = Pack<double, 4>;
  using Bits = Pack<uint64_t, 4>;
  constexpr double kRounder = 0x1.8p52;  // adding it leaves the nearest integer in the low bits
  for (size_t t = 0; t < count; t += 4) {
    Doubles x = packAt<4>(tile.data() + t);
    x = x > -kLargestExponent ? x : Doubles{} - kLargestExponent;
    x = x < kLargestExponent ? x : Doubles{} + kLargestExponent;
    const Doubles rounded = x * 1.4426950408889634 + kRounder;
    const Doubles r = x - (rounded - kRounder) * 0.6931471805599453;
    const Doubles r2 = r * r;
    const Doubles r4 = r2 * r2;
    const Doubles low = (1 + r) + r2 * (1.0 / 2 + r * (1.0 / 6));
    const Doubles middle = (1.0 / 24 + r * (1.0 / 120)) + r2 * (1.0 / 720 + r * (1.0 / 5040));
    const Doubles high = (1.0 / 40320 + r * (1.0 / 362880)) + r2 * (1.0 / 3628800 + r * (1.0 / 39916800));
    const auto power = reinterpret_cast<Doubles>((reinterpret_cast<Bits>(rounded) + 1023) << 52U);
    packAt<4>(tile.data() + t) = (low + r4 * (middle + r4 * high)) * power;
  }
}

// Unlike the functions above, this and addMultiple() touch nothing past `count`.
inline double dot(const double* left, const double* right, size_t count) {
  Pack<double, 4> sums[4] = {};
  size_t t = 0;
  for (; t + 16 <= count; t += 16) {
    for (size_t s = 0; s < 4; ++s) sums[s] += packAt<4>(left + t + 4 * s) * packAt<4>(right + t + 4 * s);
  }
  const Pack<double, 4> all = (sums[0] + sums[1]) + (sums[2] + sums[3]);
  double total = (all[0] + all[1]) + (all[2] + all[3]);
  for (; t < count; ++t) total += left[t] * right[t];
  return total;
}

inline void addMultiple(double* __restrict totals, double factor, const double* values, size_t count) {
  for (size_t t = 0; t < count; ++t) totals[t] += factor * values[t];
}

}  // namespace blockfit
