#include "auto/plans.h"

#include "core/error.h"

namespace blockfit {
namespace {

constexpr std::array kProposing{proposeCountedIfEven, proposeCommunities, proposeCounted, proposeRoles};

void workAhead(const Fitting& fitting, HeadStart& headStart) {
  Fitting own{headStart.context, fitting.request, fitting.islands, fitting.problem, fitting.k};
  own.headStart = &headStart;
  try {
    countsFirst(own) ? prepareCommunities(own) : prepareRoles(own);
  } catch (
      const Error&) {  // NOLINT(bugprone-empty-catch): a stage that needs the value meets the error itself
  }
}

// The stages of kProposing leave the problem as it is, so another thread may read it meanwhile.
void proposeBlocks(Fitting& fitting) {
  if (fitting.isExplained) return;
  HeadStart headStart(fitting.context);
  fitting.headStart = &headStart;
  std::atomic<bool> isOver{false};
  // A large graph keeps all threads busy.
  const bool isSmall = fitting.problem.graph.work() <= kTuning.effort.ampleWork / 4;
  fitting.context.forEach(isSmall ? 2 : 1, [&](size_t task) {
    if (task == 1) return isOver ? void() : workAhead(fitting, headStart);
    for (const Stage stage : kProposing) stage(fitting);
    isOver = true;
    headStart.context.cancel();
  });
  fitting.headStart = nullptr;
}

constexpr std::array kFree{proposeComponents, proposeBlocks, proposeDegreeClasses,
                           proposeSoftened,   choose,        consultFeatures};

void chooseFreely(Fitting& fitting) {
  for (const Stage stage : kFree) stage(fitting);
}

constexpr std::array kFixed{chooseFreely, classify};
constexpr std::array kStart{proposeComponents, admitFeatures, proposeStart, choose};
constexpr std::array kFixedStart{proposeComponents, admitFeatures, pinStart};
constexpr std::array kEarlier{proposeComponents, proposeEarlier, admitFeatures};

constexpr std::array<Stage, 5> kFinishing{weighLayers, refine, constrain, weigh, addLevels};
constexpr std::array<Stage, 7> kRenewing{weighLayers, anchorPins,    refine,   constrain,
                                         weigh,       preferEarlier, addLevels};
constexpr std::array<Stage, 5> kFollowing{weighLayers, follow, refine, constrain, weigh};

}  // namespace

std::span<const Stage> searchPlanFor(const DefaultRequest& request) {
  using Stages = std::span<const Stage>;
  if (request.follows()) return kEarlier;
  if (request.fit.givenLabels.empty()) return request.fixed.empty() ? Stages(kFree) : kFixed;
  return request.fixed.empty() ? Stages(kStart) : kFixedStart;
}

std::span<const Stage> finishingPlanFor(const DefaultRequest& request) {
  if (request.follows()) return kFollowing;
  if (request.earlier != nullptr && request.fit.givenLabels.empty()) return kRenewing;
  return kFinishing;
}

}  // namespace blockfit
