#pragma once

namespace blockfit {

// The thresholds of overlapping fits. docs/guides/overlaps.md has the same list.
struct OverlapTuning {
  // A node has a further community only if that is this many times as likely as not.
  double oddsToJoin = 2;
  // A new community must gain this many times the nats that it costs to list its members. At 1, every real
  // network would be cut into ever smaller patches.
  double priceOfCommunity = 1.5;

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
