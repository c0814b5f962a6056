#pragma once

#include <array>
#include <bit>

#include "core/labels.h"
#include "core/numeric.h"

namespace blockfit {

// Of the blocks that are offered, the kLength with the highest scores, best first. Of equals, the earlier
// wins.
template <size_t kLength>
class Shortlist {
 public:
  struct Entry {
    double score = -kInfinity;
    Label block = 0;
    // The weight of the node's links to the block; 0 in a place that is still empty.
    double link = 0;
  };

  void offer(const Entry& entry) {
    if constexpr (kLength == 1) {
      // By masks, as a branch would be unpredictable.
      Entry& best = entries_[0];
      const uint64_t wins = entry.score > best.score ? ~uint64_t{0} : 0;
      const auto link = std::bit_cast<uint64_t>(best.link);
      best.link = std::bit_cast<double>(link ^ ((link ^ std::bit_cast<uint64_t>(entry.link)) & wins));
      best.block ^= (best.block ^ entry.block) & static_cast<Label>(wins);
      best.score = std::max(entry.score, best.score);
    } else {
      for (size_t rank = kLength; rank > 0 && entry.score > entries_[rank - 1].score; --rank) {
        if (rank < kLength) entries_[rank] = entries_[rank - 1];
        entries_[rank - 1] = entry;
      }
    }
  }

  const std::array<Entry, kLength>& entries() const { return entries_; }

 private:
  std::array<Entry, kLength> entries_{};
};

}  // namespace blockfit
