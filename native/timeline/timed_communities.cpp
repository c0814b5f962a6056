#include "assign/community_rates.h"
#include "core/numeric.h"
#include "timeline/rates.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// A doubt that is smaller, even once an echo is taken out, makes no difference to a neighbour.
constexpr float kSlightDoubt = 0.01F;

class TimedCommunities final : public TimedRates {
 public:
  TimedCommunities(const Series& series, const Cells& cells)
      : series_(series), cells_(cells), rates_(cells.size()), cellsOfSlices_(series.graphs.size()) {
    for (Label label = 0; label < static_cast<Label>(cells.communityCount()); ++label) {
      for (size_t slice = cells.lifeOf(label).begin; slice < cells.lifeOf(label).end; ++slice)
        cellsOfSlices_[slice].push_back(label);
    }
  }

  void learn(Context& context, std::span<const Likeliest> beliefs) override {
    const std::vector<Totals> totals = totalsOfCells(context, beliefs, true);
    const std::vector<double> usual = usualShares(totals);
    context.forRanges(cellsOfSlices_.size(), sliceGrain(), [&](size_t begin, size_t end) {
      for (size_t slice = begin; slice < end; ++slice) learnSlice(slice, totals, usual);
    });
  }

  void follow(Context& context, std::span<const Likeliest> beliefs) override {
    const std::vector<Totals> totals = totalsOfCells(context, beliefs, false);
    for (size_t cell = 0; cell < totals.size(); ++cell) {
      Rate& rate = rates_[cell];
      const auto mass = static_cast<float>(totals[cell].mass);
      rate.scoreWithoutLinks -= rate.surplusPerMass * (mass - std::exchange(rate.mass, mass));
    }
  }

  void listOptions(size_t visit, std::span<const Likeliest> beliefs, OptionList& list) const override {
    const size_t slice = series_.visits.sliceOf[visit];
    const size_t start = series_.visits.starts[slice];

    const auto add = [&](Label label, float support) {
      Label& place = list.places[label];
      if (place < 0) {
        place = static_cast<Label>(list.options.size());
        list.options.push_back({label, 0});
      }
      list.options[place].score += support;
    };
    const auto addUncertain = [&](Label label, float chance, float weight) {
      if (label < 0 || !cells_.has(label, slice)) return;
      const float contrast = rates_[cells_.at(label, slice)].contrast;
      const float factor = 1 + (contrast - 1) * chance;
      if (factor > 1 + kSlightDoubt * kSlightDoubt || chance > kSlightDoubt)
        add(label, weight * std::log(factor));
    };
    const Likeliest& own = beliefs[visit];
    const auto echoOf = [&](Label label) {
      const float chance = chanceIn(own, label);
      return chance > 0 && cells_.has(label, slice)
                 ? 1 + (rates_[cells_.at(label, slice)].contrast - 1) * chance
                 : 1;
    };
    const PartGraph& links = series_.links(slice);
    links.rows().forRow(visit - start, [&](Node other, double weight) {
      const Likeliest& met = beliefs[start + other];
      const Rate& rate = rates_[cells_.at(met.first, slice)];
      const auto count = static_cast<float>(weight);
      if ((1 - met.ofFirst) * rate.contrast < kSlightDoubt) return add(met.first, count * rate.logContrast);
      const Likeliest heard = withoutEcho(met, weight, echoOf);
      addUncertain(heard.first, heard.ofFirst, count);
      addUncertain(heard.second, heard.ofSecond, count);
    });
    const auto mass = static_cast<float>(links.masses[visit - start]);
    for (LabelOption& option : list.options) {
      const Rate& rate = rates_[cells_.at(option.label, slice)];
      // The visit expects no edges to itself.
      option.score +=
          mass * (rate.scoreWithoutLinks + chanceIn(own, option.label) * mass * rate.surplusPerMass);
      list.places[option.label] = -1;
    }
  }

  double scoreWithoutLinks(size_t cell) const override { return rates_[cell].scoreWithoutLinks; }

 private:
  struct Totals {
    double size = 0;
    double mass = 0;
    double inner = 0;
  };
  // What a sweep needs of a CommunityRate.
  struct Rate {
    float contrast;
    float logContrast;
    float scoreWithoutLinks;
    float surplusPerMass;
    float mass;
  };

  size_t sliceGrain() const { return grainFor(8.0 * series_.visits.size() / cellsOfSlices_.size()); }

  // Only `withInners` takes a pass over the edges.
  std::vector<Totals> totalsOfCells(Context& context, std::span<const Likeliest> all, bool withInners) const {
    std::vector<Totals> totals(cells_.size());
    context.forRanges(cellsOfSlices_.size(), sliceGrain(), [&](size_t begin, size_t end) {
      for (size_t slice = begin; slice < end; ++slice) {
        const std::span beliefs = series_.visits.ofSlice(all, slice);
        const PartGraph& links = series_.links(slice);
        const auto add = [&](size_t node, Label label, double chance) {
          if (label < 0 || chance < kSlightDoubt * kSlightDoubt || !cells_.has(label, slice)) return;
          Totals& own = totals[cells_.at(label, slice)];
          own.size += chance;
          own.mass += chance * links.masses[node];
          if (!withInners) return;
          double within = 0;
          links.rows().forRow(
              node, [&](Node other, double weight) { within += weight * chanceIn(beliefs[other], label); });
          own.inner += chance * within;
        };
        for (size_t node = 0; node < beliefs.size(); ++node) {
          add(node, beliefs[node].first, beliefs[node].ofFirst);
          add(node, beliefs[node].second, beliefs[node].ofSecond);
        }
      }
    });
    return totals;
  }

  std::vector<double> usualShares(const std::vector<Totals>& totals) const {
    std::vector<Totals> sums(cells_.communityCount());
    Totals all;
    for (Label label = 0; label < static_cast<Label>(sums.size()); ++label) {
      const Period life = cells_.lifeOf(label);
      for (const Totals& own :
           std::span(totals).subspan(cells_.at(label, life.begin), life.end - life.begin)) {
        sums[label].mass += own.mass;
        sums[label].inner += own.inner;
      }
      all.mass += sums[label].mass;
      all.inner += sums[label].inner;
    }
    const double prior = kTimeline.endsOfCommonShare;
    std::vector<double> shares;
    shares.reserve(sums.size());
    for (const Totals& own : sums)
      shares.push_back((own.inner + prior * ratioOrZero(all.inner, all.mass)) / (own.mass + prior));
    return shares;
  }

  void learnSlice(size_t slice, const std::vector<Totals>& totals, const std::vector<double>& usual) {
    std::vector<double> sizes;
    std::vector<double> masses;
    std::vector<double> inners;
    const double prior = kTimeline.endsOfUsualShare;
    for (const Label label : cellsOfSlices_[slice]) {
      const Totals& own = totals[cells_.at(label, slice)];
      const double expected = usual[label] * own.mass;
      sizes.push_back(own.size + kTiny);
      masses.push_back(own.mass);
      inners.push_back(std::min(own.mass, expected * (own.inner + prior) / (expected + prior)));
    }
    const CommunityRates rates(sizes, masses, inners);
    for (size_t i = 0; i < sizes.size(); ++i) {
      const CommunityRate& rate = rates.blocks[i];
      // A cell that holds a trace of one node would have a contrast without bound.
      const double contrast = std::min(rate.contrast, kMostContrast);
      rates_[cells_.at(cellsOfSlices_[slice][i], slice)] = {
          static_cast<float>(contrast), static_cast<float>(std::log(contrast)),
          static_cast<float>(rates.meanSurplus - rate.surplus),
          static_cast<float>(contrast < rate.contrast ? 0 : rate.surplusPerMass),
          static_cast<float>(masses[i])};
    }
  }

  static constexpr double kMostContrast = 1e7;

  const Series& series_;
  const Cells& cells_;
  Array<Rate> rates_;
  std::vector<Labels> cellsOfSlices_;
};

}  // namespace

std::unique_ptr<TimedRates> timedCommunities(const Series& series, const Cells& cells) {
  return std::make_unique<TimedCommunities>(series, cells);
}

}  // namespace blockfit
