#pragma once

#include "core/spares.h"
#include "graph/graph.h"

namespace blockfit {

// Builds weighted rows of unknown lengths on many threads. Each task writes a piece, which is copied to its
// place as soon as all before it are done, and then serves another task. So entries are not held twice.
class RowWriter {
 public:
  struct Piece {
    Array<Node> targets;
    Array<double> weights;
    size_t filled = 0;
  };

  RowWriter(size_t rowCount, size_t mostEntries, size_t pieceCount);

  // An empty piece with room for `most` entries, and one more.
  std::unique_ptr<Piece> open(size_t most);
  void setLength(size_t row, size_t length) { rows_.offsets[row + 1] = length; }
  // Pieces are numbered in the order of their rows.
  void close(size_t number, std::unique_ptr<Piece> piece);
  // Once all pieces are closed.
  Csr finish();

 private:
  Csr rows_;
  Spares<Piece> spares_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Piece>> waiting_;
  size_t placedPieces_ = 0;
  size_t placedEntries_ = 0;
};

}  // namespace blockfit
