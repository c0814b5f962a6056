#include "overlap/worth.h"

#include "overlap/testers.h"

namespace blockfit {

Worth::Worth(Context& context, const CoverModel& model) : starts_(model.cover.nodeCount() + 1, 0) {
  const size_t n = model.cover.nodeCount();
  for (size_t node = 0; node < n; ++node) starts_[node + 1] = starts_[node] + model.cover.of(node).size();
  stakes_.resize(starts_[n]);
  Array<Stake> parts(n);
  Testers(context, model).runAll([&](MembershipTest& test, Node node, size_t /*task*/) {
    parts[node] = test.weigh(node, std::span(stakes_).subspan(starts_[node]));
  });
  // A community's own parameters are its size and its inner share.
  const double price = std::log(static_cast<double>(n));
  cost_ = price * model.liveCount();
  for (const Stake& part : parts) {
    gain_ += part.gain;
    cost_ += part.cost;
  }
  worths_.assign(model.cover.count(), -price);
  const Stake* stake = stakes_.data();
  for (size_t node = 0; node < n; ++node) {
    for (const Membership& one : model.cover.of(node)) {
      worths_[one.community] += stake->gain / 2 - stake->cost;
      ++stake;
    }
  }
}

Labels Worth::weakest(const CoverModel& model, double least) const {
  Labels order = singletons(worths_.size());
  std::erase_if(order, [&](Label c) { return model.communities[c].size == 0 || worths_[c] >= least; });
  std::ranges::stable_sort(order, {}, [&](Label c) { return worths_[c]; });
  return order;
}

size_t Worth::end(CoverModel& model, LabelView order, size_t most, Due& due) const {
  if (order.empty()) return 0;
  const Csr members = model.cover.members();
  std::vector<uint8_t> isSpared(worths_.size(), 0);
  std::vector<uint8_t> hasEnded(worths_.size(), 0);
  // The largest takes the nodes that have nowhere else to go.
  const auto refuge =
      static_cast<Label>(std::ranges::max_element(model.communities, {}, &CoverModel::Community::size) -
                         model.communities.begin());
  isSpared[refuge] = 1;
  size_t ended = 0;
  std::vector<Membership> set;
  for (const Label community : order) {
    if (ended == most || isSpared[community] != 0) continue;
    hasEnded[community] = 1;
    ++ended;
    for (const Node node : members.row(community)) {
      const auto own = model.cover.of(node);
      set.assign(own.begin(), own.end());
      const auto gone = std::ranges::find(set, community, &Membership::community);
      gone->community = stakes_[starts_[node] + (gone - set.begin())].substitute;
      if (gone->community < 0 || hasEnded[gone->community] != 0) set.erase(gone);
      if (set.empty()) set.push_back({refuge});
      for (const Membership& one : set) isSpared[one.community] = 1;
      model.cover.assign(node, set);
      due[node] = 1;
    }
  }
  return ended;
}

}  // namespace blockfit
