#include "auto/propose/features.h"

#include "auto/propose/feature_ladder.h"
#include "auto/propose/feature_merges.h"
#include "auto/propose/soft.h"

namespace blockfit {
namespace {

// The least evidence, in nats, that counts as significant. Chance reaches it about as seldom as it reaches
// that z in the test of axesOf().
constexpr double kLeastEvidence = kTuning.features.z * kTuning.features.z / 2;

// One way to read a feature (see FeatureReading), on the nodes outside the islands, with its tested axes.
struct Tested {
  size_t reading;
  SharedFeature feature;
  FeatureAxes axes;
};

// Picks one reading of each feature. It prefers one that the edges follow, and then the one with most
// evidence for the labels.
std::vector<Tested> tested(const Problem& problem, LabelView labels, size_t axisCount) {
  Context& context = problem.context;

  const std::vector<FeatureReading>& given = problem.request.features;
  const PartGraph links = unionOf(context, problem.layers);

  const auto rankOf = [&](const Tested& own) {
    return std::pair(own.axes.isFollowed, fitOfFeature(context, *own.feature, labels).evidence);
  };
  std::vector<Tested> found;
  for (size_t reading = 0; reading < given.size(); ++reading) {
    context.report("features", reading, 0);
    Tested own{reading, problem.onMainland(given[reading].feature), {}};
    own.axes =
        axesOf(context, *own.feature, links,
               {axisCount, kTuning.features.z, kTuning.fewBlocks, kTuning.effort.axisWork, problem.seed()});
    if (own.axes.correlation == 0) continue;
    if (found.empty() || given[found.back().reading].source != given[reading].source) {
      found.push_back(std::move(own));
    } else if (rankOf(own) > rankOf(found.back())) {
      found.back() = std::move(own);
    }
  }
  return found;
}

bool isFollowed(const Tested& own) { return own.axes.isFollowed; }
bool isSingle(const Tested& own) { return own.feature->isSingle(); }

// Makes these the problem's features. Columns of a table often repeat each other, as a city and a postcode
// do, so each feature of single values has its evidence divided by the number that say the same.
void admit(Problem& problem, const std::vector<Tested>& features) {
  problem.features.clear();
  std::vector<const FeatureAxes*> singles;
  for (const Tested& own : features) {
    if (own.feature->isSingle()) singles.push_back(&own.axes);
  }
  const std::vector<double> repeats = repeatsAmong(problem.context, singles);
  auto repeat = repeats.begin();
  for (const Tested& own : features)
    problem.features.push_back(
        {own.feature, own.feature->isSingle() ? 1 / *repeat++ : own.axes.evidenceScale, own.reading});
}

std::vector<FeatureAxes> axesAmong(std::vector<Tested> features) {
  std::vector<FeatureAxes> axes;
  axes.reserve(features.size());
  for (Tested& own : features) axes.push_back(std::move(own.axes));
  return axes;
}

// Whether the chosen blocks, or those with most evidence, differ in the feature.
bool isShown(const Decision& decision, const Feature& feature) {
  const std::array candidates{&decision.choice.chosen, &strongestOf(decision.search.candidates)};
  return std::ranges::any_of(candidates, [&](const Candidate* own) {
    return fitOfFeature(decision.problem.context, feature, own->labels()).evidence > kLeastEvidence;
  });
}

// A candidate's "merit" here is its evidencePerLength(), or −∞ if it lacks the structure or the k that is
// asked for.
double meritOf(const Problem& problem, const Candidate& own) {
  const size_t count = countOf(own);
  return isAllowed(problem, own) && count == problem.k.value_or(count) ? evidencePerLength(problem, own.score)
                                                                       : -kInfinity;
}

// Chooses among the candidates that the features gave, if meritOf() puts one above `standard`. They do not
// vote together with the edges' candidates, as each kind would only agree with its own.
template <class MayReplace>
bool chooseIfBetter(Decision& decision, Candidates found, double standard, const MayReplace& mayReplace) {
  const Problem& problem = decision.problem;
  std::erase_if(found, std::not_fn(mayReplace));
  if (std::ranges::none_of(found, [&](const Candidate& own) { return meritOf(problem, own) > standard; }))
    return false;
  found.insert(found.begin(), decision.search.candidates[0]);
  const Candidates ofEdges = std::exchange(decision.search, {std::move(found)}).candidates;
  decision.choice = choose(problem, decision.search);
  // Blocks that k was too small for are still a finer level.
  if (const Candidate& finest = strongestOf(ofEdges); needsMerges(problem, finest.score))
    offer(problem, decision.search, finest);
  return true;
}

// Lets the blocks that the features suggest compete with those of the edges, and returns whether they won.
// The edges' best blocks are refined and scored with the features too, so that the comparison is fair.
bool challenge(Decision& decision, std::vector<Tested> features) {
  Problem& problem = decision.problem;
  const Search& search = decision.search;
  const Choice& choice = decision.choice;
  const bool areSingle = std::ranges::all_of(features, isSingle);
  const bool isContinuous =
      std::ranges::any_of(features, [](const Tested& own) { return own.feature->isContinuous(); });
  FeatureLadder ladder(problem, axesAmong(std::move(features)));
  problem.scoresFeatures = true;
  const Candidate& best = *std::ranges::max_element(
      search.candidates, {}, [&](const Candidate& own) { return meritOf(problem, own); });
  double standard = -kInfinity;
  double leastEvidence = -kInfinity;
  std::vector<const Candidate*> holders{&best};
  if (choice.chosen.labels() != best.labels()) holders.push_back(&choice.chosen);
  for (const Candidate* own : holders) {
    const Score score = ladder.polished(own->labels(), own->start).score;
    standard = std::max(standard, evidencePerLength(problem, score));
    // Where the model fits, a replacement must also have more evidence, as in choose(). The same holds if all
    // features are single values, which could otherwise win only by making up for the length of the labels.
    if ((choice.modelFits || areSingle) && !problem.k)
      leastEvidence = std::max(leastEvidence, score.evidence);
  }
  // Real numbers always fit a normal distribution better in finer blocks. Where the model does not fit, the
  // evidence cannot tell which of those blocks the edges support, so there may be no more than the edges
  // chose.
  const bool isBounded = isContinuous && !choice.modelFits && !problem.k;
  ladder.climb(isBounded ? choice.chosen.score.k : kTuning.features.mostBlocks);
  // Soft labels can do better only where the blocks are faint.
  if (ladder.found().empty() || isFaint(ladder.best().score)) ladder.soften(decision.choice.chosen);
  // Features that say little beside the edges only refine their blocks, and do not choose the scale.
  const double ofEdges = strongestOf(search.candidates).score.evidence;
  const auto mayReplace = [&](const Candidate& own) {
    const bool isOfFeatures = own.score.ofFeatures > kTuning.features.leastShare * own.score.ofEdges();
    return own.score.evidence > leastEvidence &&
           ((own.soft ? own.score.evidence > ofEdges : isOfFeatures) || problem.k);
  };
  return problem.scoresFeatures = chooseIfBetter(decision, std::move(ladder.found()), standard, mayReplace);
}

// For a graph whose edges show no blocks, and whose features all failed the test on the ends of single edges.
// Longer paths may still support a feature. Belief propagation uses those paths, so the features are kept if
// soft labels find significant evidence with them.
void tryUnproven(Decision& decision, std::vector<Tested> features) {
  Problem& problem = decision.problem;
  admit(problem, features);
  if (!features.empty() && canSoften(problem, problem.k.value_or(2)) &&
      problem.work() <= kTuning.effort.featureWork) {
    FeatureLadder ladder(problem, axesAmong(std::move(features)));
    ladder.soften(decision.choice.chosen);
    if (chooseIfBetter(decision, std::move(ladder.found()), 0,
                       [&](const Candidate& own) { return own.score.evidence > kLeastEvidence; }))
      return;
  }
  admit(problem, {});
}

}  // namespace

Problem withAdmittedFeatures(Problem problem, LabelView blocks) {
  if (problem.request.features.empty()) return problem;
  const Labels labels = blocks.empty() ? completedStart(problem) : Labels(blocks.begin(), blocks.end());
  std::vector<Tested> features =
      tested(problem, labels,
             labelCount(labels) > kTuning.features.mostBlocks ? kTuning.fewBlocks : kTuning.features.axes);
  std::erase_if(features, [&](const Tested& own) {
    return !isFollowed(own) && !problem.request.features[own.reading].isProven;
  });
  admit(problem, features);
  problem.scoresFeatures = !features.empty();
  return problem;
}

Decision consultFeatures(Decision decision) {
  Problem& problem = decision.problem;
  if (problem.request.features.empty()) return decision;
  const Choice& choice = decision.choice;
  Candidate& chosen = decision.choice.chosen;
  const Score ofEdges = strongestOf(decision.search.candidates).score;
  const bool merges = !chosen.isFinal && needsMerges(problem, ofEdges);
  // The features suggest no other blocks if the chosen ones are final, or are clear and fit the model, or are
  // more than features can propose.
  const bool isSettled =
      chosen.isFinal || problem.k > kTuning.features.mostBlocks ||
      (!isFaint(ofEdges) && !merges && (choice.modelFits || chosen.score.k > kTuning.features.mostBlocks));
  std::vector<Tested> features =
      tested(problem, chosen.labels(), isSettled && !merges ? kTuning.fewBlocks : kTuning.features.axes);
  if (!isSettled && ofEdges.evidence <= 0 && std::ranges::none_of(features, isFollowed)) {
    tryUnproven(decision, std::move(features));
    return decision;
  }
  // With a few clear blocks the edges are not independent, so an unrelated feature passes the test more
  // often. The blocks themselves must then differ in the feature too.
  std::erase_if(features, [&](const Tested& own) {
    return !isFollowed(own) || (!isFaint(ofEdges) && !isShown(decision, *own.feature));
  });
  admit(problem, features);
  if (features.empty()) return decision;
  if (merges) guideMerges(decision, axesAmong(features));
  // A feature with one value for each node suggests a division by that value, whatever the edges say. So it
  // may suggest blocks only if the edges' blocks are faint and there is no richer feature.
  if (!isFaint(ofEdges) || !std::ranges::all_of(features, isSingle)) std::erase_if(features, isSingle);
  const bool isReplaced = !isSettled && !features.empty() && challenge(decision, std::move(features));
  if (chosen.isFinal || (isReplaced && chosen.soft)) return decision;
  // Faint blocks are best refined by soft labels, now with the features.
  const bool wantsSoft = chosen.soft || (choice.modelFits && isFaint(chosen.score));
  chosen = {chosen.labels(), {}, chosen.structure, chosen.start, {}, false, false, chosen.score};
  compact(chosen.blocks);
  if (wantsSoft && chosen.score.k > 1) chosen = softenedAroundPins(problem, std::move(chosen));
  return decision;
}

}  // namespace blockfit
