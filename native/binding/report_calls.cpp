#include "binding/call.h"
#include "describe/explanation.h"
#include "describe/packing.h"
#include "describe/placement.h"
#include "describe/profiles.h"
#include "graph/picture.h"

namespace blockfit::binding {
namespace {

const Call picture("picture", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const size_t n = graph.nodeCount();
  const size_t finest = args["order"].typed().length;
  const size_t k = args["k"].count();
  Matrix cells = binnedAdjacency(context, graph, args["finest"].labels(n, finest),
                                 args["order"].labels(finest, finest), args["bins"].count());
  const Matrix between =
      blockWeights(context, graph, args["labels"].labels(n, k), k, std::min(k, args["chosen"].count()));
  return Value::record({{"cells", std::move(cells.values)}, {"between", between}});
});

const Call profile("profileBlocks", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  RankedBlocks ranked = rankBlocks(args["labels"].labels(graph.nodeCount(), kMaxNodes));
  BlockProfiles profiles = profileBlocks(context, graph, ranked.blocks, ranked.sizes.size(),
                                         args["ranked"].count(), args["listed"].count());
  return Value::record({{"blocks", std::move(ranked.blocks)},
                        {"labels", std::move(ranked.labels)},
                        {"sizes", std::move(ranked.sizes)},
                        {"inside", std::move(profiles.inside)},
                        {"total", std::move(profiles.total)},
                        {"members", std::move(profiles.members)},
                        {"bridges", std::move(profiles.bridges)},
                        {"closest", std::move(profiles.closest)},
                        {"closestWeights", std::move(profiles.closestWeights)}});
});

const Call explain("explainBlocks", [](Context& context, const Value& args) {
  const size_t k = args["k"].count();
  const LabelView codes = args["codes"].span<Label>();
  const std::span<const double> numbers = args["numbers"].span<double>();
  const size_t valueCount = args["valueCount"].count();
  const auto isStray = [&](Label code) { return code >= 0 && static_cast<size_t>(code) >= valueCount; };
  if (std::any_of(codes.begin(), codes.end(), isStray) || (!numbers.empty() && numbers.size() != valueCount))
    fail(ErrorCode::InvalidArgument, "Expected codes and numbers of ", valueCount, " values");
  Explanation found =
      explainBlocks(context, args["labels"].labels(codes.size(), k), k, codes, valueCount, numbers);
  return Value::record({{"score", found.score},
                        {"isRanges", found.isRanges},
                        {"marks", std::move(found.marks)},
                        {"markedInside", std::move(found.markedInside)},
                        {"markedInAll", std::move(found.markedInAll)}});
});

const Call pack("packDiscs", [](Context& context, const Value& args) {
  const std::vector<Value>& crowds = args["crowds"].items();
  const Outline outline{args["aspect"].number(), args["power"].number()};
  std::vector<Matrix> layouts(crowds.size());
  context.forEach(crowds.size(), [&](size_t i) {
    const auto radii = crowds[i]["radii"].span<double>();
    const auto links = crowds[i]["links"].span<double>();
    const size_t branches = crowds[i]["parents"].typed().length + 1;
    const LabelView homes = crowds[i]["homes"].labels(radii.size(), branches);
    Crowd crowd;
    crowd.radii.assign(radii.begin(), radii.end());
    crowd.homes.assign(homes.begin(), homes.end());
    for (size_t at = 0; at + 2 < links.size(); at += 3)
      crowd.links.push_back(
          {static_cast<Label>(links[at]), static_cast<Label>(links[at + 1]), links[at + 2]});
    layouts[i] = packDiscs(context, std::move(crowd), crowds[i]["parents"].labels(branches - 1, branches),
                           outline, args["effort"].number());
  });
  Array<double> centres;
  for (const Matrix& layout : layouts)
    centres.insert(centres.end(), layout.values.begin(), layout.values.end());
  return Value(std::move(centres));
});

const Call place("placeMembers", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const size_t k = args["discs"].typed().length / 3;
  const LabelView labels = args["labels"].labels(graph.nodeCount(), k);
  return Value(placeMembers(context, graph, labels, args["discs"].matrix(k, 3)).values);
});

}  // namespace
}  // namespace blockfit::binding
