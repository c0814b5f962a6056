#include "auto/engine.h"
#include "auto/pins.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

Structure structureFor(const Fitting& fitting, size_t k) {
  return k <= kTuning.mostRoles && fitting.request.allowsRoles() ? Structure::Roles : Structure::Communities;
}

}  // namespace

void proposeStart(Fitting& fitting) {
  Context& context = fitting.context;
  const PartGraph& links = fitting.problem.links();
  Labels labels = completedStart(fitting);
  if (!fitting.k)
    fitting.k = std::max(compact(labels), fitting.request.allowsRoles() ? 1 : fitting.candidates[0].score.k);
  const size_t k = *fitting.k;
  // The start may have more than k blocks, since islands may have used up part of the user's k.
  if (labelCount(labels) > k) labels = mergeDownTo(context, links, std::move(labels), k);
  fitting.candidates.resize(1);
  const bool isSoft = canSoften(fitting, k);
  if (isSoft) offer(fitting, softened(fitting, labels, k, Start::Given));
  if (isSoft && compact(labels) == k) return;
  labels = mergeDownTo(context, links, splitUpTo(context, links, std::move(labels), k, fitting.seed()), k);
  // Soft labels seldom fill an empty block, so they are also tried from the start that was split up to k
  // blocks.
  if (isSoft) return static_cast<void>(offer(fitting, softened(fitting, labels, k, Start::Given)));
  if (structureFor(fitting, k) == Structure::Communities) {
    Random random(fitting.seed());
    CommunityObjective objective = communityObjective();
    climb(context, links, labels, objective, random, {.moves = {.keepsCount = true}});
  }
  offer(fitting, {std::move(labels), {}, structureFor(fitting, k), Start::Given});
}

void pinStart(Fitting& fitting) {
  Labels labels = completedStart(fitting);
  gatherPins(pin(fitting), labels);
  const Structure structure = structureFor(fitting, compact(labels));
  fitting.chosen = {std::move(labels), {}, structure, Start::Given};
  judge(fitting, fitting.chosen);
  softenAroundPins(fitting);
}

}  // namespace blockfit
