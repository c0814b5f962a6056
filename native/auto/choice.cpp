#include "auto/choice.h"

#include <map>

#include "auto/soft.h"
#include "auto/stages.h"
#include "compare/pairwise.h"

namespace blockfit {
namespace {

// The candidates that have a say where the model does not fit. Free rates always fit real networks a little
// better, so they count only for what communities cannot be.
std::vector<const Candidate*> votersOf(const Fitting& fitting) {
  const bool hasCommunities = evidenceOfCommunities(fitting) > 0;
  // Every two-mode graph has roles, in that its nodes differ in how widely they link.
  const bool barsRoles = !fitting.request.allowsRoles() || !fitting.problem.sides.empty();
  std::vector<const Candidate*> voters;
  for (const Candidate& own : fitting.candidates) {
    const bool addsToCommunities = !barsRoles && (own.soft || !own.score.isAssortative);
    const bool hasSay = own.structure == Structure::Communities || !hasCommunities || addsToCommunities;
    if (own.score.evidence > 0 && hasSay) voters.push_back(&own);
  }
  return voters;
}

// Each voter's say: its evidence, shared with its near copies. Merges of a few stray nodes give many of
// those.
std::vector<double> votesOf(std::span<const Candidate* const> voters, const Matrix& agreements) {
  std::vector<double> votes;
  for (size_t i = 0; i < voters.size(); ++i) {
    double copies = 1;
    for (size_t j = 0; j < voters.size(); ++j)
      copies += i == j ? 0 : std::pow(std::max(0.0, agreements(i, j)), kTuning.copyPower);
    votes.push_back(voters[i]->score.evidence / copies *
                    (voters[i]->start == Start::Modularity ? kTuning.modularityVotes : 1));
  }
  return votes;
}

// A voter's merit is how central it is among the voters, times its evidence for the length of its labels. The
// first keeps it from being far off, and the second finds a scale that stands out. Others get 0.
std::vector<double> meritsOf(const Fitting& fitting) {
  const std::vector<const Candidate*> voters = votersOf(fitting);
  std::vector<Partition> partitions;
  partitions.reserve(voters.size());
  for (const Candidate* own : voters) partitions.push_back({&own->blocks, own->parts.get(), own->score.k});
  const Matrix agreements = agreementsOf(fitting.context, partitions);
  const std::vector<double> votes = votesOf(voters, agreements);
  std::vector<double> merits(fitting.candidates.size(), 0.0);
  for (size_t i = 0; i < voters.size(); ++i) {
    double agreeing = 0;
    double all = 0;
    for (size_t j = 0; j < voters.size(); ++j) {
      agreeing += votes[j] * agreements(i, j) * agreements(i, j);
      all += votes[j];
    }
    // Clusters of one set of points agree with each other whatever their worth.
    const double centrality = voters[i]->start == Start::Features ? 1 : agreeing / all;
    merits[voters[i] - fitting.candidates.data()] = centrality * evidencePerLength(fitting, voters[i]->score);
  }
  return merits;
}

}  // namespace

size_t countOf(const Candidate& candidate) { return candidate.soft ? candidate.soft->k : candidate.score.k; }

bool isAllowed(const Fitting& fitting, const Candidate& candidate) {
  return fitting.request.allowsRoles() || candidate.structure == Structure::Communities ||
         candidate.score.isAssortative;
}

double evidencePerLength(const Fitting& fitting, const Score& score) {
  // Or a few nodes that split off cheaply would outrank every true division.
  const double length = std::max(score.entropy, fitting.problem.size() / 2.0);
  return score.evidence / (fitting.k ? 1 : std::pow(length, kTuning.labelPower));
}

double leadOf(const Fitting& fitting, const Score& first, const Score& second) {
  const std::vector<double> merits = fitting.isExplained ? std::vector<double>() : meritsOf(fitting);
  // The candidates of one search agree more with each other than with any stranger, however good. So a score
  // borrows the centrality of the voter that is nearest in scale.
  const auto meritOf = [&](const Score& score) {
    std::pair<double, double> nearest{kInfinity, score.evidence};
    for (size_t i = 0; i < merits.size(); ++i) {
      const Score& own = fitting.candidates[i].score;
      if (merits[i] <= 0) continue;
      const double centrality = merits[i] / evidencePerLength(fitting, own);
      nearest = std::min(
          nearest, {std::abs(own.entropy - score.entropy), centrality * evidencePerLength(fitting, score)});
    }
    return nearest.second;
  };
  const double ahead = meritOf(first);
  return (ahead - meritOf(second)) / std::max(std::abs(ahead), 1e-9);
}

void choose(Fitting& fitting) {
  const Candidates& candidates = fitting.candidates;
  const Candidate& strongest = strongestOf(candidates);
  if (!fitting.isExplained) fitting.isExplained = strongest.score.evidence <= 0 || fits(fitting, strongest);
  const std::vector<double> merits =
      fitting.isExplained ? std::vector(candidates.size(), 0.0) : meritsOf(fitting);
  // The components need no evidence. Nor do k blocks of a forest, or the cheapest labels would win.
  const auto evidenceOf = [&](size_t i) {
    if (fitting.k && fitting.problem.isForest())
      return candidates[i].score.evidence + candidates[i].score.entropy;
    return std::max(candidates[i].score.evidence, i == 0 ? 0 : -kInfinity);
  };
  const auto rankOf = [&](size_t i) {
    const Candidate& own = candidates[i];
    // Soft labels that fell into one block have lost no evidence, but are the last resort for k.
    const bool isDivided = !own.soft || own.score.k > 1;
    return std::tuple(countOf(own) == fitting.k.value_or(own.score.k), own.isFinal, isDivided,
                      isAllowed(fitting, own), merits[i], evidenceOf(i));
  };
  size_t best = 0;
  std::map<size_t, double> table;
  for (size_t i = 0; i < candidates.size(); ++i) {
    if (rankOf(i) > rankOf(best)) best = i;
    double& most = table.try_emplace(candidates[i].score.k, -kInfinity).first->second;
    most = std::max(most, fitting.isExplained ? evidenceOf(i) : merits[i]);
  }
  fitting.chosen = candidates[best];
  for (const auto& [k, merit] : table) {
    if (!fitting.k) fitting.table.push_back({k, merit});
  }
  for (const Candidate& own : candidates) {
    if (countOf(own) == countOf(fitting.chosen))
      fitting.attempts.push_back(
          {own.start, own.soft ? own.soft->chosen.model : fitting.problem.nullModel, own.score.evidence});
  }
  if (fitting.chosen.soft) fillBlocks(fitting, fitting.chosen);
}

}  // namespace blockfit
