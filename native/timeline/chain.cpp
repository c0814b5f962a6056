#include "timeline/chain.h"

#include "core/numeric.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// A label that trails the best by more in the log is taken to trail by this, so that no chance becomes 0.
constexpr double kWidestGap = 80;

double likelihoodOf(double gap) { return std::exp(static_cast<float>(std::max(gap, -kWidestGap))); }

}  // namespace

ChainSmoother::ChainSmoother(const ChainModel& model)
    : model_(model), logStay_(std::log1p(-model.redraw)), list_(model.cells.communityCount()) {}

double ChainSmoother::shareOf(Label label, size_t slice) const {
  const std::vector<size_t>& starts = model_.series.visits.starts;
  return model_.cells.sizes[model_.cells.at(label, slice)] /
         static_cast<double>(starts[slice + 1] - starts[slice]);
}

ChainSmoother::Gap ChainSmoother::gapBefore(size_t step) const {
  const size_t before = steps_[step - 1].slice;
  const size_t after = steps_[step].slice;
  const double stay = after == before + 1 ? 1 - model_.redraw : std::exp(logStay_ * (after - before));
  return {before, after, stay};
}

std::span<const ChainSmoother::Chance> ChainSmoother::namedAt(size_t step) const {
  return {named_.data() + (step > 0 ? steps_[step - 1].namedEnd : 0), named_.data() + steps_[step].namedEnd};
}

// Calls carry(next label, chance) for each way over the gap without a redraw, and returns the chance of one.
template <class Carry>
double ChainSmoother::forCarries(Label label, const Gap& gap, const Carry& carry) const {
  double left = gap.stay;
  double carried = 0;
  const auto carryTo = [&](Label next, double chance) {
    if (!model_.cells.has(next, gap.after)) return;
    carry(next, chance);
    carried += chance;
  };
  // Transfers of one slice share out the same members.
  double present = left;
  size_t slice = 0;
  for (const Transfer& transfer : model_.transitions.transfersFrom(label, gap.before, gap.after)) {
    if (std::exchange(slice, transfer.slice) != transfer.slice) present = left;
    const double moved = std::min(left, present * transfer.share());
    carryTo(transfer.to, moved);
    left -= moved;
  }
  carryTo(label, left);
  return 1 - carried;
}

void ChainSmoother::addTo(std::vector<Chance>& chances, Label label, double value) {
  Label& place = list_.places[label];
  if (place < 0) {
    place = static_cast<Label>(chances.size());
    chances.push_back({label, 0});
  }
  chances[place].value += value;
}

void ChainSmoother::forgetPlaces(const std::vector<Chance>& chances) {
  for (const Chance& chance : chances) list_.places[chance.label] = -1;
}

// Keeps the likeliest, in falling order, and returns the chance of the others.
double ChainSmoother::prune(std::vector<Chance>& chances) {
  double dropped = 0;
  size_t count = 0;
  for (const Chance chance : std::span<const Chance>(chances)) {
    if (count == kTimeline.beamWidth && chance.value > chances[count - 1].value)
      dropped += chances[--count].value;
    if (count == kTimeline.beamWidth || chance.value < kTimeline.leastChance) {
      dropped += chance.value;
      continue;
    }
    size_t at = count++;
    for (; at > 0 && chances[at - 1].value < chance.value; --at) chances[at] = chances[at - 1];
    chances[at] = chance;
  }
  chances.resize(count);
  return dropped;
}

// Leaves the named labels' chances before the step's own edges in `current_`, with their places set. Returns
// the chance of a draw by size.
double ChainSmoother::predict(size_t step) {
  current_.clear();
  if (step == 0) return 1;
  const Gap gap = gapBefore(step);
  double rest = steps_[step - 1].rest;
  for (const Chance& chance : namedAt(step - 1)) {
    rest += chance.value * forCarries(chance.label, gap, [&](Label next, double share) {
              addTo(current_, next, chance.value * share);
            });
  }
  return rest;
}

void ChainSmoother::observe(size_t visit, double rest) {
  Step& step = steps_.back();
  const double mass = model_.series.massOf(visit);
  scores_.clear();
  for (const Chance& chance : current_)
    scores_.push_back(mass * model_.rates.scoreWithoutLinks(model_.cells.at(chance.label, step.slice)));
  for (const LabelOption& option : list_.options) {
    addTo(current_, option.label, 0);
    scores_.resize(current_.size());
    scores_[list_.places[option.label]] = option.score;
  }
  forgetPlaces(current_);
  double others = 1;
  for (Chance& chance : current_) {
    const double share = shareOf(chance.label, step.slice);
    chance.value += rest * share;
    others -= share;
  }
  // What is left of the shares of all labels is rounding.
  const bool hasOthers = others > 1e-12;
  double peak = hasOthers ? 0 : -kInfinity;
  for (const double score : scores_) peak = std::max(peak, score);
  step.rest = hasOthers ? rest * others * likelihoodOf(-peak) : 0;
  double total = step.rest;
  for (size_t i = 0; i < current_.size(); ++i) total += current_[i].value *= likelihoodOf(scores_[i] - peak);
  for (Chance& chance : current_) chance.value /= total;
  step.rest = step.rest / total + prune(current_);
  named_.insert(named_.end(), current_.begin(), current_.end());
  step.namedEnd = named_.size();
}

// Turns `posterior_` and `rest`, which are of this step, into those of the one before.
double ChainSmoother::stepBack(size_t step, double rest, ChainCounts& counts) {
  const Gap gap = gapBefore(step);
  const double drawn = predict(step);
  // A ratio is a label's chance given all edges, over that given the edges before this step.
  double byDraw = rest / drawn;
  scores_.assign(current_.size(), 0.0);
  earlier_.clear();
  const double unnamed = steps_[step - 1].rest;
  double restBefore = unnamed * gap.stay * byDraw;
  double stayed = restBefore;
  for (const Chance& chance : posterior_) {
    const Label place = list_.places[chance.label];
    const double share = shareOf(chance.label, gap.after);
    const double ratio = ratioOrZero(chance.value, (place < 0 ? 0 : current_[place].value) + drawn * share);
    if (place >= 0) scores_[place] = ratio;
    byDraw += ratio * share;
    // It may have had this label already, without a name.
    const double kept = unnamed * gap.stay * share * ratio;
    stayed += kept;
    if (model_.cells.has(chance.label, gap.before) && kept >= kTimeline.leastChance) {
      earlier_.push_back({chance.label, kept});
    } else {
      restBefore += kept;
    }
  }
  restBefore += unnamed * (1 - gap.stay) * byDraw;
  for (const Chance& chance : namedAt(step - 1)) {
    double onward = 0;
    const double redraw = forCarries(chance.label, gap, [&](Label next, double share) {
      const double ratio = scores_[list_.places[next]];
      onward += share * ratio;
      if (next == chance.label)
        stayed += chance.value * ratio * (share + (1 - gap.stay) * shareOf(next, gap.after));
    });
    const auto twin = std::ranges::find(earlier_, chance.label, &Chance::label);
    (twin == earlier_.end() ? earlier_.emplace_back(Chance{chance.label, 0}) : *twin).value +=
        chance.value * (onward + redraw * byDraw);
  }
  forgetPlaces(current_);
  // A gap with one redraw may have had more.
  const double length = gap.after - gap.before;
  counts.redraws += byDraw * length * model_.redraw;
  counts.changes += std::max(0.0, 1 - stayed) * length * model_.redraw / (1 - gap.stay);
  posterior_.swap(earlier_);
  return restBefore + prune(posterior_);
}

// A visit whose edges name no label keeps the one that it had.
Likeliest ChainSmoother::likeliestAt(size_t step, Label fallback) const {
  if (posterior_.empty()) return {fallback, -1, static_cast<float>(shareOf(fallback, steps_[step].slice)), 0};
  const Chance second = posterior_.size() > 1 ? posterior_[1] : Chance{-1, 0};
  return {posterior_[0].label, second.label, static_cast<float>(std::min(posterior_[0].value, 1.0)),
          static_cast<float>(second.value)};
}

void ChainSmoother::smooth(std::span<const uint32_t> chain, std::span<const Likeliest> beliefs,
                           std::vector<Likeliest>& result, ChainCounts& counts) {
  steps_.clear();
  named_.clear();
  for (const uint32_t visit : chain) {
    list_.options.clear();
    model_.rates.listOptions(visit, beliefs, list_);
    steps_.push_back({static_cast<size_t>(model_.series.visits.sliceOf[visit]), 0, 0});
    observe(visit, predict(steps_.size() - 1));
  }
  const size_t first = result.size();
  result.resize(first + chain.size());
  posterior_ = current_;
  double rest = steps_.back().rest;
  for (size_t step = chain.size(); step-- > 0;) {
    result[first + step] = likeliestAt(step, beliefs[chain[step]].first);
    if (step > 0) rest = stepBack(step, rest, counts);
  }
}

}  // namespace blockfit
