#include "auto/beliefs.h"

#include <numeric>

#include "core/numeric.h"
#include "multilevel/link_tally.h"

namespace blockfit {
namespace {

// Log odds beyond which a node is not visited again: its neighbours' doubts cannot add up to that.
constexpr float kCertain = 20;
// Log odds beyond which a neighbour's doubt makes no difference.
constexpr double kNearlyCertain = 6;
// A smaller change in a node's chance does not call for another look at its neighbours.
constexpr double kNoticeable = 0.05;
// A sweep has this many batches, each updated from the state before it, so that few neighbours swap at once.
constexpr size_t kBatches = 16;

class CommunityBeliefs {
 public:
  CommunityBeliefs(Context& context, const PartGraph& links, Labels& labels, const BeliefOptions& options)
      : context_(context),
        links_(links),
        labels_(labels),
        features_(options.features),
        leastLogOdds_(std::log(options.leastOdds)),
        bounds_(links, labels, labelCount(labels), options.rules),
        beliefs_(labels.size()),
        result_{Array<double>(labels.size(), 1.0), Labels(labels.size(), -1),
                Array<double>(labels.size(), 0.0)} {
    for (size_t node = 0; node < labels.size(); ++node) beliefs_[node] = {labels[node], kCertain * kCertain};
    learn();
    for (size_t node = 0; node < labels.size(); ++node)
      supports_[node].fill(blocks_[labels[node]].logContrast);
  }

  Beliefs run(const BeliefOptions& options) {
    for (size_t sweep = 0; sweep < options.mostSweeps; ++sweep) {
      moved_ = 0;
      for (size_t batch = 0; batch < kBatches; ++batch) updateBatch(batch, sweep == 0);
      // Nodes on a border may swap for ever, so moving gets dearer.
      if (sweep > 1) leastLogOdds_ += 0.1;
      // The first sweep takes all neighbours for certain.
      if (sweep > 0 && moved_ <= options.tolerance * labels_.size()) return {std::move(result_), true};
    }
    return {std::move(result_), false};
  }

 private:
  struct Belief {
    Label block;
    float logOdds;
  };
  // A belief with what follows from it, which is worked out once and not for each neighbour.
  struct Outcome {
    Belief belief;
    // For an edge of weight 1 from a node outside the block, and from one in it.
    std::array<float, 2> supports;
    float chance;
  };
  struct Block {
    double size = 0;
    double logSize = 0;
    // Its inner rate over the rate between blocks, at least 1.
    double contrast = 1;
    double logContrast = 0;
    // The further edges that a member expects, for each unit of its degree.
    double surplus = 0;
    double surplusPerMass = 0;
  };

  // Batches take turns in short runs of nodes, as neighbours often have neighbouring numbers.
  void updateBatch(size_t batch, bool isFirst) {
    const size_t n = labels_.size();
    const size_t run = n > kCachedNodes ? 64 : 1;
    Array<Node> due;
    for (size_t first = batch * run; first < n && blocks_.size() > 1; first += kBatches * run) {
      for (size_t node = first; node < std::min(n, first + run); ++node) {
        const bool isDue = isFirst || (isStale_[node] != 0 && beliefs_[node].logOdds <= kCertain);
        if (isDue && !links_.isPinned(node)) due.push_back(node);
        isStale_[node] = 0;
      }
    }
    Array<Outcome> next(due.size());
    context_.forRanges(due.size(), links_.rows().grain(16), [&](size_t begin, size_t end) {
      LinkTally tally;
      for (size_t i = begin; i < end; ++i) {
        if (i + 8 < end) prefetchRow(links_.rows(), due[i + 8]);
        if (i + 3 < end && n > kCachedNodes) {
          for (const Node other : links_.rows().row(due[i + 3])) __builtin_prefetch(&beliefs_[other]);
        }
        next[i] = outcomeOf(update(due[i], tally));
      }
    });
    for (size_t i = 0; i < next.size(); ++i) adopt(due[i], next[i]);
  }

  void learn() {
    const size_t k = labelCount(labels_);
    const Array<double> within = linksWithin(context_, links_, labels_);
    std::vector<double> masses(k, 0.0);
    std::vector<double> inners(k, 0.0);
    blocks_.resize(k);
    for (size_t node = 0; node < labels_.size(); ++node) {
      masses[labels_[node]] += links_.masses[node];
      inners[labels_[node]] += within[node];
      ++blocks_[labels_[node]].size;
    }
    // As if one more edge had fallen at random.
    const double volume = std::accumulate(masses.begin(), masses.end(), 1.0);
    const double expected = std::inner_product(masses.begin(), masses.end(), masses.begin(), 0.0) / volume;
    const double outerRate =
        (volume - std::accumulate(inners.begin(), inners.end(), 0.0)) / (volume - expected);
    for (size_t a = 0; a < k; ++a) {
      Block& block = blocks_[a];
      block.logSize = safeLog(block.size);
      block.contrast = std::max(1.0, ratioOrZero(inners[a] * volume, masses[a] * masses[a] * outerRate));
      block.logContrast = std::log(block.contrast);
      block.surplusPerMass = (block.contrast - 1) * outerRate / volume;
      block.surplus = block.surplusPerMass * masses[a];
      meanSurplus_ += block.surplus * block.size / labels_.size();
    }
    members_ = blockSizes(labels_, k);
  }

  static double supportAt(const Block& block, double logOdds) {
    return logOdds > kNearlyCertain ? block.logContrast
                                    : std::log(1 + (block.contrast - 1) / (1 + std::exp(-logOdds)));
  }

  Outcome outcomeOf(Belief belief) const {
    const Block& block = blocks_[belief.block];
    return {belief,
            {static_cast<float>(supportAt(block, belief.logOdds)),
             static_cast<float>(supportAt(block, belief.logOdds - block.logContrast))},
            belief.logOdds > kCertain ? 1 : 1 / (1 + std::exp(-belief.logOdds))};
  }

  // The log of what a neighbour's belief does for its block, once the node's own part in it is taken out.
  double support(Belief own, Node neighbour, double weight) const {
    const Belief other = beliefs_[neighbour];
    const Block& block = blocks_[other.block];
    const double logOdds = other.logOdds - (own.block == other.block ? weight * block.logContrast : 0);
    if (logOdds > kNearlyCertain) return weight * block.logContrast;
    if (own.block != other.block || weight == 1)
      return weight * supports_[neighbour][own.block == other.block];
    return weight * supportAt(block, logOdds);
  }

  // Adds the blocks that the node's features suggest, and their say in each block. Blocks that stay out of
  // the tally are taken to suit no better than the worst in it, or than the whole graph.
  bool addFeatures(Node node, LinkTally& tally) const {
    if (features_ == nullptr) return false;
    tally.addAll(
        [&](const auto& add) { features_->forSuggestions(node, [&](Label block) { add(block, 0); }); });
    const size_t count = tally.size();
    double worst = 0;
    tally.addAll([&](const auto& add) {
      for (size_t i = 0; i < count; ++i) {
        const double logRatio = features_->logRatio(node, tally[i].label, i == 0);
        worst = std::min(worst, logRatio);
        add(tally[i].label, logRatio);
      }
      for (size_t i = 0; i < count; ++i) add(tally[i].label, -worst);
    });
    return true;
  }

  Belief update(Node node, LinkTally& tally) {
    const Belief own = beliefs_[node];
    const double mass = links_.masses[node];
    tally.start(
        std::min(links_.rows().rowLength(node) + 1 + (features_ ? features_->size() : 0), blocks_.size()));
    tally.addAll([&](const auto& add) {
      add(own.block, 0);
      links_.rows().forRow(
          node, [&](Node other, double weight) { add(beliefs_[other].block, support(own, other, weight)); });
    });
    const auto scoreOf = [&](size_t i) {
      const Block& block = blocks_[tally[i].label];
      return tally[i].weight + block.logSize -
             mass * (block.surplus - (i == 0 ? mass * block.surplusPerMass : 0) - meanSurplus_);
    };
    double atHome = 0;
    std::pair<double, Label> rival;
    double farSize = 0;
    const auto isCertain = [&] {
      atHome = scoreOf(0);
      rival = {-kInfinity, -1};
      farSize = labels_.size() - blocks_[own.block].size;
      for (size_t i = 1; i < tally.size(); ++i) {
        rival = std::max(rival, {scoreOf(i), tally[i].label});
        farSize -= blocks_[tally[i].label].size;
      }
      return atHome > std::max(rival.first, logCount_) + kCertain;
    };
    // Features cost far more than edges, and are asked only where those leave doubt.
    if (isCertain() || (addFeatures(node, tally) && isCertain())) return {own.block, kCertain * kCertain};
    const double peak = std::max({atHome, rival.first, 0.0});
    double total = farSize * std::exp(-peak);
    for (size_t i = 0; i < tally.size(); ++i) {
      const double gap = scoreOf(i) - peak;
      // Less would be lost in the rounding of the log odds.
      if (gap > -2 * kCertain) total += std::exp(gap);
    }
    std::pair<double, Label> first{atHome, own.block};
    if (rival.first > atHome + leastLogOdds_) std::swap(first, rival);
    const double chance = std::exp(first.first - peak) / total;
    result_.own[node] = chance;
    result_.runnersUp[node] = rival.second;
    result_.ofRunnersUp[node] = std::exp(rival.first - peak) / total;
    return {first.second, static_cast<float>(safeLog(chance) - safeLog(1 - chance))};
  }

  void adopt(Node node, Outcome outcome) {
    const Belief& belief = outcome.belief;
    const Label home = labels_[node];
    if (belief.block != home && (members_[home] == 1 || !bounds_.allows(node, belief.block))) {
      std::swap(result_.own[node], result_.ofRunnersUp[node]);
      result_.runnersUp[node] = belief.block;
      outcome = outcomeOf({home, -belief.logOdds});
    }
    if (belief.logOdds == kCertain * kCertain) {
      result_.own[node] = 1;
      result_.ofRunnersUp[node] = 0;
    }
    const double before = std::exchange(chances_[node], outcome.chance);
    const double after = outcome.chance;
    supports_[node] = outcome.supports;
    if (belief.block != home || std::abs(after - before) > kNoticeable) {
      for (const Node other : links_.rows().row(node)) isStale_[other] = 1;
    }
    moved_ += belief.block != home;
    // What is expected must follow each belief as the links do, or a dense graph runs away.
    blocks_[home].surplus -= blocks_[home].surplusPerMass * links_.masses[node] * before;
    blocks_[belief.block].surplus += blocks_[belief.block].surplusPerMass * links_.masses[node] * after;
    if (features_ != nullptr && belief.block != home) features_->apply({node, home, belief.block, 0, 0});
    bounds_.apply(node, belief.block);
    --members_[home];
    ++members_[labels_[node] = belief.block];
    beliefs_[node] = belief;
  }

  Context& context_;
  const PartGraph& links_;
  Labels& labels_;
  FeatureTerms* features_;
  double leastLogOdds_;
  Bounds bounds_;
  double logCount_ = std::log(labels_.size());
  double meanSurplus_ = 0;
  Array<Belief> beliefs_;
  Array<std::array<float, 2>> supports_ = Array<std::array<float, 2>>(labels_.size());
  Array<float> chances_ = Array<float>(labels_.size(), 1.0F);
  std::vector<Block> blocks_;
  std::vector<double> members_;
  Array<uint8_t> isStale_ = Array<uint8_t>(labels_.size(), 0);
  size_t moved_ = 0;
  Confidence result_;
};

}  // namespace

Beliefs weighCommunities(Context& context, const PartGraph& links, Labels& labels,
                         const BeliefOptions& options) {
  return CommunityBeliefs(context, links, labels, options).run(options);
}

}  // namespace blockfit
