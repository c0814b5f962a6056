#include "assign/node_parameters.h"

#include <numeric>

#include "graph/sparse.h"
#include "graph/weights.h"

namespace blockfit {
namespace {

// The sample of edges has this many steps of weight, with so many edges in each that their mean is good to
// about a tenth.
constexpr size_t kWeightSteps = 16;
constexpr size_t kEdgesPerStep = 32;
// Heavy edges are compressed. Beyond the heaviest that was seen, one counts up to twice as much, at four
// times the weight.
constexpr std::pair<double, double> kBeyondHeaviest{4, 2};
// Counts are taken in proportion, up to this many times the heaviest.
constexpr double kBeyondCounts = 1e9;

double weightBetween(const Graph& graph, Node source, Node target) {
  for (const Csr* rows : {&graph.out(), &graph.in()}) {
    const std::span<const Node> row = rows->row(source);
    const auto found = std::ranges::lower_bound(row, target);
    if (found != row.end() && *found == target)
      return rows->weight(rows->offsets[source] + (found - row.begin()));
  }
  return 0;
}

// Pairs of a given weight and its evidence, sorted.
std::vector<std::pair<double, double>> sampledWeights(const Graph& given, const Graph& evidence) {
  const Csr& rows = given.out();
  const bool areAllAlike = !given.isWeighted();
  const size_t count = std::min(rows.entryCount(), areAllAlike ? 1 : kWeightSteps * kEdgesPerStep);
  std::vector<std::pair<double, double>> sample;
  for (size_t i = 0; i < count; ++i) {
    const Offset entry = Offset{i} * rows.entryCount() / count;
    const auto source =
        static_cast<Node>(std::ranges::upper_bound(rows.offsets, entry) - rows.offsets.begin() - 1);
    sample.emplace_back(rows.weight(entry), weightBetween(evidence, source, rows.targets[entry]));
  }
  std::ranges::sort(sample);
  return sample;
}

// The mean evidence in each step of weight, kept from falling.
Curve curveThrough(const std::vector<std::pair<double, double>>& sample) {
  Curve curve;
  curve.add(0, 0);
  const size_t step = (sample.size() + kWeightSteps - 1) / kWeightSteps;
  for (size_t first = 0, end = 0; first < sample.size(); first = end) {
    // A weight that fills a step has one of its own.
    end = std::min(first + step, sample.size());
    const double last = sample[end - 1].first;
    while (end < sample.size() && sample[end].first == last) ++end;
    if (end - first > 2 * step && sample[first].first < last) {
      while (sample[end - 1].first == last) --end;
    }
    double weight = 0;
    double evidence = 0;
    for (const auto& own : std::span(sample).subspan(first, end - first)) {
      weight += own.first / (end - first);
      evidence += own.second / (end - first);
    }
    if (first == 0) curve.add(sample[0].first, evidence);
    curve.add(weight, std::max(evidence, curve.outputs.back()));
  }
  curve.add(sample.back().first, curve.outputs.back());
  curve.add(kBeyondHeaviest.first * curve.inputs.back(), kBeyondHeaviest.second * curve.outputs.back());
  return curve;
}

// Nested partitions, each given by the parents of the blocks of the one before.
struct Tree {
  Labels finest;
  std::vector<Labels> parents;
  // Where each level's blocks start among those of all, and at the end their number.
  std::vector<size_t> starts{0};

  explicit Tree(std::span<const Labels> levels) : finest(RankedLabels(levels[0]).ranks) {
    Labels members(labelCount(finest));
    for (size_t node = 0; node < finest.size(); ++node) members[finest[node]] = static_cast<Label>(node);
    starts.push_back(members.size());
    for (const Labels& level : levels.subspan(1)) {
      const Labels& own = parents.emplace_back(RankedLabels(blocksOfParts(members, level)).ranks);
      members = parentsOf(own, members);
      starts.push_back(starts.back() + members.size());
    }
  }

  size_t countOf(size_t level) const { return starts[level + 1] - starts[level]; }
  // Adds each block's value to its parent's, on all levels.
  void addUp(std::span<double> values) const {
    for (size_t level = 0; level < parents.size(); ++level) {
      for (size_t block = 0; block < countOf(level); ++block)
        values[starts[level + 1] + parents[level][block]] += values[starts[level] + block];
    }
  }
  Array<double> ofLevel(std::span<const double> values, size_t level) const {
    return {&values[starts[level]], &values[starts[level]] + countOf(level)};
  }
};

// The masses of all levels' blocks, and after them the inners. Each edge is inner from the first level on
// which its ends meet, so one pass serves all.
std::vector<double> totalsOnAllLevels(Context& context, const Graph& graph, const LayerReading& reading,
                                      const Tree& tree) {
  const Csr& rows = graph.out();
  const size_t width = tree.starts.back();
  const double usual = reading.evidence(reading.usualWeight);
  std::vector<double> totals =
      context.sum(rows.rowCount(), rows.grain(4), 2 * width, [&](size_t begin, size_t end, double* sums) {
        for (size_t node = begin; node < end; ++node) {
          const Label own = tree.finest[node];
          double mass = 0;
          double atHome = 0;
          // An undirected edge is read at its higher end.
          for (Offset entry = rows.offsets[node];
               entry < rows.offsets[node + 1] && (graph.isDirected() || rows.targets[entry] < node);
               ++entry) {
            const double weight = rows.weights.empty() ? usual : reading.evidence(rows.weights[entry]);
            Label a = own;
            Label b = tree.finest[rows.targets[entry]];
            mass += weight;
            sums[b] += weight;
            atHome += a == b ? weight : 0;
            for (size_t level = 0; level < tree.parents.size() && a != b; ++level) {
              a = tree.parents[level][a];
              b = tree.parents[level][b];
              sums[width + tree.starts[level + 1] + a] += a == b ? 2 * weight : 0;
            }
          }
          sums[own] += mass;
          sums[width + own] += 2 * atHome;
        }
      });
  tree.addUp(std::span(totals).first(width));
  tree.addUp(std::span(totals).last(width));
  return totals;
}

void learnCommunities(Context& context, std::span<const SharedGraph> graphs, const Tree& tree,
                      const std::vector<bool>& isFree, NodeParameters& parameters) {
  const size_t width = tree.starts.back();
  std::vector<double> totals(2 * width, 0.0);
  for (size_t i = 0; i < graphs.size(); ++i) {
    const LayerReading& reading = parameters.layers[i];
    if (reading.linkShare == 0) continue;
    const std::vector<double> own = totalsOnAllLevels(context, *graphs[i], reading, tree);
    for (size_t at = 0; at < totals.size(); ++at) totals[at] += reading.linkShare * own[at];
  }
  for (size_t level = 0; level < isFree.size(); ++level) {
    if (isFree[level]) continue;
    parameters.levels[level].masses = tree.ofLevel(totals, level);
    parameters.levels[level].inners = tree.ofLevel(std::span(totals).last(width), level);
  }
}

void learnFreeRates(Context& context, const Graph& graph, const LayerReading& reading, const Tree& tree,
                    const std::vector<bool>& isFree, NodeParameters& parameters) {
  const size_t first = std::find(isFree.begin(), isFree.end(), true) - isFree.begin();
  Labels blocks = singletons(tree.countOf(0));
  for (const Labels& parents : std::span(tree.parents).first(first)) blocks = blocksOfParts(blocks, parents);
  const auto asRead = [&](Node, Node, double weight) { return reading.evidence(weight); };
  const SharedGraph evidence = graph.isWeighted() ? reweighted(context, graph, asRead) : nullptr;
  const auto sumsOn = [&](size_t level, const Csr& rows, LabelView labels) {
    return rowsOf(blockSums(context, rows, labels, tree.countOf(level)), false);
  };
  Csr counts = sumsOn(first, (evidence ? *evidence : graph).out(), blocksOfParts(tree.finest, blocks));
  const double scale = evidence ? 1 : reading.evidence(reading.usualWeight);
  for (double& count : counts.weights) count *= scale;
  for (size_t level = first; level < isFree.size(); ++level) {
    if (level > first) counts = sumsOn(level, counts, tree.parents[level - 1]);
    if (isFree[level]) parameters.levels[level].counts.push_back(counts);
  }
}

}  // namespace

RankedLabels::RankedLabels(LabelView labels) {
  Labels rankOf(labelCount(labels), -1);
  for (const Label label : labels) rankOf[label] = 0;
  for (Label number = 0; number < static_cast<Label>(rankOf.size()); ++number) {
    if (rankOf[number] < 0) continue;
    rankOf[number] = static_cast<Label>(numbers.size());
    numbers.push_back(number);
  }
  ranks = blocksOfParts(labels, rankOf);
}

LayerReading readingBetween(const Graph& given, const Graph& evidence, double evidenceScale) {
  LayerReading reading{.isDirected = given.isDirected(), .isWeighted = given.isWeighted()};
  std::vector<std::pair<double, double>> sample = sampledWeights(given, evidence);
  if (sample.empty()) sample = {{1, 1}};
  Curve& curve = reading.evidence;
  if (given.isWeighted() &&
      std::ranges::all_of(sample, [](const auto& own) { return own.first == own.second; })) {
    curve.add(0, 0);
    curve.add(kBeyondCounts * sample.back().first, kBeyondCounts * sample.back().first);
  } else {
    curve = curveThrough(sample);
  }
  for (double& output : curve.outputs) output *= evidenceScale;
  reading.usualWeight = std::clamp(1.0, sample.front().first, sample.back().first);
  return reading;
}

NodeParameters learnParameters(Context& context, std::span<const SharedGraph> graphs,
                               std::vector<LayerReading> readings, std::span<const Labels> levels,
                               const std::vector<bool>& isFree, std::span<const Node> guessed,
                               std::vector<UsedFeature> features) {
  const Tree tree(levels);
  NodeParameters parameters;
  parameters.layers = std::move(readings);
  parameters.levels.resize(levels.size());
  std::vector<double> sizes = blockSizes(tree.finest, tree.starts.back());
  for (const Node node : guessed) sizes[tree.finest[node]] = std::max(1.0, sizes[tree.finest[node]] - 1);
  tree.addUp(sizes);
  for (size_t level = 0; level < levels.size(); ++level)
    parameters.levels[level].sizes = tree.ofLevel(sizes, level);
  const size_t freeCount = std::count(isFree.begin(), isFree.end(), true);
  if (freeCount < levels.size()) learnCommunities(context, graphs, tree, isFree, parameters);
  for (size_t i = 0; i < graphs.size() && freeCount > 0; ++i)
    learnFreeRates(context, *graphs[i], parameters.layers[i], tree, isFree, parameters);
  for (UsedFeature& used : features)
    used.feature = used.feature->summed(context, tree.finest, tree.countOf(0));
  parameters.features = std::move(features);
  return parameters;
}

}  // namespace blockfit
