#include "auto/ladder.h"

#include "model/objectives.h"
#include "multilevel/parts.h"

namespace blockfit {
namespace {

// Each block's partner that costs least. Roles save labels by it, or the smallest would merge first whatever
// they are. Communities go by the edges alone, so that the arbitrary halves of a cloud merge before a small
// cloud. forPartners(a, visit) calls visit(b, link) for each block below `a` that it may join.
template <class Term, class ForPartners>
std::vector<Merge> cheapestMerges(Context& context, const PartGraph& blocks, Term edges,
                                  const ForPartners& forPartners) {
  const Labels own = singletons(blocks.size());
  edges.reset(context, blocks, own, own.size());
  std::vector<Merge> merges;
  for (const Label a : own) {
    context.poll();
    merges.push_back({-kInfinity, a, -1});
    forPartners(a, [&](Label b, double link) {
      const Move move{static_cast<Node>(a), a, b, 0, link};
      double merit = edges.gain(move);
      if constexpr (!Term::kFollowsLinks) {
        merit += kLogFactorial(blocks.sizes[a] + blocks.sizes[b]) - kLogFactorial(blocks.sizes[a]) -
                 kLogFactorial(blocks.sizes[b]);
      }
      if (merit > merges[a].merit) merges[a] = {merit, a, b};
      if (merit > merges[b].merit) merges[b] = {merit, b, a};
    });
  }
  return merges;
}

size_t nextCount(size_t count, size_t step, std::optional<size_t> k) {
  const size_t next = count - std::max<size_t>(1, step);
  return k && *k < count ? std::max(next, *k) : next;
}

}  // namespace

std::vector<Merge> mergesOf(Context& context, const LayeredGraph& blocks, Structure structure) {
  const PartGraph& links = blocks.links();
  if (structure == Structure::Roles) {
    return cheapestMerges(context, links, FreeRates(blocks), [&](Label a, const auto& visit) {
      for (Label b = 0; b < a; ++b) {
        if (blocks.columns.empty() || (blocks.columns[a] > 0) == (blocks.columns[b] > 0)) visit(b, 0);
      }
    });
  }
  if (links.rows().entryCount() == 0 || links.size() > kTuning.effort.pricedBlocks)
    return closestNeighbours(context, links);
  return cheapestMerges(context, links, AssortativeEdges(), [&](Label a, const auto& visit) {
    links.rows().forRow(a, [&](Node b, double link) {
      if (static_cast<Label>(b) < a) visit(static_cast<Label>(b), link);
    });
  });
}

Candidates descend(Fitting& fitting, const LayeredGraph& graph, Candidate top, size_t least) {
  Context& context = fitting.context;
  const bool isOfRoles = top.structure == Structure::Roles;
  Random random(fitting.seed());
  const LayeredGraph* parts = &graph;
  LayeredGraph coarser;
  Labels places = singletons(graph.size());
  Labels labels = std::move(top.blocks);
  Candidates steps;
  double last = -kInfinity;
  for (size_t step = 0;; ++step) {
    context.report(isOfRoles ? "roles" : "merging", step, 0);
    const size_t count = compact(labels);
    LayeredGraph blocks = aggregate(context, *parts, labels, count);
    Candidate& candidate = steps.emplace_back(top);
    candidate.blocks = blocksOfParts(places, labels);
    judge(fitting, candidate, blocks);
    if (count <= least) return steps;
    // Roles start from above their peak of evidence, and must not step over it.
    const bool isRising = std::exchange(last, candidate.score.evidence) < candidate.score.evidence;
    const bool isCostly = !isOfRoles && parts->work() > kTuning.effort.ampleWork / 4;
    const size_t stride = isOfRoles && isRising && last > 0 ? 1 : count / (isCostly ? 2 : 4);
    const Labels groups = mergeBest(mergesOf(context, blocks, top.structure),
                                    std::max(least, nextCount(count, stride, fitting.k)));
    if (labelCount(groups) == count) return steps;
    // Parts need be only a few times as many as the blocks that they move between.
    if (isCostly) {
      places = candidate.blocks;
      labels = singletons(count);
      parts = &(coarser = std::move(blocks));
    } else if (!isOfRoles && parts->size() > kTuning.effort.partsPerBlock * count &&
               parts->work() > kTuning.effort.slightWork) {
      const Labels pieces = partsOfBlocks(context, parts->links(), labels, count,
                                          ratioOrZero(1, parts->links().volume()), random.bits());
      places = blocksOfParts(places, pieces);
      labels = parentsOf(pieces, labels);
      parts = &(coarser = aggregate(context, *parts, pieces, labels.size()));
    }
    labels = blocksOfParts(labels, groups);
    if (isOfRoles) {
      RoleObjective objective = roleObjective(graph);
      moveNodes(context, graph.links(), labels, objective, random, {.mostRounds = 1, .keepsCount = true});
    } else {
      CommunityObjective objective = communityObjective();
      moveNodes(context, parts->links(), labels, objective, random,
                {.tolerance = kTuning.effort.roughTolerance, .keepsCount = true});
    }
  }
}

}  // namespace blockfit
