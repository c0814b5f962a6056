#include "covariates/joint.h"

#include <memory>
#include <utility>

#include "core/error.h"
#include "covariates/beliefs.h"
#include "covariates/evidence.h"
#include "covariates/thetas.h"
#include "fit/fit.h"

namespace blockfit {
namespace {

constexpr size_t kMaxRounds = 10;
// The search for K goes at least so far beyond the best. One candidate alone may have had a poor start.
constexpr size_t kPatience = 3;
// At least this many candidates are fitted, so that the dispersion is estimated from a model with enough
// blocks to hold the graph's structure.
constexpr size_t kLeastCandidates = 8;

constexpr size_t kMaxBeliefRounds = 40;
constexpr size_t kSweepsPerRound = 5;
constexpr double kSettledBeliefs = 1e-3;
// γ counts as settled only if a round gains less log-likelihood than this, which is what moving it by a fifth
// of a standard error gains.
constexpr double kSettledGain = 0.02;
// Up to this many times √n nodes may be misplaced without harm to γ. Its bias grows with their share of the
// nodes, while its standard error falls as 1 / √n.
constexpr double kHarmlessDoubt = 0.1;

// Beyond this dispersion of the degrees, splitting by degree can gain as much as finding communities does.
constexpr double kMisleadingDegrees = 2;

// Labels with the γ that goes with them.
struct Solution {
  PcabmFit blocks;
  std::shared_ptr<const Coefficients> coefficients;
  // With the degree parameters, if any.
  std::shared_ptr<const Whitening> whitening;
  // Of a joint fit, at its last labels.
  std::unique_ptr<GivenBlocks> given{};
  bool hasSettled = true;
};

// All candidates are judged by one dispersion: the noise that the models with most blocks leave unexplained.
// It is the median of the last three, so that one fit in a poor optimum cannot set it.
std::map<size_t, double> boundsOf(const std::map<size_t, Evidence>& evidence) {
  std::vector<double> last;
  for (auto each = evidence.rbegin(); each != evidence.rend() && last.size() < 3; ++each)
    last.push_back(each->second.dispersion());
  std::ranges::sort(last);
  std::map<size_t, double> bounds;
  for (const auto& [k, each] : evidence) bounds[k] = each.bound(last[(last.size() - 1) / 2]);
  return bounds;
}

// Goes up by a fifth at a time until well past the best, and then halves the gaps beside the best. 0 when
// done.
size_t nextCandidate(const std::map<size_t, double>& tried, size_t best, size_t most) {
  const size_t largest = tried.rbegin()->first;
  const size_t next = std::min(most, largest + std::max<size_t>(1, largest / 5));
  if (next > largest && next <= std::max({kLeastCandidates, best + kPatience, best + best / 2})) return next;
  const auto place = tried.find(best);
  const size_t below = place == tried.begin() ? 0 : best - std::prev(place)->first;
  const size_t above = best == largest ? 0 : std::next(place)->first - best;
  if (std::max(below, above) <= 1) return 0;
  return above > below ? best + above / 2 : best - below / 2;
}

class CovariateFitter {
 public:
  // `pieceOf` is empty unless a start needs it.
  CovariateFitter(Context& context, const Graph& graph, const Coefficients& pooled, CovariateRequest request,
                  LabelView pieceOf)
      : context_(context),
        graph_(graph),
        pooled_(pooled),
        request_(std::move(request)),
        pieceOf_(pieceOf),
        regions_(context, graph, pieceOf) {}

  CovariateFit run() {
    const Solution start = oneBlock();
    Pieces pieces(graph_, start.coefficients->weights, pieceOf_);
    request_.labels.pieces = &pieces;
    request_.labels.regions = &regions_;
    const std::vector<size_t>& candidates = request_.candidates;
    if (!request_.wantsEvidence) return finish(solve(candidates[0], start));
    std::map<size_t, Evidence> evidence;
    std::map<size_t, double> bounds;
    // Only the leader is kept whole. Another that comes to lead is fitted again from its γ.
    std::map<size_t, std::vector<double>> origins;
    std::optional<Solution> leader;
    size_t best = 0;
    for (size_t k = candidates[0]; k > 0;) {
      context_.report("candidates", evidence.size(), candidates.size());
      origins[k] = (leader ? *leader : start).coefficients->weights.gamma();
      Solution solution = solve(k, leader ? *leader : start);
      evidence.try_emplace(k, context_, graph_, solution.coefficients->weights, solution.blocks);
      bounds = boundsOf(evidence);
      const auto isLower = [](const auto& one, const auto& other) { return one.second < other.second; };
      const size_t before =
          std::exchange(best, std::max_element(bounds.begin(), bounds.end(), isLower)->first);
      if (best == k) {
        leader = std::move(solution);
      } else if (best != before) {
        solution.coefficients = coefficientsAt(*solution.whitening, origins[best]);
        leader = solve(best, solution);
      }
      k = request_.stopsEarly                   ? nextCandidate(bounds, best, candidates.back())
          : evidence.size() < candidates.size() ? candidates[evidence.size()]
                                                : 0;
    }
    CovariateFit result = finish(std::move(leader).value());
    result.evidence = std::move(bounds);
    return result;
  }

 private:
  Solution oneBlock() const {
    auto whitening = std::make_shared<Whitening>(graph_, pooled_);
    // The coefficients point to `pooled_` without owning it.
    Solution solution{PcabmFit{}, std::shared_ptr<const Coefficients>(std::shared_ptr<void>(), &pooled_),
                      whitening};
    if (!request_.isDegreeCorrected) return solution;
    whitening->thetas = thetasOfDegrees(graph_, whitening->size());
    solution.blocks.labels.assign(graph_.nodeCount(), 0);
    estimate(solution, 1, pooled_.weights.gamma());
    return solution;
  }

  Solution solve(size_t k, const Solution& origin) const {
    PcabmRequest request = request_.labels;
    request.limits.k = k;
    Solution solution{fitPcabm(context_, graph_, *origin.coefficients, request), origin.coefficients,
                      origin.whitening};
    if (request_.estimator == Estimator::Joint) alternate(solution, request);
    return solution;
  }

  // For the solution's labels. Returns the gain in log-likelihood.
  double estimate(Solution& solution, size_t k, const std::vector<double>& from) const {
    solution.given =
        std::make_unique<GivenBlocks>(context_, graph_, *solution.whitening, solution.blocks.labels, k, from);
    const ConditionalFit& fit = solution.given->fit(context_, EdgeLaw::Count);
    solution.whitening = std::make_shared<Whitening>(solution.given->whitening());
    if (request_.isDegreeCorrected || fit.gamma != solution.coefficients->weights.gamma())
      solution.coefficients = coefficientsAt(*solution.whitening, fit.gamma);
    return fit.gain;
  }

  // Ends with γ estimated for the labels.
  void alternate(Solution& solution, PcabmRequest request) const {
    const size_t k = request.limits.k;
    PcabmFit& blocks = solution.blocks;
    request.start = AdjustedStart::Given;
    for (size_t round = 1;; ++round) {
      const std::vector<double> before = solution.coefficients->weights.gamma();

      // Moving γ by one standard error gains 0.5 in log-likelihood. A smaller move would not change the
      // labels.
      solution.hasSettled = estimate(solution, k, before) < 0.5 || !request.refine;
      if (solution.hasSettled || round == kMaxRounds) return;
      request.givenLabels = blocks.labels;
      PcabmFit next = fitPcabm(context_, graph_, *solution.coefficients, request);
      const bool isSame = next.labels == blocks.labels;
      next.chosen.start = blocks.chosen.start;
      next.attempts = std::move(blocks.attempts);
      blocks = std::move(next);
      solution.hasSettled = isSame;
      if (isSame) return;
    }
  }

  double factorials() const { return -logFactorials(context_, graph_.out()) / pairRepeats(graph_); }

  std::shared_ptr<const Coefficients> coefficientsAt(const Whitening& whitening,
                                                     const std::vector<double>& gamma) const {
    auto result =
        std::make_shared<Coefficients>(Coefficients{whitening.weightsAt(context_, gamma), 0, 0, {}});
    result->weights.keepCellWeights(context_);
    const Labels oneBlock(graph_.nodeCount(), 0);
    const size_t one = 1;
    result->totalWeight =
        blockWeights(context_, result->weights, {&oneBlock, 1}, {&one, 1})[0](0, 0) / pairRepeats(graph_);
    return result;
  }

  // As in CoefficientErrors, by one product with W.
  double pooledDispersion() const {
    const size_t n = graph_.nodeCount();
    const Matrix expected = degreesUnderLabels(context_, pooled_.weights, Labels(n, 0),
                                               Matrix(1, 1, totalCount(graph_) / pooled_.totalWeight));
    double squares = 0;
    for (size_t i = 0; i < n; ++i) squares += std::pow(graph_.degree(i) - expected(i, 0), 2);
    return squares / (2 * totalCount(graph_));
  }

  CoefficientErrors pooledErrors(const Whitening& whitening) const {
    CoefficientErrors errors{ErrorKind::Model, std::vector(whitening.size(), 0.0)};
    if (request_.errors != ErrorKind::Model) {
      const Labels oneBlock(graph_.nodeCount(), 0);
      GivenBlocks estimator(context_, graph_, whitening, oneBlock, 1, pooled_.weights.gamma());
      errors = coefficientErrors(context_, graph_, whitening, oneBlock,
                                 estimator.fit(context_, EdgeLaw::Count), request_.errors);
    } else {
      errors.degreeDispersion = pooledDispersion();
    }
    const Matrix covariance = coefficientCovariance(context_, graph_, pooled_);
    for (size_t a = 0; a < covariance.rows; ++a)
      errors.variances[a] = std::max(errors.variances[a], covariance(a, a));
    return errors;
  }

  bool areLabelsInDoubt(const PcabmFit& blocks) const {
    double misplaced = 0;
    for (size_t i = 0; i < blocks.labels.size(); ++i)
      misplaced += 1 - blocks.memberships(i, blocks.labels[i]);
    return misplaced > kHarmlessDoubt * std::sqrt(blocks.labels.size());
  }

  // Misplaced nodes leave some of the blocks' effect to the covariates, however large the graph. EM over the
  // labels does not. It replaces the labels by the likeliest ones, and returns its γ.
  std::vector<double> averageOverLabels(Solution& solution) const {
    PcabmFit& blocks = solution.blocks;
    const size_t k = blocks.proportions.size();
    AdjustedBeliefs beliefs(context_, graph_, pooled_.weights.design(), blocks);
    std::vector<double> gamma = solution.given->estimate().gamma;
    solution.hasSettled = false;
    for (size_t round = 0; round < kMaxBeliefRounds && !solution.hasSettled; ++round) {
      context_.report("bp", round, kMaxBeliefRounds);
      PairWeights weights = solution.whitening->weightsAt(context_, gamma);
      weights.keepCellWeights(context_);
      double change = 1;
      for (size_t sweep = 0; sweep < kSweepsPerRound && change > kSettledBeliefs; ++sweep)
        change = beliefs.sweep(context_, weights);
      GivenBlocks given(graph_, *solution.whitening, beliefs.marginals(), beliefs.edges(), gamma);
      const ConditionalFit& step = given.fit(context_, EdgeLaw::Count);
      solution.whitening = std::make_shared<Whitening>(given.whitening());
      gamma = step.gamma;
      solution.hasSettled = change <= kSettledBeliefs && step.gain < kSettledGain;
    }
    blocks.memberships = beliefs.marginals();
    blocks.labels = likeliestLabels(context_, blocks.memberships);
    blocks.proportions = blockSizes(blocks.labels, k);
    for (double& proportion : blocks.proportions) proportion /= graph_.nodeCount();
    orderBlocks(context_, blocks);
    blocks.warnings.clear();
    blocks.converged = true;
    return gamma;
  }

  size_t unmatchedNodes(const Solution& solution) const {
    return regions_.doubtfulNodes(context_, solution.coefficients->weights, solution.blocks.labels,
                                  solution.blocks.proportions.size());
  }

  CovariateFit finish(Solution solution) const {
    PcabmFit& blocks = solution.blocks;
    if (request_.estimator == Estimator::Pooled) {
      const size_t unmatched = unmatchedNodes(solution);
      return {std::move(blocks), pooled_.weights.gamma(), pooledErrors(*solution.whitening),
              pooled_.weights.logOffset(), unmatched};
    }
    std::vector<double> correction(pooled_.covariance.rows, 0.0);
    const std::vector<double> noStep = correction;
    const bool isInDoubt = request_.labels.refine && areLabelsInDoubt(blocks);
    if (isInDoubt && AdjustedBeliefs::suits(graph_)) {
      correction = averageOverLabels(solution);
      estimate(solution, blocks.proportions.size(), correction);
      addMultiple(correction.data(), -1, solution.given->estimate().gamma.data(), correction.size());
    }
    const size_t unmatched = unmatchedNodes(solution);
    GivenBlocks& given = *solution.given;
    if (given.estimate().isDegenerate) {
      blocks.warnings.emplace_back(request_.isDegreeCorrected
                                       ? "The communities and the degree parameters all but explain some "
                                         "covariates, whose coefficients cannot be told from those."
                                       : "The communities all but coincide with some covariates, whose "
                                         "coefficients cannot be told from the connectivity.");
    } else if (!given.allowForPresence(context_)) {
      blocks.warnings.emplace_back(
          "Nearly all pairs of some kind are linked, which hides how strong the effect is. The edges were "
          "read as counts of 1, which biases the coefficients towards 0.");
    }
    if (!solution.hasSettled) blocks.warnings.emplace_back("The coefficients and the labels did not settle.");
    blocks.converged &= solution.hasSettled;
    BlockParameters parameters = given.parameters(context_, noStep);
    blocks.connectivity = std::move(parameters.rates);
    blocks.chosen.logLikelihood = given.estimate().logLikelihood + factorials();
    CoefficientErrors errors =
        coefficientErrors(context_, graph_, given.whitening(), blocks.labels, given.estimate(),
                          request_.errors, isInDoubt ? &blocks.memberships : nullptr);
    std::vector<double> gamma = given.estimate().gamma;
    addMultiple(gamma.data(), 1, correction.data(), correction.size());
    return {std::move(blocks), gamma,
            std::move(errors), given.whitening().weightsAt(context_, gamma).logOffset(),
            unmatched,         std::move(parameters.thetas)};
  }

  Context& context_;
  const Graph& graph_;
  const Coefficients& pooled_;
  CovariateRequest request_;
  LabelView pieceOf_;
  Regions regions_;
};

}  // namespace

CovariateFit fitWithCovariates(Context& context, const Graph& graph, const Coefficients& pooled,
                               const CovariateRequest& request) {
  const std::optional<AdjustedStart> start = request.labels.start;
  const bool needsPieces = start ? start == AdjustedStart::Multilevel : request.candidates.back() > 1;
  const Labels pieceOf = needsPieces ? piecesByDefault(context, graph, request.labels.seed) : Labels();
  CovariateFit result = CovariateFitter(context, graph, pooled, request, pieceOf).run();
  // Counts in thousands vary a thousand times as much.
  const Array<double>& weights = graph.out().weights;
  const double unit = weights.empty() ? 1 : std::max(1.0, std::ranges::min(weights));
  if (request.isDegreeCorrected || !(result.errors.degreeDispersion > kMisleadingDegrees * unit))
    return result;
  if (request.estimator == Estimator::Joint && !start && request.candidates.back() > 1) {
    // Degree parameters would absorb the effect of any covariate of single nodes. So they are used only to
    // find the labels, and γ is estimated again without them.
    CovariateRequest withDegrees = request;
    withDegrees.isDegreeCorrected = true;
    CovariateFit corrected = CovariateFitter(context, graph, pooled, withDegrees, pieceOf).run();
    PcabmFit& blocks = corrected.blocks;
    const CovariateRequest givenLabels{.labels = PcabmRequest{.limits = RefineOptions{},
                                                              .start = AdjustedStart::Given,
                                                              .givenLabels = blocks.labels,
                                                              .refine = false},
                                       .candidates = {blocks.proportions.size()},
                                       .errors = request.errors};
    result = CovariateFitter(context, graph, pooled, givenLabels, {}).run();
    blocks.connectivity = std::move(result.blocks.connectivity);
    blocks.chosen.logLikelihood = result.blocks.chosen.logLikelihood;
    blocks.warnings = std::move(result.blocks.warnings);
    blocks.warnings.emplace_back(
        "Degrees vary far more than the covariates explain, so the communities were found with a correction "
        "for degree.");
    result.blocks = std::move(blocks);
    result.evidence = std::move(corrected.evidence);
    result.unmatched = corrected.unmatched;
  }
  result.blocks.warnings.emplace_back(
      "The coefficients may be biased, if the nodes' uneven activity goes with a covariate. `model: 'dcsbm'` "
      "(--model dcsbm) allows for it.");
  return result;
}

}  // namespace blockfit
