#pragma once

#include "assign/fitted_model.h"
#include "timeline/cells.h"

// The two node models over time: what a visit's edges say of its label, given the beliefs of its neighbours.
namespace blockfit {

// A community that a visit's edges speak for.
struct LabelOption {
  Label label;
  // The log of how well it suits them, where one that has none of its neighbours has about 0.
  float score;
};

struct OptionList {
  std::vector<LabelOption> options;
  // Each label's place among the options of the current visit, or −1.
  Labels places;

  explicit OptionList(size_t k) : places(k, -1) {}
};

class TimedRates {
 public:
  virtual ~TimedRates() = default;

  // The likeliest labels must lie within the cells.
  virtual void learn(Context& context, std::span<const Likeliest> beliefs) = 0;
  // Keeps the rates, and lets the expected edges follow the beliefs. A dense graph would otherwise run away.
  virtual void follow(Context& context, std::span<const Likeliest> beliefs) = 0;
  // Lists the visit's options, all of which have a cell in its slice. The list must be empty.
  virtual void listOptions(size_t visit, std::span<const Likeliest> beliefs, OptionList& list) const = 0;
  // The score of a cell that is no option, for each unit of the visit's degree.
  virtual double scoreWithoutLinks(size_t cell) const = 0;
};

// A community keeps about the same share of its edges inside, whatever its size and activity. O(1) a link.
std::unique_ptr<TimedRates> timedCommunities(const Series& series, const Cells& cells);

// Each pair of blocks has its own rate, which holds at all times. O(K) a link, for a K that FreeRates takes.
std::unique_ptr<TimedRates> timedRoles(const Series& series, const Cells& cells);

inline float chanceIn(const Likeliest& belief, Label label) {
  // Without branches, which could not be predicted.
  return belief.ofFirst * static_cast<float>(label == belief.first) +
         belief.ofSecond * static_cast<float>(label == belief.second);
}

// A neighbour's belief without what it owes to the visit. factorOf(label) is what the visit did for a label
// over an edge of weight 1. A lighter edge may be a lasting tie, which the neighbour has heard in other
// slices too.
template <class Factor>
Likeliest withoutEcho(Likeliest belief, double weight, const Factor& factorOf) {
  const auto lessened = [&](Label label, float chance) {
    const float factor = label < 0 ? 1 : factorOf(label);
    return std::max(
        chance / (weight <= 1 || factor == 1 ? factor : std::pow(static_cast<double>(factor), weight)), 0.0);
  };
  const double first = lessened(belief.first, belief.ofFirst);
  const double second = lessened(belief.second, belief.ofSecond);
  const double total = first + second + std::max(1.0 - belief.ofFirst - belief.ofSecond, 0.0);
  // A heavy edge can leave nothing of either.
  if (!(total > 0 && total < std::numeric_limits<double>::infinity())) return belief;
  return {belief.first, belief.second, static_cast<float>(first / total), static_cast<float>(second / total)};
}

}  // namespace blockfit
