#include "constraints/cutting.h"

#include "constraints/transfers.h"
#include "model/objectives.h"

namespace blockfit {
namespace {

// Whether a piece is more than an accident of the search: most of its links stay inside.
bool standsOut(const PartGraph& inside, LabelView pieces, const std::vector<Node>& members) {
  double lead = 0;
  for (const Node node : members) {
    inside.rows().forRow(
        node, [&](Node other, double weight) { lead += pieces[other] == pieces[node] ? weight : -weight; });
  }
  return lead > 0;
}

// Merges the smallest pieces into others, for as long as the block that they were cut from (their origin) has
// more pieces than its size requires.
void regroup(const Context& context, const PartGraph& inside, Labels& pieces, LabelView origins,
             double most) {
  Transfers blocks(context, inside, pieces, {1, most});
  const Labels originOf = parentsOf(pieces, origins);
  std::vector<double> surplus = blockSizes(originOf, labelCount(origins));
  const std::vector<double> sizes = blockSizes(origins, surplus.size());
  for (size_t origin = 0; origin < sizes.size(); ++origin) surplus[origin] -= std::ceil(sizes[origin] / most);
  for (auto waiting = blocks.bySize(); !waiting.empty();) {
    const auto [size, piece] = waiting.extract(waiting.begin()).value();
    if (blocks.size(piece) > size) waiting.emplace(blocks.size(piece), piece);
    if (blocks.size(piece) != size || surplus[originOf[piece]] == 0) continue;
    const std::vector<Label> hosts = blocks.neighbours(piece);
    const auto host = std::ranges::find_if(
        hosts, [&, own = size](Label other) { return own + blocks.size(other) <= most; });
    if (host != hosts.end()) {
      blocks.merge(piece, *host);
    } else if (!standsOut(inside, pieces, blocks.members(piece))) {
      blocks.scatter(piece);
    }
    surplus[originOf[piece]] -= blocks.size(piece) == 0;
  }
  compact(pieces);
}

// The nodes in the order of a depth-first search, which leaves a block only when it has to, and their
// parents.
std::pair<Array<Node>, Labels> spanningForest(const Context& context, const PartGraph& links,
                                              LabelView labels, Random& random) {
  constexpr Label kUnseen = -2;
  Array<Node> order;
  Labels parents(links.size(), kUnseen);
  Labels roots = singletons(links.size());
  random.shuffle(roots);
  // Nodes with their would-be parents: those in another block, and those in the same.
  std::array<std::vector<std::pair<Node, Label>>, 2> stacks;
  for (const Label root : roots) {
    for (stacks[0].emplace_back(root, -1); !stacks[0].empty() || !stacks[1].empty();) {
      auto& stack = stacks[stacks[1].empty() ? 0 : 1];
      const auto [node, parent] = stack.back();
      stack.pop_back();
      if (parents[node] != kUnseen) continue;
      context.poll();
      parents[order.emplace_back(node)] = parent;
      for (const Node other : links.rows().row(node)) {
        if (parents[other] == kUnseen)
          stacks[labels[other] == labels[node] ? 1 : 0].emplace_back(other, node);
      }
    }
  }
  return {std::move(order), std::move(parents)};
}

}  // namespace

void cutAlong(LabelView finer, Labels& labels, double largest) {
  const std::vector<double> sizes = blockSizes(labels, compact(labels));
  for (size_t node = 0; node < labels.size(); ++node) {
    if (sizes[labels[node]] > largest) labels[node] = static_cast<Label>(sizes.size()) + finer[node];
  }
  compact(labels);
}

void cutByLinks(Context& context, const PartGraph& links, Labels& labels, double largest, double most,
                Random& random) {
  const std::vector<double> sizes = blockSizes(labels, compact(labels));
  Array<Node> nodes;
  Labels origins;
  Labels places(labels.size());
  for (Node node = 0; node < labels.size(); ++node) {
    places[node] = static_cast<Label>(nodes.size());
    if (sizes[labels[node]] <= largest) continue;
    nodes.push_back(node);
    origins.push_back(labels[node]);
  }
  if (nodes.empty()) return;
  PartGraph inside = induced(context, links, nodes, labels, places);
  // Scaling the masses by block lets one search maximise the modularity of each block as a graph of its own.
  std::vector<double> volumes(sizes.size(), 0.0);
  for (size_t i = 0; i < nodes.size(); ++i) volumes[origins[i]] += inside.masses[i];
  for (size_t i = 0; i < nodes.size(); ++i)
    inside.masses[i] = ratioOrZero(inside.masses[i], std::sqrt(volumes[origins[i]]));
  Modularity modularity(1);
  Labels pieces = singletons(nodes.size());
  const SizeLimits limits{1, most};
  climb(context, inside, pieces, modularity, random, {.moves = {.rules = {limits}}, .keepsConnected = true});
  regroup(context, inside, pieces, origins, most);
  moveNodes(context, inside, pieces, modularity, random,
            {.keepsCount = true, .rules = {.limits = limits, .staysConnected = true}});
  for (size_t i = 0; i < nodes.size(); ++i) labels[nodes[i]] = static_cast<Label>(sizes.size()) + pieces[i];
  compact(labels);
}

void cutEvenly(Labels& labels, double largest, double most) {
  const std::vector<double> sizes = blockSizes(labels, compact(labels));
  std::vector<size_t> firstPiece{0};
  for (const double size : sizes)
    firstPiece.push_back(firstPiece.back() +
                         (size > largest ? static_cast<size_t>(std::ceil(size / most)) : 1));
  std::vector<uint64_t> seen(sizes.size(), 0);
  for (Label& label : labels) {
    const size_t pieces = firstPiece[label + 1] - firstPiece[label];
    label =
        static_cast<Label>(firstPiece[label] + seen[label]++ * pieces / static_cast<size_t>(sizes[label]));
  }
}

Labels cutForest(const Context& context, const PartGraph& links, LabelView labels, SizeLimits limits,
                 Random& random) {
  auto [order, parents] = spanningForest(context, links, labels, random);
  // The subtrees that still hang on each node, with their sizes.
  std::vector<std::vector<std::pair<double, Node>>> children(order.size());
  for (size_t i = order.size(); i-- > 0;) {
    const Node node = order[i];
    std::ranges::sort(children[node]);
    double size = 1;
    for (const auto& [below, child] : std::exchange(children[node], {})) {
      if (size + below > limits.most) parents[child] = -1;
      if (parents[child] >= 0) size += below;
    }
    if (limits.least > 1 && size >= limits.least) parents[node] = -1;
    if (parents[node] >= 0) children[parents[node]].emplace_back(size, node);
  }
  Labels pieces(order.size());
  Label count = 0;
  for (const Node node : order) pieces[node] = parents[node] < 0 ? count++ : pieces[parents[node]];
  return pieces;
}

}  // namespace blockfit
