#pragma once

#include <bit>
#include <span>

#include "core/labels.h"

namespace blockfit {

// Adds up one row's positive weights by label. Unlike Tally it hashes, into a table sized by the row, so it
// stays in the nearest cache however many labels there are.
class LinkTally {
 public:
  struct Link {
    Label label;
    double weight;
  };

  // Empties the tally, and makes room for `most` different labels.
  void start(size_t most) {
    for (size_t i = 0; i < count_; ++i) slots_[used_[i]] = {-1, 0};
    count_ = 0;
    // Short rows get a nearly empty table, as a collision is a mispredicted branch.
    const size_t size = std::bit_ceil(std::max<size_t>(512, 4 * most));
    if (size > slots_.size()) {
      slots_.assign(size, {-1, 0});
      used_.resize(size / 4 + 1);
    }
    mask_ = size - 1;
    shift_ = std::countl_zero(mask_);
  }

  // forEach(add) calls add(label, weight) for each entry.
  template <class ForEach>
  void addAll(const ForEach& forEach) {
    Link* slots = slots_.data();
    uint32_t* used = used_.data();
    size_t count = count_;
    forEach([&](Label label, double weight) {
      const size_t slot = find(slots, label);
      used[count] = slot;  // kept only if new; a branch here would be unpredictable
      count += slots[slot].label < 0;
      slots[slot] = {label, slots[slot].weight + weight};
    });
    count_ = count;
  }

  double weightOf(Label label) const { return slots_[find(slots_.data(), label)].weight; }
  size_t size() const { return count_; }
  // In order of first appearance.
  const Link& operator[](size_t i) const { return slots_[used_[i]]; }

 private:
  size_t find(const Link* slots, Label label) const {
    size_t slot = (label * uint64_t{0x9e3779b97f4a7c15}) >> shift_;
    // One test for "taken by another": an empty slot makes the exclusive or negative.
    while ((slots[slot].label ^ label) > 0) slot = (slot + 1) & mask_;
    return slot;
  }

  Array<Link> slots_;
  Array<uint32_t> used_;
  size_t count_ = 0;
  size_t mask_ = 0;
  size_t shift_ = 0;
};

}  // namespace blockfit
