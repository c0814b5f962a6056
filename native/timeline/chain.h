#pragma once

#include "timeline/rates.h"
#include "timeline/transitions.h"

namespace blockfit {

// What is learned of the chains.
struct ChainModel {
  const Series& series;
  const Cells& cells;
  const Transitions& transitions;
  const TimedRates& rates;
  // The chance that a label is drawn anew from one slice to the next. It may come out the same.
  double redraw;
};

// What one or more chains expect to have happened.
struct ChainCounts {
  double redraws = 0;
  // The changes of label, of any cause.
  double changes = 0;
};

// The forward and backward passes along one node's visits. Only a few
// labels are followed by name. The rest share one chance in proportion to their sizes, so that a visit costs
// O(degree) at any K.
class ChainSmoother {
 public:
  explicit ChainSmoother(const ChainModel& model);

  // Appends the new belief of each visit of the chain to `result`.
  void smooth(std::span<const uint32_t> chain, std::span<const Likeliest> beliefs,
              std::vector<Likeliest>& result, ChainCounts& counts);

 private:
  struct Chance {
    Label label;
    double value;
  };
  // What the forward pass leaves of a visit. Its named labels end at `namedEnd`.
  struct Step {
    size_t slice;

    size_t namedEnd;
    // The chance of all other labels.
    double rest;
  };
  // From one visit to the next.
  struct Gap {
    size_t before;
    size_t after;
    double stay;
  };

  double shareOf(Label label, size_t slice) const;
  Gap gapBefore(size_t step) const;
  std::span<const Chance> namedAt(size_t step) const;

  template <class Carry>
  double forCarries(Label label, const Gap& gap, const Carry& carry) const;
  void addTo(std::vector<Chance>& chances, Label label, double value);
  void forgetPlaces(const std::vector<Chance>& chances);
  double predict(size_t step);
  void observe(size_t visit, double rest);
  double stepBack(size_t step, double rest, ChainCounts& counts);
  Likeliest likeliestAt(size_t step, Label fallback) const;
  static double prune(std::vector<Chance>& chances);

  const ChainModel& model_;
  double logStay_;
  OptionList list_;
  std::vector<Step> steps_;
  std::vector<Chance> named_;
  std::vector<Chance> current_;
  std::vector<Chance> posterior_;
  std::vector<Chance> earlier_;
  std::vector<double> scores_;
};

}  // namespace blockfit
