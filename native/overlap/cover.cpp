#include "overlap/cover.h"

#include "core/error.h"
#include "graph/transpose.h"

namespace blockfit {

Cover::Cover(LabelView labels) : rows_(labels.size()), pool_(labels.size()), count_(labelCount(labels)) {
  for (uint32_t node = 0; node < labels.size(); ++node) {
    rows_[node] = {node, 1};
    pool_[node] = {labels[node]};
  }
}

Csr Cover::members() const {
  Csr lists;
  lists.offsets.reserve(nodeCount() + 1);
  lists.targets.reserve(pool_.size());
  for (size_t node = 0; node < nodeCount(); ++node) {
    for (const Membership& own : of(node)) lists.targets.push_back(own.community);
    lists.offsets.push_back(lists.entryCount());
  }
  return transposed(lists, count_);
}

void Cover::assign(size_t node, std::span<const Membership> memberships) {
  Row& row = rows_[node];
  if (memberships.size() > row.length) {
    if (pool_.size() + memberships.size() > UINT32_MAX)
      fail(ErrorCode::TooLarge, "Overlapping communities can hold at most ", UINT32_MAX, " memberships");
    row.start = pool_.size();
    pool_.resize(pool_.size() + memberships.size());
  }
  row.length = memberships.size();
  std::ranges::copy(memberships, of(node).begin());
  std::ranges::sort(of(node), {}, &Membership::community);
}

void Cover::pack() {
  Array<Membership> packed;
  packed.reserve(pool_.size());
  for (size_t node = 0; node < nodeCount(); ++node) {
    const auto start = static_cast<uint32_t>(packed.size());
    for (const Membership& own : of(node)) packed.push_back(own);
    rows_[node].start = start;
  }
  pool_ = std::move(packed);
}

}  // namespace blockfit
