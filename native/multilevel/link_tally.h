#pragma once

#include <bit>
#include <span>
#include <utility>

#include "core/labels.h"
#include "core/tally.h"

namespace blockfit {

// Adds up one row's weights by label, in a table that stays in a core's own cache however many
// labels there are. Few labels have a slot each, and many are hashed into a table sized by the row. As in
// TallyOf, counts are faster in whole numbers.
template <class Weight>
class LinkTally {
 public:
  // Makes room for `most` entries, with labels below `limit`.
  void start(size_t most, size_t limit) {
    if (most >= used_.size()) growForRow(most);
    isHashed_ = limit > kMostDirect;
    if (isHashed_) {
      // Short rows get a nearly empty table, as a collision is a mispredicted branch.
      limit = std::bit_ceil(std::max<size_t>(512, 4 * most));
      mask_ = limit - 1;
      shift_ = std::countl_zero(uint64_t{mask_});
    }
    if (limit > totals_.size()) growForLabels(limit);
  }

  // forEach(add) calls add(label, weight) for each entry.
  template <class ForEach>
  void addAll(const ForEach& forEach) {
    Total<Weight>* totals = totals_.data();
    Label* labels = labels_.data();
    uint32_t* used = used_.data();
    size_t count = count_;
    const auto addAt = [&](size_t slot, bool isNew, Weight weight) {
      used[count] = slot;  // kept only if new; a branch here would be unpredictable
      count += isNew;
      totals[slot].add(weight);
    };
    if (isHashed_) {
      forEach([&](Label label, Weight weight) {
        const size_t slot = find(label);
        addAt(slot, std::exchange(labels[slot], label) < 0, weight);
      });
    } else {
      forEach([&](Label label, Weight weight) { addAt(label, !totals[label].isUsed(), weight); });
    }
    count_ = count;
  }

  // The label's total, which is then set to zero.
  Weight take(Label label) { return totals_[isHashed_ ? find(label) : label].take(); }

  // visit(label, total) for each label in order of first appearance, leaving the tally empty.
  template <class Visit>
  void drain(const Visit& visit) {
    Total<Weight>* totals = totals_.data();
    Label* labels = labels_.data();
    const std::span<const uint32_t> used(used_.data(), std::exchange(count_, 0));
    if (isHashed_) {
      for (const uint32_t slot : used) visit(std::exchange(labels[slot], -1), totals[slot].take());
    } else {
      for (const uint32_t slot : used) visit(static_cast<Label>(slot), totals[slot].take());
    }
  }

 private:
  static constexpr size_t kMostDirect = (size_t{1} << 19) / sizeof(Weight);

  [[gnu::noinline]] void growForRow(size_t most) { used_.resize(2 * most + 1); }
  [[gnu::noinline]] void growForLabels(size_t limit) {
    labels_.resize(std::bit_ceil(limit), -1);
    totals_.resize(std::bit_ceil(limit));
  }

  size_t find(Label label) const {
    size_t slot = (label * uint64_t{0x9e3779b97f4a7c15}) >> shift_;
    // One test for "taken by another": an empty slot makes the exclusive or negative.
    while ((labels_[slot] ^ label) > 0) slot = (slot + 1) & mask_;
    return slot;
  }

  Array<Total<Weight>> totals_;
  // Only for hashing: the label in each slot, or −1.
  Labels labels_;
  Array<uint32_t> used_;
  size_t count_ = 0;
  bool isHashed_ = false;
  size_t mask_ = 0;
  size_t shift_ = 0;
};

}  // namespace blockfit
