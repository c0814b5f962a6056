#pragma once

#include <cstdint>
#include <optional>

#include "core/simd.h"
#include "graph/graph.h"

namespace blockfit {

// Carries a value from each row to all its targets without random access to memory, which on a big graph
// costs ten times as much as streaming (propagation blocking: Beamer, Asanović and Patterson 2017).
//
// Nodes are cut into blocks that fit the cache. A sending block writes its values out, grouped by receiving
// block; a receiving block then reads its group from every sender. The order of arrival is fixed. It takes 4
// bytes an entry, and the caller's buffer one value an entry.
class Relay {
 public:
  // Nothing where it would not pay, or take too much memory: on small, dense or weighted matrices.
  static std::optional<Relay> ifWorthwhile(Context& context, const Csr& rows, size_t targetCount);

  size_t blockSize() const { return size_t{1} << shift_; }

  // Sends the values of the block of rows that starts at `first`; `values` is indexed by row.
  template <class Value>
  void send(size_t first, const Value* values, Value* __restrict buffer) const {
    const size_t block = first >> shift_;
    const uint16_t* senders = senders_.data();
    const Offset end = starts_[(block + 1) * receiverCount_];
#pragma GCC unroll 4
    for (Offset entry = starts_[block * receiverCount_]; entry < end; ++entry)
      storePastCache(buffer + entry, values[first + senders[entry]]);
    finishStoresPastCache();
  }

  // visit(target − first, value) for all that was sent to the block of targets that starts at `first`.
  template <class Value, class Visit>
  void receive(size_t first, const Value* buffer, const Visit& visit) const {
    const uint16_t* receivers = receivers_.data();
    const Offset entryCount = starts_.back();
    const size_t lastGroup = starts_.size() - 1;
    for (size_t group = first >> shift_; group < lastGroup; group += receiverCount_) {
      // Groups lie far apart, so the hardware cannot foresee the next.
      prefetch(&starts_[std::min(group + 3 * receiverCount_, lastGroup)]);
      Offset next = starts_[std::min(group + receiverCount_, lastGroup)];
      Offset entry = starts_[group];
      const Offset end = starts_[group + 1];
      for (; entry + 4 <= end; entry += 4, next = std::min(next + 4, entryCount)) {
        prefetch(buffer + next);
        prefetch(receivers + next);
        for (size_t i = 0; i < 4; ++i) visit(receivers[entry + i], buffer[entry + i]);
      }
      for (; entry < end; ++entry) visit(receivers[entry], buffer[entry]);
    }
  }

 private:
  Relay(Context& context, const Csr& rows, size_t targetCount, unsigned shift);

  unsigned shift_;
  size_t receiverCount_;
  // Of each group, by sending and then receiving block.
  Array<Offset> starts_;
  // The ends of each entry, counted from the start of their blocks.
  Array<uint16_t> senders_;
  Array<uint16_t> receivers_;
};

}  // namespace blockfit
