// What each stage of the default fit promises to the next, on seeded graphs whose blocks are known.
#include <functional>

#include "auto/default_fit.h"
#include "auto/plans.h"
#include "auto/pose/readings.h"
#include "auto/pose/regions.h"
#include "checks.h"
#include "graph/build.h"
#include "graph/subgraph.h"
#include "search/groups.h"
#include "search/recurrence.h"

namespace blockfit::laws {
namespace {

// weightOf(i, j, random) gives the weight of each pair, or 0 for no edge.
SharedGraph drawn(Context& context, Node n, const std::function<double(Node, Node, Random&)>& weightOf,
                  bool isWeighted = false, bool isDirected = false) {
  Random random(7);
  EdgeList edges;
  for (Node i = 0; i < n; ++i) {
    for (Node j = 0; j < (isDirected ? n : i); ++j) {
      const double weight = i == j ? 0 : weightOf(i, j, random);
      if (weight == 0) continue;
      edges.add(i, j);
      if (isWeighted) edges.weights.push_back(weight);
    }
  }
  return std::make_shared<Graph>(buildGraph(context, n, edges.view(), {isDirected, isWeighted}).graph);
}

SharedGraph planted(Context& context, Node n, Node size, double inside, double between) {
  return drawn(context, n, [=](Node i, Node j, Random& random) {
    return random.uniform() < (i / size == j / size ? inside : between);
  });
}

Labels runsOf(size_t n, size_t size) {
  Labels labels(n);
  for (size_t node = 0; node < n; ++node) labels[node] = static_cast<Label>(node / size);
  return labels;
}

bool nestsIn(LabelView finer, LabelView coarser) {
  return labelCount(intersect(finer, coarser)) == labelCount(finer);
}
bool areSame(LabelView a, LabelView b) { return nestsIn(a, b) && nestsIn(b, a); }

struct Posed {
  Posed(Context& context, const SharedGraph& graph)
      : request{.layers = {GraphLayer{graph}}},
        islands(findIslands(context, request)),
        problem(poseProblem(context, request, islands,
                            asEvidence(context, request, islands.restricted(context, request.layers)), {})) {}

  DefaultRequest request;
  Islands islands;
  Problem problem;
};

void activitiesAreRecovered(Findings& findings) {
  Context context;
  const auto activityOf = [](Node node) { return std::sin(node); };
  const auto logsWith = [&](double noise) {
    const SharedGraph graph =
        drawn(context, 120, [](Node, Node, Random& random) { return random.uniform() < 0.3; });
    return reweighted(context, *graph, [&](Node i, Node j, double) {
      return activityOf(i) + activityOf(j) +
             noise * (unitInterval(keyedHash(std::min(i, j), std::max(i, j))) - 0.5);
    });
  };
  const Activities exact = activitiesOf(context, *logsWith(0), 12, 0.02);
  for (Node node = 0; node < 120; ++node)
    findings.expectNear("an activity", exact.out[node], activityOf(node), 0.01);
  findings.expectNear("what no noise leaves", exact.unexplained, 0, 1e-3);
  // Two sines have a variance of 1, and so has this noise.
  findings.expectNear("what noise leaves",
                      activitiesOf(context, *logsWith(std::sqrt(12)), 12, 0.02).unexplained, 0.5, 0.05);
}

void pairsCountOnce(Findings& findings) {
  Context context;
  const SharedGraph graph = drawn(
      context, 200, [](Node, Node, Random& random) { return random.uniform() < 0.15; }, false, true);
  size_t pairs = 0;
  for (Node i = 0; i < 200; ++i) {
    for (const Node j : graph->out().row(i))
      pairs += i < j || !std::ranges::binary_search(graph->out().row(j), i);
  }
  findings.cover("some arcs are returned", pairs < graph->edgeCount());
  const Posed posed(context, graph);
  findings.expectNear("the weight of the links", posed.problem.links().volume(), 2.0 * pairs, 1e-9);
  const Graph& whole = *posed.problem.whole;
  findings.expectNear("the arcs for soft labels", whole.edgeCount(), pairs, 0);
  for (Node i = 0; i < 200; ++i) {
    for (const Node j : whole.out().row(i))
      findings.expect("both directions list an arc", std::ranges::binary_search(whole.in().row(j), i));
  }
}

void searchSaysWhyItEnded(Findings& findings) {
  Context context;
  const auto endsAs = [&](const char* claim, const SharedGraph& graph, Ending ending) {
    const Posed posed(context, graph);
    findings.expect(claim, propose(posed.problem).ending == ending);
  };
  endsAs("few blocks are counted", planted(context, 900, 300, 0.05, 0.005), Ending::Counted);
  endsAs("many blocks are flat", planted(context, 1200, 60, 0.25, 0.003), Ending::Flat);
  endsAs("cliques are plain", planted(context, 200, 8, 1, 0.001), Ending::Plain);
  endsAs("separate parts are regions", planted(context, 600, 300, 0.04, 0), Ending::Regions);
}

void regionsAreTheNetworks(Findings& findings) {
  Context context;
  const SharedGraph graph = drawn(context, 600, [](Node i, Node j, Random& random) {
    return random.uniform() < (i / 20 == j / 20 ? 0.5 : i / 200 == j / 200 ? 0.01 : 2e-5);
  });
  const Posed posed(context, graph);
  const Labels teams = runsOf(600, 20);
  const Labels ofTeams = regionsOf(posed.problem, aggregate(context, posed.problem.graph, teams, 30));
  findings.expect("the regions are the networks", areSame(ofTeams, runsOf(30, 10)));
  if (ofTeams.empty()) return;
  for (const Region& region : cutIntoRegions(posed.problem, blocksOfParts(teams, ofTeams), teams)) {
    const Graph expected = subgraph(context, *graph, region.nodes);
    const Csr& rows = region.request.layers[0].graph->out();
    findings.expect("a region is its subgraph",
                    rows.offsets == expected.out().offsets && rows.targets == expected.out().targets);
  }
}

void onlyTrueBordersRecur(Findings& findings) {
  Context context;
  const SharedGraph blocks = planted(context, 400, 100, 0.2, 0.01);
  findings.expectNear("the recurrence of blocks",
                      recurrenceOf(context, partGraphOf(context, *blocks), runsOf(400, 100), 2, 1), 1, 0.01);
  const SharedGraph noise = planted(context, 400, 400, 0.05, 0);
  findings.expectNear("that of noise",
                      recurrenceOf(context, partGraphOf(context, *noise), runsOf(400, 100), 2, 1), 0, 0.05);
}

// Candidates of a ring lattice, which the model does not fit, under scores that the check sets.
void scaleIsTheCentre(Findings& findings) {
  Context context;
  const Posed posed(context, drawn(context, 960, [](Node i, Node j, Random&) {
                      return std::min(i - j, 960 + j - i) <= 12;
                    }));
  const auto chosenWith = [&](size_t favoured, double lead) {
    Search search = proposeComponents(posed.problem);
    for (const size_t k : {6, 8, 12, 16, 24}) {
      // Candidates of features have a centrality of 1, so equal evidence and length give equal merits.
      Candidate& own =
          search.candidates.emplace_back(Candidate{.blocks = runsOf(960, 960 / k), .start = Start::Features});
      own.score = Score{k, 1000 * (k == favoured ? lead : 1), 1000};
      own.isFit = false;
    }
    return choose(posed.problem, search).chosen.score.k;
  };
  for (const size_t k : {6, 24}) {
    findings.expectNear("K after a slight lead", chosenWith(k, 1.01), 12, 0);
    findings.expectNear("K after a clear lead", chosenWith(k, 1.2), k, 0);
  }
}

void modelsMendLabels(Findings& findings) {
  Context context;
  const Posed posed(context, planted(context, 300, 100, 0.2, 0.01));
  for (const Structure structure : {Structure::Communities, Structure::Roles}) {
    const std::unique_ptr<NodeModel> model = nodeModelFor(posed.problem, structure, 3);
    Labels labels = runsOf(300, 100);
    labels[0] = 1;
    const Confidence before = model->confidence(context, labels);
    findings.expect("a wrong label is doubted",
                    before.own[0] < 0.01 && before.runnersUp[0] == 0 && before.own[1] > 0.99);
    model->improve(context, labels, {.keepsCount = true}, 1e300, 1);
    findings.expect("high odds hold it", labels[0] == 1);
    model->improve(context, labels, {.keepsCount = true}, 1, 1);
    findings.expect("it is mended", labels == runsOf(300, 100));
  }
}

void finishNestsItsLevels(Findings& findings) {
  Context context;
  const SharedGraph graph = drawn(context, 1280, [](Node i, Node j, Random& random) {
    return random.uniform() < (i / 20 == j / 20     ? 0.6
                               : i / 80 == j / 80   ? 0.04
                               : i / 320 == j / 320 ? 0.004
                                                    : 0.0003);
  });
  const Posed posed(context, graph);
  const Answer answer = finish(decide(context, posed.request, posed.islands, posed.request.layers, {}));
  const auto& [levels, chosen] = answer.hierarchy;
  findings.expect("the chosen level has the labels", levels[chosen] == answer.chosen.blocks);
  for (size_t i = 1; i < levels.size(); ++i)
    findings.expect("levels nest", nestsIn(levels[i - 1], levels[i]));
  findings.cover("several levels", levels.size() > 2);
  findings.expect("the fit for labels alone has the same",
                  areSame(labelsByDefault(context, posed.request), answer.chosen.blocks));
  Random random(1);
  const PartGraph teams = aggregate(context, posed.problem.links(), runsOf(1280, 20), 64);
  findings.expect("the finest groups come first", areSame(groupsOf(context, teams, random), runsOf(64, 4)));
}

std::vector<Check> stageChecks() {
  return {
      {"pose: activities are recovered from weights", activitiesAreRecovered},
      {"pose: an arc and its return count once", pairsCountOnce},
      {"pose: the regions are the networks", regionsAreTheNetworks},
      {"pose: only true borders recur", onlyTrueBordersRecur},
      {"propose: a search says why it ended", searchSaysWhyItEnded},
      {"choose: the scale is the centre unless a merit stands out", scaleIsTheCentre},
      {"finish: both node models doubt and mend a wrong label", modelsMendLabels},
      {"finish: levels nest, and skip no scale", finishNestsItsLevels},
  };
}

}  // namespace
}  // namespace blockfit::laws

int main(int count, char** arguments) {
  return blockfit::laws::runChecks({blockfit::laws::stageChecks}, count, arguments);
}
