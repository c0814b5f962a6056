#include "auto/propose/ladder.h"

#include "model/objectives.h"
#include "multilevel/parts.h"

namespace blockfit {
namespace {

// Each block's partner that costs least. For roles, the cost allows for the shorter labels, or the smallest
// would always merge first. Communities go by the edges alone, so that the arbitrary halves of a large group
// merge before a small group is swallowed. forPartners(a, visit) calls visit(b, link) for each block below
// `a` that it may join.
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
      double gain = edges.gain(move);
      if constexpr (!Term::kFollowsLinks) {
        gain += kLogFactorial(blocks.sizes[a] + blocks.sizes[b]) - kLogFactorial(blocks.sizes[a]) -
                kLogFactorial(blocks.sizes[b]);
      }
      if (gain > merges[a].score) merges[a] = {gain, a, b};
      if (gain > merges[b].score) merges[b] = {gain, b, a};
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

Candidates descend(const Problem& problem, const LayeredGraph& graph, Candidate top, size_t least) {
  Context& context = problem.context;
  const bool isOfRoles = top.structure == Structure::Roles;
  Random random(problem.seed());
  const LayeredGraph* parts = &graph;
  LayeredGraph coarser;
  Labels places = singletons(graph.size());
  Labels labels = std::move(top.blocks);
  Candidates steps;
  std::vector<LayeredGraph> unjudged;
  double last = -kInfinity;
  for (size_t step = 0;; ++step) {
    context.report(isOfRoles ? "roles" : "merging", step, 0);
    const size_t count = compact(labels);
    LayeredGraph blocks = aggregate(context, *parts, labels, count);
    Candidate& candidate = steps.emplace_back(top);
    candidate.blocks = blocksOfParts(places, labels);
    // Only the steps of roles depend on their scores. The others are judged side by side at the end.
    isOfRoles ? judge(problem, candidate, blocks) : unjudged.push_back(blocks);
    if (count <= least) break;
    // Roles start from above their peak of evidence, and must not step over it.
    const bool isRising = std::exchange(last, candidate.score.evidence) < candidate.score.evidence;
    const bool isCostly = !isOfRoles && parts->work() > kTuning.effort.mediumWork;
    const size_t stride =
        isOfRoles && isRising && last > 0
            ? 1
            : count / (isCostly ? kTuning.effort.costlyBlocksPerMerge : kTuning.effort.blocksPerMerge);
    const Labels groups = mergeBest(mergesOf(context, blocks, top.structure),
                                    std::max(least, nextCount(count, stride, problem.k)));
    if (labelCount(groups) == count) break;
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
    // Few rounds are enough, as the next step goes on from them, and the chosen step is refined.
    const MoveOptions options{.mostRounds = isOfRoles ? 1 : kTuning.effort.roundsPerMerge,
                              .keepsCount = true};
    if (isOfRoles) {
      RoleObjective objective = roleObjective(graph);
      moveNodes(context, graph.links(), labels, objective, random, options);
    } else {
      CommunityObjective objective = communityObjective();
      moveNodes(context, parts->links(), labels, objective, random, options);
    }
  }
  context.forEach(unjudged.size(), [&](size_t step) { judge(problem, steps[step], unjudged[step]); });
  return steps;
}

}  // namespace blockfit
