#pragma once

#include <cstddef>

namespace blockfit {

// The thresholds of the default fit. docs/reference/default-fit.md has the same list, with kUneven of
// fit/degree_law.h.
struct Tuning {
  // Members of a block may vary in their links by this share more than chance, as labels are never exact.
  double mostMisfit = 0.15;
  // The variance of the rates between blocks that still counts as none: a fifth, squared.
  double rateSpread = 0.04;
  // The share of pairs with an edge at which Poisson counts overstate the noise by a quarter.
  double denseShare = 0.2;
  // The share of nodes in cliques and stars at which they are the answer.
  double plainShare = 0.9;
  // Blocks that the spectrum counts and soft labels refine. They fill one vector register.
  size_t fewBlocks = 8;
  // Blocks with free rates, of which there are K².
  size_t mostRoles = 32;
  // Evidence is divided by this power of the labels' length. At 0 the finest blocks win, and at 1 two halves.
  double labelPower = 0.75;
  // Modularity gives one candidate for each doubling of K, where the ladder gives up to three.
  double modularityVotes = 3;
  // Two candidates are copies to the degree of this power of their agreement: by half at 0.96.
  double copyPower = 16;
  // Of the numbers of blocks on neighbouring levels, which would otherwise repeat each other.
  double levelRatio = 1.5;
  // In an update, a node moves only to a block this many times as likely, so that labels do not flicker.
  double oddsToMove = 2;
  // The share of edges that may change before an update searches the whole graph, or a block for splits.
  double mostDrift = 0.1;
  // The share of merit that a search must gain, for each share of the nodes that it would move, to replace
  // them.
  double priceOfChange = 0.15;
  // The chance that a walk from a labelled node goes on. It then takes five steps, about a community's width.
  double walk = 0.8;
  // The standard errors by which edges must follow a feature for it to count. Chance gives one in 2,000.
  double featureZ = 3.5;
  // The principal axes of a feature that are looked at. More are mostly noise.
  size_t featureAxes = 32;
  // A node's own features beside the mean around it, so that a hub's neighbours do not all look alike.
  double ownFeatures = 0.3;
  // Features choose the scale only if their evidence is this share of the edges', or more.
  double featureShare = 1.0 / 3;
  // Features may pay for the labels, and add this many times what the edges show, but no more.
  double featureLead = 16;

  // These say how long a search goes on, and not what it is looking for. Work is in entries and nodes.
  struct Effort {
    // A pass over this much takes milliseconds.
    double ampleWork = 5e5;
    // A pass over this much takes no longer than setting it up.
    double slightWork = 2000;
    // Moves stop once a round adds less than this share: where later steps mend the result, and elsewhere.
    double roughTolerance = 0.1;
    double fineTolerance = 0.01;
    // The graph of parts has at most this share of the work, and this many parts a block.
    double workOfParts = 0.125;
    size_t partsPerBlock = 16;
    // Up to this many communities, each merge is priced exactly.
    size_t pricedBlocks = 16;
    // The roles that are tried first.
    size_t firstRoles = 12;
    // Passes of the engine over blocks that fit.
    int mostPasses = 3;
    // Up to this much, with the values of features, every candidate is refined by them. It takes seconds.
    double featureWork = 4e6;
  } effort{};
};
inline constexpr Tuning kTuning{};

}  // namespace blockfit
