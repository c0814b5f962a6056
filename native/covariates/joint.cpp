#include "covariates/joint.h"

#include <memory>
#include <utility>

#include "core/error.h"
#include "covariates/beliefs.h"
#include "covariates/evidence.h"
#include "fit/fit.h"

namespace blockfit {
namespace {

constexpr size_t kMaxRounds = 10;
// Candidates in a row that must fail before the search for K ends. One alone may have had a poor start.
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
  // Of a joint fit, at its last labels.
  std::unique_ptr<ConditionalEstimator> estimator{};
  ConditionalFit conditional{};
  bool hasSettled = true;
};

// The dispersion by which all candidates are judged: the noise that the models with most blocks leave
// unexplained. It is the median of the last three, so that one fit in a poor optimum cannot set it.
double commonDispersion(const std::vector<Evidence>& evidence) {
  std::vector<double> last;
  for (size_t turn = evidence.size(); turn > 0 && last.size() < 3; --turn)
    last.push_back(evidence[turn - 1].dispersion());
  std::ranges::sort(last);
  return last[(last.size() - 1) / 2];
}

class CovariateFitter {
 public:
  CovariateFitter(Context& context, const Graph& graph, const Coefficients& pooled,
                  const CovariateRequest& request)
      : context_(context), graph_(graph), pooled_(pooled), request_(request), whitening_(graph, pooled) {}

  CovariateFit run() {
    // A shared_ptr that points to `pooled_` without owning it.
    const std::shared_ptr<const Coefficients> start(std::shared_ptr<void>(), &pooled_);
    if (!request_.wantsEvidence) return finish(solve(request_.candidates[0], start));
    const std::vector<size_t>& candidates = request_.candidates;
    std::vector<Evidence> evidence;
    std::vector<double> bounds;
    // The γ that each candidate started from.
    std::vector<std::vector<double>> origins;
    std::optional<Solution> leader;
    size_t best = 0;
    for (size_t turn = 0; turn < candidates.size(); ++turn) {
      if (request_.stopsEarly && turn >= kLeastCandidates && turn > best + kPatience) break;
      context_.report("candidates", turn, candidates.size());
      const auto origin = leader ? leader->coefficients : start;
      origins.push_back(origin->weights.gamma());
      Solution solution = solve(candidates[turn], origin);
      evidence.emplace_back(context_, graph_, solution.coefficients->weights, solution.blocks);
      bounds.clear();
      for (const Evidence& each : evidence) bounds.push_back(each.bound(commonDispersion(evidence)));
      const size_t before = std::exchange(best, argMax(bounds.data(), bounds.size()));
      if (best == turn) {
        leader = std::move(solution);
      } else if (best != before) {
        leader = solve(candidates[best], coefficientsAt(origins[best]));
      }
    }
    CovariateFit result = finish(std::move(leader).value());
    result.evidence = std::move(bounds);
    return result;
  }

 private:
  Solution solve(size_t k, std::shared_ptr<const Coefficients> coefficients) const {
    PcabmRequest request = request_.labels;
    request.limits.k = k;
    Solution solution{fitPcabm(context_, graph_, *coefficients, request), std::move(coefficients)};
    if (request_.estimator == Estimator::Joint) alternate(solution, request);
    return solution;
  }

  // Ends with γ estimated for the labels.
  void alternate(Solution& solution, PcabmRequest request) const {
    const size_t k = request.limits.k;
    PcabmFit& blocks = solution.blocks;
    request.start = AdjustedStart::Given;
    for (size_t round = 1;; ++round) {
      const std::vector<double> before = solution.coefficients->weights.gamma();
      solution.estimator =
          std::make_unique<ConditionalEstimator>(context_, graph_, whitening_, blocks.labels, k, before);
      solution.conditional = solution.estimator->fit(context_, EdgeLaw::Count);
      if (solution.conditional.gamma != before)
        solution.coefficients = coefficientsAt(solution.conditional.gamma);
      // Moving γ by one standard error gains 0.5 in log-likelihood. A smaller move would not change the
      // labels.
      solution.hasSettled = solution.conditional.gain < 0.5 || !request.refine;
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

  double factorials() const { return -logFactorials(context_, graph_.out()) / 2; }

  std::shared_ptr<const Coefficients> coefficientsAt(const std::vector<double>& gamma) const {
    auto result =
        std::make_shared<Coefficients>(Coefficients{whitening_.weightsAt(context_, gamma), 0, 0, {}});
    result->weights.keepCellWeights(context_);
    const Labels oneBlock(graph_.nodeCount(), 0);
    const size_t one = 1;
    result->totalWeight = blockWeights(context_, result->weights, {&oneBlock, 1}, {&one, 1})[0](0, 0) / 2;
    return result;
  }

  CoefficientErrors pooledErrors() const {
    CoefficientErrors errors{ErrorKind::Model, std::vector(whitening_.size(), 0.0)};
    if (request_.errors != ErrorKind::Model) {
      const Labels oneBlock(graph_.nodeCount(), 0);
      ConditionalEstimator estimator(context_, graph_, whitening_, oneBlock, 1, pooled_.weights.gamma());
      errors = coefficientErrors(context_, graph_, whitening_, oneBlock,
                                 estimator.fit(context_, EdgeLaw::Count), request_.errors);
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
    std::vector<double> gamma = solution.conditional.gamma;
    solution.hasSettled = false;
    for (size_t round = 0; round < kMaxBeliefRounds && !solution.hasSettled; ++round) {
      context_.report("bp", round, kMaxBeliefRounds);
      PairWeights weights = whitening_.weightsAt(context_, gamma);
      weights.keepCellWeights(context_);
      double change = 1;
      for (size_t sweep = 0; sweep < kSweepsPerRound && change > kSettledBeliefs; ++sweep)
        change = beliefs.sweep(context_, weights);
      const ConditionalFit step =
          ConditionalEstimator(context_, graph_, whitening_, beliefs.marginals(), beliefs.edges(), gamma)
              .fit(context_, EdgeLaw::Count);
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

  CovariateFit finish(Solution solution) const {
    PcabmFit& blocks = solution.blocks;
    if (request_.estimator == Estimator::Pooled)
      return {std::move(blocks), pooled_.weights.gamma(), pooledErrors(), pooled_.weights.logOffset()};
    std::vector<double> correction(whitening_.size(), 0.0);
    const bool isInDoubt = request_.labels.refine && areLabelsInDoubt(blocks);
    if (isInDoubt && AdjustedBeliefs::suits(graph_)) {
      correction = averageOverLabels(solution);
      solution.estimator = std::make_unique<ConditionalEstimator>(context_, graph_, whitening_, blocks.labels,
                                                                  blocks.proportions.size(), correction);
      solution.conditional = solution.estimator->fit(context_, EdgeLaw::Count);
      addMultiple(correction.data(), -1, solution.conditional.gamma.data(), correction.size());
    }
    ConditionalFit fit = std::move(solution.conditional);
    if (fit.isDegenerate) {
      blocks.warnings.emplace_back(
          "The communities all but coincide with some covariates, whose coefficients cannot be told from the "
          "connectivity.");
    } else if (!graph_.isWeighted()) {
      ConditionalFit binary = solution.estimator->fit(context_, EdgeLaw::Presence);
      if (binary.isDegenerate) {
        blocks.warnings.emplace_back(
            "Nearly all pairs of some kind are linked, which hides how strong the effect is. The edges were "
            "read as counts of 1, which biases the coefficients towards 0.");
      } else {
        fit = std::move(binary);
      }
    }
    if (!solution.hasSettled) blocks.warnings.emplace_back("The coefficients and the labels did not settle.");
    blocks.converged &= solution.hasSettled;
    blocks.connectivity = fit.rates;
    blocks.chosen.logLikelihood = fit.logLikelihood + factorials();
    CoefficientErrors errors = coefficientErrors(context_, graph_, whitening_, blocks.labels, fit,
                                                 request_.errors, isInDoubt ? &blocks.memberships : nullptr);
    addMultiple(fit.gamma.data(), 1, correction.data(), correction.size());
    return {std::move(blocks), fit.gamma, std::move(errors),
            whitening_.weightsAt(context_, fit.gamma).logOffset()};
  }

  Context& context_;
  const Graph& graph_;
  const Coefficients& pooled_;
  const CovariateRequest& request_;
  Whitening whitening_;
};

// The fit with log(d_i d_j) as one more covariate; nothing if that repeats the others.
std::optional<CovariateFit> fitWithDegrees(Context& context, const Graph& graph, const Design& design,
                                           const CovariateRequest& request) {
  Array<double> logDegrees = graph.degrees();
  for (double& degree : logDegrees) degree = degree > 0 ? std::log(degree) : 0;
  std::vector<Covariate> covariates = design.covariates;
  covariates.push_back(Covariate::ofNodes("logDegree", CovariateKind::Sum, graph.nodeCount(), logDegrees));
  try {
    const Design extended(context, graph.nodeCount(), std::move(covariates));
    return CovariateFitter(context, graph, estimateCoefficients(context, graph, extended), request).run();
  } catch (const Error& error) {
    if (error.code() != ErrorCode::InvalidCovariate) throw;
    return std::nullopt;
  }
}

}  // namespace

CovariateFit fitWithCovariates(Context& context, const Graph& graph, const Coefficients& pooled,
                               const CovariateRequest& request) {
  CovariateFit plain = CovariateFitter(context, graph, pooled, request).run();
  const bool maySplitByDegree = request.estimator == Estimator::Joint && !request.labels.start &&
                                request.candidates.back() > 1 &&
                                plain.errors.degreeDispersion > kMisleadingDegrees;
  if (!maySplitByDegree) return plain;
  std::optional<CovariateFit> corrected = fitWithDegrees(context, graph, pooled.weights.design(), request);
  if (!corrected) return plain;
  // The degrees would absorb the effect of any covariate of single nodes. So they are used only to find the
  // labels, and γ is estimated again without them.
  PcabmFit& blocks = corrected->blocks;
  const CovariateRequest givenLabels{.labels = PcabmRequest{.limits = RefineOptions{},
                                                            .start = AdjustedStart::Given,
                                                            .givenLabels = blocks.labels,
                                                            .refine = false},
                                     .candidates = {blocks.proportions.size()},
                                     .errors = request.errors};
  CovariateFit result = CovariateFitter(context, graph, pooled, givenLabels).run();
  blocks.connectivity = std::move(result.blocks.connectivity);
  blocks.chosen.logLikelihood = result.blocks.chosen.logLikelihood;
  blocks.warnings = std::move(result.blocks.warnings);
  blocks.warnings.emplace_back(
      "Degrees vary far more than the covariates explain, so the communities were found with a correction "
      "for "
      "degree.");
  result.blocks = std::move(blocks);
  result.evidence = std::move(corrected->evidence);
  return result;
}

}  // namespace blockfit
