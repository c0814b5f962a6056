#include "auto/choose/judge.h"

#include "check/misfit.h"
#include "check/triangles.h"
#include "fit/degree_law.h"
#include "fit/exposures.h"
#include "model/saturation.h"

namespace blockfit {
namespace {

// BIC's penalty, with each rate counted as observed through its share of the edges.
double parameterCost(const Graph& graph, double k) {
  const double rates = graph.isDirected() ? k * k : k * (k + 1) / 2;
  return ((rates - 1) * std::log1p(graph.edgeCount() / rates) + (k - 1) * std::log(graph.nodeCount())) / 2;
}

// As the method itself would have it. Under Sbm, degrees get the best law for them, so that blocks gain
// nothing by differing in degree alone.
double evidenceOfOneBlock(Context& context, const Graph& graph, const Fit& fit, Model null) {
  if (fit.method == Method::Vem)
    return refine(context, graph, fit.method, Labels(graph.nodeCount(), 0), {1, null, 0}).trace.back();
  const double pairs = std::pow(graph.nodeCount(), 2);
  const double share = graph.isDirected() ? 1 : 0.5;
  const double plain = share * (xLogY(graph.volume(), graph.volume() / pairs) - graph.volume());
  const double corrected = plain + exposureLogLikelihood(context, graph, null);
  return fit.chosen.model == null ? corrected : std::max(plain, corrected + degreeLawCorrection(graph));
}

// The evidence summed over all labellings, which faint blocks have where no single labelling does. With
// features it is that of the edges given those, so that what they say only of each other counts for nothing.
double summedEvidence(const Problem& problem, const Fit& fit) {
  const Graph& graph = *problem.whole;
  const double gain = fit.trace.back() - evidenceOfOneBlock(problem.context, graph, fit, problem.nullModel);
  return problem.graph.layers[0].evidenceScale * gain - parameterCost(graph, fit.k);
}

double saturationFor(const Problem& problem) {
  return problem.saturation->get([&] {
    double sum = 0;
    for (const GraphLayer& layer : problem.layers)
      sum += problem.nullModel == Model::Sbm ? 0 : layer.evidenceScale * saturationOf(*layer.graph);
    return sum;
  });
}

}  // namespace

// A feature of one value a node explains a division by that value, whether or not the edges show it. So such
// features only pay for labels (compare Newman and Clauset 2016), and others add to what the edges show. Only
// the best of them pays, or two would pay twice for what they share, and buy blocks that the edges overfit.
double creditOfFeatures(const Problem& problem, LabelView labels, const Score& score) {
  double paid = 0;
  double added = 0;
  for (const auto& [feature, evidenceScale, reading] : problem.features) {
    const double evidence = fitOfFeature(problem.context, *feature, labels).evidence;
    if (feature->isSingle()) {
      paid = std::max(paid, evidence);
    } else {
      added += evidenceScale * evidence;
    }
  }
  return std::min(std::min(paid, score.entropy) + added,
                  score.entropy + kTuning.features.mostLead * std::max(0.0, score.ofEdges()));
}

void judge(const Problem& problem, Candidate& candidate, const LayeredGraph& blocks) {
  candidate.isFit.reset();
  Score& score = candidate.score = scoreOf(problem.context, blocks);
  if (problem.scoresFeatures && score.k > 1)
    score.evidence += score.ofFeatures = creditOfFeatures(problem, candidate.labels(), score);
  if (candidate.soft && score.k > 1)
    score.evidence = std::max(score.evidence, summedEvidence(problem, *candidate.soft));
  if (candidate.spectralGain > 0 && score.k > 1)
    score.evidence =
        std::max(score.evidence, candidate.spectralGain - parameterCost(*problem.whole, score.k));
  if (!score.isAssortative) {
    // The noise of weights is only estimated, and free rates would make the most of any that is left over.
    const double doubt = problem.layers[0].graph->isWeighted() ? kTuning.weightDoubt : 0;
    score.evidence -= saturationFor(problem) + doubt * score.entropy;
  }
}

LayeredGraph judge(const Problem& problem, Candidate& candidate) {
  Labels labels = candidate.labels();
  // Soft labels may leave a block empty.
  const bool hasGaps = std::ranges::count(blockSizes(labels, labelCount(labels)), 0) > 0;
  LayeredGraph blocks =
      aggregate(problem.context, problem.graph, labels, hasGaps ? compact(labels) : labelCount(labels));
  judge(problem, candidate, blocks);
  return blocks;
}

const Candidate& strongestOf(const Candidates& candidates) {
  return *std::ranges::max_element(candidates, {},
                                   [](const Candidate& candidate) { return candidate.score.evidence; });
}

double evidenceOfCommunities(const Candidates& candidates) {
  double most = 0;
  for (const Candidate& own : candidates)
    most = std::max(most, own.structure == Structure::Communities ? own.score.evidence : 0);
  return most;
}

bool leavesNoRoom(const Problem& problem, double evidence) {
  return evidence > problem.links().volume() / 2 * std::log(2);
}

bool fits(const Problem& problem, LabelView labels, const LayeredGraph& blocks) {
  return membersAreAlike(problem.context, problem.graph, labels, blocks, kTuning.mostMisfit);
}

bool fits(const Problem& problem, const Candidate& candidate) {
  if (!candidate.isFit) {
    const SharedParts* parts = candidate.parts.get();
    Labels blocks = candidate.blocks;
    const size_t count = compact(blocks);
    const LayeredGraph graph =
        aggregate(problem.context, parts != nullptr ? parts->graph : problem.graph, blocks, count);
    candidate.isFit = fits(problem, parts != nullptr ? blocksOfParts(parts->ofNodes, blocks) : blocks, graph);
  }
  return *candidate.isFit;
}

bool explainsTriangles(const Problem& problem, LabelView labels) {
  return closesByChance(problem.context, problem.links().rows(), labels, kTuning.mostTriangles);
}

}  // namespace blockfit
