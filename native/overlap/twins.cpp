#include "overlap/twins.h"

#include "core/tally.h"
#include "overlap/split.h"

namespace blockfit {
namespace {

struct Twins {
  Label first;
  Label second;
  std::vector<Node> members{};
  double payoff = 0;
};

// Pairs of which each has a third of its members in the other. No community is in two pairs.
std::vector<Twins> likelyTwins(const Context& context, const Cover& cover) {
  const Csr members = cover.members();
  std::vector<bool> isPaired(cover.count());
  std::vector<Twins> pairs;
  Tally common(cover.count());
  for (Node first = 0; first < cover.count(); ++first) {
    context.poll();
    for (const Node node : members.row(first)) {
      for (const Membership& one : cover.of(node)) common.add(one.community, 1);
    }
    std::pair<double, Node> best{0, first};
    common.drain([&](Node second, double count) {
      if (second != first && !isPaired[second])
        best =
            std::max(best, {count / std::max(members.rowLength(first), members.rowLength(second)), second});
    });
    if (isPaired[first] || 3 * best.first < 1) continue;
    isPaired[first] = isPaired[best.second] = true;
    pairs.push_back({static_cast<Label>(first), static_cast<Label>(best.second)});
    std::ranges::set_union(members.row(first), members.row(best.second),
                           std::back_inserter(pairs.back().members));
  }
  return pairs;
}

}  // namespace

bool mergeTwins(Context& context, CoverModel& model, Due& due) {
  std::vector<Twins> pairs = likelyTwins(context, model.cover);
  context.forEach(pairs.size(), [&](size_t i) {
    pairs[i].payoff = payoffOfPair(context, model, pairs[i].first, pairs[i].second, pairs[i].members);
  });
  std::erase_if(pairs, [](const Twins& twins) { return twins.payoff >= 1; });
  std::vector<Membership> set;
  for (const Twins& twins : pairs) {
    for (const Node node : twins.members) {
      set = {{twins.first}};
      for (const Membership& one : model.cover.of(node)) {
        if (one.community == twins.first || one.community == twins.second) {
          set[0].found += one.found;
        } else {
          set.push_back(one);
        }
      }
      model.cover.assign(node, set);
      due[node] = 1;
    }
  }
  return !pairs.empty();
}

}  // namespace blockfit
