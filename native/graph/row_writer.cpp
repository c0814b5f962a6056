#include "graph/row_writer.h"

#include <numeric>

namespace blockfit {

// Pages that are never written cost nothing.
RowWriter::RowWriter(size_t rowCount, size_t mostEntries, size_t pieceCount)
    : rows_{Array<Offset>(rowCount + 1, 0), Array<Node>(mostEntries), Array<double>(mostEntries)},
      waiting_(pieceCount) {}

std::unique_ptr<RowWriter::Piece> RowWriter::open(size_t most) {
  std::unique_ptr<Piece> piece = spares_.take();
  // Pieces are of about one size, so a little extra spares most later growth.
  const size_t room = most + most / 4 + 1;
  if (piece->targets.size() <= most) *piece = {Array<Node>(room), Array<double>(room)};
  piece->filled = 0;
  return piece;
}

void RowWriter::close(size_t number, std::unique_ptr<Piece> piece) {
  std::unique_lock lock = briefLockOn(mutex_);
  waiting_[number] = std::move(piece);
  while (placedPieces_ < waiting_.size() && waiting_[placedPieces_]) {
    std::unique_ptr<Piece> next = std::move(waiting_[placedPieces_++]);
    const size_t first = std::exchange(placedEntries_, placedEntries_ + next->filled);
    lock.unlock();
    std::copy_n(next->targets.data(), next->filled, rows_.targets.data() + first);
    std::copy_n(next->weights.data(), next->filled, rows_.weights.data() + first);
    spares_.give(std::move(next));
    lockBriefly(lock);
  }
}

Csr RowWriter::finish() {
  std::partial_sum(rows_.offsets.begin(), rows_.offsets.end(), rows_.offsets.begin());
  rows_.targets.resize(placedEntries_);
  rows_.weights.resize(placedEntries_);
  return std::move(rows_);
}

}  // namespace blockfit
