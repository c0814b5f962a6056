#include "overlap/personas.h"

#include "auto/tuning.h"
#include "core/numeric.h"
#include "graph/build.h"
#include "overlap/tuning.h"

namespace blockfit {
namespace {

struct Personas {
  // Each node's personas start here.
  Array<size_t> starts;
  Graph graph;
};

// An edge joins the personas in whose pieces its ends have each other.
Personas personasOf(Context& context, const Csr& rows, const NeighbourPieces& neighbourhoods) {
  const size_t n = rows.rowCount();
  Array<size_t> starts(n + 1, 0);
  for (size_t node = 0; node < n; ++node) starts[node + 1] = starts[node] + neighbourhoods.pieceCounts[node];
  // In sorted rows, each node meets its lower neighbours in the order of its own row.
  Array<Offset> opposites(rows.offsets.begin(), rows.offsets.end());
  EdgeList edges;
  for (Node node = 0; node < n; ++node) {
    context.poll();
    for (Offset entry = opposites[node]; entry < rows.offsets[node + 1]; ++entry) {
      const Node other = rows.targets[entry];
      const uint8_t mine = neighbourhoods.pieces[entry];
      const uint8_t theirs = neighbourhoods.pieces[opposites[other]++];
      if (mine != NeighbourPieces::kUnknown && theirs != NeighbourPieces::kUnknown)
        edges.add(starts[node] + mine, starts[other] + theirs);
    }
  }
  Graph graph = buildGraph(context, starts[n], edges.view(), {}).graph;
  return {std::move(starts), std::move(graph)};
}

// A node none of whose personas has an edge takes the commonest community of its neighbours.
Cover coverOfBlocks(Context& context, const Csr& rows, const Personas& personas, Labels blocks) {
  // The first sweep finds each community's own share of inner edges.
  constexpr float kInnerShare = 0.8F;
  const Csr& links = personas.graph.out();
  Labels numbers(labelCount(blocks), -1);
  Label count = 0;
  Labels anyOwn(rows.rowCount(), -1);
  for (size_t node = 0; node < rows.rowCount(); ++node) {
    for (size_t persona = personas.starts[node]; persona < personas.starts[node + 1]; ++persona) {
      if (links.rowLength(persona) == 0) continue;
      if (numbers[blocks[persona]] < 0) numbers[blocks[persona]] = count++;
      anyOwn[node] = blocks[persona] = numbers[blocks[persona]];
    }
  }
  completeLabels(context, partGraphOf(context, {std::shared_ptr<const Csr>(), &rows}), anyOwn);
  Cover cover(anyOwn);
  while (cover.count() < static_cast<size_t>(count)) cover.addCommunity();
  std::vector<Membership> set;
  for (size_t node = 0; node < rows.rowCount(); ++node) {
    const Offset ends = links.offsets[personas.starts[node + 1]] - links.offsets[personas.starts[node]];
    set = {{anyOwn[node], 0, ends == 0 ? kInnerShare : 0}};
    for (size_t persona = personas.starts[node]; persona < personas.starts[node + 1]; ++persona) {
      if (links.rowLength(persona) == 0) continue;
      auto own = std::ranges::find(set, blocks[persona], &Membership::community);
      if (own == set.end()) own = set.insert(own, {blocks[persona]});
      own->found += kInnerShare * links.rowLength(persona) / ends;
    }
    cover.assign(node, std::span(set).first(std::min(set.size(), kMostMemberships)));
  }
  cover.pack();
  return cover;
}

}  // namespace

Cover coverByPersonas(Context& context, const Csr& rows, const NeighbourPieces& neighbourhoods,
                      uint64_t seed) {
  const Personas personas = personasOf(context, rows, neighbourhoods);
  const PartGraph graph = partGraphOf(context, personas.graph);
  Random random(seed);
  Labels blocks = firstBlocks(context, graph, random, kTuning.effort.search);
  // A shorter description may join small cliques.
  Cover finest = coverOfBlocks(context, rows, personas, blocks);
  if (plainnessOf(context, rows, finest) > 0) return finest;
  shorten(context, graph, blocks, random, kTuning.effort.search, {.movesNodesFirst = false});
  return coverOfBlocks(context, rows, personas, std::move(blocks));
}

double plainnessOf(const Context& context, const Csr& rows, const Cover& cover) {
  const Csr members = cover.members();
  double pairs = 0;
  for (size_t c = 0; c < members.rowCount(); ++c)
    pairs += members.rowLength(c) * (members.rowLength(c) - 1.0);

  double linkedPairs = 0;
  double innerEntries = 0;
  for (Node node = 0; node < rows.rowCount(); ++node) {
    context.poll();
    for (const Node other : rows.row(node)) {
      // Any graph is a set of cliques of two.
      const auto shared = std::ranges::count_if(cover.of(node), [&](const Membership& one) {
        return cover.has(other, one.community) && members.rowLength(one.community) > 2;
      });
      linkedPairs += shared;
      innerEntries += shared > 0;
    }
  }
  const double density = ratioOrZero(linkedPairs, pairs);
  const double share = innerEntries / rows.entryCount();
  return density >= kOverlapTuning.cliqueDensity && share >= kOverlapTuning.cliqueShare ? density * share : 0;
}

}  // namespace blockfit
