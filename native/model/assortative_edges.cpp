#include "model/assortative_edges.h"

#include "core/numeric.h"

namespace blockfit {
namespace {

// A block's stubs in order, and how many of them stay inside.
const WholeTable kStubsLength([](double mass) { return roughLogFactorial(mass) + std::log(mass / 2 + 1); });

}  // namespace

void AssortativeEdges::Block::measure() {
  // The last term makes the length of an empty block exactly zero.
  length = kStubsLength(mass) - kLogFactorial(outer()) - kLogFactorial(inner) + kLogFactorial(0);
}

// The last term allows for the pairings that would join two stubs of one block.
double AssortativeEdges::Outer::exactLength() const {
  const double count = std::max(stubs, 0.0);
  return kLogFactorial(count) - kLogFactorial(count / 2) + count / 2 * std::log(shareApart());
}

double AssortativeEdges::Outer::shareApart() const {
  return std::clamp(1 - ratioOrZero(squares, stubs * std::max(stubs, 0.0)), 0.5, 1.0);
}

void AssortativeEdges::Outer::measure() {
  const double count = std::max(stubs, 0.0);
  length = exactLength();
  const double slope = 1 / shareApart();
  perStub = safeLog(2 * count / slope) / 2 + ratioOrZero(squares, count * count) * slope;
  perSquare = -ratioOrZero(slope, 2 * count);
}

void AssortativeEdges::reset(Context& context, const PartGraph& graph, LabelView labels, size_t capacity) {
  graph_ = &graph;
  const Array<double> within = linksWithin(context, graph, labels);
  blocks_.assign(capacity, {});
  for (size_t node = 0; node < labels.size(); ++node) {
    Block& block = blocks_[labels[node]];
    block.mass += graph.masses[node];
    block.inner += graph.innerOf(node) + within[node] / 2;
  }
  outer_ = {};
  double volume = 0;
  for (Block& block : blocks_) {
    if (block.mass > 0) block.measure();
    outer_.stubs += block.outer();
    outer_.squares += block.outer() * block.outer();
    volume += block.mass;
  }
  outer_.measure();
  penalty_ = ratioOrZero(1, volume);
  // Above the rounding of sums as large as volume · log volume.
  margin_ = 1e-6 + 1e-13 * volume;
}

AssortativeEdges::Outcome AssortativeEdges::outcomeOf(const Move& move) const {
  const Block& from = blocks_[move.from];
  const Block& to = blocks_[move.to];
  const double mass = graph_->masses[move.node];
  const double inner = graph_->innerOf(move.node);
  Outcome next{{from.mass - mass, from.inner - inner - move.fromLink},
               {to.mass + mass, to.inner + inner + move.toLink},
               outer_};
  next.from.measure();
  next.to.measure();
  next.outer.stubs += 2 * (move.fromLink - move.toLink);
  next.outer.squares += next.from.outer() * next.from.outer() - from.outer() * from.outer() +
                        next.to.outer() * next.to.outer() - to.outer() * to.outer();
  return next;
}

[[gnu::flatten]] double AssortativeEdges::gain(const Move& move) const {
  Outcome next = outcomeOf(move);
  const double stubs = next.outer.stubs - outer_.stubs;
  const double squares = next.outer.squares - outer_.squares;
  // A small change is linear to within a thousandth of a nat.
  if (1000 * (stubs * stubs + std::pow(graph_->masses[move.node], 2)) < outer_.stubs) {
    next.outer.length += stubs * outer_.perStub + squares * outer_.perSquare;
  } else {
    next.outer.length = next.outer.exactLength();
  }
  return (blocks_[move.from].length - next.from.length) + (blocks_[move.to].length - next.to.length) +
         (outer_.length - next.outer.length) - margin_;
}

void AssortativeEdges::apply(const Move& move) {
  const Outcome next = outcomeOf(move);
  blocks_[move.from] = next.from;
  blocks_[move.to] = next.to;
  outer_ = next.outer;
  outer_.measure();
}

double AssortativeEdges::value() const {
  double length = outer_.length;
  for (const Block& block : blocks_) length += block.length;
  return -length;
}

}  // namespace blockfit
