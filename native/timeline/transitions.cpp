#include "timeline/transitions.h"

#include <numeric>
#include <tuple>

#include "core/numeric.h"

namespace blockfit {
namespace {

double logChoices(double count, double chosen) {
  return logGamma(count + 1) - logGamma(chosen + 1) - logGamma(count - chosen + 1);
}

class TransitionCoder {
 public:
  TransitionCoder(Context& context, const Visits& visits, const Cells& cells, Transitions& result)
      : context_(context), visits_(visits), cells_(cells), result_(result) {}

  void collect(LabelView labels) {
    result_.arrivals.assign(cells_.size(), 0.0);
    crossers_.assign(cells_.size(), 0.0);
    struct Found {
      std::vector<Switch> switches;
      std::vector<size_t> firstCells;
      std::vector<size_t> lastCells;
      double steps = 0;
    };
    const size_t grain = visits_.grain(4);
    std::vector<Found> parts((visits_.nodeCount() + grain - 1) / grain);
    context_.forRanges(visits_.nodeCount(), grain, [&](size_t begin, size_t end) {
      Found& found = parts[begin / grain];
      for (size_t node = begin; node < end; ++node) {
        const auto chain = visits_.chains.of(node);
        if (chain.empty()) continue;
        found.firstCells.push_back(cells_.at(labels[chain.front()], visits_.sliceOf[chain.front()]));
        found.lastCells.push_back(cells_.at(labels[chain.back()], visits_.sliceOf[chain.back()]));
        found.steps += visits_.sliceOf[chain.back()] - visits_.sliceOf[chain.front()];
        for (size_t i = 1; i < chain.size(); ++i) {
          if (labels[chain[i - 1]] == labels[chain[i]]) continue;
          const auto before = static_cast<uint32_t>(visits_.sliceOf[chain[i - 1]]);
          const auto after = static_cast<uint32_t>(visits_.sliceOf[chain[i]]);
          found.switches.push_back({labels[chain[i - 1]], labels[chain[i]], before, after, after, false, 0});
        }
      }
    });
    for (const Found& found : parts) {
      context_.poll();
      result_.switches.insert(result_.switches.end(), found.switches.begin(), found.switches.end());
      result_.steps += found.steps;
      for (const size_t cell : found.firstCells) ++result_.arrivals[cell];
      for (const size_t cell : found.lastCells) --crossers_[cell];
    }
    countCrossers();
    context_.poll();
    std::stable_sort(result_.switches.begin(), result_.switches.end(), [](const Switch& a, const Switch& b) {
      return std::tie(a.from, a.to) < std::tie(b.from, b.to);
    });
  }

  void findTransfers() {
    std::vector<Switch>& switches = result_.switches;
    estimateDrift();
    for (size_t first = 0, last = 0; first < switches.size(); first = last) {
      while (last < switches.size() && switches[last].from == switches[first].from &&
             switches[last].to == switches[first].to)
        ++last;
      if (last - first > 1) findTransfersAmong(std::span(switches).subspan(first, last - first));
    }
    std::stable_sort(result_.transfers.begin(), result_.transfers.end(),
                     [](const Transfer& a, const Transfer& b) {
                       return std::tie(a.from, a.slice) < std::tie(b.from, b.slice);
                     });
    result_.transferStarts.assign(cells_.communityCount() + 1, 0);
    for (const Transfer& transfer : result_.transfers) ++result_.transferStarts[transfer.from + 1];
    std::partial_sum(result_.transferStarts.begin(), result_.transferStarts.end(),
                     result_.transferStarts.begin());
    estimateDrift();
  }

  void measure() {
    Array<double> drawn = result_.arrivals;
    double length = std::log1p(result_.steps) / 2 - result_.steps * std::log1p(-result_.drift);
    for (Switch& own : result_.switches) {
      if (own.isInTransfer) {
        --drawn[cells_.at(own.to, own.after)];
        length += own.length;
      } else {
        length += lengthOfLeaving(own);
        own.length = lengthAsDrift(own);
      }
    }
    result_.length = length + lengthOfDraws(drawn);
  }

 private:
  void countCrossers() {
    for (const Switch& own : result_.switches) {
      ++result_.arrivals[cells_.at(own.to, own.after)];
      if (cells_.has(own.from, own.after)) --crossers_[cells_.at(own.from, own.after)];
    }
    for (Label label = 0; label < static_cast<Label>(cells_.communityCount()); ++label) {
      const Period life = cells_.lifeOf(label);
      double count = 0;
      for (size_t cell = cells_.at(label, life.begin); cell < cells_.at(label, life.end); ++cell)
        crossers_[cell] = count += crossers_[cell] + result_.arrivals[cell];
    }
  }

  void estimateDrift() {
    const double count = std::ranges::count_if(result_.switches, [&](const Switch& own) {
      return !own.isInTransfer && cells_.has(own.from, own.after);
    });
    result_.drift = (count + 0.5) / (result_.steps + 1);
  }

  double shareOf(Label label, size_t slice) const {
    return cells_.sizes[cells_.at(label, slice)] / (visits_.starts[slice + 1] - visits_.starts[slice]);
  }

  // The length of the news that a node leaves, beyond that of its staying. It cannot then draw its own label.
  double lengthOfLeaving(const Switch& own) const {
    const double logStay = (own.after - own.before) * std::log1p(-result_.drift);
    if (!cells_.has(own.from, own.after)) return logStay;
    return logStay - std::log(-std::expm1(logStay)) + std::log1p(-shareOf(own.from, own.after));
  }

  double lengthAsDrift(const Switch& own) const {
    return lengthOfLeaving(own) - std::log(shareOf(own.to, own.after));
  }

  // The slice at which most of the switches could have happened; of equals the last.
  uint32_t likeliestSlice(std::span<const Switch> switches) const {
    const auto end = static_cast<uint32_t>(cells_.lifeOf(switches[0].from).end);
    std::vector<std::pair<uint32_t, int>> marks;
    for (const Switch& own : switches) {
      marks.emplace_back(own.before + 1, -1);
      marks.emplace_back(std::min(own.after, end), 1);
    }
    std::ranges::sort(marks);
    std::pair<int, uint32_t> best{0, 0};
    int open = 0;
    for (const auto& [slice, closes] : marks) {
      if (closes > 0) best = std::max(best, {open, slice});
      open -= closes;
    }
    return best.second;
  }

  // The switches are between the same two communities.
  void findTransfersAmong(std::span<Switch> all) {
    for (std::vector<std::span<Switch>> due{all}; !due.empty();) {
      context_.poll();
      const std::span<Switch> switches = due.back();
      due.pop_back();
      if (switches.size() < 2) continue;
      const uint32_t slice = likeliestSlice(switches);
      const auto first = std::stable_partition(switches.begin(), switches.end(),
                                               [&](const Switch& own) { return own.after < slice; });
      const auto last =
          std::stable_partition(first, switches.end(), [&](const Switch& own) { return own.before < slice; });
      const std::span<Switch> movers(first, last);
      const Transfer transfer{movers[0].from, movers[0].to, slice, static_cast<double>(movers.size()),
                              crossers_[cells_.at(movers[0].from, slice - 1)]};
      const double length = cells_.priceOfEvent() + std::log(cells_.communityCount()) +
                            std::log1p(transfer.crossers) + logChoices(transfer.crossers, transfer.movers);
      double asDrift = 0;
      for (const Switch& own : movers) asDrift += lengthAsDrift(own);
      if (length >= asDrift) continue;
      result_.transfers.push_back(transfer);
      for (Switch& own : movers) {
        own.slice = slice;
        own.isInTransfer = true;
        own.length = length / transfer.movers;
      }
      due.emplace_back(switches.begin(), first);
      due.emplace_back(last, switches.end());
    }
  }

  // In each slice, labels are drawn from an urn that holds those of the other members and of earlier draws.
  // Each community that is not in it yet has one ball, and its time is paid for.
  double lengthOfDraws(const Array<double>& drawn) const {
    std::vector<double> balls(visits_.sliceCount(), 0.0);
    std::vector<double> draws(balls.size(), 0.0);
    std::vector<double> newcomers(balls.size(), 0.0);
    double length = 0;
    for (Label label = 0; label < static_cast<Label>(cells_.communityCount()); ++label) {
      context_.poll();
      const Period life = cells_.lifeOf(label);
      length += std::log(balls.size()) * ((life.begin > 0) + (life.end < balls.size()));
      for (size_t slice = life.begin; slice < life.end; ++slice) {
        const size_t cell = cells_.at(label, slice);
        const double held = cells_.sizes[cell] - drawn[cell];
        balls[slice] += held;
        if (drawn[cell] == 0) continue;
        draws[slice] += drawn[cell];
        balls[slice] += held == 0;
        newcomers[slice] += slice == life.begin && held == 0;
        length -= logGamma(std::max(held, 1.0) + drawn[cell]) - logGamma(std::max(held, 1.0));
      }
    }
    for (size_t slice = 0; slice < balls.size(); ++slice) {
      // New communities have no order.
      if (draws[slice] > 0)
        length +=
            logGamma(balls[slice] + draws[slice]) - logGamma(balls[slice]) - logGamma(newcomers[slice] + 1);
    }
    return length;
  }

  Context& context_;
  const Visits& visits_;
  const Cells& cells_;
  Transitions& result_;
  Array<double>& crossers_ = result_.crossers;
};

}  // namespace

Transitions::Transitions(Context& context, const Visits& visits, const Cells& cells, LabelView labels) {
  TransitionCoder coder(context, visits, cells, *this);
  coder.collect(labels);
  coder.findTransfers();
  coder.measure();
}

}  // namespace blockfit
