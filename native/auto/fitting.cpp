#include "auto/fitting.h"

#include "auto/engine.h"
#include "auto/soft.h"
#include "check/misfit.h"
#include "model/saturation.h"

namespace blockfit {
namespace {

// A feature of one value a node explains a division by that value, whether or not the edges show it. So such
// features only pay for labels (compare Newman and Clauset 2016), and others add to what the edges show. Only
// the best of them pays, or two would pay twice for what they share, and buy blocks that the edges overfit.
double creditOfFeatures(const Fitting& fitting, LabelView labels, const Score& score) {
  double paid = 0;
  double added = 0;
  for (const auto& [feature, worth, reading] : fitting.problem.features) {
    const double evidence = lessonOf(fitting.context, *feature, labels).evidence;
    if (feature->isSingle()) {
      paid = std::max(paid, evidence);
    } else {
      added += worth * evidence;
    }
  }
  return std::min(std::min(paid, score.entropy) + added,
                  score.entropy + kTuning.featureLead * std::max(0.0, score.ofEdges()));
}

}  // namespace

double saturationFor(Fitting& fitting) {
  // Candidates may be judged side by side.
  const std::lock_guard lock(*fitting.saturationMutex);
  if (!fitting.saturation) {
    fitting.saturation = 0;
    for (const GraphLayer& layer : fitting.problem.layers)
      *fitting.saturation +=
          fitting.problem.nullModel == Model::Sbm ? 0 : layer.worth * saturationOf(*layer.graph);
  }
  return *fitting.saturation;
}

Labels completedStart(const Fitting& fitting) {
  Labels labels = fitting.islands.restricted(fitting.request.startLabels());
  completeLabels(fitting.context, fitting.problem.links(), labels);
  return labels;
}

Labels pin(Fitting& fitting) {
  Labels classes = fitting.islands.restricted(fitting.request.fixed);
  Array<uint8_t>& pinned = fitting.problem.graph.links().pinned;
  pinned.resize(classes.size());
  std::ranges::transform(classes, pinned.begin(), [](Label own) { return own >= 0; });
  return classes;
}

void judge(Fitting& fitting, Candidate& candidate, const LayeredGraph& blocks) {
  candidate.isFit.reset();
  Score& score = candidate.score = scoreOf(fitting.context, blocks);
  if (fitting.problem.scoresFeatures && score.k > 1)
    score.evidence += score.ofFeatures = creditOfFeatures(fitting, candidate.labels(), score);
  if (candidate.soft && score.k > 1)
    score.evidence = std::max(score.evidence, summedEvidence(fitting, *candidate.soft));
  if (!score.isAssortative) {
    // The noise of weights is only estimated, and free rates would make the most of any that is left over.
    const double doubt = fitting.problem.layers[0].graph->isWeighted() ? kTuning.mostMisfit : 0;
    score.evidence -= saturationFor(fitting) + doubt * score.entropy;
  }
}

LayeredGraph judge(Fitting& fitting, Candidate& candidate) {
  Labels labels = candidate.labels();
  // Soft labels may leave a block empty.
  const bool hasGaps = std::ranges::count(blockSizes(labels, labelCount(labels)), 0) > 0;
  LayeredGraph blocks = aggregate(fitting.context, fitting.problem.graph, labels,
                                  hasGaps ? compact(labels) : labelCount(labels));
  judge(fitting, candidate, blocks);
  return blocks;
}

LayeredGraph offer(Fitting& fitting, Candidate candidate) {
  return judge(fitting, fitting.candidates.emplace_back(std::move(candidate)));
}

const Candidate& strongestOf(const Candidates& candidates) {
  return *std::ranges::max_element(candidates, {},
                                   [](const Candidate& candidate) { return candidate.score.evidence; });
}

double evidenceOfCommunities(const Fitting& fitting) {
  double most = 0;
  for (const Candidate& own : fitting.candidates)
    most = std::max(most, own.structure == Structure::Communities ? own.score.evidence : 0);
  return most;
}

bool leavesNoRoom(const Problem& problem, double evidence) {
  return evidence > problem.links().volume() / 2 * std::log(2);
}

bool fits(Fitting& fitting, LabelView labels, const LayeredGraph& blocks) {
  return membersAreAlike(fitting.context, fitting.problem.graph, labels, blocks, kTuning.mostMisfit);
}

bool fits(Fitting& fitting, const Candidate& candidate) {
  if (!candidate.isFit) {
    const bool hasGraph = candidate.parts && candidate.parts == fitting.parts.ofNodes;
    Labels blocks = hasGraph ? candidate.blocks : candidate.labels();
    const size_t count = compact(blocks);
    const LayeredGraph graph =
        aggregate(fitting.context, hasGraph ? fitting.parts.graph : fitting.problem.graph, blocks, count);
    candidate.isFit = fits(fitting, hasGraph ? blocksOfParts(*candidate.parts, blocks) : blocks, graph);
  }
  return *candidate.isFit;
}

}  // namespace blockfit
