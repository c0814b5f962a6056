#include "overlap/settling.h"

#include "core/numeric.h"
#include "overlap/testers.h"
#include "overlap/tuning.h"

namespace blockfit {
namespace {

// With more, threads would wait too often; with fewer, too many neighbours would change at once.
constexpr size_t kBatches = 32;
// If the cost of a second community shifts by more nats than this, all nodes are tested again, even those
// whose neighbours have not changed.
constexpr double kStaleCost = 0.5;

// The new sets that one task found, end to end.
struct NewSets {
  std::vector<std::pair<Node, size_t>> lengths;
  std::vector<Membership> memberships;
};

bool adopt(CoverModel& model, Node node, std::span<const Membership> set) {
  const auto wouldDwindle = [&](const Membership& one) {
    return model.communities[one.community].size <= model.leastSizes[one.community] &&
           std::ranges::find(set, one.community, &Membership::community) == set.end();
  };
  if (model.keepsAll() && std::ranges::any_of(model.cover.of(node), wouldDwindle)) return false;
  const auto count = [&](double sign) {
    for (const Membership& one : model.cover.of(node)) {
      CoverModel::Community& community = model.communities[one.community];
      community.size += sign;
      community.volume = std::max(0.0, community.volume + sign * one.expected * model.links.masses[node]);
    }
  };
  count(-1);
  model.cover.assign(node, set);
  count(1);
  return true;
}

// Returns the nodes that changed.
Array<Node> sweep(Context& context, CoverModel& model, Testers& testers, const Due& due, double leastGain) {
  Array<Node> changed;
  Array<Node> batch;
  const uint64_t n = due.size();
  for (size_t part = 0; part < kBatches; ++part) {
    batch.clear();
    for (Node node = n * part / kBatches; node < n * (part + 1) / kBatches; ++node) {
      if (due[node] != 0) batch.push_back(node);
    }
    std::vector<NewSets> found(testers.taskCount(batch.size()));
    testers.run(batch, [&](MembershipTest& test, Node node, size_t task) {
      const bool isNew = test.improve(context, node, leastGain);
      const auto set = test.memberships();
      if (isNew) {
        found[task].lengths.emplace_back(node, set.size());
        found[task].memberships.insert(found[task].memberships.end(), set.begin(), set.end());
      }
      // No other node's test reads this field.
      for (size_t i = 0; i < set.size() && !isNew; ++i) model.cover.of(node)[i].found = set[i].found;
    });
    for (const NewSets& sets : found) {
      std::span<const Membership> rest = sets.memberships;
      for (const auto& [node, length] : sets.lengths) {
        if (adopt(model, node, rest.first(length))) changed.push_back(node);
        rest = rest.subspan(length);
      }
    }
  }
  return changed;
}

// A node is due if it has changed, or a twentieth of its neighbours have.
void markDue(const Context& context, const Csr& rows, std::span<const Node> changed, Due& due) {
  Array<uint32_t> changedAround(due.size(), 0);
  for (const Node node : changed) {
    context.poll();
    for (const Node other : rows.row(node)) ++changedAround[other];
  }
  for (size_t node = 0; node < due.size(); ++node)
    due[node] = size_t{20} * changedAround[node] > rows.rowLength(node);
  for (const Node node : changed) due[node] = 1;
}

}  // namespace

bool settle(Context& context, CoverModel& model, Due due) {
  Testers testers(context, model);
  const auto secondCost = [&] { return model.setCosts[2] - model.setCosts[1]; };
  double testedAt = secondCost();
  const auto& effort = kOverlapTuning.effort;
  for (int round = 0; round < effort.mostSweeps; ++round) {
    context.report("overlaps", round, 0);
    // A node's change shifts the estimates, which may make it change back. The gain required rises with each
    // round to stop such cycles.
    const Array<Node> changed = sweep(context, model, testers, due, 0.02 * std::pow(1.7, round));
    model.cover.pack();
    model.refresh();
    const bool isStale = std::abs(secondCost() - testedAt) > kStaleCost;
    if (!isStale && changed.size() <= effort.restingShare * due.size()) return true;
    if (isStale) {
      testedAt = secondCost();
      std::ranges::fill(due, 1);
    } else {
      markDue(context, model.links.rows(), changed, due);
    }
  }
  return false;
}

void testOnce(Context& context, CoverModel& model, const Due& due) {
  Testers testers(context, model);
  sweep(context, model, testers, due, 0);
  model.refresh();
}

void estimateShares(Context& context, CoverModel& model) {
  Testers testers(context, model);
  sweep(context, model, testers, Due(model.cover.nodeCount(), 1), kInfinity);
  model.refresh();
}

Array<double> confidenceInMains(Context& context, const CoverModel& model) {
  Array<double> confidence(model.cover.nodeCount());
  Testers(context, model).runAll([&](MembershipTest& test, Node node, size_t /*task*/) {
    // A node without ties, such as an outlier in a matrix of similarities, is placed by a guess.
    confidence[node] = model.links.masses[node] > 0
                           ? test.confidenceOf(node)
                           : model.communities[model.mains[node]].size / model.memberships;
  });
  return confidence;
}

}  // namespace blockfit
