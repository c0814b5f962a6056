#pragma once

#include <array>

#include "multilevel/moves.h"
#include "search/engine.h"

namespace blockfit {

// The constants of the default's policy. docs/reference/default-fit.md quotes some of them. The machinery has
// its own, in search, assign, constraints and features, and in check/misfit.cpp, fit/degree_law.h and
// model/evidence.cpp.
struct Tuning {
  // Reading the graph.

  // A graph is dense if over this share of its pairs have an edge. Poisson counts then overstate the noise by
  // a quarter or more, so each unweighted edge counts as 1 / (1 − density).
  double denseShare = 0.2;
  // A weight counts for at most its mean, plus 1, plus this many standard deviations.
  double mostDeviations = 3;
  // Weights are like counts of the lightest up to this ratio of their variance to that of such counts.
  double countDispersion = 1.15;
  // Where activities leave less of the variance of the weights' logarithms, the rest is the error of their
  // fit.
  double leastUnexplained = 0.005;
  // Layers whose sum varies this many times as much as independent ones are also read as one graph.
  double repeatedLayers = 1.15;
  // Degrees are even if the end of a random edge has at most this many times the mean degree in other edges.
  double evenBranching = 1.5;

  struct Regions {
    // At most this share of a region's edge ends leave it. So few change nothing of what is found inside.
    double mostLeak = 0.01;
    // In a mesh, at most this share of the nodes have under half the mean number of neighbours.
    double sparseShare = 0.05;
    // The division of a mesh stands if it recurs this well. Those of one Gaussian cloud give 0.1 to 0.7.
    double leastRecurrence = 0.8;
    size_t searchCount = 2;
    // Otherwise patches are merged until at most this share of each one's edge ends leave it. Half a cloud of
    // five dimensions or more leaks more than that.
    double thinLeak = 0.1;
  } regions{};

  // Proposing.

  // If this share of the nodes lie in cliques and stars, those are returned as the communities. A few stray
  // nodes should not hide what anyone can see.
  double plainShare = 0.9;
  // Where no blocks are clear, this share is enough for those that modularity found, as in a tree of notes.
  double loosePlainShare = 0.7;
  // The most blocks that eigenvalues count, and the usual limit for soft labels (a probability for each
  // block). This many probabilities fill one vector register.
  size_t fewBlocks = 8;
  // Above this density the noise is as good as Gaussian, and belief propagation, which takes it for Poisson,
  // misses blocks that the eigenvalues show.
  double gaussianDensity = 0.05;
  // Where the variance of degrees over their mean lies between these, blocks may differ in degree, and the
  // sparsest may hide from the count.
  std::array<double, 2> hidingDispersions{1.15, 3};
  // Modularity gives a candidate at each of these resolutions.
  std::array<double, 3> resolutions{2, 1, 0.5};
  // The most blocks that may link in any pattern. Each pair of them needs its own rate, which makes K².
  size_t mostRoles = 32;
  // Fewer nodes for each role could not pay for the rates.
  size_t nodesPerRole = 4;
  // More roles are sought only if the first have this many times the evidence of any communities.
  double moreRolesLead = 2;
  // Soft labels cost K² a node, so a named start with more blocks than this is refined by hard moves.
  size_t mostNamedSoftBlocks = 64;

  // Judging and choosing.

  // The model still fits if the links of a block's members vary by this share more than chance allows. The
  // slack is needed because fitted labels are never exact.
  double mostMisfit = 0.15;
  // A result says that the model fits only with up to this many times the triangles that its blocks explain.
  // The slack is for labels that were fitted to a drawn graph, which gather a few.
  double mostTriangles = 1.1;
  // Blocks still count as linking at random if the rates between them have this variance: a fifth, squared.
  double rateSpread = 0.04;
  // The labels of roles cost this share more on a weighted graph, whose noise is only estimated.
  double weightDoubt = 0.15;
  // The choice divides evidence by this power of the labels' length, which is the nats needed to write them
  // down. At 0 the finest blocks win, and at 1 two halves do.
  double labelPower = 0.75;
  // Labels count as at least this many nats for each node, or splitting off a few nodes would always win.
  double leastLabelLength = 0.5;
  struct Scale {
    // A candidate needs this share of the greatest evidence, or a cheap cut would win.
    double leastEvidence = 0.4;
    // The centre is the mean log K of those with this share, weighted by this power of their merits. A merit
    // that is lower by a sixth then counts half.
    double centralEvidence = 0.75;
    double meritPower = 4;
    // Numbers of blocks within this ratio of the centre are at its scale. It is half a step of the merges.
    double nearRatio = 1.16;
    // A merit stands out if it is this many times that at the centre, which is beyond what seeds change.
    double clearLead = 1.1;
  } scale{};
  // Faint roles must lead communities by this many standard errors of their evidence.
  double leadOfRoles = 2;
  // A factor on the vote of a candidate from modularity. Modularity gives one candidate for each doubling of
  // K, where the series of merges gives up to three.
  double modularityVotes = 3;

  // Finishing.

  // A layer that shows no blocks keeps this share of its weight, so that it still connects its nodes.
  double leastLayerWeight = 0.01;
  // With k given, a block of up to this many times maxSize passes its excess to others, and is not cut.
  double mostExcess = 1.5;
  // The least ratio between the numbers of blocks on neighbouring levels. Closer levels would nearly repeat
  // each other.
  double levelRatio = 1.5;

  struct Updates {
    // A node moves only to a block this many times as likely, so that labels do not flicker.
    double oddsToMove = 2;
    // The share of edges that may change before an update searches the whole graph, or a block for splits.
    // Less seldom changes the best partition, and a search costs a whole fit.
    double mostDrift = 0.1;
    // A new partition replaces the earlier one only if its merit (its score in the choice; see choice.h)
    // leads by this share, times the share of the nodes that it would move. Partitions of nearly equal
    // merit would otherwise take turns.
    double priceOfChange = 0.15;
    // Under an upper limit on size, one search replaces the pieces of this share of the nodes. More need
    // twice the lead, and otherwise wait for the next, so that most communities outlast every update.
    double mostReplaced = 0.2;
  } updates{};

  struct Refits {
    // A refit leaves out one edge in so many. Other seeds alone would find the same accidents of the graph
    // again, and a larger share would hide faint blocks.
    size_t folds = 10;
    // Fewer edges show fewer blocks, so for so many refits one fit of the whole graph votes too. A third of
    // the votes is enough to keep a block that the refits find half the time.
    size_t runsPerWholeFit = 2;
    // Where the model fits, a single fit stands if it leads the consensus by this many standard errors of its
    // evidence.
    double leadOfSingle = 2;
  } refits{};

  // For known labels.
  struct Classes {
    // They spread by random walks, which go on with this chance at each step. A walk then takes about five
    // steps, which is about the width of a community.
    double walk = 0.8;
    // The walks are cut off after this many steps, when only a fifteenth of them are still going.
    int walkSteps = 12;
    // A small block may have no labelled member, so the classes around a node count as this many members.
    double priorVotes = 2;
    // Above this many labelled blocks for each class, classes span blocks, and a block without a label need
    // not be a new class.
    double blocksPerClass = 1.2;
    // It is one all the same if any block so large would miss every label with less than this chance.
    double chanceOfMiss = 0.01;
  } classes{};

  struct Features {
    // A feature takes part only if nearby nodes are more alike in it, or less, than chance allows by this
    // many standard errors. Chance does that about once in 1,000 times.
    double z = 3.5;
    // The principal axes of a feature that are looked at. More are mostly noise.
    size_t axes = 32;
    // When features suggest blocks, each node gets the mean of the values around it, plus its own at this
    // weight. Otherwise the neighbours of a hub would all look alike.
    double ownWeight = 0.3;
    // Blocks that features suggest may replace the chosen ones only if the features' evidence is over this
    // share of the edges' evidence. With less they only redraw what the edges show, unchecked by any vote.
    double leastShare = 1.0 / 3;
    // Features may make up for the length of the labels, and add at most this many times the edges' evidence.
    // Long texts reach about that, and a division that the edges do not show gains nothing.
    double mostLead = 16;
    // The most blocks that features propose, and the most with soft labels.
    size_t mostBlocks = 128;
    size_t mostSoftBlocks = 16;
    // The numbers of blocks to try: each up to six, and then steps of about a third.
    std::array<size_t, 15> rungs{2, 3, 4, 5, 6, 8, 10, 13, 16, 23, 32, 45, 64, 90, mostBlocks};
    // The best number is then tried with one block more and one fewer, at most this many times.
    int mostSteps = 4;
    // The starts of k-means if k is given.
    size_t tries = 3;
    // Soft labels get one more block until the evidence has failed to rise this many times in a row.
    size_t mostMisses = 2;
  } features{};

  // These say how long a search goes on, and not what it is looking for. "Work" is the size of a graph: its
  // nodes plus the entries of its rows, of which an edge has two.
  struct Effort {
    // Above this work, the search takes short cuts: it moves whole blocks in place of their parts, and
    // makes no further passes for the finest communities. A pass over this much takes milliseconds.
    double largeWork = 5e5;
    // Above this work, loops are long enough to share among threads, and merges take longer steps.
    double mediumWork = largeWork / 4;
    // Below this work, a graph is not worth shrinking: a pass takes no longer than setting it up.
    double slightWork = 2000;
    SearchEffort search{.roughTolerance = 0.1, .fineTolerance = 0.01, .largeWork = largeWork};
    // The tolerance of the last moves where the model fits, so that they lead nearer to the truth.
    double fittedTolerance = 0.001;
    // The moves that mend the clusters of k-means.
    MoveOptions polishing{.tolerance = 0.05, .mostRounds = 10, .keepsCount = true};
    // Blocks are cut into parts, which move as units. Parts are joined until their graph has this share of
    // the work, and again during merges whenever there are over this many parts for each block.
    double workOfParts = 0.125;
    size_t partsPerBlock = 16;
    // A step of the series of merges takes away one block in so many, and then moves parts for a few rounds.
    size_t blocksPerMerge = 4;
    size_t costlyBlocksPerMerge = 2;
    size_t roundsPerMerge = 2;
    // Up to this many communities, the cost of each possible merge is computed exactly.
    size_t pricedBlocks = 16;
    // The number of roles that is tried first, before mostRoles.
    size_t firstRoles = 12;
    // The most passes of the multilevel search over blocks that link at random, and the nats for each unit of
    // work that a pass must gain.
    int mostPasses = 3;
    double leastGain = 1e-3;
    // So many layers may each propose their own blocks. More would make the time quadratic in the layers.
    size_t mostLayerClimbs = 16;
    // Each sweep of the fit of activities to weights leaves about a third of the error.
    size_t activitySweeps = 12;
    // They end sooner once a sweep takes less than this share off the error.
    double activityTolerance = 0.02;
    // The tolerance of the eigenvalues that are counted.
    double countTolerance = 0.03;
    // They are found this many times as precisely where their size gives the evidence.
    double gaussianPrecision = 3;
    // Factors on the usual tolerance of eigenvectors, for starts that soft labels or moves will mend.
    double softStartSlack = 3;
    double roleStartSlack = 15;
    // Work times K: up to the first, soft labels are always worth a try; up to the second, they may have more
    // than fewBlocks.
    double cheapSoftWork = 5 * slightWork;
    double softWork = 4 * largeWork;
    // Soft labels get sweeps for this much work times K, within these bounds.
    double sweepWork = 10 * largeWork;
    double fewestSweeps = 40;
    double fewestFeatureSweeps = 120;
    double mostSweeps = 200;
    // Their tolerance on a graph so sparse that chance has left nodes without edges.
    double sparseTolerance = 1e-4;
    // Limits that were not met are tried again from new cuts, this many times or for this much work.
    int mostRestarts = 20;
    double restartWork = largeWork / 10;
    // The axes of a feature are found on a sample with this many values for each axis.
    double axisWork = largeWork / 8;
    // Up to this work, counting the values of features too, the features refine every candidate that they
    // suggest. That takes seconds.
    double featureWork = 4e6;
    // Refits run side by side up to this work in all, which takes about 100 MB. A larger graph keeps the
    // threads busy by itself.
    double sideBySideWork = 4 * largeWork;
  } effort{};
};
inline constexpr Tuning kTuning{};

}  // namespace blockfit
