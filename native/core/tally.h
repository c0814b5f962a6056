#pragma once

#include <cstdint>
#include <span>

#include "core/memory.h"

namespace blockfit {

// Adds up positive weights by key, at a cost that depends on the keys met and not on how many there could be.
//
// Each addition to a key waits for the last. That wait is far shorter for whole numbers, so counts should be
// kept in those.
template <class Weight>
class TallyOf {
 public:
  explicit TallyOf(size_t keyLimit) : totals_(keyLimit, 0), keys_(keyLimit + 1) {}

  void add(uint32_t key, Weight weight) {
    addAll([&](const auto& addOne) { addOne(key, weight); });
  }
  // forEach(add) calls add(key, weight) for each entry.
  template <class ForEach>
  void addAll(const ForEach& forEach) {
    Weight* totals = totals_.data();
    uint32_t* keys = keys_.data();
    size_t count = count_;
    forEach([&](uint32_t key, Weight weight) {
      keys[count] = key;  // kept only if new; a branch here would be unpredictable
      count += totals[key] == 0;
      totals[key] += weight;
    });
    count_ = count;
  }
  Weight operator[](uint32_t key) const { return totals_[key]; }
  // In order of first appearance.
  std::span<const uint32_t> keys() const { return {keys_.data(), count_}; }

  // visit(key, total) for each key, leaving the tally empty.
  template <class Visit>
  void drain(const Visit& visit) {
    for (const uint32_t key : keys()) {
      visit(key, totals_[key]);
      totals_[key] = 0;
    }
    count_ = 0;
  }
  void clear() {
    drain([](uint32_t /*key*/, Weight /*total*/) {});
  }

 private:
  Array<Weight> totals_;
  Array<uint32_t> keys_;
  size_t count_ = 0;
};

using Tally = TallyOf<double>;

}  // namespace blockfit
