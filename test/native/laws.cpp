// The laws that every term and every sum of terms must keep. laws.test.ts builds and runs this program.
// It runs the check that its argument names, or lists all checks.
#include <string_view>

#include "checks.h"
#include "model/objectives.h"
#include "model/signed_modularity.h"
#include "multilevel/climb.h"
#include "random_graphs.h"

namespace blockfit::laws {
namespace {

// What objectives are made from.
struct Setting {
  LayeredGraph graph;
  Labels earlier;
  // Stands for the resolution, the price of labels and the odds of staying.
  double strength;

  const PartGraph& links() const { return graph.links(); }
};

template <class Objective>
Objective make(const Setting& setting) {
  if constexpr (std::is_same_v<Objective, Modularity>) {
    return Modularity(ratioOrZero(setting.strength, setting.links().volume()));
  } else if constexpr (std::is_same_v<Objective, SignedModularity>) {
    const LayeredGraph::Edges& last = setting.graph.layers.back();
    const PartGraph& negative = last.isDirected() ? setting.links() : last.out();
    return {make<Modularity>(setting).penalty(), negative, ratioOrZero(1, negative.volume())};
  } else if constexpr (std::is_same_v<Objective, AssortativeEdges>) {
    return {};
  } else if constexpr (std::is_same_v<Objective, LabelPrior>) {
    return LabelPrior(setting.strength);
  } else if constexpr (std::is_same_v<Objective, FreeRates>) {
    return FreeRates(setting.graph);
  } else if constexpr (std::is_same_v<Objective, Staying>) {
    return Staying(setting.earlier, setting.strength);
  } else if constexpr (std::is_same_v<Objective, CommunityObjective>) {
    return communityObjective(setting.strength);
  } else {
    return roleObjective(setting.graph, make<Staying>(setting));
  }
}

// The members of a part must share their earlier label.
Setting coarsened(Context& context, const Setting& setting, LabelView parts) {
  return {aggregate(context, setting.graph, parts, labelCount(parts)), parentsOf(parts, setting.earlier),
          setting.strength};
}

Setting settingOfNodes(const Sample& sample, Random& random) {
  return {sample.graph, randomLabels(sample.graph.size(), 3, random), 0.5 + 2 * random.uniform()};
}

Setting settingOfNodesOrParts(Context& context, const Sample& sample, Random& random) {
  Setting nodes = settingOfNodes(sample, random);
  if (random.below(2) == 0) return nodes;
  return coarsened(context, nodes, randomParts(intersect(sample.planted, nodes.earlier), random));
}

// Mostly few blocks, and at times as many as FreeRates can hold.
Labels randomBlocks(size_t count, Random& random) {
  const size_t most = random.below(8) == 0 ? FreeRates::kCapacity - 1 : 1 + random.below(6);
  return randomLabels(count, most, random);
}

template <class Objective>
double freshValue(Context& context, const Setting& setting, LabelView labels) {
  auto objective = make<Objective>(setting);
  objective.reset(context, setting.links(), labels, labelCount(labels));
  return objective.value();
}

// Values are sums of about volume · log volume.
double roundingOf(const PartGraph& links) { return 1e-9 + 1e-12 * links.volume(); }

// How far the gain of a move may be from the change in value. Gains hold back a margin of about 1e-6, or
// 1e-10 of the links under Modularity. AssortativeEdges is linear to 1e-3 for nodes that are small beside the
// graph.
template <class Objective>
double slackOf(double mass, double volume) {
  // Its margin also grows with the negative links, which `mass` leaves out.
  if (std::is_base_of_v<SignedModularity, Objective>) return 4e-10 * mass + 1e-6;
  if (std::is_base_of_v<Modularity, Objective>) return 4e-10 * mass;
  if (std::is_base_of_v<AssortativeEdges, Objective>)
    return 1.1e-6 + (1000 * mass * mass < volume ? 1e-3 : 0);
  return std::is_base_of_v<FreeRates, Objective> ? 1.1e-6 : 0;
}

Move moveOf(const PartGraph& links, LabelView labels, Node node, Label to) {
  Move move{node, labels[node], to, 0, 0};
  links.rows().forRow(node, [&](Node other, double weight) {
    if (labels[other] == move.from) move.fromLink += weight;
    if (labels[other] == move.to) move.toLink += weight;
  });
  return move;
}

// Makes random moves, whether they pay or not, among the blocks below `capacity`.
template <class Objective>
void walk(Findings& findings, Context& context, const Setting& setting, Labels labels, size_t capacity,
          size_t steps, Random& random) {
  const PartGraph& links = setting.links();
  const double rounding = roundingOf(links);
  auto objective = make<Objective>(setting);
  objective.reset(context, links, labels, capacity);
  for (size_t step = 0; step < steps; ++step) {
    const Node node = random.below(labels.size());
    const Move move = moveOf(links, labels, node, (labels[node] + 1 + random.below(capacity - 1)) % capacity);
    const double before = objective.value();
    const double gain = objective.gain(move);
    objective.apply(move);
    labels[node] = move.to;
    const double after = objective.value();
    findings.expectNear("the gain", gain, after - before,
                        slackOf<Objective>(links.masses[node], links.volume()) + rounding);
    findings.expectNear("the running value", after, freshValue<Objective>(context, setting, labels),
                        rounding);
  }
}

template <class Objective>
void gainIsChange(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    const Setting setting = settingOfNodesOrParts(context, sample, random);
    const Labels labels = randomBlocks(setting.graph.size(), random);
    walk<Objective>(findings, context, setting, labels, labelCount(labels) + 1, 40, random);
  });
}

// A node leaves for a new block and comes back.
template <class Objective>
void foundAndEmpty(Findings& findings, Context& context, const Setting& setting, Labels labels, Node node) {
  const PartGraph& links = setting.links();
  const double tolerance = slackOf<Objective>(links.masses[node], links.volume()) + roundingOf(links);
  const auto vacant = static_cast<Label>(labelCount(labels));
  auto objective = make<Objective>(setting);
  objective.reset(context, links, labels, vacant + 1);
  for (const Label to : {vacant, Label{labels[node]}}) {
    const Move move = moveOf(links, labels, node, to);
    const double before = freshValue<Objective>(context, setting, labels);
    const double gain = objective.gain(move);
    objective.apply(move);
    labels[node] = to;
    const double after = freshValue<Objective>(context, setting, labels);
    findings.expectNear(to == vacant ? "the gain of founding" : "the gain of emptying", gain, after - before,
                        tolerance);
    findings.expectNear("the running value", objective.value(), after, roundingOf(links));
  }
}

template <class Objective>
void foundingIsChange(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    const Setting setting = settingOfNodesOrParts(context, sample, random);
    const Labels labels = randomBlocks(setting.graph.size(), random);
    for (int trial = 0; trial < 4; ++trial) {
      const Node node = random.below(labels.size());
      findings.cover("a node leaves a block of its own", std::ranges::count(labels, labels[node]) == 1);
      findings.cover("a node has no links", setting.links().masses[node] == 0);
      findings.cover("a part has edges within", setting.links().innerOf(node) > 0);
      foundAndEmpty<Objective>(findings, context, setting, labels, node);
    }
  });
}

template <class Objective>
void aggregationKeepsValue(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    Setting setting = settingOfNodes(sample, random);
    Labels labels = randomBlocks(setting.graph.size(), random);
    const double ofNodes = freshValue<Objective>(context, setting, labels);
    for (int level = 0; level < 3; ++level) {
      const Labels parts = randomParts(intersect(labels, setting.earlier), random);
      findings.cover("the graph shrinks", labelCount(parts) < parts.size());
      setting = coarsened(context, setting, parts);
      labels = parentsOf(parts, labels);
      findings.expectNear("the value of parts", freshValue<Objective>(context, setting, labels), ofNodes,
                          roundingOf(setting.links()));
    }
  });
}

// Adds up the slack of the moves that are made.
template <class Objective>
class Audited : public Objective {
 public:
  explicit Audited(const Setting& setting)
      : Objective(make<Objective>(setting)), volume_(setting.links().volume()) {}

  void reset(Context& context, const PartGraph& graph, LabelView labels, size_t capacity) {
    masses_ = graph.masses;
    Objective::reset(context, graph, labels, capacity);
  }
  void apply(const Move& move) {
    slack_ += slackOf<Objective>(masses_[move.node], volume_);
    Objective::apply(move);
  }
  double slack() const { return slack_; }

 private:
  double volume_;
  std::span<const double> masses_;
  double slack_ = 0;
};

enum class Search : uint8_t { MoveNodes, Climb };

template <class Objective, Search kSearch>
void search(Findings& findings, Context& context, const Setting& setting, Labels labels,
            const MoveOptions& options, Random& random) {
  const double rounding = roundingOf(setting.links());
  const double before = freshValue<Objective>(context, setting, labels);
  Audited<Objective> objective(setting);
  double gain = 0;
  if constexpr (kSearch == Search::Climb) {
    gain = climb(context, setting.links(), labels, objective, random, {.moves = options});
  } else {
    gain = moveNodes(context, setting.links(), labels, objective, random, options).gain;
  }
  const double after = freshValue<Objective>(context, setting, labels);
  // climb leaves the objective on a graph of parts that is gone.
  if (kSearch == Search::MoveNodes)
    findings.expectNear("the running value", objective.value(), after, rounding);
  findings.expectNear("the reported gain", gain, after - before, objective.slack() + rounding);
  findings.expect("the gain is at least 0", gain >= 0);
  findings.cover("a search gains", gain > 1);
}

template <class Objective, Search kSearch>
void searchReportsChange(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    const Setting setting = settingOfNodesOrParts(context, sample, random);
    const size_t count = setting.graph.size();
    MoveOptions options{.keepsCount = !Objective::kFollowsLinks || random.below(4) == 0};
    if (random.below(4) == 0) options.rules.limits = {2, sample.recipe.nodeCount / 2.0};
    const bool startsApart = !options.keepsCount && random.below(2) == 0;
    search<Objective, kSearch>(findings, context, setting,
                               startsApart ? singletons(count) : randomBlocks(count, random), options,
                               random);
  });
}

// Large enough that AssortativeEdges linearises the moves of most nodes.
Sample largeSample(Context& context, size_t blockCount, Weights weights, Random& random) {
  return drawSample(context, {20000, blockCount, {{.degree = 4, .signal = 0.3, .weights = weights}}}, random);
}

void linearGainIsChange(Findings& findings) {
  Context context(1);
  Random random(1);
  for (const size_t k : {2, 3, 12}) {
    for (const Weights weights : {Weights::None, Weights::Real}) {
      findings.enter(std::to_string(k) + (weights == Weights::None ? " blocks" : " blocks, weighted"));
      const Sample sample = largeSample(context, k, weights, random);
      const Setting setting = settingOfNodes(sample, random);
      walk<CommunityObjective>(findings, context, setting, sample.planted, k, 100, random);
      AssortativeEdges edges;
      edges.reset(context, setting.links(), sample.planted, k);
      for (Node node = 0; node < sample.planted.size(); node += 7) {
        const Move move = moveOf(setting.links(), sample.planted, node, (node + 1) % k);
        AssortativeEdges moved = edges;
        moved.apply(move);
        const double error = edges.gain(move) - (moved.value() - edges.value());
        findings.expectNear("the error of the gain", error, 0, 1e-3);
        findings.cover("a gain is linearised", std::abs(error) > 1e-5);
      }
    }
  }
}

// With two blocks, the share of pairings that would join a block to itself is at its bound of a half.
template <size_t kBlocks>
void linearFoundingIsChange(Findings& findings) {
  Context context(1);
  Random random(2);
  const Sample sample = largeSample(context, kBlocks, Weights::None, random);
  const Setting setting = settingOfNodes(sample, random);
  for (Node node = 0; node < sample.planted.size(); node += 499) {
    findings.enter("node " + std::to_string(node) + " of degree " +
                   std::to_string(setting.links().rows().rowLength(node)));
    foundAndEmpty<AssortativeEdges>(findings, context, setting, sample.planted, node);
  }
}

// Not from single nodes, where Modularity is allowed to move by links that are out of date.
template <class Objective>
void batchesReportChange(Findings& findings) {
  Context context(1);
  Random random(3);
  const Sample sample = drawSample(context, {20000, 8, {{.degree = 30, .signal = 0.6}}}, random);
  const Setting setting = settingOfNodes(sample, random);
  findings.cover("moves come in batches", tasksPerBatch(static_cast<size_t>(setting.graph.work())) >= 2);
  Labels labels = sample.planted;
  for (Label& label : labels) label = random.below(2) == 0 ? label : random.below(8);
  findings.enter(describe(sample.recipe));
  search<Objective, Search::MoveNodes>(findings, context, setting, labels,
                                       {.keepsCount = !Objective::kFollowsLinks}, random);
}

std::vector<Check> termChecks() {
  return {
      {"Modularity: a gain is the change in value", gainIsChange<Modularity>},
      {"SignedModularity: a gain is the change in value", gainIsChange<SignedModularity>},
      {"AssortativeEdges: a gain is the change in value", gainIsChange<AssortativeEdges>},
      {"LabelPrior: a gain is the change in value", gainIsChange<LabelPrior>},
      {"FreeRates: a gain is the change in value", gainIsChange<FreeRates>},
      {"Staying: a gain is the change in value", gainIsChange<Staying>},
      {"CommunityObjective: a gain is the change in value", gainIsChange<CommunityObjective>},
      {"RoleObjective: a gain is the change in value", gainIsChange<RoleObjective>},
      {"Modularity: founding and emptying gain the change", foundingIsChange<Modularity>},
      {"SignedModularity: founding and emptying gain the change", foundingIsChange<SignedModularity>},
      {"AssortativeEdges: founding and emptying gain the change", foundingIsChange<AssortativeEdges>},
      {"LabelPrior: founding and emptying gain the change", foundingIsChange<LabelPrior>},
      {"FreeRates: founding and emptying gain the change", foundingIsChange<FreeRates>},
      {"Staying: founding and emptying gain the change", foundingIsChange<Staying>},
      {"CommunityObjective: founding and emptying gain the change", foundingIsChange<CommunityObjective>},
      {"RoleObjective: founding and emptying gain the change", foundingIsChange<RoleObjective>},
      {"Modularity: aggregation keeps the value", aggregationKeepsValue<Modularity>},
      {"SignedModularity: aggregation keeps the value", aggregationKeepsValue<SignedModularity>},
      {"AssortativeEdges: aggregation keeps the value", aggregationKeepsValue<AssortativeEdges>},
      {"LabelPrior: aggregation keeps the value", aggregationKeepsValue<LabelPrior>},
      {"FreeRates: aggregation keeps the value", aggregationKeepsValue<FreeRates>},
      {"Staying: aggregation keeps the value", aggregationKeepsValue<Staying>},
      {"CommunityObjective: aggregation keeps the value", aggregationKeepsValue<CommunityObjective>},
      {"RoleObjective: aggregation keeps the value", aggregationKeepsValue<RoleObjective>},
      {"Modularity: moveNodes reports the change", searchReportsChange<Modularity, Search::MoveNodes>},
      {"Modularity: batches of moves report the change", batchesReportChange<Modularity>},
      {"CommunityObjective: moveNodes reports the change",
       searchReportsChange<CommunityObjective, Search::MoveNodes>},
      {"CommunityObjective: batches of moves report the change", batchesReportChange<CommunityObjective>},
      {"RoleObjective: moveNodes reports the change", searchReportsChange<RoleObjective, Search::MoveNodes>},
      {"RoleObjective: batches of moves report the change", batchesReportChange<RoleObjective>},
      {"Modularity: climb reports the change", searchReportsChange<Modularity, Search::Climb>},
      {"CommunityObjective: climb reports the change",
       searchReportsChange<CommunityObjective, Search::Climb>},
      {"AssortativeEdges: a linearised gain is the change in value", linearGainIsChange},
      {"AssortativeEdges: a linearised gain holds for a third block", linearFoundingIsChange<2>},
      {"AssortativeEdges: a linearised gain holds for a sixth block", linearFoundingIsChange<5>},
  };
}

}  // namespace
}  // namespace blockfit::laws

int main(int count, char** arguments) {
  using namespace blockfit::laws;
  return runChecks({termChecks, evidenceChecks, featureChecks, kernelChecks}, count, arguments);
}
