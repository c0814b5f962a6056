// The stages that test the features, and search for the blocks that they suggest.
#include "auto/choice.h"
#include "auto/feature_ladder.h"
#include "auto/soft.h"
#include "auto/stages.h"

namespace blockfit {
namespace {

// The least evidence, in nats, that counts as significant. Chance reaches it about as seldom as it reaches
// featureZ in the test of axesOf().
constexpr double kLeastEvidence = kTuning.featureZ * kTuning.featureZ / 2;

// One way to read a feature (see FeatureReading), on the nodes outside the islands, with its tested axes.
struct Tested {
  size_t reading;
  SharedFeature feature;
  FeatureAxes axes;
};

// Picks one reading of each feature. It prefers one that the edges follow, and then the one with most
// evidence for the labels.
std::vector<Tested> tested(const Fitting& fitting, LabelView labels, size_t axisCount) {
  Context& context = fitting.context;
  const size_t n = fitting.problem.size();
  const std::vector<FeatureReading>& given = fitting.request.features;
  const PartGraph links = unionOf(context, fitting.problem.layers);
  const Labels places = fitting.islands.extended(singletons(n), Label{-1});
  const auto rankOf = [&](const Tested& own) {
    return std::pair(own.axes.isFollowed, lessonOf(context, *own.feature, labels).evidence);
  };
  std::vector<Tested> found;
  for (size_t reading = 0; reading < given.size(); ++reading) {
    context.report("features", reading, 0);
    Tested own{reading, given[reading].feature, {}};
    if (fitting.islands.count > 0) own.feature = own.feature->summed(context, places, n);
    own.axes = axesOf(context, *own.feature, links, axisCount, fitting.seed());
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
void admit(Context& context, Problem& problem, const std::vector<Tested>& features) {
  problem.features.clear();
  std::vector<const FeatureAxes*> singles;
  for (const Tested& own : features) {
    if (own.feature->isSingle()) singles.push_back(&own.axes);
  }
  const std::vector<double> repeats = repeatsAmong(context, singles);
  auto repeat = repeats.begin();
  for (const Tested& own : features)
    problem.features.push_back(
        {own.feature, own.feature->isSingle() ? 1 / *repeat++ : own.axes.worth, own.reading});
}

FeatureLadder ladderOf(Fitting& fitting, std::vector<Tested> features) {
  std::vector<FeatureAxes> axes;
  axes.reserve(features.size());
  for (Tested& own : features) axes.push_back(std::move(own.axes));
  return {fitting, axes};
}

// Blocks are "faint" if their evidence is no more than the length of their labels.
bool isFaint(const Score& score) { return score.evidence <= score.entropy; }

// Whether the chosen blocks, or those with most evidence, differ in the feature.
bool isShown(const Fitting& fitting, const Feature& feature) {
  const std::array candidates{&fitting.chosen, &strongestOf(fitting.candidates)};
  return std::ranges::any_of(candidates, [&](const Candidate* own) {
    return lessonOf(fitting.context, feature, own->labels()).evidence > kLeastEvidence;
  });
}

// A candidate's "merit" here is its evidencePerLength(), or −∞ if it lacks the structure or the k that is
// asked for.
double meritOf(const Fitting& fitting, const Candidate& own) {
  const size_t count = countOf(own);
  return isAllowed(fitting, own) && count == fitting.k.value_or(count) ? evidencePerLength(fitting, own.score)
                                                                       : -kInfinity;
}

// Chooses among the candidates that the features gave, if meritOf() puts one above `standard`. They do not
// vote together with the edges' candidates, as each kind would only agree with its own.
template <class MayReplace>
bool chooseIfBetter(Fitting& fitting, Candidates found, double standard, const MayReplace& mayReplace) {
  std::erase_if(found, std::not_fn(mayReplace));
  if (std::ranges::none_of(found, [&](const Candidate& own) { return meritOf(fitting, own) > standard; }))
    return false;
  fitting.candidates.resize(1);
  std::ranges::move(found, std::back_inserter(fitting.candidates));
  fitting.isExplained = fitting.isFlat = false;
  fitting.table.clear();
  fitting.attempts.clear();
  choose(fitting);
  return true;
}

// Lets the blocks that the features suggest compete with those of the edges, and returns whether they won.
// The edges' best blocks are refined and scored with the features too, so that the comparison is fair.
bool challenge(Fitting& fitting, std::vector<Tested> features) {
  const bool areSingle = std::ranges::all_of(features, isSingle);
  const bool isContinuous =
      std::ranges::any_of(features, [](const Tested& own) { return own.feature->isContinuous(); });
  FeatureLadder ladder = ladderOf(fitting, std::move(features));
  fitting.problem.scoresFeatures = true;
  const Candidate& best = *std::ranges::max_element(
      fitting.candidates, {}, [&](const Candidate& own) { return meritOf(fitting, own); });
  double standard = -kInfinity;
  double leastEvidence = -kInfinity;
  std::vector<const Candidate*> holders{&best};
  if (fitting.chosen.labels() != best.labels()) holders.push_back(&fitting.chosen);
  for (const Candidate* own : holders) {
    const Score score = ladder.polished(own->labels(), own->start).score;
    standard = std::max(standard, evidencePerLength(fitting, score));
    // Where the model fits, a replacement must also have more evidence, as in choose(). The same holds if all
    // features are single values, which could otherwise win only by making up for the length of the labels.
    if ((fitting.isExplained || areSingle) && !fitting.k)
      leastEvidence = std::max(leastEvidence, score.evidence);
  }
  // Real numbers always fit a normal distribution better in finer blocks. Where the model does not fit, the
  // evidence cannot tell which of those blocks the edges support, so there may be no more than the edges
  // chose.
  const bool isBounded = isContinuous && !fitting.isExplained && !fitting.k;
  ladder.climb(isBounded ? fitting.chosen.score.k : kMostFeatureBlocks);
  // Soft labels can do better only where the blocks are faint.
  if (ladder.found().empty() || isFaint(ladder.best().score)) ladder.soften();
  // Features that say little beside the edges only refine their blocks, and do not choose the scale.
  const double ofEdges = strongestOf(fitting.candidates).score.evidence;
  const auto mayReplace = [&](const Candidate& own) {
    const bool isOfFeatures = own.score.ofFeatures > kTuning.featureShare * own.score.ofEdges();
    return own.score.evidence > leastEvidence &&
           ((own.soft ? own.score.evidence > ofEdges : isOfFeatures) || fitting.k);
  };
  return fitting.problem.scoresFeatures =
             chooseIfBetter(fitting, std::move(ladder.found()), standard, mayReplace);
}

// For a graph whose edges show no blocks, and whose features all failed the test on the ends of single edges.
// Longer paths may still support a feature. Belief propagation uses those paths, so the features are kept if
// soft labels find significant evidence with them.
void tryUnproven(Fitting& fitting, std::vector<Tested> features) {
  admit(fitting.context, fitting.problem, features);
  if (!features.empty() && canSoften(fitting, fitting.k.value_or(2)) &&
      fitting.problem.work() <= kTuning.effort.featureWork) {
    FeatureLadder ladder = ladderOf(fitting, std::move(features));
    ladder.soften();
    if (chooseIfBetter(fitting, std::move(ladder.found()), 0,
                       [&](const Candidate& own) { return own.score.evidence > kLeastEvidence; }))
      return;
  }
  admit(fitting.context, fitting.problem, {});
}

}  // namespace

void admitFeatures(Fitting& fitting) {
  if (fitting.request.features.empty()) return;
  const Labels labels = completedStart(fitting);
  std::vector<Tested> features = tested(
      fitting, labels, labelCount(labels) > kMostFeatureBlocks ? kTuning.fewBlocks : kTuning.featureAxes);
  std::erase_if(features, [&](const Tested& own) {
    return !isFollowed(own) && !fitting.request.features[own.reading].isProven;
  });
  admit(fitting.context, fitting.problem, features);
  fitting.problem.scoresFeatures = !features.empty();
}

void consultFeatures(Fitting& fitting) {
  if (fitting.request.features.empty()) return;
  Candidate& chosen = fitting.chosen;
  const Score ofEdges = strongestOf(fitting.candidates).score;
  // The features suggest no other blocks if the chosen ones are final, or are clear and fit the model, or are
  // more than features can propose.
  const bool isSettled = chosen.isFinal || fitting.k > kMostFeatureBlocks ||
                         (!isFaint(ofEdges) && (fitting.isExplained || chosen.score.k > kMostFeatureBlocks));
  std::vector<Tested> features =
      tested(fitting, chosen.labels(), isSettled ? kTuning.fewBlocks : kTuning.featureAxes);
  if (!isSettled && ofEdges.evidence <= 0 && std::ranges::none_of(features, isFollowed))
    return tryUnproven(fitting, std::move(features));
  // With a few clear blocks the edges are not independent, so an unrelated feature passes the test more
  // often. The blocks themselves must then differ in the feature too.
  std::erase_if(features, [&](const Tested& own) {
    return !isFollowed(own) || (!isFaint(ofEdges) && !isShown(fitting, *own.feature));
  });
  admit(fitting.context, fitting.problem, features);
  if (features.empty()) return;
  // A feature with one value for each node suggests a division by that value, whatever the edges say. So it
  // may suggest blocks only if the edges' blocks are faint and there is no richer feature.
  if (!isFaint(ofEdges) || !std::ranges::all_of(features, isSingle)) std::erase_if(features, isSingle);
  const bool isReplaced = !isSettled && !features.empty() && challenge(fitting, std::move(features));
  if (chosen.isFinal || (isReplaced && chosen.soft)) return;
  // Faint blocks are best refined by soft labels, now with the features.
  const bool wantsSoft = chosen.soft || (fitting.isExplained && isFaint(chosen.score));
  chosen = {chosen.labels(), {}, chosen.structure, chosen.start, {}, false, chosen.score};
  compact(chosen.blocks);
  if (wantsSoft && chosen.score.k > 1) softenAroundPins(fitting);
}

}  // namespace blockfit
