#include "auto/connection.h"
#include "auto/cutting.h"
#include "auto/engine.h"
#include "auto/ladder.h"
#include "auto/levels.h"
#include "auto/pins.h"
#include "auto/resizing.h"
#include "auto/stages.h"

namespace blockfit {
namespace {

constexpr int kMostRestarts = 20;

// Merges each role that is below the size limit into the role with the most similar pattern of links. Similar
// roles need not link to each other, so merging neighbours would not do.
void mergeSmallRoles(Fitting& fitting, Labels& labels) {
  const double least = fitting.request.limits.least;
  if (least <= 1 || compact(labels) > kTuning.mostRoles) return;
  LayeredGraph blocks = aggregate(fitting.context, fitting.problem.graph, labels, labelCount(labels));
  while (true) {
    const PartGraph& links = blocks.links();
    std::vector<Merge> merges = mergesOf(fitting.context, blocks, Structure::Roles);
    for (Merge& merge : merges) {
      if (links.sizes[merge.block] >= least || links.isPinned(merge.block)) merge.partner = -1;
    }
    const Labels groups = mergeBest(std::move(merges), blocks.size() - 1);
    if (labelCount(groups) == blocks.size()) return;
    labels = blocksOfParts(labels, groups);
    blocks = aggregate(fitting.context, blocks, groups, labelCount(groups));
  }
}

// The steps from the chosen labels to those that meet the request.
class Constrainer {
 public:
  explicit Constrainer(Fitting& fitting) : fitting_(fitting), labels_(fitting.chosen.blocks) {}

  bool followsLinks() const { return followsLinks_; }

  Labels run() {
    // Size limits are best met with connected blocks, so they are connected then too. That alone is no reason
    // to change pinned or earlier labels.
    const bool connects =
        mustConnect_ || (limits_.areSet() && followsLinks_ && classes_.empty() && fitting_.held.empty());
    gatherPins(classes_, labels_);
    if (connects) connect();
    if (mustConnect_ && !limits_.areSet() && (!k_ || fitting_.held.empty()))
      dissolveLoose(context_, links_, labels_, fitting_.held);
    if (!followsLinks_ && !k_ && !isSettled_) mergeSmallRoles(fitting_, labels_);
    const size_t count = compact(labels_);
    cutLarge();
    if (k_ && labelCount(labels_) < *k_) divideUpTo(*k_);
    if (labelCount(labels_) > count) {
      if (connects) labels_ = connectedPieces(context_, links_, labels_);
      gatherPins(classes_, labels_);
      if (mustConnect_ && !classes_.empty()) connect();
    }
    resizeBlocks();
    if (mustConnect_ && limits_.areSet() && !fitting_.request.follows() && !isMet()) startOver();
    return labels_;
  }

  // Whether the blocks have the number that is asked for, and the size, unless they are whole components.
  bool isMet() const {
    const std::vector<double> sizes = blockSizes(labels_, labelCount(labels_));
    for (Node node = 0; node < labels_.size(); ++node) {
      const auto isOutside = [&](Node other) { return labels_[other] != labels_[node]; };
      if (sizes[labels_[node]] < limits_.least && std::ranges::any_of(links_.rows().row(node), isOutside))
        return false;
    }
    return k_.value_or(sizes.size()) == sizes.size();
  }

 private:
  void resizeBlocks() {
    resize(context_, followsLinks_ ? links_ : fenced(context_, links_, singletons(links_.size())), labels_,
           {{isSettled_ ? 1 : limits_.least, limits_.most}, k_, !mustConnect_});
  }

  // On a very sparse graph, the blocks that were found may be impossible to bring within the limits although
  // others would fit. This tries again from cuts of random spanning forests.
  void startOver() {
    const Labels stuck = labels_;
    Random random(fitting_.seed());
    const double work = fitting_.problem.graph.work();
    for (int round = 0; round == 0 || (round < kMostRestarts && round * work < kTuning.effort.ampleWork / 10);
         ++round) {
      labels_ = cutForest(context_, links_, stuck, limits_, random);
      gatherPins(classes_, labels_);
      connect();
      resizeBlocks();
      if (isMet()) return;
    }
    labels_ = stuck;
  }

  void connect() {
    if (!isSettled_) linkPins(context_, links_, classes_, labels_, limits_.most);
    connectBlocks(context_, links_, labels_);
  }

  // Cuts the blocks that are too large, first along the finer levels and then by their links or evenly. If k
  // is given, a block of up to 1.5 times the limit is left whole, and later passes its excess to others.
  void cutLarge() {
    const double largest = limits_.most * (k_ ? 1.5 : 1);
    if (std::ranges::max(blockSizes(labels_, labelCount(labels_))) <= largest) return;
    for (const Labels& finer : finerLevels(fitting_, labels_)) {
      cutAlong(finer, labels_, largest);
      if (followsLinks_ && classes_.empty()) connectBlocks(context_, links_, labels_);
    }
    Random random(fitting_.seed());
    if (followsLinks_) return cutByLinks(context_, links_, labels_, largest, limits_.most, random);
    cutEvenly(labels_, largest, limits_.most);
  }

  void divideUpTo(size_t k) {
    if (!followsLinks_) return;
    const PartGraph inside = fenced(context_, links_, labels_);
    labels_ = mergeDownTo(context_, inside, splitUpTo(context_, links_, labels_, k, fitting_.seed()), k);
  }

  Fitting& fitting_;
  Context& context_ = fitting_.context;
  const PartGraph& links_ = fitting_.problem.links();
  Labels classes_ = fitting_.islands.restricted(fitting_.request.fixed);
  SizeLimits limits_ = fitting_.request.limits;
  bool mustConnect_ = !fitting_.request.allowsRoles();
  // Set in an update of an unchanged graph, where constraints that could not be met before are not tried
  // again.
  bool isSettled_ = fitting_.request.follows() && !fitting_.request.earlier->hasChanged;
  // A k that only comes from the number of start labels is dropped if there are size limits or pins.
  std::optional<size_t> k_ =
      fitting_.request.k || (!limits_.areSet() && classes_.empty()) ? fitting_.k : std::nullopt;
  Labels labels_;
  bool followsLinks_ = mustConnect_ || contrastOf(context_, links_, labels_) >= 0;
};

}  // namespace

void constrain(Fitting& fitting) {
  const DefaultRequest& request = fitting.request;
  Candidate& chosen = fitting.chosen;
  if (request.allowsRoles() && !request.limits.areSet() && request.fixed.empty() &&
      (!fitting.k || chosen.score.k == fitting.k))
    return;
  Constrainer constrainer(fitting);
  Labels labels = constrainer.run();
  if (std::ranges::count(inUnchangedBlocks(chosen.blocks, labels), 0) > 0) {
    chosen = {.blocks = std::move(labels),
              .structure = constrainer.followsLinks() ? Structure::Communities : Structure::Roles,
              .start = chosen.start,
              .isFinal = chosen.isFinal};
    fitting.confidence = {};
    judge(fitting, chosen);
  }
  fitting.verdict.isMet = !request.k || constrainer.isMet();
  fitting.verdict.hasBrokenClass =
      !request.allowsRoles() && !request.fixed.empty() &&
      labelCount(connectedPieces(fitting.context, fitting.problem.links(), chosen.blocks)) > chosen.score.k;
}

}  // namespace blockfit
