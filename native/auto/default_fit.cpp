#include "auto/default_fit.h"

#include "auto/constraints.h"
#include "auto/counts.h"
#include "auto/evidence.h"
#include "auto/guided.h"
#include "auto/numbering.h"
#include "auto/role_moves.h"
#include "auto/roles.h"
#include "core/error.h"
#include "fit/degree_law.h"
#include "graph/subgraph.h"

namespace blockfit {
namespace {

// Layers whose edges are worth less than this share a good part of them.
constexpr double kRepeating = 0.9;

std::vector<Problem::Layer> evidenceOf(Context& context, const DefaultRequest& request) {
  std::vector<Problem::Layer> layers = request.layers;
  for (Problem::Layer& layer : layers) {
    if (!(request.hasCounts && layer.graph->isWeighted())) layer.graph = asEvidence(context, layer.graph);
  }
  return layers;
}

class DefaultFitter {
 public:
  DefaultFitter(Context& context, const DefaultRequest& request, std::vector<Problem::Layer> evidence,
                bool isTamed)
      : context_(context),
        request_(request),
        evidence_(std::move(evidence)),
        n_(evidence_[0].graph->nodeCount()) {
    const bool isGuided =
        !request.fixed.empty() || !request.previous.empty() || !request.fit.givenLabels.empty();
    const bool keepsAll =
        isApart() || request.limits.areSet() || !request.fit.givenLabels.empty() || !request.sides.empty();
    problem_ =
        poseProblem(context, {.layers = evidence_,
                              .nullModel = request.fit.model.value_or(Model::Dcsbm),
                              .sides = request.sides,
                              .findsSides = evidence_.size() == 1 && !isGuided && !request.k && !keepsAll,
                              .leastNodes = keepsAll ? n_ : request.k.value_or(1),
                              .fixed = request.fixed});
    problem_.isTamed = isTamed;
    for (const Label label : restricted(problem_, request.fixed)) problem_.links.pinned.push_back(label >= 0);
    if (evidence_.size() == 1 && problem_.sides.empty() && request.fit.method != Method::Multilevel)
      softener_.emplace(context, problem_, *evidence_[0].graph, request.fit);
  }

  DefaultFit run() {
    Outcome outcome = search();
    DefaultFit result;
    result.table = std::move(outcome.table);
    result.attempts = std::move(outcome.attempts);
    if (!problem_.sides.empty() && !isApart()) mergeWithinSides(context_, problem_, outcome.chosen);
    Labels labels = outcome.chosen.labels();
    const bool isRepaired = repair(labels);
    if (outcome.chosen.soft && !isRepaired) {
      std::vector<Attempt> attempts = std::move(result.attempts);
      static_cast<Fit&>(result) = std::move(*outcome.chosen.soft);
      result.attempts = std::move(attempts);
      result.confidence = confidenceOf(context_, result.memberships, result.labels);
    } else {
      weighHardLabels(result, labels, outcome, isRepaired);
    }
    addLevels(result, std::move(labels), outcome);
    if (!problem_.nodes.empty())
      result.scraps = nodesLabelled(extended(problem_, Labels(problem_.size(), 0), n_, -1), -1);
    doubtScraps(result);
    if (request_.structure) result.structure = request_.structure;
    settleModel(result);
    renumber(context_, request_, result);
    return result;
  }

 private:
  bool isApart() const { return request_.structure == Structure::Communities; }

  Outcome search() {
    const SearchSpec spec{problem_, softener_ ? &*softener_ : nullptr, request_.structure, request_.fit.seed};
    const LabelView start = request_.fit.givenLabels;
    if (!request_.previous.empty())
      return updateBlocks(context_, spec, restricted(problem_, request_.previous), request_.previousInners);
    if (!request_.fixed.empty())
      return fitAroundFixed(context_, spec, restricted(problem_, request_.fixed), request_.k);
    if (!start.empty())
      return refineStart(context_, spec, restricted(problem_, start), request_.k.value_or(labelCount(start)));
    return request_.k ? findBlocks(context_, spec, *request_.k) : chooseBlocks(context_, spec);
  }

  // Keeps the promises of the request, and returns whether that took a change.
  bool repair(Labels& labels) {
    Labels mended = labels;
    if (isApart()) {
      makeCommunities(context_, problem_.links, mended);
      if (request_.k && request_.fixed.empty())
        matchCount(context_, problem_.links, mended, *request_.k, request_.fit.seed);
    }
    if (request_.limits.areSet())
      limitSizes(context_, problem_.links, mended, request_.limits, request_.fit.seed);
    if (!isApart() && !request_.limits.areSet()) return false;
    Labels before = labels;
    compact(before);
    if (mended == before) return false;
    labels = std::move(mended);
    return true;
  }

  void weighHardLabels(DefaultFit& result, Labels& labels, const Outcome& outcome, bool isRepaired) {
    const Proposal& chosen = outcome.chosen;
    const bool isFree = !outcome.isSettled && !isApart() && !request_.limits.areSet();
    const bool isOfEngine =
        chosen.start == Start::Multilevel ||
        (chosen.start == Start::Given && chosen.score.isAssortative && !outcome.isSettled);
    const bool isPlanted =
        isRepaired || labelCount(labels) > kMostRoles || (isOfEngine && evidence_.size() == 1);
    Confidence confidence;
    if (isPlanted) {
      const bool mayMove = isFree && (isOfEngine || chosen.score.isAssortative);
      confidence = weighCommunities(context_, problem_.links, labels,
                                    !mayMove                    ? kInfinity
                                    : request_.previous.empty() ? 1
                                                                : kOddsToMove);
    } else {
      if (isFree && request_.previous.empty()) moveAmongRoles(context_, problem_, labels, 10);
      confidence = confidenceOf(context_, roleChances(context_, problem_, labels), labels);
    }
    const size_t count = labelCount(labels);
    // A node that stays only lest its block be empty is as likely there as in any other.
    for (size_t node = 0; node < labels.size(); ++node) {
      double& own = confidence.own[node];
      if (count > (confidence.runnersUp[node] < 0 ? 1 : 2))
        own = std::max(
            own, (1 - confidence.ofRunnersUp[node]) / (count - (confidence.runnersUp[node] < 0 ? 0 : 1)));
      if (isFree && request_.previous.empty() && own < confidence.ofRunnersUp[node])
        confidence.ofRunnersUp[node] = own = (own + confidence.ofRunnersUp[node]) / 2;
    }
    if (isOfEngine && isPlanted) result.structure = Structure::Communities;
    if (!problem_.sides.empty() && !isApart()) {
      labels = splitBySide(labels, problem_.sides, confidence);
      result.structure = Structure::Roles;
    }
    result.k = labelCount(labels);
    result.method = isPlanted ? Method::Multilevel : Method::Greedy;
    result.chosen.start = chosen.start;
    result.converged = true;
    // A scrap is as likely to belong to a block as any node is.
    const std::vector<double> sizes = blockSizes(labels, result.k);
    const auto largest = static_cast<Label>(argMax(sizes.data(), sizes.size()));
    result.labels = extended(problem_, labels, n_, largest);
    result.confidence = {extended(problem_, std::move(confidence.own), n_, sizes[largest] / labels.size()),
                         extended(problem_, std::move(confidence.runnersUp), n_, Label{-1}),
                         extended(problem_, std::move(confidence.ofRunnersUp), n_, 0.0)};
    for (size_t node = 0; node < request_.fixed.size(); ++node) {
      if (request_.fixed[node] < 0) continue;
      result.confidence.own[node] = 1;
      result.confidence.ofRunnersUp[node] = 0;
    }
  }

  void addLevels(DefaultFit& result, Labels labels, const Outcome& outcome) {
    Labels finer = outcome.finer ? outcome.finer->labels() : Labels();
    if (!finer.empty() && !problem_.sides.empty()) finer = intersect(finer, problem_.sides);
    compact(labels);
    result.hierarchy = outcome.isFlat && finer.empty()
                           ? Hierarchy{{std::move(labels)}}
                           : buildHierarchy(context_, problem_.links, std::move(labels), std::move(finer),
                                            request_.fit.seed);
    if (!request_.previous.empty()) keepScraps(result);
    for (Labels& level : result.hierarchy.levels) level = extended(problem_, std::move(level), n_, Label{-1});
    placeScraps(result.hierarchy, result.labels);
  }

  // Nothing speaks for moving a scrap, so it stays with the nodes that it was with.
  void keepScraps(DefaultFit& result) const {
    if (problem_.nodes.empty()) return;
    const Labels placed = restricted(problem_, result.labels);
    const Lineage lineage =
        traceLineage(restricted(problem_, request_.previous), request_.previousSizes, placed);
    Labels blockOfNumber(request_.previousSizes.size() + lineage.born.size(), -1);
    for (Label block = 0; block < static_cast<Label>(lineage.numbers.size()); ++block)
      blockOfNumber[lineage.numbers[block]] = block;
    for (const Node node : nodesLabelled(extended(problem_, placed, n_, -1), -1)) {
      const Label old = request_.previous[node];
      if (old >= 0 && blockOfNumber[old] >= 0) result.labels[node] = blockOfNumber[old];
    }
  }

  // A scrap's block rests on the model's priors alone, so its chances go only a fifth of the way from even to
  // sure.
  static void doubtScraps(DefaultFit& result) {
    const double even = 1.0 / result.k;
    for (const Node node : result.scraps) {
      const auto doubted = [&](double chance) { return even + (chance - even) / 5; };
      result.confidence.own[node] = doubted(result.confidence.own[node]);
      if (result.confidence.runnersUp[node] >= 0)
        result.confidence.ofRunnersUp[node] = doubted(result.confidence.ofRunnersUp[node]);
      for (size_t block = 0; block < result.memberships.columns; ++block)
        result.memberships(node, block) = doubted(result.memberships(node, block));
    }
  }

  void settleModel(DefaultFit& result) const {
    const Graph& graph = *request_.layers[0].graph;
    // What a method learned of other weights is not in the graph's units.
    if (evidence_[0].graph != request_.layers[0].graph) {
      result.proportions.clear();
      result.connectivity = {};
    }
    if (result.method == Method::Bp && !graph.isWeighted()) return;
    const bool isAnyWeighted =
        std::ranges::any_of(request_.layers, [](const auto& layer) { return layer.graph->isWeighted(); });
    result.chosen.model = request_.fit.model.value_or(
        isAnyWeighted ? Model::Dcsbm : simplestModel(graph, result.labels, result.k));
  }

  Context& context_;
  const DefaultRequest& request_;
  std::vector<Problem::Layer> evidence_;
  size_t n_;
  Problem problem_;
  std::optional<Softener> softener_;
};

double evidenceFor(const DefaultFit& fit) {
  double most = 0;
  for (const Attempt& attempt : fit.attempts) most = std::max(most, attempt.score);
  return most;
}

// Layers that repeat each other may say more as one graph, which has fewer rates to pay for.
DefaultFit fitLayers(Context& context, const DefaultRequest& request,
                     const std::vector<Problem::Layer>& evidence) {
  DefaultFit result = DefaultFitter(context, request, evidence, false).run();
  const Problem layered = poseProblem(context, {.layers = evidence, .leastNodes = result.labels.size()});
  if (evidence.size() > 1 && std::ranges::all_of(layered.layers, [](const auto& layer) {
        return layer.binds && layer.worth < kRepeating;
      })) {
    const auto sum = std::make_shared<Graph>(Graph::undirected(layered.links.rows(), true));
    DefaultFit pooled = DefaultFitter(context, request, {{asEvidence(context, sum)}}, true).run();
    if (evidenceFor(pooled) > evidenceFor(result)) result = std::move(pooled);
  }
  Labels used = result.labels;
  compact(used);
  result.layerGains = BlockGraph(context, layered, used).layerGains(context);
  return result;
}

DefaultFit fitFreely(Context& context, const DefaultRequest& request) {
  // The least that it takes: the graph, the largest level above it, and the arrays of nodes.
  double bytes = 100.0 * request.layers[0].graph->nodeCount();
  for (const Problem::Layer& layer : request.layers) bytes += 2.0 * layer.graph->byteSize();
  requireMemory(bytes, describe("Fitting ", request.layers[0].graph->nodeCount(), " nodes"));
  std::vector<Problem::Layer> evidence = evidenceOf(context, request);
  if (request.scoresLayers) return fitLayers(context, request, evidence);
  const Graph& own = *request.layers[0].graph;
  const bool isTamed = !request.hasCounts && hasUnequalWeights(own);
  DefaultFit result = DefaultFitter(context, request, std::move(evidence), isTamed).run();
  if (result.k > 1 || request.k || !isTamed) return result;
  // Weights that are only noise can hide blocks that the edges show.
  return DefaultFitter(context, request, {{asEvidence(context, skeletonOf(own))}}, false).run();
}

// The default finds K, and the start if that is left to it; the named method does the rest.
DefaultFit fitByName(Context& context, const DefaultRequest& request) {
  FitRequest named = request.fit;
  const SharedGraph& own = request.layers[0].graph;
  // Whether uneven degrees are blocks or not is the default's to say.
  const bool isOpen =
      !named.start &&
      (!request.k || (!named.model && !own->isWeighted() && degreeDispersion(*own) > kUneven));
  const bool isOfEngine = isOpen || named.start == Start::Multilevel;
  DefaultRequest free{
      .layers = request.layers, .k = request.k, .fit = {.model = named.model, .seed = named.seed}};
  DefaultFit found;
  if (!request.k || isOfEngine) found = fitFreely(context, free);
  named.k = request.k.value_or(found.k);
  if (named.k > kMaxBlocks) {
    fail(ErrorCode::TooLarge, "A named method or start takes at most ", kMaxBlocks,
         " blocks, but this graph has ", named.k, "; leave out `method` and `init`, or give a smaller k");
  }
  Labels start(named.givenLabels.begin(), named.givenLabels.end());
  if (!start.empty()) completeLabels(context, levelOf(context, *request.layers[0].graph), start);
  if (isOfEngine) {
    named.model = found.chosen.model;
    start = std::move(found.labels);
    named.start = Start::Multilevel;
  }
  named.givenLabels = start;
  const SharedGraph graph = request.hasCounts || !own->isWeighted() ? own : asEvidence(context, own);
  DefaultFit result = describedFit(context, fitAsNamed(context, *graph, named));
  if (graph != own) {
    result.proportions.clear();
    result.connectivity = {};
    result.chosen.model = Model::Dcsbm;
  }
  result.table = std::move(found.table);
  return result;
}

}  // namespace

DefaultFit describedFit(Context& context, Fit fit) {
  DefaultFit result{std::move(fit)};
  result.confidence = confidenceOf(context, result.memberships, result.labels);
  result.hierarchy.levels = {result.labels};
  return result;
}

DefaultFit fitByDefault(Context& context, const DefaultRequest& request) {
  for (const Problem::Layer& layer : request.layers) requireModelSuits(*layer.graph, request.fit);
  const bool namesMethod = request.fit.method && request.fit.method != Method::Multilevel;
  const bool namesStart =
      request.fit.start && request.fit.start != Start::Given && request.fit.start != Start::Multilevel;
  return namesMethod || namesStart ? fitByName(context, request) : fitFreely(context, request);
}

}  // namespace blockfit
