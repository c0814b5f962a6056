#pragma once

#include <tuple>

#include "multilevel/part_graph.h"

// A term is one additive part of what the engine maximises. It keeps its own sums for each block, and has
//
//   reset(context, graph, labels, capacity)   labels are below `capacity`, and outlive the term's use
//   gain(move), apply(move)                   apply is called before the label changes
//   value()
//
// Two laws hold for each: a move's gain is the change in value, and aggregation keeps the value.
namespace blockfit {

struct Move {
  Node node;
  Label from;
  Label to;
  // The weight of the node's links to either block, if the objective follows links.
  double fromLink;
  double toLink;
};

// An objective is a sum of terms. Its first also says which moves are worth trying.
//
// With kFollowsLinks, those are to the kShortlist neighbouring blocks with the most link less
// penalty() · mass · mass(block), and to a new block if mayPayAlone(). A list of several takes only links
// over leastLink(). Without kFollowsLinks, the move is to favourite(node). kNeedsExactLinks says that sums
// would drift if a move's links were out of date.
template <class First, class... Others>
class Sum : public First {
 public:
  explicit Sum(First first, Others... others) : First(std::move(first)), others_(std::move(others)...) {}

  void reset(Context& context, const PartGraph& graph, LabelView labels, size_t capacity) {
    First::reset(context, graph, labels, capacity);
    (std::get<Others>(others_).reset(context, graph, labels, capacity), ...);
  }
  double gain(const Move& move) const {
    return (First::gain(move) + ... + std::get<Others>(others_).gain(move));
  }
  void apply(const Move& move) {
    First::apply(move);
    (std::get<Others>(others_).apply(move), ...);
  }
  double value() const { return (First::value() + ... + std::get<Others>(others_).value()); }

 protected:
  template <class Term>
  const Term& term() const {
    return std::get<Term>(others_);
  }

 private:
  std::tuple<Others...> others_;
};

}  // namespace blockfit
