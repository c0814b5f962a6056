#include "auto/ladder.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "fit/degree_law.h"
#include "model/objectives.h"
#include "spectral/bethe_hessian.h"
#include "spectral/kmeans.h"

namespace blockfit {
namespace {

// k-means on the regularised eigenvectors of all layers side by side. Moves mend what it gets wrong, so rough
// vectors and one start do.
Labels spectralRoles(const Fitting& fitting, size_t k, size_t vectorCount) {
  Context& context = fitting.context;
  const Problem& problem = fitting.problem;
  Matrix points;
  if (fitting.eigenvectors.columns >= 2) {
    points = fitting.eigenvectors;
    normalizeRows(context, points);
  } else {
    const SpectralOptions options{
        .method = SpectralMethod::Spherical, .tolerance = 15 * kStartTolerance, .seed = fitting.seed()};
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
  return kMeans(context, points, k, {1, fitting.seed()});
}

// Whether merging these roles is a waste of time. Where the model does not fit, roles cannot win if they are
// communities too, or if a candidate with no more blocks has more evidence. Their merges would do no better.
bool addsNothing(Fitting& fitting, Candidate& roles) {
  const Candidate& strongest = strongestOf(fitting.candidates);
  if (strongest.score.evidence <= 0 || fits(fitting, strongest)) return false;
  judge(fitting, roles);
  return roles.score.isAssortative || std::ranges::any_of(fitting.candidates, [&](const Candidate& own) {
           return own.score.k <= roles.score.k && own.score.evidence > roles.score.evidence &&
                  roles.score.evidence > 0;
         });
}

size_t mostRolesOf(const Problem& problem) {
  return std::min(kTuning.mostRoles, std::max<size_t>(2, problem.size() / 4));
}

// The number of clusters to start from. A two-mode graph is allowed half as many, as each cluster may have to
// be split into its two sides.
size_t roleCount(const Fitting& fitting, size_t limit) {
  const Problem& problem = fitting.problem;
  return std::min(std::max(fitting.k.value_or(1), std::min(limit, mostRolesOf(problem))),
                  kTuning.mostRoles / (problem.sides.empty() ? 1 : 2));
}

// About `limit` roles, from which the merges start. The result is empty if there would be more than
// mostRoles.
Labels finestRoles(const Fitting& fitting, size_t limit) {
  const Problem& problem = fitting.problem;
  Labels labels = spectralRoles(fitting, roleCount(fitting, limit),
                                limit == kTuning.mostRoles ? limit / 2 : kTuning.fewBlocks - 1);
  if (!problem.sides.empty()) labels = intersect(labels, problem.sides);
  if (compact(labels) > kTuning.mostRoles) return {};
  Random random(fitting.seed());
  RoleObjective objective = roleObjective(problem.graph);
  moveNodes(fitting.context, problem.links(), labels, objective, random,
            {.tolerance = kTuning.effort.roughTolerance / 2, .mostRounds = 10, .keepsCount = true});
  return labels;
}

bool mayHaveRoles(const Fitting& fitting) {
  return !fitting.isExplained && fitting.request.allowsRoles() && fitting.k <= kTuning.mostRoles &&
         (!fitting.problem.isForest() || fitting.request.structure == Structure::Roles);
}

// Whether the roles that another thread may have computed ahead can be used. They cannot if the counting
// stage left eigenvectors, since those give a different start.
bool usesHeadStart(const Fitting& fitting, size_t limit) {
  return limit == kTuning.effort.firstRoles && fitting.eigenvectors.columns < 2;
}

Candidate topRoles(const Fitting& fitting, size_t limit) {
  const auto find = [&] { return finestRoles(fitting, limit); };
  return {usesHeadStart(fitting, limit) ? fitting.headStart->firstRoles.get(find) : find(),
          {},
          Structure::Roles,
          Start::Spherical};
}

Candidates mergedRoles(Fitting& fitting, size_t limit, Candidate top) {
  const auto find = [&] { return descend(fitting, fitting.problem.graph, std::move(top), 2); };
  return usesHeadStart(fitting, limit) ? fitting.headStart->mergedRoles.get(find) : find();
}

}  // namespace

void prepareRoles(Fitting& fitting) {
  if (!mayHaveRoles(fitting)) return;
  Candidate top = topRoles(fitting, kTuning.effort.firstRoles);
  if (!top.blocks.empty()) mergedRoles(fitting, kTuning.effort.firstRoles, std::move(top));
}

void proposeRoles(Fitting& fitting) {
  const Problem& problem = fitting.problem;
  // Strong communities make the search for roles needless, except in a two-mode graph with k given, where k
  // may count the blocks of each side separately.
  if (!mayHaveRoles(fitting) ||
      (leavesNoRoom(problem, evidenceOfCommunities(fitting)) && (!fitting.k || problem.sides.empty())))
    return;
  for (const size_t limit : {kTuning.effort.firstRoles, kTuning.mostRoles}) {
    const size_t first = fitting.candidates.size();
    Candidate top = topRoles(fitting, limit);
    if (!top.blocks.empty() && (fitting.k || !addsNothing(fitting, top)))
      std::ranges::move(mergedRoles(fitting, limit, std::move(top)), std::back_inserter(fitting.candidates));
    // More roles are tried only if the finest so far are the best candidate, with over twice the evidence of
    // any communities.
    const Candidate& best = strongestOf(fitting.candidates);
    if (roleCount(fitting, limit) >= mostRolesOf(problem) || fitting.k ||
        &best != fitting.candidates.data() + first ||
        best.score.evidence <= 2 * evidenceOfCommunities(fitting))
      return;
    fitting.eigenvectors = {};
  }
}

void proposeDegreeClasses(Fitting& fitting) {
  if (!fitting.k || fitting.isExplained || !fitting.request.allowsRoles() || !canSoften(fitting, *fitting.k))
    return;
  const Graph& graph = *fitting.problem.whole;
  if (graph.isWeighted() || degreeDispersion(graph) <= kUneven) return;
  const Labels start = degreeStart(fitting.context, graph, *fitting.k, fitting.seed());
  if (degreeDispersion(graph, start, *fitting.k) > kUneven) return;
  offer(fitting, softened(fitting, start, *fitting.k, Start::Degrees, Model::Sbm));
}

}  // namespace blockfit
