#include "auto/propose/ladder.h"
#include "auto/propose/soft.h"
#include "auto/propose/stages.h"
#include "fit/degree_law.h"
#include "model/objectives.h"
#include "spectral/bethe_hessian.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// k-means on the regularised eigenvectors of all layers side by side. Moves mend what it gets wrong, so rough
// vectors and one start do.
Labels spectralRoles(const Problem& problem, const OpenSearch& search, size_t k, size_t vectorCount) {
  Context& context = problem.context;
  Matrix points;
  if (search.eigenvectors.columns >= 2) {
    points = search.eigenvectors;
    normalizeRows(context, points);
  } else {
    const SpectralOptions options{.method = SpectralMethod::Spherical,
                                  .tolerance = kTuning.effort.roleStartSlack * kStartTolerance,
                                  .seed = problem.seed()};
    const size_t count =
        std::min(problem.size(), std::max<size_t>(2, 2 * vectorCount / (problem.layers.size() + 1)));
    std::vector<Matrix> parts;
    size_t width = 0;
    for (const GraphLayer& layer : problem.layers)
      width += parts.emplace_back(Spectrum(context, *layer.graph, count, options).embedding(context, count))
                   .columns;
    points = Matrix(problem.size(), width);
    for (size_t node = 0; node < points.rows; ++node) {
      double* point = points.row(node);
      for (const Matrix& part : parts) point = std::copy_n(part.row(node), part.columns, point);
    }
  }
  return kMeans(context, points, k, {1, problem.seed()});
}

// Whether merging these roles is a waste of time. Where the model does not fit, roles cannot win if they are
// communities too, or if a candidate with no more blocks has more evidence. Their merges would do no better.
bool addsNothing(const Problem& problem, const Search& search, Candidate& roles) {
  const Candidate& strongest = strongestOf(search.candidates);
  if (strongest.score.evidence <= 0 || fits(problem, strongest)) return false;
  judge(problem, roles);
  return roles.score.isAssortative || std::ranges::any_of(search.candidates, [&](const Candidate& own) {
           return own.score.k <= roles.score.k && own.score.evidence > roles.score.evidence &&
                  roles.score.evidence > 0;
         });
}

size_t mostRolesOf(const Problem& problem) {
  return std::min(kTuning.mostRoles, std::max<size_t>(2, problem.size() / kTuning.nodesPerRole));
}

// The number of clusters to start from. A two-mode graph is allowed half as many, as each cluster may have to
// be split into its two sides.
size_t roleCount(const Problem& problem, size_t limit) {
  return std::min(std::max(problem.k.value_or(1), std::min(limit, mostRolesOf(problem))),
                  kTuning.mostRoles / (problem.sides.empty() ? 1 : 2));
}

// About `limit` roles, from which the merges start. The result is empty if there would be more than
// mostRoles.
Labels finestRoles(const Problem& problem, const OpenSearch& search, size_t limit) {
  Labels labels = spectralRoles(problem, search, roleCount(problem, limit),
                                limit == kTuning.mostRoles ? limit / 2 : kTuning.fewBlocks - 1);
  if (!problem.sides.empty()) labels = intersect(labels, problem.sides);
  if (compact(labels) > kTuning.mostRoles) return {};
  Random random(problem.seed());
  RoleObjective objective = roleObjective(problem.graph);
  moveNodes(problem.context, problem.links(), labels, objective, random, kTuning.effort.polishing);
  return labels;
}

bool mayHaveRoles(const Problem& problem) {
  return problem.request.allowsRoles() && problem.k <= kTuning.mostRoles &&
         (!problem.isForest() || problem.request.structure == Structure::Roles);
}

// Whether the roles that another thread may have computed ahead can be used. They cannot if the counting
// stage left eigenvectors, since those give a different start.
bool usesHeadStart(const OpenSearch& search, size_t limit) {
  return limit == kTuning.effort.firstRoles && search.eigenvectors.columns < 2;
}

Candidate topRoles(const Problem& problem, const OpenSearch& search, size_t limit) {
  const auto find = [&] { return finestRoles(problem, search, limit); };
  return {usesHeadStart(search, limit) ? search.headStart.firstRoles.get(find) : find(),
          {},
          Structure::Roles,
          Start::Spherical};
}

Candidates mergedRoles(const Problem& problem, const OpenSearch& search, size_t limit, Candidate top) {
  const auto find = [&] { return descend(problem, problem.graph, std::move(top), 2); };
  return usesHeadStart(search, limit) ? search.headStart.mergedRoles.get(find) : find();
}

}  // namespace

void prepareRoles(const Problem& problem, HeadStart& headStart) {
  const OpenSearch search{Search(), headStart};
  if (!mayHaveRoles(problem)) return;
  Candidate top = topRoles(problem, search, kTuning.effort.firstRoles);
  if (!top.blocks.empty()) mergedRoles(problem, search, kTuning.effort.firstRoles, std::move(top));
}

void proposeRoles(const Problem& problem, OpenSearch& search) {
  // Strong communities make the search for roles needless, except in a two-mode graph with k given, where k
  // may count the blocks of each side separately.
  if (!mayHaveRoles(problem) || (leavesNoRoom(problem, evidenceOfCommunities(search.candidates)) &&
                                 (!problem.k || problem.sides.empty())))
    return;
  for (const size_t limit : {kTuning.effort.firstRoles, kTuning.mostRoles}) {
    const size_t first = search.candidates.size();
    Candidate top = topRoles(problem, search, limit);
    if (!top.blocks.empty() && (problem.k || !addsNothing(problem, search, top)))
      std::ranges::move(mergedRoles(problem, search, limit, std::move(top)),
                        std::back_inserter(search.candidates));
    // More roles are tried only if the finest so far are the best candidate, with over twice the evidence of
    // any communities.
    const Candidate& best = strongestOf(search.candidates);
    if (roleCount(problem, limit) >= mostRolesOf(problem) || problem.k ||
        &best != search.candidates.data() + first ||
        best.score.evidence <= kTuning.moreRolesLead * evidenceOfCommunities(search.candidates))
      return;
    search.eigenvectors = {};
  }
}

void proposeDegreeClasses(const Problem& problem, OpenSearch& search) {
  if (!problem.k || !problem.request.allowsRoles() || !canSoften(problem, *problem.k)) return;
  const Graph& graph = *problem.whole;
  if (graph.isWeighted() || degreeDispersion(graph) <= kUneven) return;
  const Labels start = degreeStart(problem.context, graph, *problem.k, problem.seed());
  if (degreeDispersion(graph, start, *problem.k) > kUneven) return;
  offer(problem, search, softened(problem, start, *problem.k, Start::Degrees, Model::Sbm));
}

}  // namespace blockfit
