#include "groups/neighbourhood.h"

#include "core/numeric.h"
#include "core/random.h"
#include "core/spares.h"
#include "core/tally.h"
#include "groups/links.h"

namespace blockfit {
namespace {

constexpr double kSampledEdges = 128;
// The search for pairs takes its third step from this many nodes, those that most paths reach.
constexpr size_t kThirdStepsFrom = 32;

// Leaves the `count` nodes with the highest totals, in rising order.
void keepHighest(std::vector<Node>& nodes, const Tally& totals, size_t count) {
  if (nodes.size() > count) {
    std::nth_element(nodes.begin(), nodes.begin() + static_cast<ptrdiff_t>(count), nodes.end(),
                     [&](Node a, Node b) { return std::pair(totals[a], b) > std::pair(totals[b], a); });
    nodes.resize(count);
  }
  std::sort(nodes.begin(), nodes.end());
}

}  // namespace

// What one node reaches. Direction 0 follows the edges, and 1 runs against them.
class Neighbourhoods::Walk {
 public:
  explicit Walk(const Neighbourhoods* owner)
      : owner_(*owner),
        graph_(owner->graph_),
        directions_(graph_.isDirected() ? 2 : 1),
        first_(directions_, Tally(graph_.nodeCount())),
        second_(first_) {}

  // second_[d] holds the nodes that share a neighbour in direction d with the origin.
  void startAt(Node origin) {
    for (size_t d = 0; d < directions_; ++d) {
      first_[d].clear();
      second_[d].clear();
      rows(d).forRow(origin, [&](Node near, double weight) {
        first_[d].add(near, weight);
        for (const Node far : owner_.sample_[directions_ - 1 - d].row(near))
          second_[d].add(far, owner_.damping_[near] * owner_.damping_[far]);
      });
    }
  }

  Paths pathsTo(Node other, bool isOriginSource) const {
    Paths paths;
    for (size_t theirs = 0; theirs < directions_; ++theirs) {
      rows(theirs).forRow(other, [&](Node between, double weight) {
        for (size_t own = 0; own < directions_; ++own) {
          if (!first_[own].has(between)) continue;
          const size_t kind = isOriginSource ? own + 2 * theirs : theirs + 2 * own;
          paths.common[kind] += 1;
          paths.allocated[kind] += owner_.damping_[between] * owner_.damping_[between];
          if (graph_.isWeighted())
            paths.weighted +=
                std::sqrt(weight) * std::sqrt(first_[own][between]) / owner_.strengths_[between];
        }
      });
    }
    const size_t own = isOriginSource ? 0 : directions_ - 1;
    for (const Node last : rows(directions_ - 1 - own).row(other)) paths.ofThree += second_[own][last];
    return paths;
  }

  void propose(Node origin, size_t count, EdgeList& pairs) {
    startAt(origin);
    nodes_.assign(second_[0].keys().begin(), second_[0].keys().end());
    std::erase(nodes_, origin);
    keepHighest(nodes_, second_[0], kThirdStepsFrom);
    Tally& reached = first_[0];
    reached.clear();
    for (const Node far : nodes_) {
      for (const Node end : owner_.sample_[0].row(far)) reached.add(end, second_[0][far]);
    }
    takeBest(origin, reached, count, pairs);
    graph_.forNeighbours(origin, [&](Node near, double /*weight*/) {
      for (size_t d = 0; d < directions_; ++d) {
        for (const Node end : owner_.sample_[d].row(near)) reached.add(end, owner_.damping_[near]);
      }
    });
    takeBest(origin, reached, count, pairs);
  }

 private:
  const Csr& rows(size_t direction) const { return direction == 0 ? graph_.out() : graph_.in(); }

  void takeBest(Node origin, Tally& reached, size_t count, EdgeList& pairs) {
    nodes_.assign(reached.keys().begin(), reached.keys().end());
    std::erase_if(nodes_, [&](Node end) { return end == origin || hasEdge(graph_, origin, end); });
    keepHighest(nodes_, reached, count);
    for (const Node end : nodes_) pairs.add(origin, end);
    reached.clear();
  }

  const Neighbourhoods& owner_;
  const Graph& graph_;
  size_t directions_;
  std::vector<Tally> first_;
  std::vector<Tally> second_;
  std::vector<Node> nodes_;
};

Neighbourhoods::Neighbourhoods(Context& context, const Graph& graph)
    : graph_(graph), strengths_(graph.degrees()), damping_(graph.nodeCount()) {
  for (Node node = 0; node < damping_.size(); ++node)
    damping_[node] = ratioOrZero(1, std::sqrt(degree(node)));
  const auto isSampled = [&](Node a, Node b) {
    const double most = std::max(degree(a), degree(b));
    return most * unitInterval(keyedHash(std::min(a, b), std::max(a, b))) < kSampledEdges;
  };
  sample_[0] = filterRows(context, graph.out(), isSampled);
  if (graph.isDirected()) sample_[1] = filterRows(context, graph.in(), isSampled);
}

void Neighbourhoods::forPairs(Context& context, const EdgeList& pairs,
                              const std::function<void(size_t, const Paths&)>& visit) const {
  Labels origins(pairs.sources.size());
  context.forRanges(origins.size(), grainFor(8), [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const Node a = pairs.sources[i];
      const Node b = pairs.targets[i];
      origins[i] = static_cast<Label>(std::pair(degree(a), a) > std::pair(degree(b), b) ? a : b);
    }
  });
  const Members byOrigin(origins, graph_.nodeCount());
  Spares<Walk> spares;
  context.forRanges(graph_.nodeCount(), graph_.out().grain(kSampledEdges), [&](size_t begin, size_t end) {
    auto walk = spares.take(this);
    for (Node origin = begin; origin < end; ++origin) {
      if (!byOrigin.of(origin).empty()) walk->startAt(origin);
      for (const size_t i : byOrigin.of(origin)) {
        if (i % 256 == 0) context.poll();
        const bool isSource = pairs.sources[i] == origin;
        visit(i, walk->pathsTo(isSource ? pairs.targets[i] : pairs.sources[i], isSource));
      }
    }
    spares.give(std::move(walk));
  });
}

std::vector<EdgeList> Neighbourhoods::nearPairs(Context& context, size_t extra) const {
  const size_t grain = graph_.out().grain(kSampledEdges);
  std::vector<EdgeList> parts((graph_.nodeCount() + grain - 1) / grain);
  Spares<Walk> spares;
  context.forRanges(graph_.nodeCount(), grain, [&](size_t begin, size_t end) {
    auto walk = spares.take(this);
    for (Node node = begin; node < end; ++node)
      walk->propose(node, degree(node) + extra, parts[begin / grain]);
    spares.give(std::move(walk));
  });
  return parts;
}

}  // namespace blockfit
