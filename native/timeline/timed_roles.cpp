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
  void learn(Context& context, std::span<const Likeliest> beliefs) override {
    const Visits& visits = series_.visits;

    // The edges from each block to each, and then those that a single block expects.
    const std::vector<double> sums =
        context.sum(visits.sliceCount(), 1, 2 * k_ * k_, [&](size_t slice, size_t /*end*/, double* totals) {
          addSlice(slice, visits.ofSlice(beliefs, slice), totals);
        });
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        // As if one more edge had been expected, and had come.
        const double rate = (sums[a * k_ + b] + 1) / (sums[(k_ + a) * k_ + b] + 1);
        directions_[0].rates[b][a] = directions_[1].rates[a][b] = rate;
        directions_[0].logRates[b][a] = directions_[1].logRates[a][b] = std::log(rate);
      }
    }
    follow(context, beliefs);
  }

  void follow(Context& context, std::span<const Likeliest> beliefs) override {
    const Visits& visits = series_.visits;
    for (Direction& direction : directions_) direction.expected.resize(visits.sliceCount());
    context.forEach(visits.sliceCount(), [&](size_t slice) {
      const std::array<ByBlock, 2> masses = massesIn(slice, visits.ofSlice(beliefs, slice));
      const double volume = std::accumulate(masses[0].begin(), masses[0].end(), 0.0);
      for (size_t side = 0; side < 2; ++side) {
        ByBlock& expected = directions_[side].expected[slice] = {};
        for (size_t cell = 0; cell < k_ * k_; ++cell)
          expected[cell % k_] += directions_[side].rates[cell / k_][cell % k_] *
                                 ratioOrZero(masses[1 - side][cell / k_], volume);
      }
    });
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
      if (cells_.has(label, slice)) list.options.push_back({label, static_cast<float>(scores[label])});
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
    // By slice: the edges that a unit of degree expects in each block.
    std::vector<ByBlock> expected;

    double rateTowards(const Likeliest& other, size_t block) const {
      const double second = other.second < 0 ? 0 : other.ofSecond * rates[other.second][block];
      return other.ofFirst * rates[other.first][block] + second +
             std::max(0.0, 1.0 - other.ofFirst - other.ofSecond);
    }
  };

  // The degrees of the blocks, as sources and as targets.
  std::array<ByBlock, 2> massesIn(size_t slice, std::span<const Likeliest> beliefs) const {
    const LayeredGraph::Edges& edges = series_.graphs[slice].layers[0];
    std::array<ByBlock, 2> masses{};
    for (size_t node = 0; node < beliefs.size(); ++node) {
      masses[0][beliefs[node].first] += edges.out().masses[node];
      masses[1][beliefs[node].first] += edges.in().masses[node];
    }
    return masses;
  }

  void addSlice(size_t slice, std::span<const Likeliest> beliefs, double* totals) const {
    const Csr& rows = series_.graphs[slice].layers[0].out().rows();
    for (size_t node = 0; node < beliefs.size(); ++node) {
      rows.forRow(node, [&](Node other, double weight) {
        totals[beliefs[node].first * k_ + beliefs[other].first] += weight;
      });
    }
    const auto [out, in] = massesIn(slice, beliefs);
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
