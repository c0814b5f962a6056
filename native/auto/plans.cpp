#include "auto/plans.h"

namespace blockfit {
namespace {

constexpr std::array kFree{proposeComponents,
                           proposeCountedIfEven,
                           proposeCommunitiesAndForeseeRoles,
                           proposeCounted,
                           proposeRoles,
                           proposeDegreeClasses,
                           proposeSoftened,
                           choose,
                           consultFeatures};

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
