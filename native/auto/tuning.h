#pragma once

#include <cstddef>

namespace blockfit {

// The thresholds of the default fit. docs/reference/default-fit.md has the same list, with kUneven of
// fit/degree_law.h.
struct Tuning {
  // The model still fits if the links of a block's members vary by this share more than chance allows. The
  // slack is needed because fitted labels are never exact.
  double mostMisfit = 0.15;
  // Blocks still count as linking at random if the rates between them have this variance: a fifth, squared.
  double rateSpread = 0.04;
  // A graph is dense if over this share of its pairs have an edge. Poisson counts then overstate the noise by
  // a quarter or more.
  double denseShare = 0.2;
  // If this share of the nodes lie in cliques and stars, those are returned as the communities.
  double plainShare = 0.9;
  // The most blocks that eigenvalues count, and the usual limit for soft labels (a probability for each
  // block). This many probabilities fill one vector register.
  size_t fewBlocks = 8;
  // The most blocks that may link in any pattern. Each pair of them needs its own rate, which makes K².
  size_t mostRoles = 32;
  // The choice divides evidence by this power of the labels' length, which is the nats needed to write them
  // down. At 0 the finest blocks win, and at 1 two halves do.
  double labelPower = 0.75;
  // A factor on the vote of a candidate from modularity. Modularity gives one candidate for each doubling of
  // K, where the series of merges gives up to three.
  double modularityVotes = 3;
  // The least ratio between the numbers of blocks on neighbouring levels. Closer levels would nearly repeat
  // each other.
  double levelRatio = 1.5;
  // In an update, a node moves only to a block this many times as likely, so that labels do not flicker.
  double oddsToMove = 2;
  // The share of edges that may change before an update searches the whole graph, or a block for splits.
  double mostDrift = 0.1;
  // In an update, a new partition replaces the earlier one only if its merit (its score in the choice; see
  // choice.h) leads by this share, times the share of the nodes that it would move.
  double priceOfChange = 0.15;
  // Known labels spread by random walks, which go on with this chance at each step. A walk then takes about
  // five steps, which is about the width of a community.
  double walk = 0.8;
  // A feature takes part only if linked nodes are more alike in it, or less, than chance allows by this many
  // standard errors. Chance does that once in 2,000 times.
  double featureZ = 3.5;
  // The principal axes of a feature that are looked at. More are mostly noise.
  size_t featureAxes = 32;
  // When features suggest blocks, each node gets the mean of the values around it, plus its own at this
  // weight. Otherwise the neighbours of a hub would all look alike.
  double ownFeatures = 0.3;
  // Blocks that features suggest may replace the chosen ones only if the features' evidence is over this
  // share of the edges' evidence.
  double featureShare = 1.0 / 3;
  // Features may make up for the length of the labels, and add at most this many times the edges' evidence.
  double featureLead = 16;

  // These say how long a search goes on, and not what it is looking for. "Work" is the size of a graph: its
  // nodes plus the entries of its rows, of which an edge has two.
  struct Effort {
    // Above this work, the search takes short cuts. A pass over this much takes milliseconds.
    double ampleWork = 5e5;
    // Below this work, a graph is not worth shrinking: a pass takes no longer than setting it up.
    double slightWork = 2000;
    // Moves stop once a round adds less than this share to the gain. The rough tolerance is for results that
    // later steps will improve, and the fine one for the others.
    double roughTolerance = 0.1;
    double fineTolerance = 0.01;
    // Blocks are cut into parts, which move as units. Parts are joined until their graph has this share of
    // the work, and again during merges whenever there are over this many parts for each block.
    double workOfParts = 0.125;
    size_t partsPerBlock = 16;
    // Up to this many communities, the cost of each possible merge is computed exactly.
    size_t pricedBlocks = 16;
    // The number of roles that is tried first, before mostRoles.
    size_t firstRoles = 12;
    // The most passes of the multilevel search over blocks that link at random.
    int mostPasses = 3;
    // Up to this work, counting the values of features too, the features refine every candidate that they
    // suggest. That takes seconds.
    double featureWork = 4e6;
  } effort{};
};
inline constexpr Tuning kTuning{};

}  // namespace blockfit
