#pragma once

#include <array>
#include <cstddef>

namespace blockfit {

// The constants of a timeline's fit. The starts are default fits, which have their own.
struct TimelineTuning {
  // Each start has windows this many times as narrow as the last. The chains mend the rest.
  size_t widthRatio = 3;
  // Above this many nodes and entries in all, narrower windows are tried only while they do better.
  double largeWork = 4e6;
  // Other labels replace the best only if they lead by this many nats. Less is rounding or chance.
  double leastLead = 1;
  // Roles must have this many times the evidence of communities. They always gain a little, as from hubs that
  // write
  // to everyone, and their events are less exact.
  double leadOfRoles = 2;
  // Windows are also cut where this share of the nodes change their community, and twice as many as usual.
  double upheavalShare = 0.2;
  // The finest communities of a sparse window include single edges and paths, which are only guesses.
  double fewestMembers = 4;
  // A window's block continues a community that shares this much of the smaller of the two.
  double leastShared = 0.25;

  // Pairs count in full if they recur no more than this much beyond chance, as a share of the variance.
  double leastExcess = 0.05;

  // A community's share of inner edges in one slice leans on its usual share as on this many edge ends, which
  // allows it to vary by a quarter.
  double endsOfUsualShare = 32;
  // Its usual share leans on that of all communities as on this many.
  double endsOfCommonShare = 8;

  // The least chance of a redraw in a first sweep. At 0, as after a pooled start, no node could ever move.
  double firstRedraw = 0.02;
  // A chain follows this many communities at a time, and none that is less likely than this.
  size_t beamWidth = 6;
  double leastChance = 1e-7;
  // Sweeps end once no more than this share of the visits move, and the chance of a redraw changes as little.
  double tolerance = 0.002;
  size_t mostSweeps = 30;
  // Where the model does not fit, borders go on creeping. Only this share of the visits calls for a warning.
  double restlessShare = 0.02;
  // Later sweeps go only half way, as nodes on a border would swap for ever.
  size_t undampedSweeps = 4;
  // Sweeps and joins take turns at most so often, or twice in a large timeline.
  size_t mostTurns = 4;
  size_t mostJoinRounds = 12;
  // An event of the best start may move by one slice so many times.
  size_t mostShifts = 4;

  // A community is tested against this many others that it links to most, and as many that it trades with.
  size_t partners = 3;
  // The rate between two communities over that within them, if they are apart. The best of these counts.
  std::array<double, 7> crossRates{0.95, 0.87, 0.72, 0.5, 0.2, 0.05, 0.005};
  // Beside the price of its time and its community, an event needs these nats: odds of 20 to 1.
  double eventMargin = 3;
  // In a split or a merger this share of the members go one way, which an even parting in two does not reach.
  double decisiveShare = 2.0 / 3;
  // A community is new, or gone, beside a transfer if its other members are fewer than this share of it.
  double mostStragglers = 0.2;
};
inline constexpr TimelineTuning kTimeline{};

}  // namespace blockfit
