#include "auto/choice.h"

#include "auto/plan.h"

namespace blockfit {
namespace {

// Few blocks that the spectrum has counted, or that would still lead if labels cost twice as much.
bool isWholeStory(const Proposals& proposals, bool isExplained) {
  const Score& best = proposals[strongestOf(proposals)].score;
  return best.k <= kFewBlocks &&
         (isExplained || std::ranges::none_of(proposals, [&](const Proposal& other) {
            return other.score.k < best.k &&
                   other.score.evidence - other.score.entropy > best.evidence - best.entropy;
          }));
}

}  // namespace

size_t strongestOf(const Proposals& proposals) {
  return std::ranges::max_element(proposals, {},
                                  [](const Proposal& proposal) { return proposal.score.evidence; }) -
         proposals.begin();
}

std::vector<double> meritsOf(const Proposals& proposals, const ChoiceSpec& spec) {
  const bool isByEvidence = isWholeStory(proposals, spec.isExplained);
  const bool leavesOutRoles = spec.prefersCommunities && !isByEvidence &&
                              std::ranges::any_of(proposals, [](const Proposal& proposal) {
                                return proposal.start == Start::Multilevel && proposal.score.evidence > 0;
                              });
  // Below half a nat a node, a few nodes that split off cheaply would outrank every true division.
  const double least = spec.nodeCount / 2.0;
  std::vector<double> merits;
  merits.reserve(proposals.size());
  for (const auto& [score, start, blocks, parts, soft] : proposals) {
    const double merit =
        score.evidence * (isByEvidence ? 1 : std::sqrt(least / std::max(score.entropy, least)));
    merits.push_back(leavesOutRoles && start != Start::Multilevel ? std::min(merit, 0.0) : merit);
  }
  return merits;
}

}  // namespace blockfit
