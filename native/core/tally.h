#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>

#include "core/memory.h"

namespace blockfit {

// A tally's total for one key, which knows whether anything was added. Counts must be positive. Real weights
// may be anything: a square can round to 0, so an unused total is −0, which no sum of other numbers gives.
template <class Weight>
class Total {
 public:
  bool isUsed() const {
    if constexpr (std::is_integral_v<Weight>) {
      return sum_ != 0;
    } else {
      return std::bit_cast<uint64_t>(sum_) != std::bit_cast<uint64_t>(kUnused);
    }
  }
  // Adding 0 turns −0 into 0, here and in value().
  void add(Weight weight) { sum_ += weight + 0; }
  Weight value() const { return sum_ + 0; }
  // The value, leaving the total unused.
  Weight take() { return std::exchange(*this, {}).value(); }

 private:
  static constexpr Weight kUnused = -Weight{0};
  Weight sum_ = kUnused;
};

// Adds up weights by key, at a cost that depends on the keys met and not on how many there could be.
//
// Each addition to a key waits for the last. That wait is far shorter for whole numbers, so counts should be
// kept in those.
template <class Weight>
class TallyOf {
 public:
  explicit TallyOf(size_t keyLimit) : totals_(keyLimit), keys_(keyLimit + 1) {}

  void add(uint32_t key, Weight weight) {
    addAll([&](const auto& addOne) { addOne(key, weight); });
  }
  // forEach(add) calls add(key, weight) for each entry.
  template <class ForEach>
  void addAll(const ForEach& forEach) {
    Total<Weight>* totals = totals_.data();
    uint32_t* keys = keys_.data();
    size_t count = count_;
    forEach([&](uint32_t key, Weight weight) {
      keys[count] = key;  // kept only if new; a branch here would be unpredictable
      count += !totals[key].isUsed();
      totals[key].add(weight);
    });
    count_ = count;
  }
  Weight operator[](uint32_t key) const { return totals_[key].value(); }
  bool has(uint32_t key) const { return totals_[key].isUsed(); }
  // In order of first appearance.
  std::span<const uint32_t> keys() const { return {keys_.data(), count_}; }

  // visit(key, total) for each key, leaving the tally empty.
  template <class Visit>
  void drain(const Visit& visit) {
    for (const uint32_t key : keys()) {
      visit(key, totals_[key].value());
      totals_[key] = {};
    }
    count_ = 0;
  }
  void clear() {
    drain([](uint32_t /*key*/, Weight /*total*/) {});
  }

 private:
  Array<Total<Weight>> totals_;
  Array<uint32_t> keys_;
  size_t count_ = 0;
};

using Tally = TallyOf<double>;

}  // namespace blockfit
