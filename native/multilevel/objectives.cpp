#include "multilevel/objectives.h"

#include <array>

namespace blockfit {
namespace {

// Most sums of a block are small whole numbers.
struct Tables {
  static constexpr size_t kSize = 4096;
  std::array<double, kSize> logFactorials{};
  std::array<double, kSize> volumeLengths{};

  Tables() noexcept {
    for (size_t i = 0; i < kSize; ++i) {
      logFactorials[i] = roughLogFactorial(i);
      volumeLengths[i] = volumeLength(i);
    }
  }
  // The stubs in order, and how many of them stay inside.
  static double volumeLength(double mass) { return roughLogFactorial(mass) + std::log(mass / 2 + 1); }
};
const Tables kTables;

template <class Function>
double lookUp(const std::array<double, Tables::kSize>& table, double x, const Function& function) {
  x = std::max(x, 0.0);
  const auto index = static_cast<size_t>(static_cast<int64_t>(std::min(x, Tables::kSize - 1.0)));
  return static_cast<double>(index) == x ? table[index] : function(x);
}

double logFactorial(double x) { return lookUp(kTables.logFactorials, x, roughLogFactorial); }

}  // namespace

Array<double> linksWithin(Context& context, const Level& level, LabelView labels) {
  const Csr& rows = level.rows();
  Array<double> within(level.size());
  context.forRanges(level.size(), rows.grain(), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const Label own = labels[node];
      if (node + 3 < end && labels.size() > kCachedNodes) {
        for (const Node other : rows.row(node + 3)) __builtin_prefetch(&labels[other]);
      }
      double total = 0;
      rows.forRow(node, [&](Node other, double weight) { total += weight * (labels[other] == own); });
      within[node] = total;
    }
  });
  return within;
}

void Modularity::reset(Context& /*context*/, const Level& level, LabelView labels, size_t capacity) {
  level_ = &level;
  masses_.assign(capacity, 0.0);
  for (size_t node = 0; node < labels.size(); ++node) masses_[labels[node]] += level.masses[node];
}

void DescriptionLength::reset(Context& context, const Level& level, LabelView labels, size_t capacity) {
  level_ = &level;
  const Array<double> within = linksWithin(context, level, labels);
  blocks_.assign(capacity, {});
  for (size_t node = 0; node < labels.size(); ++node) {
    Block& block = blocks_[labels[node]];
    block.mass += level.masses[node];
    block.inner += level.innerOf(node) + within[node] / 2;
    block.size += level.sizeOf(node);
  }
  shared_ = {};
  nodeCount_ = 0;
  double volume = 0;
  for (Block& block : blocks_) {
    block.length = lengthOf(block);
    shared_.outer += block.outer();
    shared_.squares += block.outer() * block.outer();
    shared_.count += block.size > 0;
    nodeCount_ += block.size;
    volume += block.mass;
  }
  shared_.countLength = countLength(shared_.count);
  measure(shared_);
  penalty_ = ratioOrZero(1, volume);
  // Above the rounding of sums as large as volume · log volume.
  margin_ = 1e-6 + 1e-13 * volume;
}

double DescriptionLength::lengthOf(const Block& block) const {
  if (block.size == 0) return 0;
  return lookUp(kTables.volumeLengths, block.mass, Tables::volumeLength) - logFactorial(block.outer()) -
         logFactorial(block.inner) - labelPrice_ * logFactorial(block.size);
}

// The last term allows for the pairings that would join two stubs of one block.
void DescriptionLength::measure(Shared& shared) {
  const double stubs = std::max(shared.outer, 0.0);
  const double together = ratioOrZero(shared.squares, stubs * stubs);
  const double apart = std::clamp(1 - together, 0.5, 1.0);
  shared.length = roughLogFactorial(stubs) - roughLogFactorial(stubs / 2) + stubs / 2 * std::log(apart) +
                  shared.countLength;
  const double slope = apart > 0.5 ? 1 / apart : 0;
  shared.perStub = std::log((2 * stubs + 1) * apart) / 2 + together * slope;
  shared.perSquare = -ratioOrZero(slope, 2 * stubs);
}

// The blocks' sizes, one of C(n − 1, K − 1) compositions.
double DescriptionLength::countLength(double count) const {
  return -roughLogFactorial(std::max(count - 1, 0.0)) - roughLogFactorial(nodeCount_ - count);
}

DescriptionLength::Outcome DescriptionLength::outcomeOf(const Move& move) const {
  const Block& from = blocks_[move.from];
  const Block& to = blocks_[move.to];
  const double mass = level_->masses[move.node];
  const double inner = level_->innerOf(move.node);
  const double size = level_->sizeOf(move.node);
  Outcome next{{from.mass - mass, from.inner - inner - move.fromLink, from.size - size},
               {to.mass + mass, to.inner + inner + move.toLink, to.size + size},
               shared_};
  if (next.from.size == 0) next.from = {};
  next.from.length = lengthOf(next.from);
  next.to.length = lengthOf(next.to);
  Shared& shared = next.shared;
  shared.outer += 2 * (move.fromLink - move.toLink);
  shared.squares += next.from.outer() * next.from.outer() - from.outer() * from.outer() +
                    next.to.outer() * next.to.outer() - to.outer() * to.outer();
  shared.count += (to.size == 0 ? 1 : 0) - (next.from.size == 0 ? 1 : 0);
  if (shared.count != shared_.count) shared.countLength = countLength(shared.count);
  return next;
}

double DescriptionLength::gain(const Move& move) const {
  Outcome next = outcomeOf(move);
  const double stubs = next.shared.outer - shared_.outer;
  const double squares = next.shared.squares - shared_.squares;
  // A small change is linear to within a thousandth of a nat.
  const bool isSmall = 1000 * (stubs * stubs + std::pow(level_->masses[move.node], 2)) < shared_.outer;
  if (isSmall) {
    next.shared.length +=
        stubs * shared_.perStub + squares * shared_.perSquare + next.shared.countLength - shared_.countLength;
  } else {
    measure(next.shared);
  }
  return (blocks_[move.from].length - next.from.length) + (blocks_[move.to].length - next.to.length) +
         (shared_.length - next.shared.length) - margin_;
}

void DescriptionLength::apply(const Move& move) {
  const Outcome next = outcomeOf(move);
  blocks_[move.from] = next.from;
  blocks_[move.to] = next.to;
  shared_ = next.shared;
  measure(shared_);
}

double DescriptionLength::length() const {
  double total = shared_.length;
  for (const Block& block : blocks_) total += block.length;
  return total;
}

}  // namespace blockfit
