#include "overlap/background.h"

#include <cmath>

namespace blockfit {

Background::Background(Context& context, const PartGraph& links, const Csr& unshared, LabelView mains,
                       size_t count)
    : usual_(count, 1) {
  const PartGraph blocks = aggregate(context, {{links.links, &unshared}, links.masses}, mains, count);
  const double volume = blocks.volume();
  const double price = std::log(static_cast<double>(count)) + 1;
  std::vector<std::pair<Node, double>> partners;
  for (size_t from = 0; from < count; ++from) {
    context.poll();
    const double outgoing = blocks.rows().rowSum(from);
    const double elsewhere = volume - blocks.masses[from];
    double edgesLeft = outgoing;
    double massLeft = elsewhere;
    partners.clear();
    blocks.rows().forRow(from, [&](Node to, double edges) {
      const double mean = outgoing * blocks.masses[to] / elsewhere;
      if (edges <= mean || edges * std::log(edges / mean) - (edges - mean) <= price) return;
      partners.emplace_back(to, edges / blocks.masses[to]);
      edgesLeft -= edges;
      massLeft -= blocks.masses[to];
    });
    // As if one more edge had fallen on the others, so that none is impossible.
    const double rest = (std::max(edgesLeft, 0.0) + 1) / std::max(massLeft, 1.0);
    const double scale = volume / (outgoing - edgesLeft + rest * (massLeft + blocks.masses[from]));
    if (!partners.empty()) usual_[from] = rest * scale;
    std::ranges::sort(partners);
    for (const auto& [to, density] : partners) {
      close_.targets.push_back(to);
      close_.weights.push_back(density * scale);
    }
    close_.offsets.push_back(close_.entryCount());
  }
}

double Background::rate(Label from, Label to) const {
  if (isEven(from)) return 1;
  const auto partners = close_.row(from);
  const auto found = std::ranges::lower_bound(partners, static_cast<Node>(to));
  if (found == partners.end() || *found != static_cast<Node>(to)) return usual_[from];
  return close_.weights[close_.offsets[from] + (found - partners.begin())];
}

Csr unsharedEdges(Context& context, const Csr& rows, const Cover& cover) {
  const size_t grain = rows.grain(8);
  std::vector<Csr> pieces((rows.rowCount() + grain - 1) / grain);
  Csr unshared{Array<Offset>(rows.rowCount() + 1, 0), {}, {}};
  context.forRanges(rows.rowCount(), grain, [&](size_t begin, size_t end) {
    Csr& piece = pieces[begin / grain];
    for (size_t node = begin; node < end; ++node) {
      prefetchNeighbours(rows, cover, node + 1, node + 2);
      rows.forRow(node, [&](Node other, double weight) {
        if (cover.shareAny(node, other)) return;
        piece.targets.push_back(other);
        piece.weights.push_back(weight);
        ++unshared.offsets[node + 1];
      });
    }
  });
  joinPieces(context, pieces, grain, unshared);
  return unshared;
}

}  // namespace blockfit
