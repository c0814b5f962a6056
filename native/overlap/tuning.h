#pragma once

namespace blockfit {

// The thresholds of overlapping fits. docs/guides/overlaps.md explains the method.
struct OverlapTuning {
  // A node has a further community only if that is this many times as likely as not.
  double oddsToJoin = 2;
  // A new community must gain this many times the nats that it costs to list its members. At 1, every real
  // network would be cut into ever smaller patches.
  double priceOfCommunity = 1.5;

  // The second start, and any cover that does not fit, must gain this many times the nats that it costs
  // beyond
  // the partition, with gains divided by the dispersion. The patches of a cloud of points reach about 1.
  double priceOfCover = 1.3;
  // A neighbourhood falls apart if links between its pieces are at most this share as dense as links within.
  // Across a border in a cloud of points they are about a third as dense.
  double mostLinksBetweenPieces = 0.1;
  // Dense communities vary less than Poisson counts, so their gains count more, but at most twice.
  double leastDispersion = 0.5;
  // Communities count as cliques if this share of their pairs have an edge. Chance triangles leave a few
  // nodes
  // astray among small teams, which then have 0.9. The patches of a cloud of points have at most 0.83.
  double cliqueDensity = 0.87;
  // The share of the edges that such cliques must hold.
  double cliqueShare = 0.8;
  // Cliques that fail the test of membership stay only if they add more than this share, which chance
  // triangles of stray edges do not.
  double chanceShare = 0.01;

  // A full matrix is read as its heavy edges if that leaves at most this share of the nodes, as outliers,
  // with none.
  double mostUntiedShare = 0.1;

  // These say how long a search goes on, and not what it is looking for.
  struct Effort {
    int mostSweeps = 30;
    // Sweeps end once at most this share of the nodes changes.
    double restingShare = 0.005;
    // Rounds of splitting communities and adding missed ones. Each can double their number.
    int mostRounds = 12;
  } effort{};
};
inline constexpr OverlapTuning kOverlapTuning{};

}  // namespace blockfit
