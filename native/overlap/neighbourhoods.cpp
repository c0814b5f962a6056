#include "overlap/neighbourhoods.h"

#include <array>
#include <bit>
#include <numbers>
#include <numeric>

#include "core/random.h"
#include "core/simd.h"
#include "core/spares.h"
#include "fit/block_counts.h"
#include "overlap/tuning.h"

namespace blockfit {
namespace {

// A set of neighbours is one word.
using NeighbourSet = uint64_t;
constexpr size_t kMostNeighbours = 64;
// Later sweeps move hardly anyone.
constexpr int kPieceSweeps = 4;
// A binary search costs about as much as reading this many entries of a row, of which half are read.
constexpr size_t kEntriesPerSearch = 32;

template <class Visit>
void forMembers(NeighbourSet set, const Visit& visit) {
  for (; set != 0; set &= set - 1) visit(static_cast<size_t>(std::countr_zero(set)));
}

NeighbourSet only(size_t neighbour) { return NeighbourSet{1} << neighbour; }

// The links among one node's neighbours. One thread uses it for node after node.
class Neighbourhood {
 public:
  Neighbourhood(const Csr& rows, uint64_t seed) : rows_(rows), seed_(seed), places_(rows.rowCount(), 0) {}

  void divide(Node node, NeighbourPieces& found) {
    choose(node);
    link();
    vectorized([&] {
      moveNeighbours();
      if (mergePieces([&](size_t a, size_t b) { return volume_ * ends(a, b) - masses_[a] * masses_[b]; }))
        moveNeighbours();
      mergePieces([&](size_t a, size_t b) { return -evidenceOfBorder(a, b); });
    });
    // Neighbours that link to no other stay in piece 0.
    const bool isDivided = std::popcount(live_) > 1;
    if (isDivided)
      std::fill_n(&found.pieces[rows_.offsets[node]], rows_.rowLength(node), NeighbourPieces::kUnknown);
    for (size_t i = 0; i < size_; ++i) found.pieces[entries_[i]] = 0;
    if (!isDivided) return;
    size_t largest = std::countr_zero(live_);
    forMembers(live_, [&](size_t piece) { largest = masses_[piece] > masses_[largest] ? piece : largest; });
    forMembers(live_ & ~only(largest), [&](size_t piece) {
      forMembers(members_[piece], [&](size_t i) { found.pieces[entries_[i]] = found.pieceCounts[node]; });
      ++found.pieceCounts[node];
    });
    found.fallsApart[node] = fallsApart();
  }

 private:
  // Both ends of an edge draw the same lot, so that most edges that one keeps the other keeps too.
  void choose(Node node) {
    size_ = std::min(kMostNeighbours, rows_.rowLength(node));
    std::iota(entries_.begin(), entries_.begin() + size_, rows_.offsets[node]);
    if (size_ < rows_.rowLength(node)) {
      lots_.clear();
      for (Offset entry = rows_.offsets[node]; entry < rows_.offsets[node + 1]; ++entry)
        lots_.emplace_back(keyedHash(seed_, node ^ rows_.targets[entry]), entry);
      std::nth_element(lots_.begin(), lots_.begin() + kMostNeighbours, lots_.end());
      for (size_t i = 0; i < size_; ++i) entries_[i] = lots_[i].second;
      std::ranges::sort(entries_);
    }
    for (size_t i = 0; i < size_; ++i) nodes_[i] = rows_.targets[entries_[i]];
  }

  void link() {
    for (size_t i = 0; i < size_; ++i) {
      prefetchRow(rows_, nodes_[i]);
      places_[nodes_[i]] = static_cast<uint8_t>(i + 1);
      links_[i] = 0;
    }
    // Each pair is looked up from its higher node. Bit 0 takes the nodes that are no neighbours.
    for (size_t i = 1; i < size_; ++i) {
      const auto row = rows_.row(nodes_[i]);
      NeighbourSet lower = 0;
      if (row.size() > kEntriesPerSearch * i) {
        for (size_t j = 0; j < i; ++j) lower |= NeighbourSet{std::ranges::binary_search(row, nodes_[j])} << j;
      } else {
        for (const Node other : row) {
          if (other > nodes_[i - 1]) break;
          lower |= only(places_[other]);
        }
        lower >>= 1;
      }
      links_[i] = lower;
      forMembers(lower, [&](size_t j) { links_[j] |= only(i); });
    }
    volume_ = 0;
    live_ = 0;
    for (size_t i = 0; i < size_; ++i) {
      places_[nodes_[i]] = 0;
      pieceOf_[i] = static_cast<uint8_t>(i);
      members_[i] = only(i);
      masses_[i] = std::popcount(links_[i]);
      volume_ += masses_[i];
      if (links_[i] != 0) live_ |= members_[i];
    }
    linked_ = live_;
  }

  // Moves single neighbours by modularity.
  void moveNeighbours() {
    bool hasMoved = true;
    for (int sweep = 0; sweep < kPieceSweeps && hasMoved; ++sweep) {
      hasMoved = false;
      forMembers(linked_, [&](size_t i) {
        const NeighbourSet self = only(i);
        const size_t from = pieceOf_[i];
        const int degree = std::popcount(links_[i]);
        masses_[from] -= degree;
        members_[from] &= ~self;
        const auto gainIn = [&](size_t piece) {
          return volume_ * std::popcount(links_[i] & members_[piece]) - degree * masses_[piece];
        };
        std::pair best{gainIn(from), from};
        for (NeighbourSet rest = links_[i] & ~members_[from]; rest != 0;) {
          const size_t piece = pieceOf_[std::countr_zero(rest)];
          if (gainIn(piece) > best.first) best = {gainIn(piece), piece};
          rest &= ~members_[piece];
        }
        const size_t to = best.second;
        hasMoved = hasMoved || to != from;
        pieceOf_[i] = static_cast<uint8_t>(to);
        masses_[to] += degree;
        members_[to] |= self;
        if (members_[from] == 0) live_ &= ~only(from);
      });
    }
  }

  // The ends that the first piece has of links to the second.
  int ends(size_t a, size_t b) const {
    int count = 0;
    forMembers(members_[a], [&](size_t i) { count += std::popcount(links_[i] & members_[b]); });
    return count;
  }

  // The nats that a lower rate between two pieces gains, less those of saying who is on which side.
  double evidenceOfBorder(size_t a, size_t b) const {
    const double first = std::popcount(members_[a]);
    const double size = first + std::popcount(members_[b]);
    const double pairsBetween = first * (size - first);
    const double pairsWithin = size * (size - 1) / 2 - pairsBetween;
    const double within = (ends(a, a) + ends(b, b)) / 2.0;
    const double between = ends(a, b);
    const double cost = -bernoulliLogLikelihood(first, size) - std::numbers::ln2;
    if (within * pairsBetween <= between * pairsWithin) return -cost;
    return bernoulliLogLikelihood(within, pairsWithin) + bernoulliLogLikelihood(between, pairsBetween) -
           bernoulliLogLikelihood(within + between, pairsWithin + pairsBetween) - cost;
  }

  // Merges each piece into the one that gains most, while any gains. Returns whether any did.
  template <class Gain>
  bool mergePieces(const Gain& gainOf) {
    const NeighbourSet before = live_;
    for (NeighbourSet last = 0; std::exchange(last, live_) != live_;) {
      forMembers(live_, [&](size_t piece) {
        std::pair<double, size_t> best{0, piece};
        forMembers(live_ & (only(piece) - 1), [&](size_t other) {
          if (const double gain = gainOf(piece, other); gain > best.first) best = {gain, other};
        });
        if (best.second == piece) return;
        forMembers(members_[piece], [&](size_t i) { pieceOf_[i] = static_cast<uint8_t>(best.second); });
        members_[best.second] |= std::exchange(members_[piece], 0);
        masses_[best.second] += std::exchange(masses_[piece], 0);
        live_ &= ~only(piece);
      });
    }
    return live_ != before;
  }

  bool fallsApart() const {
    double within = 0;
    double pairsWithin = 0;
    forMembers(live_, [&](size_t piece) {
      within += ends(piece, piece);
      pairsWithin += std::popcount(members_[piece]) * (std::popcount(members_[piece]) - 1);
    });
    const double pairsBetween = std::popcount(linked_) * (std::popcount(linked_) - 1) - pairsWithin;
    return (volume_ - within) * pairsWithin < kOverlapTuning.mostLinksBetweenPieces * within * pairsBetween;
  }

  const Csr& rows_;
  uint64_t seed_;
  // For each node of the graph, one more than its place among the chosen neighbours, or 0.
  Array<uint8_t> places_;
  std::vector<std::pair<uint64_t, Offset>> lots_;

  size_t size_ = 0;
  std::array<Offset, kMostNeighbours> entries_{};
  std::array<Node, kMostNeighbours> nodes_{};
  std::array<NeighbourSet, kMostNeighbours> links_{};
  std::array<uint8_t, kMostNeighbours> pieceOf_{};
  NeighbourSet linked_ = 0;
  int volume_ = 0;

  // The pieces that have members, their members, and the ends of links at those.
  NeighbourSet live_ = 0;
  std::array<NeighbourSet, kMostNeighbours> members_{};
  std::array<int, kMostNeighbours> masses_{};
};

}  // namespace

NeighbourPieces divideNeighbourhoods(Context& context, const Csr& rows, uint64_t seed) {
  const size_t n = rows.rowCount();
  NeighbourPieces found{Array<uint8_t>(rows.entryCount(), 0), Array<uint8_t>(n, 1), Array<uint8_t>(n, 0)};
  Spares<Neighbourhood> spares;
  context.forRanges(n, rows.grain(100, 100), [&](size_t begin, size_t end) {
    auto own = spares.take(rows, seed);
    for (size_t node = begin; node < end; ++node) own->divide(node, found);
    spares.give(std::move(own));
  });
  return found;
}

}  // namespace blockfit
