#pragma once

#include "overlap/membership_test.h"
#include "overlap/settling.h"

namespace blockfit {

// How much evidence each community contributes. It is a snapshot, and does not follow later changes to the
// model.
class Worth {
 public:
  Worth(Context& context, const CoverModel& model);

  // The log chance of the graph given the cover, over that with degrees alone.
  double gain() const { return gain_; }
  // The nats that it takes to describe the cover. The evidence is the gain less this.
  double cost() const { return cost_; }

  // The communities that are worth less than `least` nats, the least first.
  Labels weakest(const CoverModel& model, double least) const;
  // Removes up to `most` of these communities, sparing any whose members have just lost another. Returns how
  // many were removed. Their members are marked in `due`, and the model must be refreshed.
  size_t end(CoverModel& model, LabelView order, size_t most, Due& due) const;

 private:
  // Each node's stakes start here.
  Array<Offset> starts_;
  Array<Stake> stakes_;
  // The evidence that would be lost without each community, if its members each took their next best set.
  std::vector<double> worths_;
  double gain_ = 0;
  double cost_ = 0;
};

}  // namespace blockfit
