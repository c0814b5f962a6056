#include <numeric>

#include "core/numeric.h"
#include "model/free_rates.h"
#include "timeline/rates.h"

namespace blockfit {
namespace {

// A neighbour with less doubt counts as certain.
constexpr float kSlightRoleDoubt = 1e-5F;

class TimedRoles final : public TimedRates {
 public:
  TimedRoles(const Series& series, const Cells& cells)
      : series_(series), cells_(cells), k_(cells.communityCount()) {}

  // The rates are those of the likeliest labels.
  void learn(Context& context, const VisitBeliefs& beliefs) override {
    const Visits& visits = series_.visits;
    for (Direction& direction : directions_) direction.masses.assign(visits.sliceCount(), {});
    // The edges from each block to each, and then those that a single block expects.
    const std::vector<double> sums =
        context.sum(visits.sliceCount(), 1, 2 * k_ * k_, [&](size_t slice, size_t /*end*/, double* totals) {
          addSlice(slice, visits.ofSlice(beliefs.likeliest, slice), totals);
        });
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        // As if one more edge had been expected, and had come.
        const double rate = (sums[a * k_ + b] + 1) / (sums[(k_ + a) * k_ + b] + 1);
        directions_[0].rates[b][a] = directions_[1].rates[a][b] = rate;
        directions_[0].logRates[b][a] = directions_[1].logRates[a][b] = std::log(rate);
      }
    }
    for (size_t side = 0; side < 2; ++side) {
      Direction& direction = directions_[side];
      direction.expected.assign(visits.sliceCount(), {});
      for (size_t slice = 0; slice < visits.sliceCount(); ++slice) {
        const ByBlock& others = directions_[1 - side].masses[slice];
        const double volume = std::accumulate(others.begin(), others.end(), 0.0);
        for (size_t cell = 0; cell < k_ * k_; ++cell)
          direction.expected[slice][cell % k_] +=
              direction.rates[cell / k_][cell % k_] * ratioOrZero(others[cell / k_], volume);
      }
    }
  }

  void listOptions(size_t visit, std::span<const Likeliest> beliefs, OptionList& list) const override {
    const size_t slice = series_.visits.sliceOf[visit];
    const size_t node = visit - series_.visits.starts[slice];
    const std::span<const Likeliest> met = series_.visits.ofSlice(beliefs, slice);
    const std::vector<PartGraph>& graphs = series_.graphs[slice].layers[0].directions;
    ByBlock scores{};
    for (size_t side = 0; side < graphs.size(); ++side) {
      const Direction& direction = directions_[side];
      const auto echoOf = [&](Label label) { return directions_[1 - side].rateTowards(met[node], label); };
      graphs[side].rows().forRow(node, [&](Node other, double weight) {
        if (1 - met[other].ofFirst < kSlightRoleDoubt) {
          for (size_t a = 0; a < k_; ++a) scores[a] += weight * direction.logRates[met[other].first][a];
          return;
        }
        const Likeliest heard = withoutEcho(met[other], weight, echoOf);
        for (size_t a = 0; a < k_; ++a) scores[a] += weight * std::log(direction.rateTowards(heard, a));
      });
      for (size_t a = 0; a < k_; ++a)
        scores[a] -= graphs[side].masses[node] * (direction.expected[slice][a] - 1);
    }
    for (Label label = 0; label < static_cast<Label>(k_); ++label) {
      if (cells_.has(label, slice)) list.options.push_back({label, static_cast<float>(scores[label]), 0});
    }
  }

  double scoreWithoutLinks(size_t /*cell*/) const override { return 0; }

 private:
  using ByBlock = FreeRates::ByBlock;

  // The edges of a visit as a source, or as a target.
  struct Direction {
    // By the neighbour's block, and then the visit's.
    std::vector<ByBlock> rates = std::vector<ByBlock>(FreeRates::kCapacity);
    std::vector<ByBlock> logRates = rates;
    // By slice: the blocks' degrees, and the edges that a unit of degree expects in each.
    std::vector<ByBlock> masses;
    std::vector<ByBlock> expected;

    double rateTowards(const Likeliest& other, size_t block) const {
      const double second = other.second < 0 ? 0 : other.ofSecond * rates[other.second][block];
      return other.ofFirst * rates[other.first][block] + second +
             std::max(0.0, 1.0 - other.ofFirst - other.ofSecond);
    }
  };

  void addSlice(size_t slice, std::span<const Likeliest> beliefs, double* totals) {
    const LayeredGraph::Edges& edges = series_.graphs[slice].layers[0];
    ByBlock& out = directions_[0].masses[slice];
    ByBlock& in = directions_[1].masses[slice];
    for (size_t node = 0; node < beliefs.size(); ++node) {
      const size_t own = beliefs[node].first;
      out[own] += edges.out().masses[node];
      in[own] += edges.in().masses[node];
      edges.out().rows().forRow(
          node, [&](Node other, double weight) { totals[own * k_ + beliefs[other].first] += weight; });
    }
    const double volume = std::accumulate(out.begin(), out.end(), 0.0);
    for (size_t cell = 0; cell < k_ * k_; ++cell)
      totals[k_ * k_ + cell] += ratioOrZero(out[cell / k_] * in[cell % k_], volume);
  }

  const Series& series_;
  const Cells& cells_;
  size_t k_;
  std::array<Direction, 2> directions_;
};

}  // namespace

std::unique_ptr<TimedRates> timedRoles(const Series& series, const Cells& cells) {
  return std::make_unique<TimedRoles>(series, cells);
}

}  // namespace blockfit
