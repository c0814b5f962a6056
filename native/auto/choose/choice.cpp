#include "auto/choose/choice.h"

#include <map>

#include "auto/propose/soft.h"
#include "compare/pairwise.h"

namespace blockfit {
namespace {

// The candidates that vote, and can win, where the model does not fit. Roles have more rates and always match
// a real network a little better, so they take part only if they show something that communities cannot.
std::vector<const Candidate*> votersOf(const Problem& problem, const Search& search) {
  const bool hasCommunities = evidenceOfCommunities(search.candidates) > 0;
  // Every two-mode graph has roles, in that its nodes differ in how widely they link.
  const bool barsRoles = !problem.request.allowsRoles() || !problem.sides.empty();
  std::vector<const Candidate*> voters;
  for (const Candidate& own : search.candidates) {
    const bool addsToCommunities = !barsRoles && (own.soft || !own.score.isAssortative);
    const bool hasSay = own.structure == Structure::Communities || !hasCommunities || addsToCommunities;
    if (own.score.evidence > 0 && hasSay) voters.push_back(&own);
  }
  return voters;
}

// How much a voter's agreement counts.
double voteOf(const Candidate& voter) {
  return voter.score.evidence * (voter.start == Start::Modularity ? kTuning.modularityVotes : 1);
}

// Each candidate's merit, which is its score in the choice: its centrality (how well it agrees with the
// voters) times evidencePerLength(). The first factor keeps the answer from being far off, and the second
// finds a scale that stands out. Candidates that do not vote get 0.
std::vector<double> meritsOf(const Problem& problem, const Search& search) {
  const std::vector<const Candidate*> voters = votersOf(problem, search);
  std::vector<Partition> partitions;
  partitions.reserve(voters.size());
  for (const Candidate* own : voters) partitions.push_back(own->partition());
  const Matrix agreements = agreementsOf(problem.context, partitions);
  std::vector<double> merits(search.candidates.size(), 0.0);
  for (size_t i = 0; i < voters.size(); ++i) {
    double agreeing = 0;
    double all = 0;
    for (size_t j = 0; j < voters.size(); ++j) {
      agreeing += voteOf(*voters[j]) * agreements(i, j) * agreements(i, j);
      all += voteOf(*voters[j]);
    }
    // Candidates from features all cluster the same points, so they agree however poor they are.
    const double centrality = voters[i]->start == Start::Features ? 1 : agreeing / all;
    merits[voters[i] - search.candidates.data()] = centrality * evidencePerLength(problem, voters[i]->score);
  }
  return merits;
}

// Merits are nearly flat in K, so noise would choose the scale if the highest always won. Unless it stands
// out, the scale is their centre, and each merit is discounted by its distance from that.
std::vector<double> steadied(const Problem& problem, const Candidates& candidates,
                             std::vector<double> merits) {
  double most = 0;
  for (size_t i = 0; i < merits.size(); ++i)
    most = std::max(most, merits[i] > 0 ? candidates[i].score.evidence : 0);
  std::vector<double> central(merits.size(), 0.0);
  double sum = 0;
  double total = 0;
  for (size_t i = 0; i < merits.size(); ++i) {
    const Score& score = candidates[i].score;
    if (score.evidence >= kTuning.scale.centralEvidence * most) central[i] = merits[i];
    // A giant block beside a few crumbs owes its merit to its short labels, and so cannot stand out.
    const bool isLopsided = score.entropy < problem.size() * kTuning.leastLabelLength;
    if (isLopsided || score.evidence < kTuning.scale.leastEvidence * most) merits[i] = central[i];
    const double weight = std::pow(central[i], kTuning.scale.meritPower);
    sum += weight * std::log(score.k);
    total += weight;
  }
  for (size_t i = 0; i < merits.size(); ++i) {
    const double ratio = std::exp(std::abs(std::log(candidates[i].score.k) - ratioOrZero(sum, total)));
    central[i] *= std::min(1.0, kTuning.scale.nearRatio / ratio);
  }
  const double atCentre = merits[argMax(central.data(), central.size())];
  return std::ranges::max(merits) > kTuning.scale.clearLead * atCentre ? merits : central;
}

// The test of fit has little power for roles, whose members are no neighbours. They cannot be the whole truth
// if the search found evidence for a larger number of communities.
bool hidesCommunities(const Candidates& candidates, const Candidate& roles) {
  return roles.structure == Structure::Roles && !roles.soft &&
         std::ranges::any_of(std::span(candidates).subspan(1), [&](const Candidate& own) {
           return own.start == Start::Multilevel && own.score.k > roles.score.k && own.score.evidence > 0;
         });
}

// What is taken off the evidence of roles where the model fits. The search for them is free to fit noise, so
// among faint blocks a small lead says nothing. A log ratio of likelihoods has twice its mean as its
// variance.
double handicapOf(const Candidates& candidates, const Candidate& own) {
  const bool isDoubtful = own.structure == Structure::Roles && !own.soft && own.spectralGain == 0 &&
                          isFaint(own.score) && own.score.evidence > 0;
  return isDoubtful && evidenceOfCommunities(candidates) > 0
             ? kTuning.leadOfRoles * std::sqrt(2 * own.score.evidence)
             : 0;
}

}  // namespace

size_t countOf(const Candidate& candidate) { return candidate.soft ? candidate.soft->k : candidate.score.k; }

bool isAllowed(const Problem& problem, const Candidate& candidate) {
  return problem.request.allowsRoles() || candidate.structure == Structure::Communities ||
         candidate.score.isAssortative;
}

double evidencePerLength(const Problem& problem, const Score& score) {
  // Without this floor, splitting off a few nodes would have such short labels that it beat every true
  // division.
  const double length = std::max(score.entropy, problem.size() * kTuning.leastLabelLength);
  return score.evidence / (problem.k ? 1 : std::pow(length, kTuning.labelPower));
}

double leadOf(const Decision& decision, const Score& first, const Score& second) {
  const Problem& problem = decision.problem;
  const Search& search = decision.search;
  const std::vector<double> merits =
      decision.choice.modelFits ? std::vector<double>() : meritsOf(problem, search);
  // The candidates of one search agree more with each other than with any stranger, however good. So a score
  // borrows the centrality of the voter that is nearest in scale.
  const auto meritOf = [&](const Score& score) {
    std::pair<double, double> nearest{kInfinity, score.evidence};
    for (size_t i = 0; i < merits.size(); ++i) {
      const Score& own = search.candidates[i].score;
      if (merits[i] <= 0) continue;
      const double centrality = merits[i] / evidencePerLength(problem, own);
      nearest = std::min(
          nearest, {std::abs(own.entropy - score.entropy), centrality * evidencePerLength(problem, score)});
    }
    return nearest.second;
  };
  const double ahead = meritOf(first);
  return (ahead - meritOf(second)) / std::max(std::abs(ahead), 1e-9);
}

Choice choose(const Problem& problem, const Search& search) {
  const Candidates& candidates = search.candidates;
  const Candidate& strongest = strongestOf(candidates);
  Choice choice;
  choice.modelFits = search.hasEnded() || strongest.score.evidence <= 0 ||
                     (!hidesCommunities(candidates, strongest) && fits(problem, strongest));
  std::vector<double> merits =
      choice.modelFits ? std::vector(candidates.size(), 0.0) : meritsOf(problem, search);
  // Finer blocks always describe features better, and there the merits have a clear peak.
  if (!problem.k && !problem.scoresFeatures) merits = steadied(problem, candidates, std::move(merits));
  // The first candidate, the components, counts as having evidence 0 at least. On a forest with k given, the
  // length of the labels is not charged, or the candidate with the shortest labels would win.
  const auto evidenceOf = [&](size_t i) {
    if (problem.k && problem.isForest()) return candidates[i].score.evidence + candidates[i].score.entropy;
    return std::max(candidates[i].score.evidence - handicapOf(candidates, candidates[i]),
                    i == 0 ? 0 : -kInfinity);
  };
  const auto rankOf = [&](size_t i) {
    const Candidate& own = candidates[i];
    // Soft labels that collapsed into one block score no worse than one block, and so could beat a real
    // division into k. They are ranked below it.
    const bool isDivided = !own.soft || own.score.k > 1;
    return std::tuple(countOf(own) == problem.k.value_or(own.score.k), own.isFinal, isDivided,
                      isAllowed(problem, own), merits[i], evidenceOf(i));
  };
  size_t best = 0;
  std::map<size_t, double> table;
  for (size_t i = 0; i < candidates.size(); ++i) {
    if (rankOf(i) > rankOf(best)) best = i;
    double& most = table.try_emplace(candidates[i].score.k, -kInfinity).first->second;
    most = std::max(most, choice.modelFits ? evidenceOf(i) : merits[i]);
  }
  choice.chosen = candidates[best];
  for (const auto& [k, merit] : table) {
    if (!problem.k) choice.table.push_back({k, merit});
  }
  for (const Candidate& own : candidates) {
    if (countOf(own) == countOf(choice.chosen))
      choice.attempts.push_back(
          {own.start, own.soft ? own.soft->chosen.model : problem.nullModel, own.score.evidence});
  }
  if (choice.chosen.soft) fillBlocks(problem, choice.chosen);
  return choice;
}

}  // namespace blockfit
