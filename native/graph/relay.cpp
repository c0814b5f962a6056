#include "graph/relay.h"

namespace blockfit {

std::optional<Relay> Relay::ifWorthwhile(Context& context, const Csr& rows, size_t targetCount) {
  const size_t n = std::max(rows.rowCount(), targetCount);
  if (n < 200000 || !rows.weights.empty() || rows.entryCount() > uint64_t{32} * n) return std::nullopt;
  // The smallest blocks whose groups are long enough to stream.
  for (unsigned shift = 13; shift <= 16; ++shift) {
    const size_t groups = ((rows.rowCount() >> shift) + 1) * ((targetCount >> shift) + 1);
    if (rows.entryCount() >= groups * (shift < 16 ? 100 : 16))
      return Relay(context, rows, targetCount, shift);
  }
  return std::nullopt;
}

Relay::Relay(Context& context, const Csr& rows, size_t targetCount, unsigned shift)
    : shift_(shift),
      receiverCount_((targetCount + blockSize() - 1) >> shift),
      starts_(((rows.rowCount() + blockSize() - 1) >> shift) * receiverCount_ + 1),
      senders_(rows.entryCount()),
      receivers_(rows.entryCount()) {
  starts_.back() = rows.entryCount();
  context.forRanges(rows.rowCount(), blockSize(), [&](size_t begin, size_t end) {
    const Offset first = rows.offsets[begin];
    const std::span<const Node> targets(rows.targets.data() + first, rows.offsets[end] - first);
    std::vector<Offset> next(receiverCount_, 0);
    for (const Node target : targets) ++next[target >> shift];
    Offset start = first;
    for (size_t block = 0; block < receiverCount_; ++block) {
      starts_[(begin >> shift) * receiverCount_ + block] = start;
      start += std::exchange(next[block], start);
    }
    // Marks where rows start, so that one flat loop can follow them: a loop a row would mispredict its end.
    Array<uint16_t> steps(targets.size() + 1, 0);
    for (size_t row = begin + 1; row < end; ++row) ++steps[rows.offsets[row] - first];
    uint16_t sender = 0;
    for (size_t i = 0; i < targets.size(); ++i) {
      const Offset place = next[targets[i] >> shift]++;
      senders_[place] = sender += steps[i];
      receivers_[place] = targets[i] & (blockSize() - 1);
    }
  });
}

}  // namespace blockfit
