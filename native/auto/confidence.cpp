#include "auto/confidence.h"

#include <numeric>

#include "multilevel/link_tally.h"
#include "multilevel/objectives.h"

namespace blockfit {
namespace {

// Log odds beyond which a node is not visited again: its neighbours' doubts cannot add up to that.
constexpr float kCertain = 20;
// Further sweeps change few labels, and confidence by less than a percent.
constexpr size_t kSweeps = 4;

class CommunityBeliefs {
 public:
  CommunityBeliefs(Context& context, const Level& links, Labels& labels, double leastOdds)
      : context_(context),
        links_(links),
        labels_(labels),
        leastLogOdds_(std::log(leastOdds)),
        beliefs_(labels.size()),
        result_{Array<double>(labels.size(), 1.0), Labels(labels.size(), -1),
                Array<double>(labels.size(), 0.0)} {
    for (size_t node = 0; node < labels.size(); ++node) beliefs_[node] = {labels[node], kCertain * kCertain};
    learn();
  }

  Confidence run() {
    Array<Node> doubtful(labels_.size());
    std::iota(doubtful.begin(), doubtful.end(), 0);
    std::erase_if(doubtful, [&](Node node) { return links_.isPinned(node) || blocks_.size() == 1; });
    for (size_t sweep = 0; sweep < kSweeps; ++sweep) {
      Array<Belief> next(doubtful.size());
      context_.forRanges(doubtful.size(), links_.rows().grain(4), [&](size_t begin, size_t end) {
        LinkTally tally;
        for (size_t i = begin; i < end; ++i) {
          if (i + 8 < end) prefetchRow(links_.rows(), doubtful[i + 8]);
          if (i + 3 < end && labels_.size() > kCachedNodes) {
            for (const Node other : links_.rows().row(doubtful[i + 3])) __builtin_prefetch(&beliefs_[other]);
          }
          next[i] = update(doubtful[i], tally);
        }
      });
      for (size_t i = 0; i < next.size(); ++i) adopt(doubtful[i], next[i]);
      std::erase_if(doubtful, [&](Node node) { return beliefs_[node].logOdds > kCertain; });
    }
    return std::move(result_);
  }

 private:
  struct Belief {
    Label block;
    float logOdds;
  };
  struct Block {
    double size = 0;
    double logSize = 0;
    // Its inner rate over the rate between blocks, at least 1.
    double contrast = 1;
    double logContrast = 0;
    // The further edges that a member expects, for each unit of its degree.
    double surplus = 0;
  };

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
      block.surplus = (block.contrast - 1) * outerRate * masses[a] / volume;
      meanSurplus_ += block.surplus * block.size / labels_.size();
    }
    members_ = blockSizes(labels_, k);
  }

  // The log of what a neighbour's belief does for its block, once the node's own part in it is taken out.
  double support(Belief own, Belief other, double weight) const {
    const Block& block = blocks_[other.block];
    const double logOdds = other.logOdds - (own.block == other.block ? weight * block.logContrast : 0);
    if (logOdds > 6) return weight * block.logContrast;
    return weight * std::log1p((block.contrast - 1) / (1 + std::exp(-logOdds)));
  }

  Belief update(Node node, LinkTally& tally) {
    const Belief own = beliefs_[node];
    const double mass = links_.masses[node];
    tally.start(std::min(links_.rows().rowLength(node) + 1, blocks_.size()));
    tally.addAll([&](const auto& add) {
      add(own.block, 0);
      links_.rows().forRow(node, [&](Node other, double weight) {
        add(beliefs_[other].block, support(own, beliefs_[other], weight));
      });
    });
    const auto scoreOf = [&](size_t i) {
      const Block& block = blocks_[tally[i].label];
      return tally[i].weight + block.logSize - mass * (block.surplus - meanSurplus_);
    };
    const double atHome = scoreOf(0);
    std::pair<double, Label> rival{-kInfinity, -1};
    double farSize = labels_.size() - blocks_[own.block].size;
    for (size_t i = 1; i < tally.size(); ++i) {
      rival = std::max(rival, {scoreOf(i), tally[i].label});
      farSize -= blocks_[tally[i].label].size;
    }
    if (atHome > std::max(rival.first, logCount_) + kCertain) return {own.block, kCertain * kCertain};
    const double peak = std::max({atHome, rival.first, 0.0});
    double total = farSize * std::exp(-peak);
    for (size_t i = 0; i < tally.size(); ++i) total += std::exp(scoreOf(i) - peak);
    std::pair<double, Label> first{atHome, own.block};
    if (rival.first > atHome + leastLogOdds_) std::swap(first, rival);
    const double chance = std::exp(first.first - peak) / total;
    result_.own[node] = chance;
    result_.runnersUp[node] = rival.second;
    result_.ofRunnersUp[node] = std::exp(rival.first - peak) / total;
    return {first.second, static_cast<float>(safeLog(chance) - safeLog(1 - chance))};
  }

  void adopt(Node node, Belief belief) {
    const Label home = labels_[node];
    if (belief.block != home && members_[home] == 1) {
      std::swap(result_.own[node], result_.ofRunnersUp[node]);
      result_.runnersUp[node] = belief.block;
      belief = {home, -belief.logOdds};
    }
    if (belief.logOdds == kCertain * kCertain) {
      result_.own[node] = 1;
      result_.ofRunnersUp[node] = 0;
    }
    --members_[home];
    ++members_[labels_[node] = belief.block];
    beliefs_[node] = belief;
  }

  Context& context_;
  const Level& links_;
  Labels& labels_;
  double leastLogOdds_;
  double logCount_ = std::log(labels_.size());
  double meanSurplus_ = 0;
  Array<Belief> beliefs_;
  std::vector<Block> blocks_;
  std::vector<double> members_;
  Confidence result_;
};

}  // namespace

Confidence confidenceOf(Context& context, const Matrix& memberships, LabelView labels) {
  const size_t n = labels.size();
  Confidence result{Array<double>(n), Labels(n, -1), Array<double>(n, 0.0)};
  context.forRanges(n, grainFor(memberships.columns), [&](size_t begin, size_t end) {
    for (size_t node = begin; node < end; ++node) {
      const double* row = memberships.row(node);
      result.own[node] = row[labels[node]];
      for (Label block = 0; block < static_cast<Label>(memberships.columns); ++block) {
        if (block == labels[node] || row[block] <= result.ofRunnersUp[node]) continue;
        result.runnersUp[node] = block;
        result.ofRunnersUp[node] = row[block];
      }
    }
  });
  return result;
}

Confidence weighCommunities(Context& context, const Level& links, Labels& labels, double leastOdds) {
  return CommunityBeliefs(context, links, labels, leastOdds).run();
}

}  // namespace blockfit
