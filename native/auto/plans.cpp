#include "auto/plans.h"

namespace blockfit {
namespace {

constexpr std::array kFree{proposeComponents, proposeCountedIfEven, proposeCommunities, proposeCounted,
                           proposeRoles,      proposeDegreeClasses, proposeSoftened,    choose};

void chooseFreely(Fitting& fitting) {
  for (const Stage stage : kFree) stage(fitting);
}

// One earlier block, or hardly any node in common, leaves nothing to keep.
void chooseUpdate(Fitting& fitting) {
  if (fitting.candidates.size() > 1) {
    fitting.chosen = fitting.candidates.back();
    return;
  }
  fitting.candidates.clear();
  chooseFreely(fitting);
}

constexpr std::array kFixed{chooseFreely, classify};
constexpr std::array kStart{proposeComponents, proposeStart, choose};
constexpr std::array kUpdate{proposeComponents, proposeUpdate, chooseUpdate};
constexpr std::array<Stage, 4> kFinishing{refine, keepPromises, weigh, addLevels};

}  // namespace

std::span<const Stage> searchPlanFor(const DefaultRequest& request) {
  if (!request.previous.empty()) return kUpdate;
  if (!request.fixed.empty()) return kFixed;
  if (!request.fit.givenLabels.empty()) return kStart;
  return kFree;
}

std::span<const Stage> finishingPlan() { return kFinishing; }

}  // namespace blockfit
