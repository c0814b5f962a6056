#include "search/plain.h"

namespace blockfit {
namespace {

// Any sparse graph falls into blocks with fewer edges.
constexpr size_t kLeastEdges = 3;

struct Shape {
  // The most neighbours that a member has inside.
  size_t widest = 0;
  // The ends of the edges inside, and the weight of the edges inside less that of those that leave.
  size_t ends = 0;
  double lead = 0;
};

Shape shapeOf(const Context& context, const Csr& rows, LabelView labels, std::span<const Node> members) {
  Shape shape;
  for (const Node node : members) {
    context.poll();
    size_t inside = 0;
    rows.forRow(node, [&](Node other, double weight) {
      const bool isInside = labels[other] == labels[node];
      inside += isInside;
      shape.lead += weight * (1.5 * isInside - 1);
    });
    shape.widest = std::max(shape.widest, inside);
    shape.ends += inside;
  }
  return shape;
}

}  // namespace

bool isPlain(const Context& context, const PartGraph& links, LabelView labels, double share) {
  const size_t count = labelCount(labels);
  // How many members of each block may lie next to one centre. Degrees alone rule out most graphs.
  std::vector<double> nearCentre(count, 0.0);
  for (size_t node = 0; node < labels.size(); ++node)
    nearCentre[labels[node]] = std::max<double>(nearCentre[labels[node]], links.rows().rowLength(node) + 1);
  const std::vector<double> sizes = blockSizes(labels, count);
  double most = 0;
  for (size_t block = 0; block < count; ++block)
    most += nearCentre[block] = std::min(nearCentre[block], sizes[block]);
  const double needed = share * labels.size();
  if (count < 2 || most < needed) return false;
  const Members members(labels, count);
  double tiny = 0;
  // The edges are read only until too many blocks have failed.
  for (size_t block = 0; block < count && most >= needed; ++block) {
    const Shape shape = shapeOf(context, links.rows(), labels, members.of(block));
    const double covered = shape.lead > 0 ? std::min<double>(sizes[block], shape.widest + 1) : 0;
    most += covered - nearCentre[block];
    if (shape.ends / 2 < kLeastEdges) tiny += covered;
  }
  return most >= needed && most > 2 * tiny;
}

}  // namespace blockfit
