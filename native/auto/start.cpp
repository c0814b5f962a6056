#include "auto/engine.h"
#include "auto/soft.h"
#include "auto/stages.h"
#include "model/objectives.h"

namespace blockfit {

void proposeStart(Fitting& fitting) {
  Context& context = fitting.context;
  const PartGraph& links = fitting.problem.links();
  Labels labels = fitting.islands.restricted(fitting.request.fit.givenLabels);
  completeLabels(context, links, labels);
  const size_t k = *fitting.k;
  // Islands may have taken some of the numbers.
  if (labelCount(labels) > k) labels = mergeDownTo(context, links, std::move(labels), k);
  fitting.candidates.resize(1);
  if (canSoften(fitting, k)) {
    offer(fitting, softened(fitting, labels, k, Start::Given));
    return;
  }
  labels = mergeDownTo(context, links, splitUpTo(context, links, std::move(labels), k, fitting.seed()), k);
  const bool mayBeRoles = k <= kTuning.mostRoles && fitting.request.allowsRoles();
  if (!mayBeRoles) {
    Random random(fitting.seed());
    CommunityObjective objective = communityObjective();
    climb(context, links, labels, objective, random, {.moves = {.keepsCount = true}});
  }
  offer(fitting,
        {std::move(labels), {}, mayBeRoles ? Structure::Roles : Structure::Communities, Start::Given});
}

}  // namespace blockfit
