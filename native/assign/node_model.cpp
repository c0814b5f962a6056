#include "assign/node_model.h"

#include "assign/beliefs.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// A node looks only at the blocks of its neighbours, and at those that its features suggest.
class CommunityModel final : public NodeModel {
 public:
  CommunityModel(const PartGraph& links, std::span<const UsedFeature> features)
      : links_(links), features_(features) {}

  Improvement improve(Context& context, Labels& labels, const MoveOptions& options, double odds,
                      uint64_t /*seed*/) const override {
    Beliefs beliefs =
        propagate(context, labels, {odds, options.tolerance, options.mostRounds, options.rules});
    return {beliefs.converged, std::move(beliefs.confidence)};
  }

  Confidence confidence(Context& context, LabelView labels) const override {
    Labels own(labels.begin(), labels.end());
    return propagate(context, own, {.leastOdds = kInfinity}).confidence;
  }

 private:
  Beliefs propagate(Context& context, Labels& labels, BeliefOptions options) const {
    FeatureTerms terms = termsOf(context, features_, labels);
    if (!features_.empty()) {
      terms.reset(context, links_, labels, labelCount(labels));
      options.features = &terms;
    }
    return weighCommunities(context, links_, labels, options);
  }

  const PartGraph& links_;
  std::span<const UsedFeature> features_;
};

// The other nodes' labels are taken as true.
class FreeRateModel final : public NodeModel {
 public:
  FreeRateModel(const LayeredGraph& graph, std::span<const UsedFeature> features)
      : graph_(graph), features_(features) {}

  Improvement improve(Context& context, Labels& labels, const MoveOptions& options, double odds,
                      uint64_t seed) const override {
    const Labels before = labels;
    const Staying staying(before, odds);
    Random random(seed);
    const auto move = [&](auto objective) {
      return Improvement{moveNodes(context, graph_.links(), labels, objective, random, options).converged};
    };
    if (features_.empty()) return move(roleObjective(graph_, staying));
    return move(FeatureObjective(graph_, termsOf(context, features_, labels), staying));
  }

  Confidence confidence(Context& context, LabelView labels) const override {
    const size_t k = labelCount(labels);
    const auto weigh = [&](auto rates, auto logChancesOf) {
      rates.reset(context, graph_.links(), labels, k);
      return topTwo(context, labels, k, graph_.links().rows().grain(k * (1 + features_.size())),
                    [&](size_t node) {
                      FreeRates::ByBlock chances = (rates.*logChancesOf)(node);
                      normalizeExp(chances.data(), k);
                      return chances;
                    });
    };
    if (features_.empty()) return weigh(FreeRates(graph_), &FreeRates::logChances);
    return weigh(FeatureObjective(graph_, termsOf(context, features_, labels)),
                 &FeatureObjective::jointLogChances);
  }

 private:
  const LayeredGraph& graph_;
  std::span<const UsedFeature> features_;
};

}  // namespace

std::unique_ptr<NodeModel> communityModel(const PartGraph& links, std::span<const UsedFeature> features) {
  return std::make_unique<CommunityModel>(links, features);
}

std::unique_ptr<NodeModel> freeRateModel(const LayeredGraph& graph, std::span<const UsedFeature> features) {
  return std::make_unique<FreeRateModel>(graph, features);
}

FeatureTerms termsOf(Context& context, std::span<const UsedFeature> features, LabelView labels) {
  FeatureTerms terms;
  for (const UsedFeature& used : features) terms.add(used, fitOfFeature(context, *used.feature, labels));
  return terms;
}

}  // namespace blockfit
