#include "describe/profiles.h"

#include <algorithm>
#include <tuple>
#include <vector>

#include "core/tally.h"

namespace blockfit {
namespace {

// Each parallel task holds an array of K entries, so their number is bounded.
constexpr size_t kProfileLanes = 16;
constexpr size_t kMembersBetweenPolls = 4096;

// Puts the `count` items of highest key first, ties by number.
template <class Key>
void leadWithBest(std::span<uint32_t> items, size_t count, const Key& key) {
  std::partial_sort(items.data(), items.data() + std::min(count, items.size()), items.data() + items.size(),
                    [&](uint32_t a, uint32_t b) { return key(a) != key(b) ? key(a) > key(b) : a < b; });
}

}  // namespace

RankedBlocks rankBlocks(LabelView labels) {
  RankedBlocks ranked{Labels(labels.begin(), labels.end()), {}, {}};
  // A table by label would be too long where the gaps are wide, so those labels are first made ranks.
  std::vector<Label> distinct;
  if (labelCount(labels) > labels.size()) {
    distinct.assign(labels.begin(), labels.end());
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    for (Label& label : ranked.blocks)
      label =
          static_cast<Label>(std::lower_bound(distinct.begin(), distinct.end(), label) - distinct.begin());
  }
  const std::vector<double> sizes = blockSizes(ranked.blocks, labelCount(ranked.blocks));
  std::vector<std::pair<double, Label>> bySize;
  for (size_t label = 0; label < sizes.size(); ++label) {
    if (sizes[label] > 0) bySize.emplace_back(-sizes[label], label);
  }
  std::sort(bySize.begin(), bySize.end());
  std::vector<Label> blockOf(sizes.size());
  for (const auto& [negativeSize, label] : bySize) {
    blockOf[label] = static_cast<Label>(ranked.labels.size());
    ranked.labels.push_back(distinct.empty() ? label : distinct[label]);
    ranked.sizes.push_back(static_cast<Label>(-negativeSize));
  }
  for (Label& label : ranked.blocks) label = blockOf[label];
  return ranked;
}

BlockProfiles profileBlocks(Context& context, const Graph& graph, LabelView labels, size_t k, size_t ranked,
                            size_t listed) {
  Members members(labels, k);
  BlockProfiles profiles{Array<double>(k),
                         Array<double>(k),
                         {},
                         Labels(arrayLength(k, listed), -1),
                         Labels(arrayLength(k, listed), -1),
                         Array<double>(arrayLength(k, listed), 0.0)};
  Array<double> inner(labels.size());
  Array<double> outer(labels.size());
  const double allEnds = graph.volume() * (graph.isDirected() ? 2 : 1);
  context.forEach(std::min(k, kProfileLanes), [&](size_t lane) {
    Tally shared(k);
    std::vector<uint32_t> candidates;
    size_t visited = 0;
    for (size_t block = lane; block < k; block += kProfileLanes) {
      const std::span<Node> own(members.items.data() + members.starts[block], members.of(block).size());
      double inside = 0;
      double total = 0;
      candidates.clear();
      for (const Node node : own) {
        if (++visited % kMembersBetweenPolls == 0) context.poll();
        double within = 0;
        double beyond = 0;
        graph.forNeighbours(node, [&](Node other, double weight) {
          if (labels[other] == labels[node]) {
            within += weight;
          } else {
            beyond += weight;
            shared.add(labels[other], weight);
          }
        });
        inner[node] = within;
        outer[node] = beyond;
        inside += within;
        total += within + beyond;
        if (beyond > 0) candidates.push_back(node);
      }
      profiles.inside[block] = inside;
      profiles.total[block] = total;

      const bool isCohesive = total > 0 && inside / total > total / allEnds;
      leadWithBest(own, ranked, [&](Node node) {
        return std::tuple(isCohesive ? inner[node] : 0, inner[node] + outer[node]);
      });
      leadWithBest(candidates, listed, [&](Node node) { return outer[node]; });
      std::copy_n(candidates.begin(), std::min(listed, candidates.size()),
                  profiles.bridges.data() + block * listed);

      candidates.assign(shared.keys().begin(), shared.keys().end());
      leadWithBest(candidates, listed, [&](uint32_t other) { return shared[other]; });
      for (size_t i = 0; i < std::min(listed, candidates.size()); ++i) {
        profiles.closest[block * listed + i] = static_cast<Label>(candidates[i]);
        profiles.closestWeights[block * listed + i] = shared[candidates[i]];
      }
      shared.clear();
    }
  });
  profiles.members = std::move(members.items);
  return profiles;
}

}  // namespace blockfit
