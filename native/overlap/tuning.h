#pragma once

namespace blockfit {

// The thresholds of overlapping fits. docs/guides/overlaps.md has the same list.
struct OverlapTuning {
  // A node has a further community only if that is this many times as likely as not.
  double oddsToJoin = 2;
  // A new community must gain this many times what its members take to name. At 1, every real network would
  // be cut into ever smaller patches.
  double priceOfCommunity = 1.5;

  // These say how long a search goes on, and not what it is looking for.
  struct Effort {
    int mostSweeps = 30;
    // Sweeps end once at most this share of the nodes changes.
    double restingShare = 0.005;
    // Of splits and births. Each round can double the number of communities.
    int mostRounds = 12;
  } effort{};
};
inline constexpr OverlapTuning kOverlapTuning{};

}  // namespace blockfit
