#include "assign/beliefs.h"

#include "assign/community_rates.h"
#include "core/numeric.h"
#include "core/shared_values.h"
#include "core/spares.h"
#include "graph/gather.h"
#include "multilevel/link_tally.h"

namespace blockfit {
namespace {

// Log odds beyond which a node is not visited again: its neighbours' doubts cannot add up to that.
constexpr float kCertain = 20;
// The log odds of a node that was found to be beyond that.
constexpr float kBeyondDoubt = kCertain * kCertain;
// Log odds beyond which a neighbour's doubt makes no difference.
constexpr double kNearlyCertain = 6;
// A block that trails a node's best other block by this much in the log adds nothing that shows in its
// chances.
constexpr double kNegligible = 12;
// A smaller change in a node's chance does not call for another look at its neighbours.
constexpr double kNoticeable = 0.05;
// Nodes on a border may swap for ever, so the log odds that a move needs rise with each sweep, first by this
// and then by twice as much as before.
constexpr double kRisingPrice = 0.1;
// A sweep has this many batches, each updated from the state before it, so that few neighbours swap at once.
constexpr size_t kBatches = 16;

CommunityRates ratesOf(const PartGraph& links, LabelView labels, const Array<double>& within) {
  const size_t k = labelCount(labels);
  std::vector<double> masses(k, 0.0);
  std::vector<double> inners(k, 0.0);
  for (size_t node = 0; node < labels.size(); ++node) {
    masses[labels[node]] += links.masses[node];
    inners[labels[node]] += within[node];
  }
  return {blockSizes(labels, k), masses, inners};
}

class CommunityBeliefs {
 public:
  // `within` has the weight of each node's links within its own block.
  CommunityBeliefs(Context& context, const PartGraph& links, Labels& labels, const BeliefOptions& options,
                   const Array<double>& within)
      : context_(context),
        links_(links),
        labels_(labels),
        features_(options.features),
        leastLogOdds_(std::log(options.leastOdds)),
        bounds_(links, labels, labelCount(labels), options.rules),
        rates_(ratesOf(links, labels, within)),
        beliefs_(labels.size()),
        result_{Array<double>(labels.size()), Labels(labels.size()), Array<double>(labels.size())} {
    const Block ideal = idealBlock();
    context.forRanges(labels.size(), grainFor(8), [&](size_t begin, size_t end) {
      for (size_t node = begin; node < end; ++node) {
        beliefs_[node] = outcomeOf(node, labels[node], kBeyondDoubt).belief;
        isStale_[node] = !outweighs(ideal, node, within[node]);
        result_.own[node] = chances_[node] = 1;
        result_.runnersUp[node] = -1;
        result_.ofRunnersUp[node] = 0;
      }
    });
  }

  Beliefs run(const BeliefOptions& options) {
    for (size_t sweep = 0; sweep < options.mostSweeps; ++sweep) {
      moved_ = 0;
      for (size_t batch = 0; batch < kBatches; ++batch) updateBatch(batch, sweep == 0);
      if (sweep > 1) leastLogOdds_ += kRisingPrice * std::exp2(sweep - 2);
      // The first sweep takes all neighbours for certain.
      if (sweep > 0 && moved_ <= options.tolerance * labels_.size()) return {std::move(result_), true};
    }
    return {std::move(result_), false};
  }

 private:
  struct Belief {
    Label block;
    float logOdds;
    // The log of what the belief does for its block at a neighbour, over an edge of weight 1. The second is
    // for a neighbour in the same block, whose own part in the belief is taken out.
    std::array<float, 2> supports;
  };
  struct Outcome {
    Node node;
    Belief belief;
    float chance;
    // Whether the neighbours need another look.
    bool isNews = false;
  };
  // A block that a node could be in, and what speaks for it.
  struct Option {
    Label block;
    double score;
  };
  struct Scratch {
    Array<Option> options;
    LinkTally<double> tally;
  };
  using Block = CommunityRate;

  // Batches take turns in short runs of nodes, as neighbours often have neighbouring numbers.
  void updateBatch(size_t batch, bool isFirst) {
    const size_t n = labels_.size();
    const size_t run = n > kCachedNodes ? 64 : 1;
    const size_t span = kBatches * run * (links_.rows().grain(16) / run + 1);
    outcomes_.resize(blocks_.size() > 1 ? (n + span - 1) / span : 0);
    context_.forEach(outcomes_.size(), [&](size_t task) {
      Array<Node> due;
      due.reserve(span / kBatches);
      for (size_t first = task * span + batch * run; first < std::min(n, (task + 1) * span);
           first += kBatches * run) {
        for (size_t node = first; node < std::min(n, first + run); ++node) {
          const bool isDue =
              std::exchange(isStale_[node], 0) != 0 && (isFirst || beliefs_[node].logOdds <= kCertain);
          if (isDue && !links_.isPinned(node)) due.push_back(node);
        }
      }
      std::vector<Outcome> changed = std::move(outcomes_[task]);
      changed.clear();
      std::unique_ptr<Scratch> scratch = scratches_.take();
      Gatherer(links_.rows(), beliefs_.data()).forRows(due, [&](size_t i, const Belief* met) {
        const Outcome outcome = update(due[i], met, *scratch);
        if (outcome.belief.logOdds != kBeyondDoubt || !isFirst) changed.push_back(outcome);
      });
      outcomes_[task] = std::move(changed);
      scratches_.give(std::move(scratch));
    });
    for (std::vector<Outcome>& outcomes : outcomes_) {
      for (Outcome& outcome : outcomes) adopt(outcome);
    }
    context_.forEach(outcomes_.size(), [&](size_t task) {
      for (const Outcome& outcome : outcomes_[task]) publish(outcome);
    });
  }

  // A block that suits every node at least as well as any real one, for the same links.
  Block idealBlock() const {
    Block ideal{.surplus = kInfinity};
    for (const Block& block : blocks_) {
      ideal.logSize = std::max(ideal.logSize, block.logSize);
      ideal.logContrast = std::max(ideal.logContrast, block.logContrast);
      ideal.surplus = std::min(ideal.surplus, block.surplus);
    }
    return ideal;
  }

  // Whether the node would be certain of its block even if all its other links led to `rival`. Most nodes of
  // a clear partition are, and need no visit.
  bool outweighs(const Block& rival, Node node, double within) const {
    const Block& home = blocks_[labels_[node]];
    const double atRival = scoreOf(node, rival, (links_.masses[node] - within) * rival.logContrast);
    return scoreOf(node, home, within * home.logContrast) > std::max(atRival, logCount_) + kCertain;
  }

  // The log of how well a block suits the node, given the support of the node's neighbours in it.
  double scoreOf(Node node, const Block& block, double support) const {
    return rates_.scoreOf(block, links_.masses[node], support);
  }

  static double supportAt(const Block& block, double odds) { return block.supportOf(odds / (1 + odds)); }

  Outcome outcomeOf(Node node, Label label, float logOdds) const {
    const Block& block = blocks_[label];
    const auto full = static_cast<float>(block.logContrast);
    Outcome outcome{node, {label, logOdds, {full, full}}, 1};
    if (logOdds == kBeyondDoubt) return outcome;
    const double odds = std::exp(static_cast<double>(logOdds));
    if (logOdds <= kCertain) outcome.chance = static_cast<float>(odds / (1 + odds));
    if (logOdds <= kNearlyCertain) outcome.belief.supports[0] = static_cast<float>(supportAt(block, odds));
    if (logOdds - block.logContrast <= kNearlyCertain)
      outcome.belief.supports[1] = static_cast<float>(supportAt(block, odds / block.contrast));
    return outcome;
  }

  // The support of a neighbour in the node's own block, over an edge of any weight.
  double supportAtHome(const Belief& neighbour, double weight) const {
    const Block& block = blocks_[neighbour.block];
    const double logOdds = neighbour.logOdds - weight * block.logContrast;
    return logOdds > kNearlyCertain ? block.logContrast : supportAt(block, std::exp(logOdds));
  }

  // Lists the node's own block and then its neighbours' other blocks, each with their support.
  void listOptions(Node node, const Belief* met, Scratch& scratch) const {
    Array<Option>& options = scratch.options;
    const Label home = labels_[node];
    options.resize(links_.rows().rowLength(node) + 1);
    // Most entries are for the node's own block. They bypass the tally, where each would wait for the last.
    double atHome = 0;
    Option* last = options.data() + 1;
    links_.rows().forRow(node, [&](Node /*other*/, double weight) {
      const Belief& other = *met++;
      const bool isHome = other.block == home;
      const double support =
          weight * (weight != 1 && isHome ? supportAtHome(other, weight) : other.supports[isHome]);
      atHome += support * isHome;
      *last = {other.block, support};
      last += !isHome;
    });
    options[0] = {home, atHome};
    options.resize(last - options.data());
    addUpOthers(scratch);
  }

  // Leaves one option for each block.
  void addUpOthers(Scratch& scratch) const {
    Array<Option>& options = scratch.options;
    LinkTally<double>& tally = scratch.tally;
    tally.start(options.size(), blocks_.size());
    tally.addAll([&](const auto& add) {
      for (const Option& option : std::span(options).subspan(1)) add(option.block, option.score);
    });
    size_t count = 1;
    tally.drain([&](Label block, double support) { options[count++] = {block, support}; });
    options.resize(count);
  }

  // Adds the blocks that the node's features suggest, and their say in each block. Blocks that are no option
  // are taken to suit no better than the worst that is, or than the whole graph.
  void addFeatures(Node node, Scratch& scratch) const {
    Array<Option>& options = scratch.options;
    features_->forSuggestions(node, [&](Label block) {
      if (block != options[0].block) options.push_back({block, 0});
    });
    addUpOthers(scratch);
    double worst = 0;
    for (Option& option : options) {
      const double logRatio = features_->logRatio(node, option.block, option.block == options[0].block);
      worst = std::min(worst, logRatio);
      option.score += logRatio;
    }
    for (Option& option : options) option.score -= worst;
  }

  [[gnu::flatten]] Outcome update(Node node, const Belief* met, Scratch& scratch) {
    listOptions(node, met, scratch);
    const Array<Option>& options = scratch.options;
    const Label home = options[0].block;
    const double mass = links_.masses[node];
    const auto fitOf = [&](const Option& option) {
      return scoreOf(node, blocks_[option.block], option.score);
    };
    double atHome = 0;
    double atRival = 0;
    const auto isCertain = [&] {
      // The node expects no edges to itself.
      atHome = fitOf(options[0]) + mass * mass * blocks_[home].surplusPerMass;
      atRival = -kInfinity;
      for (const Option& option : std::span(options).subspan(1)) atRival = std::max(atRival, fitOf(option));
      return atHome > std::max(atRival, logCount_) + kCertain;
    };
    if (isCertain()) return outcomeOf(node, home, kBeyondDoubt);
    // Features cost far more than edges, and are asked only where those leave doubt.
    if (features_ != nullptr) {
      addFeatures(node, scratch);
      if (isCertain()) return outcomeOf(node, home, kBeyondDoubt);
    }
    const double peak = std::max({atHome, atRival, 0.0});
    Option first{home, std::exp(atHome - peak)};
    Option second{-1, std::exp(atRival - peak)};
    double total = first.score;
    double farSize = labels_.size() - blocks_[home].size;
    for (const Option& option : std::span(options).subspan(1)) {
      const double score = fitOf(option);
      farSize -= blocks_[option.block].size;
      if (score == atRival) {
        second.block = std::max(second.block, option.block);
        total += second.score;
      } else if (score > atRival - kNegligible) {
        total += std::exp(score - peak);
      }
    }
    // Each node of a block that is no option stands for a score of 0.
    total += farSize * std::exp(-peak);
    if (atRival > atHome + leastLogOdds_) std::swap(first, second);
    const double chance = first.score / total;
    result_.own[node] = chance;
    result_.runnersUp[node] = second.block;
    result_.ofRunnersUp[node] = second.score / total;
    return outcomeOf(node, first.block,
                     static_cast<float>(std::log((chance + kTiny) / (1 - chance + kTiny))));
  }

  // The part of a change that depends on the changes before it.
  void adopt(Outcome& outcome) {
    const Node node = outcome.node;
    const Label home = labels_[node];
    const Label& block = outcome.belief.block;
    if (block != home && (members_[home] == 1 || !bounds_.allows(node, block))) {
      std::swap(result_.own[node], result_.ofRunnersUp[node]);
      result_.runnersUp[node] = block;
      outcome = outcomeOf(node, home, -outcome.belief.logOdds);
    }
    const double before = std::exchange(chances_[node], outcome.chance);
    outcome.isNews = block != home || std::abs(outcome.chance - before) > kNoticeable;
    // What is expected must follow each belief as the links do, or a dense graph runs away.
    blocks_[home].surplus -= blocks_[home].surplusPerMass * links_.masses[node] * before;
    blocks_[block].surplus += blocks_[block].surplusPerMass * links_.masses[node] * outcome.chance;
    if (block == home) return;
    ++moved_;
    if (features_ != nullptr) features_->apply({node, home, block, 0, 0});
    bounds_.apply(node, block);
    --members_[home];
    ++members_[labels_[node] = block];
  }

  // The rest, which threads can share.
  void publish(const Outcome& outcome) {
    beliefs_[outcome.node] = outcome.belief;
    if (outcome.belief.logOdds == kBeyondDoubt) {
      result_.own[outcome.node] = 1;
      result_.ofRunnersUp[outcome.node] = 0;
    }
    if (!outcome.isNews) return;
    for (const Node other : links_.rows().row(outcome.node)) {
      // Writing a flag that is set would take its cache line from the other threads.
      if (peek(isStale_[other]) == 0) poke<uint8_t>(isStale_[other], 1);
    }
  }

  Context& context_;
  const PartGraph& links_;
  Labels& labels_;
  FeatureTerms* features_;
  double leastLogOdds_;
  Bounds bounds_;
  double logCount_ = std::log(labels_.size());
  CommunityRates rates_;
  std::vector<Block>& blocks_ = rates_.blocks;
  Array<Belief> beliefs_;
  Array<float> chances_ = Array<float>(labels_.size());

  std::vector<double> members_ = blockSizes(labels_, blocks_.size());
  Array<uint8_t> isStale_ = Array<uint8_t>(labels_.size());
  Spares<Scratch> scratches_;
  // Of each task of a batch.
  std::vector<std::vector<Outcome>> outcomes_;
  size_t moved_ = 0;
  Confidence result_;
};

}  // namespace

Beliefs weighCommunities(Context& context, const PartGraph& links, Labels& labels,
                         const BeliefOptions& options) {
  return CommunityBeliefs(context, links, labels, options, linksWithin(context, links, labels)).run(options);
}

}  // namespace blockfit
